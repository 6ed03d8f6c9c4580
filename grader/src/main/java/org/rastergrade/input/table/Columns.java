package org.rastergrade.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What each column of a table holds. */
record Columns(List<Role> roles) {
    /** Of several columns with one role, the first value and the last pixel count. */
    enum Role {
        STEP,
        VALUE,
        X,
        Y,
        OTHER
    }

    /** Nothing unless the cells are headings, with those of a pixel among them. */
    static Optional<Columns> headed(List<String> cells) {
        List<Role> roles = new ArrayList<>();
        for (String cell : cells) {
            if (!Double.isNaN(Cells.number(cell))
                    || Cells.pair(cell)
                            .filter(pair -> !Double.isNaN(Cells.number(pair.get(0))))
                            .isPresent()) {
                return Optional.empty();
            }
            String name = cell.toLowerCase(Locale.ROOT).replaceAll("[\\s_*$]|round(ed)?|next|new", "");
            boolean isPair = name.matches(".*x.*[,;].*y.*|.*(pixel|point|plot).*") && !name.matches("[xy][^y]*|.*[xy]");
            roles.addAll(
                    isPair || name.matches("x[^y]*,y.*")
                            ? List.of(Role.X, Role.Y)
                            : List.of(roleOf(name.replaceAll("pixel|point|plot(ted)?|[(){}]", ""))));
        }
        return roles.contains(Role.X) && roles.contains(Role.Y) ? Optional.of(new Columns(roles)) : Optional.empty();
    }

    private static Role roleOf(String name) {
        if (name.matches("[xy]([kin]?(\\+1)?|coord.*|real|exact)|(real|exact)[xy]")) {
            return name.replaceAll("real|exact", "").startsWith("x") ? Role.X : Role.Y;
        }
        if (name.matches("[kin#]|step.*|iter.*|no\\.?|row")) {
            return Role.STEP;
        }
        return name.matches("[pdef][12]?[kin]?(\\+1)?|.*(decision|param|err|value|real|exact).*")
                ? Role.VALUE
                : Role.OTHER;
    }

    /** For a table without known headings, by how many cells its rows have. */
    static Columns of(int width, boolean counts) {
        return new Columns(
                switch (Math.max(2, width)) {
                    case 2 -> List.of(Role.X, Role.Y);
                    case 3 -> List.of(counts ? Role.STEP : Role.VALUE, Role.X, Role.Y);
                    case 5 -> List.of(Role.STEP, Role.X, Role.Y, Role.X, Role.Y);
                    default -> List.of(Role.STEP, Role.VALUE, Role.X, Role.Y);
                });
    }

    /** Headings in another language still have their x and y, and then the usual order holds for the rest. */
    Columns completed() {
        List<Role> all = new ArrayList<>(roles);
        if (!all.contains(Role.STEP) && all.get(0) == Role.OTHER && all.size() > 3) {
            all.set(0, Role.STEP);
        }
        if (!all.contains(Role.VALUE) && all.contains(Role.OTHER)) {
            all.set(all.indexOf(Role.OTHER), Role.VALUE);
        }
        return new Columns(all);
    }

    /** A cell for each column, with pairs taken apart. */
    List<String> spread(List<String> cells) {
        List<String> spread = new ArrayList<>();
        cells.forEach(cell -> spread.addAll(Cells.pair(cell).orElse(List.of(cell))));
        while (spread.size() > roles.size() && spread.get(spread.size() - 1).isEmpty()) {
            spread.remove(spread.size() - 1);
        }
        return spread;
    }

    String first(Role role, List<String> cells) {
        return at(roles.indexOf(role), cells);
    }

    String last(Role role, List<String> cells) {
        return at(roles.lastIndexOf(role), cells);
    }

    /** Empty unless the role has two columns. */
    String earlier(Role role, List<String> cells) {
        return roles.indexOf(role) == roles.lastIndexOf(role) ? "" : first(role, cells);
    }

    private static String at(int column, List<String> cells) {
        return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }
}

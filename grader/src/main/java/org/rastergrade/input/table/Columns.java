package org.rastergrade.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What each column of a table holds. */
record Columns(List<Role> roles) {
    /** Of several columns with one role, the first value and the last pixel count. */
    enum Role {
        STEP,
        VALUE,
        X,
        Y,
        /** Known to hold something else, such as an increment or a mirror image. */
        OTHER,
        UNKNOWN
    }

    private static final Pattern FILLER =
            Pattern.compile("[\\s_*$]|round(ed)?\\s*(off)?|next|new|old|current|prev(ious)?");
    private static final Pattern MIRROR_IMAGE = Pattern.compile(".*-[xy].*|\\W*y[^x]*[,;].*x.*");
    private static final Pattern ASIDE =
            Pattern.compile("[xy]?inc.*|d[xy]|[mr]|r[xy]|[xy]c|slope|radius|regi.n|remarks?|notes?|comments?");

    /** Nothing unless the cells are headings, with those of a pixel among them. */
    static Optional<Columns> headed(List<String> cells) {
        List<Role> roles = new ArrayList<>();
        for (String cell : cells) {
            if (Cells.isNumber(Cells.pair(cell).map(pair -> pair.get(0)).orElse(cell))) {
                return Optional.empty();
            }
            roles.addAll(rolesOf(FILLER.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("")));
        }
        return roles.contains(Role.X) && roles.contains(Role.Y) ? Optional.of(new Columns(roles)) : Optional.empty();
    }

    private static List<Role> rolesOf(String name) {
        if (Cells.pair(name).isPresent() && MIRROR_IMAGE.matcher(name).matches()) {
            return List.of(Role.OTHER, Role.OTHER);
        }
        boolean isPair =
                name.matches("[^x]*+x[^,;]*+[,;].*y.*|.*(pixel|point|plot).*") && !name.matches("[xy][^y]*|.*[xy]");
        return isPair || name.matches("x[^y]*,y.*")
                ? List.of(Role.X, Role.Y)
                : List.of(roleOf(name.replaceAll("pixel|point|plot(ted)?|[(){}]", "")));
    }

    private static Role roleOf(String name) {
        if (name.matches("[xy]([kinp]?(\\+1)?|coord.*|real|exact)|(real|exact)[xy]")) {
            return name.replaceAll("real|exact", "").startsWith("x") ? Role.X : Role.Y;
        }
        if (name.matches("[kin#]|step.*|iter.*|no\\.?|row")) {
            return Role.STEP;
        }
        if (ASIDE.matcher(name).matches()) {
            return Role.OTHER;
        }
        return name.matches("[pdef][12]?[kin]?(\\+1)?|.*(decision|param|err|value|real|exact).*")
                ? Role.VALUE
                : Role.UNKNOWN;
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
        if (!all.contains(Role.STEP) && all.get(0) == Role.UNKNOWN && all.size() > 3) {
            all.set(0, Role.STEP);
        }
        if (!all.contains(Role.VALUE) && all.contains(Role.UNKNOWN)) {
            all.set(all.indexOf(Role.UNKNOWN), Role.VALUE);
        }
        return new Columns(all);
    }

    /** Whether a row may leave some of them out. */
    boolean hasAsides() {
        return roles.contains(Role.OTHER) || roles.contains(Role.UNKNOWN);
    }

    /** A cell for each column, where the row can be read in that way. */
    List<String> spread(List<String> cells) {
        List<String> spread = Cells.withPairsApart(cells);
        while (spread.size() > roles.size() && !Cells.isNumber(spread.get(spread.size() - 1))) {
            spread.remove(spread.size() - 1);
        }
        if (spread.size() == roles.size()) {
            return spread;
        }
        List<String> mended = spread.size() > roles.size() ? withoutPadding(spread) : withBarePairsApart(spread);
        return mended.size() == roles.size() ? mended : spread;
    }

    /** Tabs are doubled to align a column, and a space slips in behind a minus. */
    private static List<String> withoutPadding(List<String> cells) {
        List<String> rest = new ArrayList<>();
        String sign = "";
        for (String cell : cells) {
            if (cell.equals("-")) {
                sign = cell;
            } else if (!cell.isEmpty()) {
                rest.add(sign + cell);
                sign = "";
            }
        }
        return rest;
    }

    private List<String> withBarePairsApart(List<String> cells) {
        List<String> apart = new ArrayList<>();
        for (String cell : cells) {
            boolean isPixel = apart.size() < roles.size() && roles.get(apart.size()) == Role.X;
            apart.addAll(Cells.barePair(cell).filter(pair -> isPixel).orElse(List.of(cell)));
        }
        return apart;
    }

    String first(Role role, List<String> cells) {
        return at(roles.indexOf(role), cells);
    }

    String last(Role role, List<String> cells) {
        return at(roles.lastIndexOf(role), cells);
    }

    /** The last but one. It is empty unless the role has several columns. */
    String earlier(Role role, List<String> cells) {
        return at(roles.subList(0, roles.lastIndexOf(role)).lastIndexOf(role), cells);
    }

    private static String at(int column, List<String> cells) {
        return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }
}

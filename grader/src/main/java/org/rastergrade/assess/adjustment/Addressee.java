package org.rastergrade.assess.adjustment;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Names;

/**
 * A submission, or a member of a group, as a row of overrides may name it.
 *
 * @param ids what the download calls it
 * @param aliases other ids of the same person, in lower case
 */
public record Addressee(Identity identity, Set<String> ids, Set<String> aliases) {
    /** Those whom a row's 'student' fits in the closest way that fits anybody. */
    static List<Addressee> named(String student, List<Addressee> all) {
        Set<String> nameKeys = Names.keys(student);
        String alias = student.toLowerCase(Locale.ROOT).replaceFirst("^#", "");
        List<Predicate<Addressee>> closestFirst = List.of(
                each -> each.ids.contains(student),
                each -> each.ids.stream().anyMatch(student::equalsIgnoreCase),
                each -> each.aliases.contains(alias),
                each -> nameKeys.contains(Names.key(each.name())));
        for (Predicate<Addressee> fits : closestFirst) {
            List<Addressee> found = all.stream().filter(fits).toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    public String name() {
        return identity.name().isEmpty() ? identity.id() : identity.name();
    }
}

package org.rastergrade.run.java.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rastergrade.spi.Plotter;

/** Which members of the JDK student code may use. The list itself is the resource {@code allowed.txt}. */
public final class AllowList {
    static final AllowList JDK = new AllowList();

    /** Allowed only because the guard puts substitutes behind them. */
    private static final Pattern SUBSTITUTED = Pattern.compile(
            "java\\.io\\..*|java\\.util\\.(Random|Scanner)\\..*|java\\.lang\\.System\\.(?!arraycopy).*|.*\\.(random|shuffle|printStackTrace|getClass)");

    private static final Set<String> OF_ANY_OBJECT = Set.of("equals", "hashCode", "toString", "getClass");
    private static final Set<String> THROWABLE_PACKAGES = Set.of("java.lang", "java.util", "java.io");

    private final Set<String> whole = new HashSet<>();
    private final Map<String, List<String>> only = new HashMap<>();
    private final Map<String, List<String>> except = new HashMap<>();
    private final List<String> never = new ArrayList<>();

    private final List<String> refused = new ArrayList<>();
    private final List<String> inert = new ArrayList<>();

    private AllowList() {
        try (InputStream in = requireNonNull(AllowList.class.getResourceAsStream("allowed.txt"))) {
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    add(List.of(line.strip().split(" ", -1)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(List<String> words) {
        String first = words.get(0);
        if (first.equals("never")) {
            never.addAll(words.subList(1, words.size()));
        } else if (first.equals("refused") || first.equals("inert")) {
            (first.equals("inert") ? inert : refused).addAll(words.subList(1, words.size()));
        } else if (first.endsWith(":")) {
            for (String name : words.subList(1, words.size())) {
                whole.add(first.replace(':', '.') + name);
            }
        } else {
            Map<String, List<String>> lists = words.get(1).equals("only") ? only : except;
            lists.putIfAbsent(first, new ArrayList<>());
            requireNonNull(lists.get(first)).addAll(words.subList(2, words.size()));
        }
    }

    /** Whether code that is not rewritten may call a member: it is allowed, and needs no substitute. */
    public static boolean onlyComputes(Executable member) {
        String owner = member.getDeclaringClass().getName();
        String name = member instanceof Method ? member.getName() : "<init>";
        String descriptor = java.lang.invoke.MethodType.methodType(void.class, member.getParameterTypes())
                .toMethodDescriptorString();
        return member.getDeclaringClass().getPackage().equals(Plotter.class.getPackage())
                || (JDK.allows(owner, name, descriptor)
                        && !StandIns.appearIn(descriptor)
                        && !SUBSTITUTED.matcher(owner + "." + name).matches());
    }

    /** Whether reaching a member fails the case. Any other that is not allowed does nothing. */
    boolean refuses(String className, String member) {
        String name = className + "." + member;
        boolean listed =
                refused.stream().anyMatch(each -> each.startsWith(".") ? name.endsWith(each) : name.startsWith(each));
        return listed && inert.stream().noneMatch(name::startsWith) && !OF_ANY_OBJECT.contains(member);
    }

    /** Whether any member of the class may be used. */
    boolean knows(String className) {
        return only.containsKey(className) || except.containsKey(className) || allowsWhole(className);
    }

    boolean allows(String className, String member, String descriptor) {
        if (matches(never, member, descriptor)) {
            return false;
        }
        List<String> listed = only.get(className);
        if (listed != null) {
            return matches(listed, member, descriptor) || OF_ANY_OBJECT.contains(member);
        }
        List<String> excepted = except.get(className);
        return excepted == null ? allowsWhole(className) : !matches(excepted, member, descriptor);
    }

    private boolean allowsWhole(String className) {
        int nested = className.indexOf('$');
        String packageName = className.substring(0, Math.max(0, className.lastIndexOf('.')));
        return whole.contains(nested < 0 ? className : className.substring(0, nested))
                || whole.contains(packageName + ".*")
                || (THROWABLE_PACKAGES.contains(packageName)
                        && Hierarchy.jdkClass(className)
                                .filter(Throwable.class::isAssignableFrom)
                                .isPresent());
    }

    private static boolean matches(List<String> members, String member, String descriptor) {
        for (String listed : members) {
            if (listed.equals(member) || (listed.indexOf('(') > 0 && (member + descriptor).startsWith(listed))) {
                return true;
            }
        }
        return false;
    }
}

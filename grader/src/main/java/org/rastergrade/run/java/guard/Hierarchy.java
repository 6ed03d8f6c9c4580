package org.rastergrade.run.java.guard;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds out whose member an instruction really names: a student's class may inherit it from the JDK. */
final class Hierarchy {
    static final String SPI = "org/rastergrade/spi/";

    private final Function<String, @Nullable ClassNode> ownClasses;

    Hierarchy(Function<String, @Nullable ClassNode> ownClasses) {
        this.ownClasses = ownClasses;
    }

    static Optional<Class<?>> jdkClass(String className) {
        try {
            return Optional.of(Class.forName(className, false, ClassLoader.getPlatformClassLoader()));
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.empty();
        }
    }

    Optional<ClassNode> own(String internalName) {
        return Optional.ofNullable(ownClasses.apply(internalName));
    }

    boolean isOwn(String internalName) {
        return ownClasses.apply(internalName) != null;
    }

    /** The class outside the program that a member comes from, or nothing when it is the program's own or the SPI's. */
    Optional<String> foreignOwner(String owner, String name, String descriptor) {
        if (owner.startsWith("[")) {
            return Optional.of("java/lang/Object");
        }
        List<String> interfaces = new ArrayList<>();
        String type = owner;
        for (ClassNode node = ownClasses.apply(type); node != null; node = ownClasses.apply(type)) {
            if (declares(node, name, descriptor)) {
                return Optional.empty();
            }
            interfaces.addAll(node.interfaces);
            type = node.superName;
        }
        if (type.startsWith(SPI)) {
            return jdkHas("java/lang/Object", name) ? Optional.of("java/lang/Object") : Optional.empty();
        }
        if (type.equals(owner) || jdkHas(type, name)) {
            return Optional.of(type);
        }
        for (String implemented : interfaces) {
            Optional<String> foreign =
                    isOwn(implemented) ? foreignOwner(implemented, name, descriptor) : Optional.of(implemented);
            if (foreign.isPresent() && jdkHas(foreign.get(), name)) {
                return foreign;
            }
        }
        return Optional.empty();
    }

    private static boolean declares(ClassNode node, String name, String descriptor) {
        for (MethodNode method : node.methods) {
            if (method.name.equals(name) && method.desc.equals(descriptor)) {
                return true;
            }
        }
        for (FieldNode field : node.fields) {
            if (field.name.equals(name) && field.desc.equals(descriptor)) {
                return true;
            }
        }
        return false;
    }

    private static boolean jdkHas(String internalName, String member) {
        List<Member> members = new ArrayList<>();
        for (Class<?> type = jdkClass(internalName.replace('/', '.')).orElse(null);
                type != null;
                type = type.getSuperclass()) {
            Collections.addAll(members, type.getMethods());
            Collections.addAll(members, type.getFields());
            Collections.addAll(members, type.getDeclaredMethods());
            Collections.addAll(members, type.getDeclaredFields());
        }
        return members.stream()
                .anyMatch(each -> each.getName().equals(member)
                        && (each.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }
}

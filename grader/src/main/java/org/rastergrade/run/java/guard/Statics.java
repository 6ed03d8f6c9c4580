package org.rastergrade.run.java.guard;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;

/**
 * Notes what a call does to static fields, so that the next call finds them as new. Loading the classes again always
 * achieves that, but costs more than a case does, so it is kept for when nothing simpler will do.
 */
public final class Statics {
    private static final Set<Class<?>> WRITTEN = new HashSet<>();
    private static boolean spoiled;
    private static int initialisersBegun;
    private static int initialisersEnded;

    private Statics() {}

    /** A field was written in a class that has no initialiser, so all its fields began as zero. */
    public static void wrote(Class<?> owner) {
        WRITTEN.add(owner);
    }

    /** Something that an initialiser made was written, or came within reach of being changed. */
    public static void spoil() {
        spoiled = true;
    }

    public static void initialiserBegins() {
        initialisersBegun++;
    }

    public static void initialiserEnds() {
        initialisersEnded++;
    }

    /** Undoes the last call's writes, or returns false if the classes must be loaded again. */
    static boolean restore() {
        // An initialiser that failed has ruined its class, and one that ran after a write may have kept the value.
        boolean restorable =
                !spoiled && initialisersBegun == initialisersEnded && (initialisersBegun == 0 || WRITTEN.isEmpty());
        restorable = restorable && WRITTEN.stream().allMatch(Statics::zero);
        WRITTEN.clear();
        spoiled = false;
        initialisersBegun = 0;
        initialisersEnded = 0;
        return restorable;
    }

    private static boolean zero(Class<?> owner) {
        try {
            for (Field field : owner.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) && !Modifier.isFinal(field.getModifiers())) {
                    field.setAccessible(true);
                    field.set(null, Array.get(Array.newInstance(field.getType(), 1), 0));
                }
            }
            return true;
        } catch (IllegalAccessException | LinkageError e) {
            return false;
        }
    }
}

package org.rastergrade.run.harness;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rastergrade.spi.PixelGrid;
import org.rastergrade.trace.Rasterizers;

/** The function that stands for an interface's method in another language. */
public record Signature(String javaName, List<Slot> inputs, Slot output) {
    /** A parameter of the Java method. */
    public record Slot(String name, Class<?> type) {}

    public static Signature of(Class<?> type) {
        Method method = Rasterizers.method(type);
        List<Slot> slots = Arrays.stream(method.getParameters())
                .map(each -> new Slot(snakeCase(each.getName()), each.getType()))
                .toList();
        return new Signature(method.getName(), slots.subList(0, slots.size() - 1), slots.get(slots.size() - 1));
    }

    public static String snakeCase(String name) {
        return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_").toLowerCase(Locale.ROOT);
    }

    public String name() {
        return snakeCase(javaName);
    }

    public boolean hasGrid() {
        return output.type == PixelGrid.class;
    }
}

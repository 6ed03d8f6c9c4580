package org.rastergrade.trace;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.rastergrade.spi.PixelGrid;
import org.rastergrade.spi.Plotter;

/** Reflection on the interfaces of the SPI, which all have one method whose last parameter is the plotter or a grid. */
public final class Rasterizers {
    private static final ClassValue<Method> METHODS = new ClassValue<>() {
        @Override
        protected Method computeValue(Class<?> type) {
            for (Method method : type.getMethods()) {
                if (Modifier.isAbstract(method.getModifiers())) {
                    // An instructor's own interface need not be public.
                    method.setAccessible(true);
                    return method;
                }
            }
            throw new IllegalArgumentException(type + " has no method to implement");
        }
    };

    private Rasterizers() {}

    public static Method method(Class<?> type) {
        return METHODS.get(type);
    }

    public static void draw(Class<?> type, Object rasterizer, List<Object> arguments, Plotter out)
            throws ReflectiveOperationException {
        Method method = method(type);
        method.invoke(rasterizer, arguments(method, arguments, out));
    }

    /** All that the interface's method is passed. Arrays are copied, so that the callee cannot change a case. */
    public static Object[] arguments(Method method, List<Object> arguments, Plotter out) {
        Class<?>[] types = method.getParameterTypes();
        int last = types.length - 1;
        Object[] all = new Object[types.length];
        for (int i = 0; i < last; i++) {
            all[i] = copyAs(types[i], arguments.get(i));
        }
        all[last] =
                types[last] == PixelGrid.class ? new CharacterGrid(List.of((String[]) arguments.get(last)), out) : out;
        return all;
    }

    /** A case holds whole numbers as ints and real ones as doubles, whichever type the method takes. */
    private static Object copyAs(Class<?> type, Object value) {
        if (type.isArray()) {
            Object copy = Array.newInstance(type.getComponentType(), Array.getLength(value));
            for (int i = 0; i < Array.getLength(value); i++) {
                Array.set(copy, i, copyAs(type.getComponentType(), Array.get(value, i)));
            }
            return copy;
        }
        if (type == long.class) {
            return ((Number) value).longValue();
        }
        return type == float.class ? (Object) ((Number) value).floatValue() : value;
    }

    /** The type of the method's last parameter. */
    public static Class<?> output(Class<?> type) {
        return method(type).getParameterTypes()[method(type).getParameterCount() - 1];
    }

    /** The method as a student must declare it. The SPI is compiled with its parameter names. */
    public static String signature(Class<?> type) {
        Method method = method(type);
        return Arrays.stream(method.getParameters())
                .map(parameter -> parameter.getType().getSimpleName() + " " + parameter.getName())
                .collect(joining(", ", "public void " + method.getName() + "(", ")"));
    }
}

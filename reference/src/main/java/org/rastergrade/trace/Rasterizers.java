package org.rastergrade.trace;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.rastergrade.spi.Plotter;

/** Reflection on the interfaces of the SPI, which all have one method whose last parameter is the plotter. */
public final class Rasterizers {
    private static final ClassValue<Method> METHODS = new ClassValue<>() {
        @Override
        protected Method computeValue(Class<?> type) {
            for (Method method : type.getMethods()) {
                if (Modifier.isAbstract(method.getModifiers())) {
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
        method(type).invoke(rasterizer, arguments(arguments, out));
    }

    /** All that the interface's method is passed. Arrays are copied, so that the callee cannot change a case. */
    public static Object[] arguments(List<Object> arguments, Plotter out) {
        Object[] all = new Object[arguments.size() + 1];
        for (int i = 0; i < arguments.size(); i++) {
            Object argument = arguments.get(i);
            all[i] = argument instanceof int[] numbers
                    ? numbers.clone()
                    : argument instanceof String[] texts ? texts.clone() : argument;
        }
        all[arguments.size()] = out;
        return all;
    }

    /** The method as a student must declare it. The SPI is compiled with its parameter names. */
    public static String signature(Class<?> type) {
        Method method = method(type);
        return Arrays.stream(method.getParameters())
                .map(parameter -> parameter.getType().getSimpleName() + " " + parameter.getName())
                .collect(joining(", ", "public void " + method.getName() + "(", ")"));
    }
}

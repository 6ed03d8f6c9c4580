package org.rastergrade.run.java.interpret;

import java.lang.reflect.Array;
import java.util.stream.IntStream;

/** Arrays are real ones, so that the JDK can sort and fill them. */
final class ArrayAccess {
    private static final int ELEMENTS_PER_STEP = 16;

    private ArrayAccess() {}

    static Object create(Class<?> type, int[] lengths, Run run) {
        Class<?> component = type;
        double elements = 1;
        for (int length : lengths) {
            component = component.getComponentType();
            elements *= Math.max(length, 1);
        }
        run.charge((long) (elements / ELEMENTS_PER_STEP));
        return Array.newInstance(component, lengths);
    }

    @SuppressWarnings("SuspiciousSystemArraycopy") // Both are arrays of one class.
    static Object copy(Object array, Run run) {
        int length = Array.getLength(array);
        Object copy = create(array.getClass(), new int[] {length}, run);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }

    static Object get(Object array, int index) {
        Object value = array instanceof int[] wholes ? (Object) wholes[index] : Array.get(array, index);
        return value == null ? Instance.NULL : value;
    }

    static Primitive elementType(Object array) {
        return array instanceof int[]
                ? Primitive.INT
                : Primitive.ofClass(array.getClass().getComponentType());
    }

    static void set(Object array, int index, Object value) {
        if (array instanceof int[] wholes) {
            wholes[index] = (Integer) value;
        } else {
            Array.set(array, index, Instance.NULL.equals(value) ? null : value);
        }
    }

    static Iterable<?> items(Object source) {
        if (source instanceof Iterable<?> iterable) {
            return iterable;
        }
        return IntStream.range(0, Array.getLength(source))
                .mapToObj(index -> get(source, index))
                .toList();
    }
}

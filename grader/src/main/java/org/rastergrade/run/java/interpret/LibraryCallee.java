package org.rastergrade.run.java.interpret;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.java.guard.AllowList;
import org.rastergrade.trace.Ending;

/** A method or constructor of the JDK. One that does more than compute is not called, and gives a zero. */
final class LibraryCallee implements Invocable {
    private static final int CALL_STEPS = 20;
    private static final int CHARACTERS_PER_STEP = 8;

    private final ExecutableElement element;
    private final @Nullable Executable member;

    LibraryCallee(ExecutableElement element, Translation translation) {
        this.element = element;
        member = find(translation).filter(AllowList::onlyComputes).orElse(null);
    }

    private Optional<Executable> find(Translation translation) {
        Class<?> owner = translation.runtimeClass(Translation.owner(element).asType());
        Class<?>[] parameters = element.getParameters().stream()
                .map(parameter -> translation.runtimeClass(parameter.asType()))
                .toArray(Class<?>[]::new);
        try {
            return Optional.of(
                    element.getKind() == ElementKind.CONSTRUCTOR
                            ? owner.getConstructor(parameters)
                            : owner.getMethod(element.getSimpleName().toString(), parameters));
        } catch (NoSuchMethodException e) {
            return Optional.empty();
        }
    }

    @Override
    public boolean isInert() {
        return member == null;
    }

    @Override
    public Object invoke(Object receiver, Object[] arguments, Frame caller) {
        caller.run.charge(CALL_STEPS);
        if (receiver instanceof Closure closure) {
            return closure.apply(arguments);
        }
        if (receiver.getClass().isArray() && element.getSimpleName().contentEquals("clone")) {
            return ArrayAccess.copy(receiver, caller.run);
        }
        if (member == null) {
            return Primitive.of(element.getReturnType()).zero;
        }
        Class<?>[] types = member.getParameterTypes();
        @Nullable Object[] passed = new Object[arguments.length];
        for (int i = 0; i < passed.length; i++) {
            passed[i] = toLibrary(arguments[i], types[i], caller.run);
        }
        try {
            Object result = member instanceof Method method
                    ? method.invoke(toLibrary(receiver, method.getDeclaringClass(), caller.run), passed)
                    : ((Constructor<?>) member).newInstance(passed);
            caller.run.charge(result instanceof String text ? text.length() / CHARACTERS_PER_STEP : 0);
            return result == null ? Instance.NULL : result;
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new Halt(Ending.Kind.NOT_RUN);
        }
    }

    private static @Nullable Object toLibrary(Object value, Class<?> type, Run run) {
        if (Instance.NULL.equals(value)) {
            return null;
        }
        boolean isOwn = value instanceof Closure || value instanceof Instance;
        if (!isOwn || !type.isInterface() || type.isInstance(value)) {
            return Primitive.ofClass(type).assign(value);
        }
        return Proxy.newProxyInstance(
                LibraryCallee.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, given) -> {
                    if (method.isDefault()) {
                        return java.lang.reflect.InvocationHandler.invokeDefault(proxy, method, given);
                    }
                    Object[] arguments = given == null ? new Object[0] : given;
                    Object result = value instanceof Instance instance
                            ? requireNonNull(instance.type)
                                    .method(method.getName(), arguments.length)
                                    .orElseThrow()
                                    .call(instance, arguments, run)
                            : ((Closure) value).apply(arguments);
                    return toLibrary(result, method.getReturnType(), run);
                });
    }
}

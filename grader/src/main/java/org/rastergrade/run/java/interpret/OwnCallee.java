package org.rastergrade.run.java.interpret;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** A method or constructor of the student's. */
final class OwnCallee implements Invocable {
    private final ExecutableElement element;
    private final Translation translation;
    private final boolean exact;
    private final boolean isStatic;
    private final Optional<Routine> routine;

    /** With {@code exact}, it is a call through {@code super} or {@code this(...)}, on the caller's own object. */
    OwnCallee(ExecutableElement element, boolean exact, Translation translation) {
        this.element = element;
        this.translation = translation;
        this.exact = exact;
        isStatic = element.getModifiers().contains(Modifier.STATIC);
        routine = translation.routine(element);
    }

    @Override
    public Optional<Routine> routine() {
        return routine;
    }

    @Override
    public Object invoke(Object receiver, Object[] arguments, Frame caller) {
        if (receiver instanceof Closure closure) {
            return closure.apply(arguments);
        }
        if (exact || isStatic) {
            return routine.orElseThrow().call(caller.self, arguments, caller.run);
        }
        if (element.getKind() == ElementKind.CONSTRUCTOR) {
            return construct(arguments, caller);
        }
        Instance self = receiver instanceof Instance named ? named : caller.selfWith(element);
        Optional<Routine> chosen =
                requireNonNull(self.type).implementation(element).or(() -> routine);
        if (chosen.isPresent()) {
            return chosen.get().call(self, arguments, caller.run);
        }
        // The accessor of a record has no code.
        return self.get(translation
                .field(Translation.owner(element), element.getSimpleName().toString())
                .orElseThrow());
    }

    private Instance construct(Object[] arguments, Frame caller) {
        OwnClass type = translation.ownClass((TypeElement) Translation.owner(element));
        Instance instance = new Instance(type, caller.run, caller);
        Routine constructor = routine.orElseThrow();
        Frame frame = new Frame(caller.run, constructor, instance, new Object[constructor.slots]);
        constructor.run(frame, arguments);
        if (type.isRecord()) {
            type.storeComponents(instance, constructor, frame);
        }
        return instance;
    }
}

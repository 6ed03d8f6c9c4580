package org.rastergrade.run.java.interpret;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;

/** One of the student's classes. */
final class OwnClass {
    private final TypeElement element;
    private final Translation translation;
    private final Map<Element, Boolean> ancestors = new HashMap<>();
    private final Map<Object, Optional<Routine>> methods = new HashMap<>();

    OwnClass(TypeElement element, Translation translation) {
        this.element = element;
        this.translation = translation;
    }

    boolean isRecord() {
        return element.getKind() == ElementKind.RECORD;
    }

    boolean inherits(Element type) {
        Types types = translation.types;
        return ancestors.computeIfAbsent(
                type, key -> types.isSubtype(types.erasure(element.asType()), types.erasure(type.asType())));
    }

    Optional<Routine> method(String name, int parameters) {
        return find(
                name + parameters,
                each -> each.getSimpleName().contentEquals(name)
                        && each.getParameters().size() == parameters);
    }

    Optional<Routine> implementation(ExecutableElement method) {
        return find(method, each -> each.equals(method) || translation.elements.overrides(each, method, element));
    }

    private Optional<Routine> find(Object key, Predicate<ExecutableElement> wanted) {
        Optional<Routine> found = methods.get(key);
        if (found == null) {
            found = Optional.empty();
            for (Element member : translation.elements.getAllMembers(element)) {
                if (found.isEmpty() && member instanceof ExecutableElement method && wanted.test(method)) {
                    found = translation.routine(method);
                }
            }
            methods.put(key, found);
        }
        return found;
    }

    /** Does what a record's constructor does unsaid. */
    void storeComponents(Instance instance, Routine constructor, Frame frame) {
        for (Variable parameter : constructor.parameters) {
            translation
                    .field(element, parameter.name)
                    .ifPresent(field -> instance.set(field, frame.slots[parameter.slot]));
        }
    }
}

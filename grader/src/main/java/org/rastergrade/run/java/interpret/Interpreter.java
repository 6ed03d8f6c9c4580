package org.rastergrade.run.java.interpret;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Rasterizers;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** A student's class, ready to be called with whatever substitutes its code has at the time. */
public final class Interpreter {
    private final Translation translation;
    private final Method method;
    private final OwnClass type;
    private final Routine drawing;
    private final Optional<Routine> constructor;
    private final List<Routine> routines;
    private final List<Routine> staticBlocks;
    private int runs;
    private long stepsUsed;

    /** The task has been analysed without an error, and {@code units} are its files. */
    public Interpreter(JavacTask task, List<CompilationUnitTree> units, TypeElement rasterizer, Method method) {
        this.method = method;
        translation = new Translation(task, units);
        type = translation.ownClass(rasterizer);
        TypeElement spi =
                translation.elements.getTypeElement(method.getDeclaringClass().getName());
        drawing = ElementFilter.methodsIn(spi.getEnclosedElements()).stream()
                .filter(each -> each.getModifiers().contains(Modifier.ABSTRACT))
                .findFirst()
                .flatMap(type::implementation)
                .orElseThrow();
        staticBlocks = translation.staticBlocks();
        routines = List.copyOf(translation.routines);
        constructor = ElementFilter.constructorsIn(rasterizer.getEnclosedElements()).stream()
                .filter(each -> each.getParameters().isEmpty())
                .findFirst()
                .flatMap(translation::routine);
    }

    /** The drawing method and all that it names. */
    public List<Routine> routines() {
        return routines;
    }

    public List<Code> fieldTypes() {
        return translation.fieldTypes;
    }

    /** The number by which code knows whether the latest run reached it. */
    public int latestRun() {
        return runs;
    }

    public long stepsUsed() {
        return stepsUsed;
    }

    /** A call that does not return leaves only its ending, which is "not run" where the edited code is not valid Java. */
    public Trace run(Call call) {
        Run run = new Run(++runs, call.maxSteps());
        Recorder recorder = new Recorder(call.maxPlots());
        Object[] arguments = Rasterizers.arguments(method, call.arguments(), recorder);
        Instance self = new Instance(type, run, null);
        Object[] none = new Object[0];
        self.pendingSetUp = () -> constructor.ifPresent(routine -> routine.call(self, none, run));
        run.statics.pendingSetUp = () -> staticBlocks.forEach(block -> block.call(self, none, run));
        Ending ending = Ending.RETURNED;
        try {
            drawing.call(self, arguments, run);
        } catch (Halt halt) {
            ending = new Ending(halt.kind, "", "");
        } catch (RuntimeException e) {
            ending = new Ending(Ending.Kind.THREW, "an exception", "");
        }
        stepsUsed += call.maxSteps() - Math.max(0, run.stepsLeft) + run.stepsPeeked;
        if (run.isSpent()) {
            ending = new Ending(run.limit(), "", "");
        }
        return ending.returned() ? recorder.finish(ending) : recorder.finish(ending, 0);
    }
}

package org.rastergrade.run.java.guard;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Rasterizers;
import org.rastergrade.trace.Trace;

/**
 * A student's class, ready to be called under guard. Every call gets a new instance, and static fields as
 * new, so no call can affect another.
 */
public final class Program {
    private static final int MAX_MESSAGE = 200;
    private static final Object ONE_AT_A_TIME = new Object();

    private final GuardedClasses classes;
    private final String className;
    private Class<?> type;
    private final List<String> files;
    private @Nullable Constructor<?> constructor;

    /** {@code type} is the interface, and {@code files} are the sources that the classes refer to by index. */
    public Program(GuardedClasses classes, String className, Class<?> type, List<String> files) {
        this.classes = classes;
        this.className = className;
        this.type = type;
        this.files = files;
    }

    /** The steps that the running call has left. Another thread may read this to see it move. */
    public static long stepsLeft() {
        return Meter.stepsLeft;
    }

    /** The bytes of the arrays that the running call has made. */
    public static long bytesAllocated() {
        return Meter.bytesAllocated();
    }

    /** Whether a call in this JVM has ever exhausted the heap or the stack. */
    public static boolean jvmTainted() {
        return Meter.tainted;
    }

    /** The outcome to report for the running call, if another thread gives up on it. */
    public Execution stalled() {
        return Execution.ended(ending(Ending.Kind.STALLED, "", Meter.site), Meter.site);
    }

    /** Why the class cannot be instantiated, if it cannot. Runs none of its code. */
    public Optional<String> objection() {
        try {
            Class<?> loaded = load();
            if (!type.isAssignableFrom(loaded)) {
                return Optional.of(className + " does not implement " + type.getName() + ". It needs "
                        + Rasterizers.signature(type) + ".");
            }
            constructor = constructorOf(loaded);
            return Optional.empty();
        } catch (NoSuchMethodException e) {
            return Optional.of(
                    e.getMessage() + " needs a constructor without parameters, so that the grader can create it.");
        } catch (MethodTooLargeException | ClassTooLargeException e) {
            return Optional.of(className + " has a method that is too long to be run under guard. Split it up.");
        } catch (ClassNotFoundException e) {
            return Optional.of(className + " is in a package that belongs to Java or to the grader. Choose another.");
        }
    }

    /** An instructor's own interface is loaded anew with the class. */
    private Class<?> load() throws ClassNotFoundException {
        ClassLoader loader = classes.newLoader();
        type = loader.loadClass(type.getName());
        return loader.loadClass(className);
    }

    private static Constructor<?> constructorOf(Class<?> loaded) throws NoSuchMethodException {
        boolean inner = loaded.isMemberClass() && !Modifier.isStatic(loaded.getModifiers());
        if (inner) {
            constructorOf(loaded.getEnclosingClass());
        }
        for (Constructor<?> candidate : loaded.getDeclaredConstructors()) {
            if (candidate.getParameterCount() == (inner ? 1 : 0)) {
                candidate.setAccessible(true);
                return candidate;
            }
        }
        throw new NoSuchMethodException(loaded.getSimpleName());
    }

    private static Object instantiate(Constructor<?> constructor) throws ReflectiveOperationException {
        return constructor.getParameterCount() == 0
                ? constructor.newInstance()
                : constructor.newInstance(instantiate(constructorOf(constructor.getParameterTypes()[0])));
    }

    /** Which classes have been initialised is a trace of earlier calls too. This wipes it. */
    public void forget() {
        if (classes.anyInitialiser()) {
            constructor = null;
        }
    }

    public Execution run(Call call) {
        synchronized (ONE_AT_A_TIME) {
            Meter.reset(call);
            Substitutes.reset();
            SitedPlotter plotter = new SitedPlotter(call.maxPlots());
            long stepsAtEntry = 0;
            Ending ending = Ending.RETURNED;
            try {
                Object rasterizer = instantiate(constructor == null ? reload() : constructor);
                stepsAtEntry = Meter.stepsLeft + Meter.surcharges;
                Arithmetic.beginDrawing();
                Rasterizers.draw(type, rasterizer, call.arguments(), plotter);
            } catch (InvocationTargetException | Error e) {
                // Errors arrive bare from a static initialiser.
                ending = thrown(e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot call " + className, e);
            }
            if (Meter.stoppedBy != null) {
                ending = ending(Meter.stoppedBy, Meter.refusedCall, Meter.stopSite);
            }
            if (!Statics.restore()) {
                constructor = null;
            }
            long steps = ending.returned() ? stepsAtEntry - Meter.stepsLeft - Meter.surcharges : 0;
            Trace trace = plotter.trace(ending);
            return new Execution(
                    trace,
                    plotter.sites(ending),
                    steps,
                    call.maxSteps() - Meter.stepsLeft,
                    Substitutes.printed(),
                    Meter.stopSite,
                    Arithmetic.workings(trace, files));
        }
    }

    private Constructor<?> reload() throws ReflectiveOperationException {
        Constructor<?> fresh = constructorOf(load());
        constructor = fresh;
        return fresh;
    }

    private Ending thrown(Throwable outer) {
        if (outer instanceof VerifyError && outer.getClass().getClassLoader() == null) {
            throw new IllegalStateException("the rewritten bytecode is invalid", outer);
        }
        String detail = "an exception";
        int site = Meter.site;
        try {
            // An exception of the student's own can run the student's code from any of its methods.
            Throwable thrown =
                    outer instanceof ExceptionInInitializerError && outer.getCause() != null ? outer.getCause() : outer;
            Meter.noteExhaustion(thrown);
            site = siteOf(thrown).orElse(site);
            String message = thrown.getMessage();
            detail = thrown.getClass().getSimpleName() + (message == null ? "" : " (" + shorten(message) + ")");
        } catch (Throwable e) {
            // The plain description stands, unless the meter has stopped the call and gives its own.
        }
        if (Meter.stoppedBy == null) {
            Meter.stopSite = site;
        }
        return ending(Ending.Kind.THREW, detail, site);
    }

    private static String shorten(String message) {
        return (message.length() > MAX_MESSAGE ? message.substring(0, MAX_MESSAGE) + "..." : message)
                .replace('\n', ' ');
    }

    private Optional<Integer> siteOf(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            GuardedClasses.ClassFile file = classes.file(frame.getClassName());
            if (file != null && frame.getLineNumber() > 0) {
                return Optional.of(Site.encode(file.fileIndex(), frame.getLineNumber()));
            }
        }
        return Optional.empty();
    }

    private Ending ending(Ending.Kind kind, String detail, int site) {
        return new Ending(
                kind, detail, Site.decode(site, files).map(Site::toString).orElse(""));
    }
}

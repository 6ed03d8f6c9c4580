package org.rastergrade.run.java.guard;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A program's classes, each rewritten when it is first needed. Code that is never loaded costs nothing. */
public final class GuardedClasses {
    /** A class file, and the index of its source among the program's files. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are never compared or changed.
    public record ClassFile(byte[] bytes, int fileIndex) {}

    private final Function<String, @Nullable ClassFile> files;
    private final Map<String, Optional<ClassNode>> parsed = new HashMap<>();
    private final Map<String, byte[]> rewritten = new HashMap<>();
    private final Hierarchy hierarchy = new Hierarchy(this::parse);

    /** Takes a look-up by binary name, which gives null for a class that is not the program's. */
    public GuardedClasses(Function<String, @Nullable ClassFile> files) {
        this.files = files;
    }

    /** The classes that a program shares with the grader. A submission cannot replace them. */
    private static Optional<Class<?>> shared(String name) {
        if (name.equals(Meter.class.getName())
                || name.equals(Arithmetic.class.getName())
                || name.equals(Substitutes.class.getName())
                || name.equals(Statics.class.getName())
                || name.startsWith("org.rastergrade.spi.")) {
            try {
                return Optional.of(Class.forName(name, false, Meter.class.getClassLoader()));
            } catch (ClassNotFoundException e) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }

    @Nullable
    ClassFile file(String name) {
        return name.startsWith("java.") || shared(name).isPresent() ? null : files.apply(name);
    }

    private @Nullable ClassNode parse(String internalName) {
        return parsed.computeIfAbsent(
                        internalName,
                        name -> Optional.ofNullable(file(name.replace('/', '.')))
                                .map(file -> {
                                    ClassNode node = new ClassNode();
                                    new ClassReader(file.bytes()).accept(node, ClassReader.EXPAND_FRAMES);
                                    return node;
                                }))
                .orElse(null);
    }

    /** A loader that sees the program, the SPI and the JDK, and nothing else of the grader. */
    ClassLoader newLoader() {
        return new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                Class<?> loaded = findLoadedClass(name);
                if (loaded != null) {
                    return loaded;
                }
                Optional<byte[]> standIn = StandIns.classFile(name);
                if (standIn.isPresent()) {
                    return defineClass(name, standIn.get(), 0, standIn.get().length);
                }
                ClassFile file = file(name);
                if (file == null) {
                    Optional<Class<?>> shared = shared(name);
                    return shared.isPresent() ? shared.get() : Class.forName(name, false, getParent());
                }
                byte[] bytes = rewritten.computeIfAbsent(name, key -> rewrite(key, file.fileIndex()));
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    /** Whether any class that has been looked at has a static initialiser. */
    boolean anyInitialiser() {
        return parsed.values().stream().flatMap(Optional::stream).anyMatch(StaticsPass::hasInitialiser);
    }

    private byte[] rewrite(String name, int fileIndex) {
        ClassNode node = requireNonNull(parse(name.replace('.', '/')));
        Bridges.add(node, hierarchy);
        // The sums of any class may carry a value that another has multiplied, so only a class on its own goes without.
        boolean logsSums = MethodPass.multiplies(node)
                || node.methods.stream().anyMatch(method -> callsAnotherClass(node, method))
                || !rewritten.isEmpty();
        for (MethodNode method : node.methods) {
            if ((method.access & ACC_NATIVE) != 0) {
                method.access &= ~ACC_NATIVE;
                method.instructions.add(
                        Bytecode.meter("refuse", "(Ljava/lang/String;)V", "the native method " + method.name));
                method.instructions.add(new InsnNode(ACONST_NULL));
                method.instructions.add(new InsnNode(ATHROW));
            } else if (method.name.equals("finalize") && method.desc.equals("()V") && method.instructions.size() > 0) {
                // The JVM would run it on a thread of its own, during another student's turn.
                method.instructions.clear();
                method.tryCatchBlocks.clear();
                method.localVariables = null;
                method.instructions.add(new InsnNode(RETURN));
            } else if (method.instructions.size() > 0) {
                guard(node, method, fileIndex, logsSums);
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(new ClassRemapper(writer, new StandIns()));
        return writer.toByteArray();
    }

    private boolean callsAnotherClass(ClassNode owner, MethodNode method) {
        for (AbstractInsnNode node : method.instructions) {
            if (!method.name.equals("main")
                    && node instanceof MethodInsnNode call
                    && !call.owner.equals(owner.name)
                    && parse(call.owner) != null) {
                return true;
            }
        }
        return false;
    }

    private void guard(ClassNode owner, MethodNode method, int fileIndex, boolean logsSums) {
        Listing listing = Listing.of(method, fileIndex);
        int depthSlot = method.maxLocals;
        StepPass.countSteps(listing);
        StepPass.padShortLoops(listing);
        StepPass.countDepth(listing, depthSlot);
        MemoryPass.apply(listing, depthSlot + 1);
        StaticsPass.apply(listing, owner, hierarchy);
        new TechniquePass(listing, hierarchy).apply();
        MethodPass.apply(listing, logsSums);
        new LibraryPass(listing, hierarchy).apply();
        StepPass.guardHandlers(method, depthSlot);
        StepPass.relabelAllocations(method);
    }
}

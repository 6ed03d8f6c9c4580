package org.rastergrade.run.java.guard;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Remapper;

/**
 * Lets a rasterizer have windows, fonts, timers and loggers around it, as students' often do. Every class of the JDK that
 * is not allowed becomes an empty class with the same ancestry, so the code still verifies and none of the real one runs.
 */
final class StandIns extends Remapper {
    private static final String PREFIX = "standin/";
    private static final String OBJECT = "java/lang/Object";
    private static final Map<String, Boolean> REPLACED = new ConcurrentHashMap<>();

    StandIns() {
        super(ASM9);
    }

    /** A class that shares an ancestor with an allowed one stays, since either could be assigned to that ancestor. */
    static boolean replaces(String internalName) {
        if (!internalName.startsWith("java") || internalName.matches("java/lang/(invoke|runtime)/.*")) {
            return false;
        }
        return REPLACED.computeIfAbsent(internalName, name -> {
            Class<?> root = Hierarchy.jdkClass(name.replace('/', '.')).orElse(Object.class);
            // StringBuilder's parent is hidden, and is no reason to replace it.
            while (root.getSuperclass() != null
                    && root.getSuperclass() != Object.class
                    && !AllowList.JDK.knows(root.getName())) {
                root = root.getSuperclass();
            }
            return !root.isInterface() && !AllowList.JDK.knows(root.getName());
        });
    }

    /** Whether a member takes or gives a stand-in, so that the real one cannot be linked. */
    static boolean appearIn(String descriptor) {
        return !new StandIns().mapDesc(descriptor).equals(descriptor);
    }

    @Override
    public String map(String internalName) {
        return replaces(internalName) ? PREFIX + internalName : internalName;
    }

    static boolean isStandIn(Class<?> type) {
        return Type.getInternalName(type).startsWith(PREFIX);
    }

    /** The class file of a stand-in, if that is what the name is. */
    static Optional<byte[]> classFile(String className) {
        String name = className.replace('.', '/');
        if (!name.startsWith(PREFIX) || !replaces(name.substring(PREFIX.length()))) {
            return Optional.empty();
        }
        String parent = new StandIns()
                .map(Hierarchy.jdkClass(className.substring(PREFIX.length()))
                        .<Class<?>>map(Class::getSuperclass)
                        .map(Type::getInternalName)
                        .orElse(OBJECT));
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(V17, ACC_PUBLIC, name, null, parent, null);
        MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, parent, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        return Optional.of(writer.toByteArray());
    }
}

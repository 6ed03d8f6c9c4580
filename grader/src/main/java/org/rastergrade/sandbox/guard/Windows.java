package org.rastergrade.sandbox.guard;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.Optional;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Lets a rasterizer extend JPanel or JFrame, as students' often do. Every window class becomes an empty stand-in with the
 * same ancestry, so the code still verifies and nothing of the toolkit runs.
 */
final class Windows extends Remapper {
    private static final String STAND_IN = "standin/";
    private static final String OBJECT = "java/lang/Object";

    Windows() {
        super(ASM9);
    }

    static boolean isWindow(String internalName) {
        boolean inToolkit = internalName.startsWith("java/awt/")
                || internalName.startsWith("javax/swing/")
                || internalName.startsWith("java/applet/");
        return inToolkit && (internalName.equals("java/awt/Component") || isWindow(superclass(internalName)));
    }

    private static String superclass(String internalName) {
        return Hierarchy.jdkClass(internalName.replace('/', '.'))
                .<Class<?>>map(Class::getSuperclass)
                .map(Type::getInternalName)
                .orElse(OBJECT);
    }

    @Override
    public String map(String internalName) {
        return isWindow(internalName) ? STAND_IN + internalName : internalName;
    }

    /** The class file of a stand-in, if that is what the name is. */
    static Optional<byte[]> standIn(String className) {
        String name = className.replace('.', '/');
        if (!name.startsWith(STAND_IN) || !isWindow(name.substring(STAND_IN.length()))) {
            return Optional.empty();
        }
        String parent = new Windows().map(superclass(name.substring(STAND_IN.length())));
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(V17, ACC_PUBLIC, name, null, parent, null);
        MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, parent, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        return Optional.of(writer.toByteArray());
    }

    /** Whether a call only sets a window up, as {@code super("Lab 1")} and {@code setSize(800, 600)} do. */
    static boolean isSetUp(String owner, MethodInsnNode call) {
        return isWindow(owner) && call.getOpcode() != INVOKESTATIC && call.desc.endsWith(")V");
    }

    /** Drops such a call with its arguments. */
    static void skip(Listing listing, MethodInsnNode call) {
        Type[] arguments = Type.getArgumentTypes(call.desc);
        InsnList code = listing.method().instructions;
        for (int i = arguments.length - 1; i >= 0; i--) {
            code.insertBefore(call, new InsnNode(arguments[i].getSize() == 2 ? POP2 : POP));
        }
        if (call.name.equals("<init>")) {
            call.desc = "()V";
        } else {
            code.set(call, new InsnNode(POP));
        }
    }
}

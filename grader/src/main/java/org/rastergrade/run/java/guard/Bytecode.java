package org.rastergrade.run.java.guard;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.SIPUSH;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Small pieces of bytecode that the passes share. */
final class Bytecode {

    private Bytecode() {}

    /** A call of {@link Meter}, whose last arguments are the given constants. */
    static InsnList meter(String method, String descriptor, Object... constants) {
        return call(Meter.class, method, descriptor, constants);
    }

    /** The same for {@link Arithmetic}. */
    static InsnList arithmetic(String method, String descriptor, Object... constants) {
        return call(Arithmetic.class, method, descriptor, constants);
    }

    private static InsnList call(Class<?> owner, String method, String descriptor, Object... constants) {
        InsnList code = new InsnList();
        for (Object constant : constants) {
            boolean small = constant instanceof Integer whole && whole <= Short.MAX_VALUE;
            code.add(small ? new IntInsnNode(SIPUSH, (Integer) constant) : new LdcInsnNode(constant));
        }
        code.add(new MethodInsnNode(INVOKESTATIC, Type.getInternalName(owner), method, descriptor, false));
        return code;
    }

    static InsnList after(AbstractInsnNode first, InsnList rest) {
        rest.insert(first);
        return rest;
    }
}

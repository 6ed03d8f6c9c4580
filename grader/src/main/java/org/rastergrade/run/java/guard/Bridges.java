package org.rastergrade.run.java.guard;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns each method reference to the JDK into a method that makes the call, which is then guarded like any other. */
final class Bridges {
    private Bridges() {}

    static void add(ClassNode owner, Hierarchy hierarchy) {
        for (MethodNode method : List.copyOf(owner.methods)) {
            int line = 0;
            for (AbstractInsnNode node : method.instructions) {
                if (node instanceof LineNumberNode number) {
                    line = number.line;
                } else if (node instanceof InvokeDynamicInsnNode lambda
                        && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                        && lambda.bsmArgs[1] instanceof Handle target
                        && hierarchy
                                .foreignOwner(target.getOwner(), target.getName(), target.getDesc())
                                .isPresent()) {
                    MethodNode bridge =
                            bridge("bridge-" + owner.methods.size(), target, Type.getArgumentTypes(lambda.desc), line);
                    owner.methods.add(bridge);
                    // A class that was read once is rewritten once, so the array is this instruction's alone.
                    lambda.bsmArgs[1] = new Handle(
                            H_INVOKESTATIC, owner.name, bridge.name, bridge.desc, (owner.access & ACC_INTERFACE) != 0);
                }
            }
        }
    }

    private static MethodNode bridge(String name, Handle target, Type[] captured, int line) {
        boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
        Type ownerType = Type.getObjectType(target.getOwner());
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (!constructs && target.getTag() != H_INVOKESTATIC) {
            parameters.add(0, captured.length > 0 ? captured[0] : ownerType);
        }
        Type result = constructs ? ownerType : Type.getReturnType(target.getDesc());

        MethodNode bridge = new MethodNode(
                ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC,
                name,
                Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
                null,
                null);
        Label start = new Label();
        bridge.visitLabel(start);
        bridge.visitLineNumber(line, start);
        if (constructs) {
            bridge.visitTypeInsn(NEW, target.getOwner());
            bridge.visitInsn(DUP);
        }
        for (Type parameter : parameters) {
            bridge.visitVarInsn(parameter.getOpcode(ILOAD), bridge.maxLocals);
            bridge.maxLocals += parameter.getSize();
        }
        int opcode = switch (target.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEINTERFACE -> INVOKEINTERFACE;
            case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
            default -> INVOKESPECIAL;
        };
        bridge.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        bridge.visitInsn(result.getOpcode(IRETURN));
        return bridge;
    }
}

package org.rastergrade.run.java.guard;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Replaces a use of the JDK by code that drops the operands and leaves a blank result. */
final class InertCode {
    private InertCode() {}

    static void replace(Listing listing, MethodInsnNode call, String name) {
        InsnList code = new InsnList();
        Type[] arguments = Type.getArgumentTypes(call.desc);
        for (int i = arguments.length - 1; i >= 0; i--) {
            code.add(drop(arguments[i]));
        }
        if (call.name.equals("<init>")) {
            call.desc = "()V";
            listing.before(call, code);
            return;
        }
        if (call.getOpcode() != INVOKESTATIC) {
            code.add(new InsnNode(POP));
        }
        finish(listing, call, code, Type.getReturnType(call.desc), name);
    }

    static void replace(Listing listing, FieldInsnNode field, String name) {
        InsnList code = new InsnList();
        boolean writes = field.getOpcode() == PUTFIELD;
        if (writes) {
            code.add(drop(Type.getType(field.desc)));
        }
        if (field.getOpcode() != GETSTATIC) {
            code.add(new InsnNode(POP));
        }
        finish(listing, field, code, writes ? Type.VOID_TYPE : Type.getType(field.desc), name);
    }

    private static InsnNode drop(Type type) {
        return new InsnNode(type.getSize() == 2 ? POP2 : POP);
    }

    private static void finish(Listing listing, AbstractInsnNode use, InsnList code, Type result, String name) {
        int next = use.getNext() == null ? NOP : use.getNext().getOpcode();
        boolean couldShapeDrawing = result.getSort() != Type.VOID && !StandIns.appearIn(result.getDescriptor());
        if (couldShapeDrawing && next != POP && next != POP2) {
            code.add(Bytecode.arithmetic("standIn", "(Ljava/lang/String;I)V", name, listing.site(use)));
        }
        switch (result.getSort()) {
            case Type.VOID -> code.add(new InsnNode(NOP));
            case Type.LONG -> code.add(new InsnNode(LCONST_0));
            case Type.FLOAT -> code.add(new InsnNode(FCONST_0));
            case Type.DOUBLE -> code.add(new InsnNode(DCONST_0));
            case Type.OBJECT, Type.ARRAY -> {
                code.add(new LdcInsnNode(result));
                code.add(new MethodInsnNode(
                        INVOKESTATIC,
                        Type.getInternalName(Substitutes.class),
                        "blank",
                        "(Ljava/lang/Class;)Ljava/lang/Object;",
                        false));
                code.add(new TypeInsnNode(CHECKCAST, result.getInternalName()));
            }
            default -> code.add(new InsnNode(ICONST_0));
        }
        listing.before(use, code);
        listing.method().instructions.remove(use);
    }
}

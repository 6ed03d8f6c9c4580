package org.rastergrade.run.java.guard;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEWARRAY;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Charges for each array before it is made. */
final class MemoryPass {
    /** What an element of an array of references is charged: the reference, but not what it points to. */
    private static final int REFERENCE_BYTES = 4;

    private MemoryPass() {}

    static void apply(Listing listing, int firstFreeSlot) {
        for (AbstractInsnNode instruction : listing.instructions()) {
            switch (instruction.getOpcode()) {
                // The low two bits of a primitive array's type code are the logarithm of its element size.
                case NEWARRAY ->
                    listing.before(
                            instruction, charge(1, 1 << (((IntInsnNode) instruction).operand & 3), firstFreeSlot));
                case ANEWARRAY -> listing.before(instruction, charge(1, REFERENCE_BYTES, firstFreeSlot));
                case MULTIANEWARRAY -> {
                    MultiANewArrayInsnNode array = (MultiANewArrayInsnNode) instruction;
                    listing.before(
                            instruction, charge(array.dims, bytes(array.desc.charAt(array.dims)), firstFreeSlot));
                }

                default -> {}
            }
        }
    }

    private static int bytes(char descriptor) {
        return switch (descriptor) {
            case 'Z', 'B' -> 1;
            case 'C', 'S' -> 2;
            case 'J', 'D' -> 8;
            default -> REFERENCE_BYTES;
        };
    }

    private static InsnList charge(int dimensions, int bytesEach, int firstFreeSlot) {
        InsnList code = new InsnList();
        for (int i = dimensions - 1; i >= 0; i--) {
            code.add(Bytecode.after(new InsnNode(DUP), Bytecode.meter("dimension", "(I)V")));
            code.add(new VarInsnNode(ISTORE, firstFreeSlot + i));
        }
        code.add(Bytecode.meter("allocate", "(I)V", bytesEach));
        for (int i = 0; i < dimensions; i++) {
            code.add(new VarInsnNode(ILOAD, firstFreeSlot + i));
        }
        return code;
    }
}

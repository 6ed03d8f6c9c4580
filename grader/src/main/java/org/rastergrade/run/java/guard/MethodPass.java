package org.rastergrade.run.java.guard;

import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_4;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.NOP;

import java.util.List;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.rastergrade.run.protocol.Operation;

/** Notes what tells one method of drawing from another: slopes, roots, angles, and the sums and products of updates. */
final class MethodPass {
    /** Instructions come in fours, for int, long, float and double. */
    private static final String TYPES = "IJFD";

    /** A student's own routine counts as well as the JDK's. */
    private static final Pattern ROOT = Pattern.compile("(?i).*(sqrt|root).*|hypot|exp");

    private static final Pattern SINE = Pattern.compile("(?i)(my|taylor)?(sin|sine|cos|cosine|sincos)(d|deg|degrees)?");
    private static final Pattern DIVISION = Pattern.compile("floorDiv|ceilDiv|divide.*");

    private MethodPass() {}

    /** Whether the class has a product that could be part of a closed formula. Without one, its sums need no log. */
    static boolean multiplies(ClassNode owner) {
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode node : method.instructions) {
                boolean isProduct = node.getOpcode() >= IMUL && node.getOpcode() <= DMUL && !hasSmallFactor(node);
                if (isProduct || (node instanceof MethodInsnNode call && call.name.equals("pow"))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Walks back over a right factor of variables and sums, to see whether the left one is a constant such as 2. */
    private static boolean hasSmallFactor(AbstractInsnNode product) {
        AbstractInsnNode node = product.getPrevious();
        int owed = 1;
        while (owed > 0 && !isSmall(node) && node.getOpcode() >= ILOAD && node.getOpcode() <= DSUB) {
            if (node.getOpcode() > DLOAD && node.getOpcode() < IADD) {
                return false;
            }
            owed += node.getOpcode() <= DLOAD ? -1 : 1;
            node = node.getPrevious();
        }
        return isSmall(node) && (owed == 0 || node.equals(product.getPrevious()));
    }

    private static boolean isSmall(AbstractInsnNode node) {
        return node.getOpcode() >= ICONST_M1 && node.getOpcode() <= ICONST_4;
    }

    static void apply(Listing listing, boolean logsSums) {
        AbstractInsnNode previous = new InsnNode(NOP);
        for (AbstractInsnNode instruction : listing.instructions()) {
            int opcode = instruction.getOpcode();
            if (opcode >= IADD && opcode <= DMUL && logsSums) {
                route(listing, instruction);
            } else if (opcode >= IDIV && opcode <= DDIV && !isConstant(previous)) {
                note(listing, instruction, opcode <= LDIV ? Operation.WHOLE_DIVISION : Operation.REAL_DIVISION);
            } else if (instruction instanceof MethodInsnNode call) {
                noteCall(listing, call);
            }
            previous = instruction;
        }
    }

    private static boolean isConstant(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= ICONST_M1 && instruction.getOpcode() <= LDC;
    }

    private static void noteCall(Listing listing, MethodInsnNode call) {
        if (ROOT.matcher(call.name).matches()) {
            note(listing, call, Operation.ROOT);
        } else if (SINE.matcher(call.name).matches()) {
            note(listing, call, Operation.SINE_OR_COSINE);
        } else if (DIVISION.matcher(call.name).matches()) {
            note(listing, call, Operation.WHOLE_DIVISION);
        }
    }

    private static void note(Listing listing, AbstractInsnNode instruction, Operation operation) {
        listing.before(
                instruction,
                Bytecode.arithmetic("did", "(I)V", List.of(Operation.values()).indexOf(operation)));
    }

    /** Lets {@link Arithmetic} do a sum or a product. A difference is the sum with a negated operand. */
    private static void route(Listing listing, AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        int kind = (opcode - IADD) % TYPES.length();
        char type = TYPES.charAt(kind);
        if (opcode >= ISUB && opcode <= DSUB) {
            listing.method().instructions.insertBefore(instruction, new InsnNode(INEG + kind));
        }
        listing.before(
                instruction, Bytecode.arithmetic(opcode >= IMUL ? "multiply" : "add", "(" + type + type + ")" + type));
        listing.method().instructions.remove(instruction);
    }
}

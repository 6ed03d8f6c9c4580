package org.rastergrade.sandbox.guard;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.F2I;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.FADD;
import static org.objectweb.asm.Opcodes.FCMPG;
import static org.objectweb.asm.Opcodes.FCMPL;
import static org.objectweb.asm.Opcodes.FDIV;
import static org.objectweb.asm.Opcodes.FMUL;
import static org.objectweb.asm.Opcodes.FREM;
import static org.objectweb.asm.Opcodes.FSUB;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SASTORE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Notes floating-point work and roots, for the technique rules. A real number can shape a drawing only by being compared
 * or turned into a whole number, so those count as its use; arithmetic that is merely printed does not.
 */
final class TechniquePass {
    private static final Set<String> ROOTS = Set.of(
            "sqrt",
            "cbrt",
            "hypot",
            "exp",
            "expm1",
            "log",
            "log10",
            "log1p",
            "sin",
            "cos",
            "tan",
            "asin",
            "acos",
            "atan",
            "atan2",
            "sinh",
            "cosh",
            "tanh",
            "distance");

    private TechniquePass() {}

    static void apply(Listing listing, Hierarchy hierarchy) {
        Set<AbstractInsnNode> exempt = exempt(listing.instructions());
        for (AbstractInsnNode instruction : listing.instructions()) {
            if (exempt.contains(instruction)) {
                continue;
            }
            int site = listing.site(instruction);
            if (isArithmetic(instruction.getOpcode())) {
                listing.before(instruction, Code.meter("floatArithmetic", "(I)V", site));
            } else if (isUse(instruction.getOpcode())) {
                listing.before(instruction, Code.meter("floatUse", "(I)V", site));
            } else if (instruction instanceof MethodInsnNode call
                    && call.owner.startsWith("java/")
                    && !hierarchy.isOwn(call.owner)) {
                noteCall(listing, call, site);
            }
        }
    }

    private static void noteCall(Listing listing, MethodInsnNode call, int site) {
        if (ROOTS.contains(call.name)) {
            listing.before(call, Code.meter("root", "(I)V", site));
        } else if (call.name.equals("pow") && call.desc.equals("(DD)D")) {
            listing.before(call, Code.after(new InsnNode(DUP2), Code.meter("power", "(DI)V", site)));
        }
        boolean takesReal = call.owner.equals("java/lang/Double")
                || call.owner.equals("java/lang/Float")
                || call.owner.equals("java/math/BigDecimal");
        for (Type argument : Type.getArgumentTypes(call.desc)) {
            takesReal |= argument.getSort() == Type.FLOAT || argument.getSort() == Type.DOUBLE;
        }
        int result = Type.getReturnType(call.desc).getSort();
        boolean givesWhole = (result >= Type.BOOLEAN && result <= Type.INT)
                || result == Type.LONG
                || call.owner.equals("java/awt/Point");
        if (takesReal && givesWhole) {
            listing.before(call, Code.meter("floatUse", "(I)V", site));
        }
    }

    private static boolean isArithmetic(int opcode) {
        return switch (opcode) {
            case FADD, DADD, FSUB, DSUB, FMUL, DMUL, FDIV, DDIV, FREM, DREM, I2F, I2D, L2F, L2D -> true;
            default -> false;
        };
    }

    private static boolean isUse(int opcode) {
        return switch (opcode) {
            case F2I, F2L, D2I, D2L, FCMPL, FCMPG, DCMPL, DCMPG -> true;
            default -> false;
        };
    }

    /** The arguments of print statements; and {@code (int) Math.signum(n)} and {@code (int) point.getX()}, which are whole all along. */
    private static Set<AbstractInsnNode> exempt(List<AbstractInsnNode> code) {
        Set<AbstractInsnNode> exempt = new HashSet<>();
        int printStart = -1;
        for (int i = 0; i < code.size(); i++) {
            AbstractInsnNode instruction = code.get(i);
            if (instruction instanceof FieldInsnNode field && field.owner.equals("java/lang/System")) {
                printStart = i;
            } else if (hasEffect(instruction)) {
                printStart = -1;
            } else if (instruction instanceof MethodInsnNode call) {
                if (call.owner.equals("java/io/PrintStream") && printStart >= 0) {
                    exempt.addAll(code.subList(printStart, i));
                    printStart = -1;
                } else if (call.name.equals("signum")
                        && isArithmetic(code.get(i - 1).getOpcode())
                        && code.get(i - 1).getOpcode() >= I2F
                        && isUse(code.get(i + 1).getOpcode())) {
                    exempt.addAll(code.subList(i - 1, i + 2));
                } else if (call.owner.equals("java/awt/Point")
                        && call.name.matches("get[XY]")
                        && code.get(i + 1).getOpcode() == D2I) {
                    exempt.add(code.get(i + 1));
                }
            }
        }
        return exempt;
    }

    /** Whether a value could leave a print statement this way. Varargs are stored with AASTORE, so that does not count. */
    private static boolean hasEffect(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        return (opcode >= ISTORE && opcode <= SASTORE && opcode != AASTORE)
                || opcode == PUTFIELD
                || opcode == PUTSTATIC
                || opcode == IINC;
    }
}

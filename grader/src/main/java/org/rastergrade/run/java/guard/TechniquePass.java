package org.rastergrade.run.java.guard;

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
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.F2I;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.FADD;
import static org.objectweb.asm.Opcodes.FCMPG;
import static org.objectweb.asm.Opcodes.FCMPL;
import static org.objectweb.asm.Opcodes.FDIV;
import static org.objectweb.asm.Opcodes.FMUL;
import static org.objectweb.asm.Opcodes.FREM;
import static org.objectweb.asm.Opcodes.FSUB;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SASTORE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Notes real arithmetic and roots, for the rules of an exercise. A real number can shape a drawing only by being compared
 * or made whole, so those count as its use; arithmetic that is merely printed does not.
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
    private static final Set<String> ROUNDINGS = Set.of("floor", "ceil", "rint");

    private final Listing listing;
    private final Hierarchy hierarchy;

    TechniquePass(Listing listing, Hierarchy hierarchy) {
        this.listing = listing;
        this.hierarchy = hierarchy;
    }

    void apply() {
        List<AbstractInsnNode> code = listing.instructions();
        Set<AbstractInsnNode> printed = printed(code);
        for (int i = 0; i < code.size(); i++) {
            AbstractInsnNode instruction = code.get(i);
            if (printed.contains(instruction)) {
                continue;
            }
            switch (instruction.getOpcode()) {
                case FADD, DADD, FSUB, DSUB, FMUL, DMUL, FDIV, DDIV, FREM, DREM -> noteArithmetic(i);
                case F2I, F2L -> listing.before(instruction, report("madeWhole", false, instruction));
                case D2I, D2L -> listing.before(instruction, report("madeWhole", true, instruction));
                case FCMPL, FCMPG, DCMPL, DCMPG -> noteComparison(instruction);
                default -> {
                    if (instruction instanceof MethodInsnNode call
                            && call.owner.matches("java/(lang|math|awt)/.*")
                            && !hierarchy.isOwn(call.owner)) {
                        noteCall(call);
                    }
                }
            }
        }
    }

    /** Passes a copy of the real number on the top of the stack to the meter. */
    private InsnList report(String method, boolean isDouble, AbstractInsnNode at) {
        InsnList code = Bytecode.arithmetic(method, "(DI)V", listing.site(at));
        if (!isDouble) {
            code.insert(new InsnNode(F2D));
        }
        return Bytecode.after(new InsnNode(isDouble ? DUP2 : DUP), code);
    }

    private void noteArithmetic(int index) {
        AbstractInsnNode instruction = listing.instructions().get(index);
        // The opcodes for doubles are the odd ones.
        listing.method()
                .instructions
                .insert(instruction, report("computed", instruction.getOpcode() % 2 == 1, instruction));
        String stored = variable(listing.instructions().get(index + 1), true);
        for (int i = index - 1;
                i >= 0 && !stored.isEmpty() && !hasEffect(listing.instructions().get(i));
                i--) {
            if (stored.equals(variable(listing.instructions().get(i), false))) {
                listing.method()
                        .instructions
                        .insert(instruction, report("runningTotal", instruction.getOpcode() % 2 == 1, instruction));
                return;
            }
        }
    }

    /** Names the variable that an instruction writes, or reads; empty if it does not. */
    private static String variable(AbstractInsnNode instruction, boolean writes) {
        if (hasEffect(instruction) != writes) {
            return "";
        }
        if (instruction instanceof VarInsnNode local) {
            return Integer.toString(local.var);
        }
        return instruction instanceof FieldInsnNode field ? field.name : "";
    }

    private void noteComparison(AbstractInsnNode comparison) {
        int opcode = comparison.getOpcode();
        listing.before(
                comparison,
                Bytecode.arithmetic(
                        "compare",
                        opcode >= DCMPL ? "(DDII)I" : "(FFII)I",
                        opcode == FCMPL || opcode == DCMPL ? -1 : 1,
                        listing.site(comparison)));
        listing.method().instructions.remove(comparison);
    }

    private void noteCall(MethodInsnNode call) {
        int site = listing.site(call);
        if (ROOTS.contains(call.name)) {
            listing.before(call, Bytecode.arithmetic("root", "(I)V", site));
        } else if (call.name.equals("pow") && call.desc.equals("(DD)D")) {
            listing.before(call, Bytecode.after(new InsnNode(DUP2), Bytecode.arithmetic("power", "(DI)V", site)));
        }
        Type[] arguments = Type.getArgumentTypes(call.desc);
        int last = arguments.length == 0 ? Type.VOID : arguments[arguments.length - 1].getSort();
        int result = Type.getReturnType(call.desc).getSort();
        boolean givesWhole = (result >= Type.BOOLEAN && result <= Type.INT)
                || result == Type.LONG
                || call.owner.equals("java/awt/Point")
                || ROUNDINGS.contains(call.name);
        if (givesWhole && (last == Type.FLOAT || last == Type.DOUBLE)) {
            listing.before(call, report("madeWhole", last == Type.DOUBLE, call));
        } else if (givesWhole && call.owner.matches("java/(lang/Double|lang/Float|math/BigDecimal)")) {
            // The value is boxed, out of the meter's sight, and so is taken to be a fraction.
            listing.before(call, Bytecode.arithmetic("madeWhole", "(DI)V", 0.5, site));
        }
    }

    /** The arguments of print statements. */
    private static Set<AbstractInsnNode> printed(List<AbstractInsnNode> code) {
        Set<AbstractInsnNode> printed = new HashSet<>();
        int printStart = -1;
        for (int i = 0; i < code.size(); i++) {
            AbstractInsnNode instruction = code.get(i);
            if (instruction instanceof FieldInsnNode field && field.owner.equals("java/lang/System")) {
                printStart = i;
            } else if (hasEffect(instruction)) {
                printStart = -1;
            } else if (instruction instanceof MethodInsnNode call
                    && call.owner.equals("java/io/PrintStream")
                    && printStart >= 0) {
                printed.addAll(code.subList(printStart, i));
                printStart = -1;
            }
        }
        return printed;
    }

    /** Whether it stores a value. Varargs are stored with AASTORE, so that does not count. */
    private static boolean hasEffect(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        return (opcode >= ISTORE && opcode <= SASTORE && opcode != AASTORE)
                || opcode == PUTFIELD
                || opcode == PUTSTATIC
                || opcode == IINC;
    }
}

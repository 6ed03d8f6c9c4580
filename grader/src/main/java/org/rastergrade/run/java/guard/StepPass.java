package org.rastergrade.run.java.guard;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DOUBLE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LONG;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.TOP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Makes a method count its instructions and its depth, and keeps its handlers from swallowing a stop. */
final class StepPass {
    /** Counting takes longer than a nearly empty loop does, so a round is charged at least this. */
    private static final int STEPS_PER_ROUND = 24;

    /** A round that changes nothing will be repeated for ever, so there is no point in waiting for it. */
    private static final int STEPS_PER_IDLE_ROUND = 100_000;

    private StepPass() {}

    /** Keeps an empty endless loop as quick to stop as a busy one. */
    static void padShortLoops(Listing listing) {
        Map<LabelNode, Integer> passed = new HashMap<>();
        int position = 0;
        for (AbstractInsnNode node : listing.method().instructions.toArray()) {
            if (node instanceof LabelNode label) {
                passed.put(label, position);
            }
            position += listing.sites().containsKey(node) ? 1 : 0;
            Integer top = node instanceof JumpInsnNode jump ? passed.get(jump.label) : null;
            if (top != null && node.getOpcode() == GOTO && changesNothing((JumpInsnNode) node, listing)) {
                listing.before(node, Bytecode.meter("surcharge", "(II)V", STEPS_PER_IDLE_ROUND, listing.site(node)));
            } else if (top != null && position - top < STEPS_PER_ROUND) {
                listing.before(
                        node,
                        Bytecode.meter("surcharge", "(II)V", STEPS_PER_ROUND - (position - top), listing.site(node)));
            }
        }
    }

    /** Whether the loop only reads local variables, computes with them and jumps. */
    private static boolean changesNothing(JumpInsnNode back, Listing listing) {
        for (AbstractInsnNode node = back.label; !node.equals(back); node = node.getNext()) {
            int opcode = node.getOpcode();
            boolean harmless = opcode <= ALOAD || (opcode >= IADD && opcode <= GOTO && opcode != IINC);
            if (!harmless && listing.sites().containsKey(node)) {
                return false;
            }
        }
        return true;
    }

    /** Charges for each run of instructions that has one way in, one way out and one line, before the run begins. */
    static void countSteps(Listing listing) {
        AbstractInsnNode first = null;
        int length = 0;
        boolean boundary = true;
        for (AbstractInsnNode node : listing.method().instructions.toArray()) {
            // Every target of a jump has a frame.
            if (node instanceof FrameNode || node instanceof LineNumberNode) {
                boundary = true;
            } else if (node.getOpcode() >= 0) {
                if (boundary) {
                    charge(listing, first, length);
                    first = node;
                    length = 0;
                }
                length++;
                boundary = node instanceof JumpInsnNode;
            }
        }
        charge(listing, first, length);
    }

    private static void charge(Listing listing, @Nullable AbstractInsnNode first, int length) {
        if (first != null) {
            listing.before(first, Bytecode.meter("step", "(II)V", length, listing.site(first)));
        }
    }

    /** Keeps the depth in a new local variable, whose slot is {@code depthSlot}. */
    static void countDepth(Listing listing, int depthSlot) {
        MethodNode method = listing.method();
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof FrameNode frame) {
                addIntSlot(frame, depthSlot);
            }
        }
        for (AbstractInsnNode instruction : listing.instructions()) {
            if (instruction.getOpcode() >= IRETURN && instruction.getOpcode() <= RETURN) {
                listing.before(
                        instruction,
                        Bytecode.after(new VarInsnNode(ILOAD, depthSlot), Bytecode.meter("leave", "(I)V")));
            }
        }
        InsnList entry = Bytecode.meter("enter", "()I");
        entry.add(new VarInsnNode(ISTORE, depthSlot));
        method.instructions.insert(entry);
    }

    private static void addIntSlot(FrameNode frame, int slot) {
        int used = 0;
        for (Object local : frame.local) {
            used += LONG.equals(local) || DOUBLE.equals(local) ? 2 : 1;
        }
        frame.local = new ArrayList<>(frame.local);
        frame.local.addAll(Collections.nCopies(slot - used, TOP));
        frame.local.add(INTEGER);
    }

    /** Sends each handler through a check at the end of the method, where no try block can catch what it throws. */
    static void guardHandlers(MethodNode method, int depthSlot) {
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            AbstractInsnNode node = block.handler;
            while (!(node instanceof FrameNode)) {
                node = node.getNext();
            }
            FrameNode frame = (FrameNode) node;
            LabelNode check = new LabelNode();
            InsnList code = method.instructions;
            code.add(check);
            code.add(new FrameNode(
                    F_NEW, frame.local.size(), frame.local.toArray(), frame.stack.size(), frame.stack.toArray()));
            code.add(new InsnNode(DUP));
            code.add(Bytecode.after(
                    new VarInsnNode(ILOAD, depthSlot), Bytecode.meter("caught", "(Ljava/lang/Throwable;I)V")));
            code.add(new JumpInsnNode(GOTO, block.handler));
            block.handler = check;
        }
    }

    /** A frame knows an unconstructed object by the label of its NEW, and inserted code has come between the two. */
    static void relabelAllocations(MethodNode method) {
        Map<LabelNode, LabelNode> moved = new HashMap<>();
        UnaryOperator<Object> relabel = type ->
                type instanceof LabelNode label ? moved.computeIfAbsent(label, old -> labelAtNew(method, old)) : type;
        for (AbstractInsnNode node : method.instructions.toArray()) {
            if (node instanceof FrameNode frame) {
                frame.local = frame.local.stream().map(relabel).toList();
                frame.stack = frame.stack.stream().map(relabel).toList();
            }
        }
    }

    private static LabelNode labelAtNew(MethodNode method, LabelNode old) {
        AbstractInsnNode node = old;
        while (node.getOpcode() != NEW) {
            node = node.getNext();
        }
        LabelNode label = new LabelNode();
        method.instructions.insertBefore(node, label);
        return label;
    }
}

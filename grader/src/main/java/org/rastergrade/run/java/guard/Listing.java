package org.rastergrade.run.java.guard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.rastergrade.run.protocol.Site;

/** A method's instructions as the student wrote them, each with its site. Passes add code around these and never meter each other. */
record Listing(MethodNode method, List<AbstractInsnNode> instructions, Map<AbstractInsnNode, Integer> sites) {
    static Listing of(MethodNode method, int fileIndex) {
        List<AbstractInsnNode> instructions = new ArrayList<>();
        Map<AbstractInsnNode, Integer> sites = new HashMap<>();
        int line = 0;
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof LineNumberNode number) {
                line = number.line;
            } else if (node.getOpcode() >= 0) {
                instructions.add(node);
                sites.put(node, Site.encode(fileIndex, line));
            }
        }
        return new Listing(method, instructions, sites);
    }

    int site(AbstractInsnNode instruction) {
        return requireNonNull(sites.get(instruction));
    }

    void before(AbstractInsnNode instruction, InsnList code) {
        method.instructions.insertBefore(instruction, code);
    }
}

package org.rastergrade.run.java.guard;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MONITOREXIT;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Deals with each use of the JDK: charges for it, puts a substitute in its place, makes it inert, or refuses it. */
final class LibraryPass {
    /** Steps charged for a call into the JDK, whose instructions are not counted. */
    private static final int CALL_COST = 20;

    private static final int FORMAT_COST = 400;
    private static final String SUBSTITUTES = Type.getInternalName(Substitutes.class);
    private static final AllowList ALLOWED = AllowList.JDK;
    private static final Set<String> SUBSTITUTED = Set.of(
            "java/lang/Math.random()D",
            "java/lang/StrictMath.random()D",
            "java/lang/System.nanoTime()J",
            "java/lang/System.currentTimeMillis()J",
            "java/lang/System.getProperty(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;",
            "java/lang/Integer.getInteger(Ljava/lang/String;I)Ljava/lang/Integer;",
            "java/lang/Long.getLong(Ljava/lang/String;J)Ljava/lang/Long;",
            "java/util/Collections.shuffle(Ljava/util/List;)V");

    private final Listing listing;
    private final Hierarchy hierarchy;

    LibraryPass(Listing listing, Hierarchy hierarchy) {
        this.listing = listing;
        this.hierarchy = hierarchy;
    }

    void apply() {
        for (AbstractInsnNode instruction : listing.instructions()) {
            if (instruction instanceof MethodInsnNode call) {
                call(call);
            } else if (instruction instanceof FieldInsnNode field) {
                field(field);
            } else if (instruction instanceof TypeInsnNode type && type.getOpcode() == NEW) {
                // Refused here and not only at the constructor, because NEW already initialises the class.
                if (!hierarchy.isOwn(type.desc) && !ALLOWED.knows(dotted(type.desc)) && !StandIns.replaces(type.desc)) {
                    refuse(type, "new " + dotted(type.desc));
                }
            } else if (instruction.getOpcode() == MONITORENTER || instruction.getOpcode() == MONITOREXIT) {
                // There is one thread, and a lock that is never taken cannot be left held by a stop.
                listing.method().instructions.set(instruction, new InsnNode(POP));
            }
        }
    }

    private void call(MethodInsnNode call) {
        String owner = hierarchy.foreignOwner(call.owner, call.name, call.desc).orElse(null);
        if (owner == null) {
            if (call.owner.startsWith(Hierarchy.SPI)) {
                // A helper that computed an argument has moved the site.
                listing.before(call, Bytecode.meter("at", "(I)V", listing.site(call)));
            }
        } else if (SUBSTITUTED.contains(owner + "." + call.name + call.desc)) {
            call.owner = SUBSTITUTES;
        } else if (!ALLOWED.allows(dotted(owner), call.name, call.desc) || StandIns.appearIn(call.desc)) {
            boolean constructs = call.name.equals("<init>");
            String name = constructs ? "new " + dotted(owner) : dotted(owner) + "." + call.name;
            if (ALLOWED.refuses(dotted(owner), call.name) || (constructs && !StandIns.replaces(owner))) {
                refuse(call, name);
            }
            if (!constructs || StandIns.replaces(owner)) {
                InertCode.replace(listing, call, name);
            }
        } else {
            if (!isCheap(owner, call.name)) {
                boolean formats = call.name.startsWith("format")
                        || call.name.equals("printf")
                        || (call.name.equals("<init>") && owner.endsWith("Exception"));
                listing.before(
                        call,
                        Bytecode.meter("surcharge", "(II)V", formats ? FORMAT_COST : CALL_COST, listing.site(call)));
            }
            Type result = Type.getReturnType(call.desc);
            if (result.getSort() == Type.ARRAY
                    || result.getDescriptor().startsWith("Ljava/lang/String")
                    || call.owner.startsWith("[")) {
                listing.method()
                        .instructions
                        .insert(
                                call,
                                Bytecode.after(new InsnNode(DUP), Bytecode.meter("received", "(Ljava/lang/Object;)V")));
            }
            substitute(call, owner);
        }
    }

    private static boolean isCheap(String owner, String name) {
        return owner.equals("java/lang/Math") || (owner.equals("java/lang/Object") && name.equals("<init>"));
    }

    private void substitute(MethodInsnNode call, String owner) {
        if (owner.equals("java/util/Random") && call.name.equals("<init>") && call.desc.equals("()V")) {
            listing.method().instructions.insertBefore(call, substitute("seed", "()J"));
            call.desc = "(J)V";
        } else if (call.name.equals("printStackTrace")
                && call.desc.equals("()V")
                && call.getOpcode() == INVOKEVIRTUAL) {
            listing.method().instructions.set(call, substitute("printStackTrace", "(Ljava/lang/Throwable;)V"));
        }
    }

    private void field(FieldInsnNode field) {
        String owner =
                hierarchy.foreignOwner(field.owner, field.name, field.desc).orElse(null);
        if (owner == null) {
            return;
        }
        String name = dotted(owner) + "." + field.name;
        if (field.getOpcode() == PUTSTATIC || ALLOWED.refuses(dotted(owner), field.name)) {
            refuse(field, name);
        } else if (!ALLOWED.allows(dotted(owner), field.name, field.desc) || StandIns.appearIn(field.desc)) {
            InertCode.replace(listing, field, name);
        } else if (owner.equals("java/lang/System")) {
            listing.method()
                    .instructions
                    .set(field, substitute(field.name.equals("in") ? "in" : "out", "()" + field.desc));
        }
    }

    /** What follows stays, so that the method still verifies, but it is never reached. */
    private void refuse(AbstractInsnNode instruction, String what) {
        listing.before(instruction, Bytecode.meter("at", "(I)V", listing.site(instruction)));
        listing.before(instruction, Bytecode.meter("refuse", "(Ljava/lang/String;)V", what));
    }

    private static MethodInsnNode substitute(String name, String descriptor) {
        return new MethodInsnNode(INVOKESTATIC, SUBSTITUTES, name, descriptor, false);
    }

    private static String dotted(String internalName) {
        return internalName.replace('/', '.');
    }
}

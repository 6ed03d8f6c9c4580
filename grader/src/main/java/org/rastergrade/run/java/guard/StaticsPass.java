package org.rastergrade.run.java.guard;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Reports each use of the program's own static fields to {@link Statics}. */
final class StaticsPass {
    private static final String INITIALISER = "<clinit>";

    private StaticsPass() {}

    static void apply(Listing listing, ClassNode owner, Hierarchy hierarchy) {
        boolean initialiser = listing.method().name.equals(INITIALISER);
        if (initialiser) {
            listing.method().instructions.insert(call("initialiserBegins", "()V"));
        }
        for (AbstractInsnNode instruction : listing.instructions()) {
            if (initialiser && instruction.getOpcode() == RETURN) {
                listing.before(instruction, call("initialiserEnds", "()V"));
            } else if (instruction instanceof FieldInsnNode field
                    && (field.getOpcode() == PUTSTATIC || (field.getOpcode() == GETSTATIC && isMutable(field.desc)))
                    && hierarchy
                            .foreignOwner(field.owner, field.name, field.desc)
                            .isEmpty()
                    && !(initialiser && declares(owner, field))) {
                note(
                        listing,
                        field,
                        hierarchy
                                .own(field.owner)
                                .filter(type -> declares(type, field) && !hasInitialiser(type))
                                .isPresent());
            }
        }
    }

    private static void note(Listing listing, FieldInsnNode field, boolean beginsAsZero) {
        if (!beginsAsZero) {
            listing.before(field, call("spoil", "()V"));
        } else if (field.getOpcode() == PUTSTATIC) {
            // After the write, since reflection on the class would otherwise be the first to initialise its ancestors.
            listing.method()
                    .instructions
                    .insert(
                            field,
                            Bytecode.after(
                                    new LdcInsnNode(Type.getObjectType(field.owner)),
                                    call("wrote", "(Ljava/lang/Class;)V")));
        }
    }

    private static boolean isMutable(String descriptor) {
        return descriptor.length() > 1 && !descriptor.equals("Ljava/lang/String;");
    }

    private static boolean declares(ClassNode type, FieldInsnNode field) {
        return type.name.equals(field.owner) && type.fields.stream().anyMatch(each -> each.name.equals(field.name));
    }

    static boolean hasInitialiser(ClassNode type) {
        return type.methods.stream().anyMatch(method -> method.name.equals(INITIALISER));
    }

    private static InsnList call(String method, String descriptor) {
        InsnList code = new InsnList();
        code.add(new MethodInsnNode(INVOKESTATIC, Type.getInternalName(Statics.class), method, descriptor, false));
        return code;
    }
}

package org.kingpost.mutants;

import java.lang.instrument.ClassDefinition;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.Set;
import org.pitest.reloc.asm.ClassReader;
import org.pitest.reloc.asm.ClassWriter;
import org.pitest.reloc.asm.Opcodes;
import org.pitest.reloc.asm.Type;
import org.pitest.reloc.asm.tree.AbstractInsnNode;
import org.pitest.reloc.asm.tree.ClassNode;
import org.pitest.reloc.asm.tree.FieldInsnNode;
import org.pitest.reloc.asm.tree.FieldNode;
import org.pitest.reloc.asm.tree.InsnList;
import org.pitest.reloc.asm.tree.InsnNode;
import org.pitest.reloc.asm.tree.LdcInsnNode;
import org.pitest.reloc.asm.tree.LineNumberNode;
import org.pitest.reloc.asm.tree.MethodInsnNode;
import org.pitest.reloc.asm.tree.MethodNode;
import org.pitest.reloc.asm.tree.TypeInsnNode;
import org.pitest.reloc.asm.tree.VarInsnNode;

/** Puts the {@link Probes} into the product's classes as they load, so that the product itself needs no seam. */
public final class Agent implements ClassFileTransformer {
    private static final String FORMULA = "org/kingpost/formula/";
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String STRING = "Ljava/lang/String;";
    private static final String OPTIONAL = "Ljava/util/Optional;";

    private static Instrumentation instrumentation;

    private final Set<String> rules;

    private Agent(Set<String> rules) {
        this.rules = rules;
    }

    public static void premain(String arguments, Instrumentation given) {
        instrumentation = given;
    }

    /** From now on, classes get their probes; these top-level classes get one on every line. */
    static void watch(Set<String> rules) {
        instrumentation.addTransformer(new Agent(rules));
    }

    static void redefine(Class<?> type, byte[] code) throws ClassNotFoundException, UnmodifiableClassException {
        instrumentation.redefineClasses(new ClassDefinition(type, code));
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] code) {
        if (name == null || !name.startsWith("org/kingpost/") || name.startsWith("org/kingpost/mutants/")) {
            return null;
        }
        ClassNode type = new ClassNode();
        new ClassReader(code).accept(type, 0);
        String dotted = name.replace('/', '.');
        for (MethodNode method : type.methods) {
            probeFields(method);
            if (rules.contains(RuleBundle.topLevel(dotted))) {
                probeLines(dotted, method);
            } else if (method.instructions.size() > 0) {
                method.instructions.insert(call("work", "()V"));
            }
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction.getOpcode() == Opcodes.ARETURN || instruction.getOpcode() == Opcodes.RETURN) {
                    method.instructions.insertBefore(instruction, onReturn(name + "." + method.name));
                }
            }
        }
        if (isRenewable(dotted) && (type.access & Opcodes.ACC_INTERFACE) == 0) {
            openInitialiser(type);
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private boolean isRenewable(String className) {
        return rules.contains(RuleBundle.topLevel(className)) || className.endsWith("Test");
    }

    /** Lets {@link Statics} run the static initialiser again, and tells the probes when it first runs. */
    private static void openInitialiser(ClassNode type) {
        for (FieldNode field : type.fields) {
            field.access &= (field.access & Opcodes.ACC_STATIC) == 0 ? ~0 : ~Opcodes.ACC_FINAL;
        }
        for (MethodNode method : List.copyOf(type.methods)) {
            if (method.name.equals("<clinit>")) {
                MethodNode copy = new MethodNode(
                        Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, Statics.INITIALISER, "()V", null, null);
                method.accept(copy);
                method.instructions.resetLabels();
                type.methods.add(copy);
                method.instructions.insert(
                        list(new LdcInsnNode(Type.getObjectType(type.name)), call("loading", "(Ljava/lang/Class;)V")));
                for (AbstractInsnNode instruction : method.instructions.toArray()) {
                    if (instruction.getOpcode() == Opcodes.RETURN) {
                        method.instructions.insertBefore(instruction, call("loaded", "()V"));
                    }
                }
            }
        }
    }

    private void probeFields(MethodNode method) {
        for (AbstractInsnNode node : method.instructions.toArray()) {
            if (node instanceof FieldInsnNode field
                    && field.getOpcode() == Opcodes.GETSTATIC
                    && isRenewable(field.owner.replace('/', '.'))) {
                int probe = Probes.probeOf(field.owner.replace('/', '.'), 0);
                method.instructions.insert(field, list(new LdcInsnNode(probe), call("line", "(I)V")));
            }
        }
    }

    /** A line is reached at its start, or where a jump enters it, as one does at {@code else if}. */
    private static void probeLines(String className, MethodNode method) {
        int line = 0;
        boolean entered = false;
        for (AbstractInsnNode node : method.instructions.toArray()) {
            if (node instanceof LineNumberNode number) {
                line = number.line;
                entered = true;
            } else if (node.getType() == AbstractInsnNode.FRAME) {
                entered = line > 0;
            } else if (entered && node.getOpcode() >= 0 && node.getOpcode() != Opcodes.NEW) {
                // The stack map names a NEW by its label, so nothing may come between the two.
                method.instructions.insertBefore(
                        node, list(new LdcInsnNode(Probes.probeOf(className, line)), call("line", "(I)V")));
                entered = false;
            }
        }
    }

    private static InsnList onReturn(String method) {
        return switch (method) {
            case FORMULA + "Clause.equation" ->
                list(new InsnNode(Opcodes.DUP), load(2), call("made", "(" + OBJECT + "Ljava/lang/String;)V"));
            case FORMULA + "Equation.expression" ->
                list(
                        load(0),
                        call("expression", "(" + OBJECT + OBJECT + ")" + OBJECT),
                        new TypeInsnNode(Opcodes.CHECKCAST, FORMULA + "Expression"));
            case FORMULA + "Memo.<init>" -> list(load(0), call("memo", "(" + OBJECT + ")V"));
            case FORMULA + "Resources.nearest" -> list(call("resource", "(" + OPTIONAL + ")" + OPTIONAL));
            case FORMULA + "Table$Row.text" -> cell(load(1));
            case FORMULA + "Table$Row.cells" -> cell(new LdcInsnNode(""));
            default -> list();
        };
    }

    private static InsnList cell(AbstractInsnNode column) {
        return list(
                load(0),
                new FieldInsnNode(Opcodes.GETFIELD, FORMULA + "Table$Row", "place", STRING),
                column,
                call("cell", "(" + STRING + STRING + ")V"));
    }

    private static AbstractInsnNode load(int variable) {
        return new VarInsnNode(Opcodes.ALOAD, variable);
    }

    private static AbstractInsnNode call(String name, String descriptor) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, "org/kingpost/mutants/Probes", name, descriptor);
    }

    private static InsnList list(AbstractInsnNode... instructions) {
        InsnList list = new InsnList();
        for (AbstractInsnNode instruction : instructions) {
            list.add(instruction);
        }
        return list;
    }
}

package org.kingpost.mutants;

import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.pitest.classinfo.ComputeClassWriter;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.reloc.asm.ClassReader;
import org.pitest.reloc.asm.ClassWriter;
import org.pitest.reloc.asm.Opcodes;
import org.pitest.reloc.asm.tree.AbstractInsnNode;
import org.pitest.reloc.asm.tree.ClassNode;
import org.pitest.reloc.asm.tree.FieldInsnNode;
import org.pitest.reloc.asm.tree.FrameNode;
import org.pitest.reloc.asm.tree.InsnList;
import org.pitest.reloc.asm.tree.JumpInsnNode;
import org.pitest.reloc.asm.tree.LabelNode;
import org.pitest.reloc.asm.tree.LdcInsnNode;
import org.pitest.reloc.asm.tree.MethodNode;

/**
 * Several of PIT's mutants in one version of a class, as replacing a class takes longer than most tests. Each mutated
 * body stands before the original one, and runs if {@link Probes#active} is its number.
 */
final class Batch {
    private static final int SIZE = 25;

    /** A smaller constant is zero or an allowance for rounding. */
    private static final double ROUNDING = 1e-5;

    private static int numbers;

    private final Class<?> type;
    private final Mutater pit;
    private final List<MutationDetails> mutations;
    private int first;

    Batch(Class<?> type, Mutater pit, List<MutationDetails> mutations) {
        this.type = type;
        this.pit = pit;
        this.mutations = mutations;
    }

    /** So many copies of the longest method stay below the limit of a method's size. */
    static int size(ClassNode type) {
        int longest = type.methods.stream()
                .mapToInt(method -> method.instructions.size())
                .max()
                .orElse(0);
        return Math.max(1, Math.min(SIZE, 14_000 / (longest + 1)));
    }

    /** Puts one mutant in place. The batches of a class must be used one after the other. */
    boolean activate(MutationDetails mutation) throws Exception {
        if (first == 0) {
            first = numbers + 1;
            numbers += SIZE;
            Agent.redefine(type, merged());
        }
        Probes.active = first + mutations.indexOf(mutation);
        return true;
    }

    private byte[] merged() {
        ClassNode merged = read(RuleBundle.code(type, type.getName()).orElseThrow());
        for (int i = 0; i < mutations.size(); i++) {
            MutationDetails mutation = mutations.get(i);
            MethodNode mutated = mutated(mutation);
            LabelNode otherwise = new LabelNode();
            InsnList body = new InsnList();
            body.add(new FieldInsnNode(Opcodes.GETSTATIC, "org/kingpost/mutants/Probes", "active", "I"));
            body.add(new LdcInsnNode(first + i));
            body.add(new JumpInsnNode(Opcodes.IF_ICMPNE, otherwise));
            body.add(mutated.instructions);
            body.add(otherwise);
            method(merged, mutation).instructions.insert(body);
            method(merged, mutation).tryCatchBlocks.addAll(mutated.tryCatchBlocks);
        }
        ClassWriter writer = new ComputeClassWriter(
                name -> RuleBundle.code(type, name), new HashMap<>(), ClassWriter.COMPUTE_FRAMES);
        merged.accept(writer);
        return writer.toByteArray();
    }

    /** PIT turns a floating-point constant into 1, which is easily noticed, so it grows by a tenth instead. */
    private MethodNode mutated(MutationDetails mutation) {
        ClassNode original = new ClassNode();
        new ClassReader(RuleBundle.code(type, type.getName()).orElseThrow())
                .accept(original, ClassReader.EXPAND_FRAMES);
        MethodNode method = method(original, mutation);
        AbstractInsnNode changed = method.instructions.get(mutation.getInstructionIndex());
        double value = changed instanceof LdcInsnNode constant && constant.cst instanceof Double number
                ? number
                : changed.getOpcode() == Opcodes.DCONST_1 ? 1 : 0;
        if (Math.abs(value) < ROUNDING) {
            return method(read(pit.getMutation(mutation.getId()).getBytes()), mutation);
        }
        method.instructions.set(changed, new LdcInsnNode(1.1 * value));
        Stream.of(method.instructions.toArray())
                .filter(FrameNode.class::isInstance)
                .forEach(method.instructions::remove);
        return method;
    }

    private static ClassNode read(byte[] code) {
        ClassNode node = new ClassNode();
        new ClassReader(code).accept(node, ClassReader.SKIP_FRAMES);
        return node;
    }

    static MethodNode method(ClassNode node, MutationDetails mutation) {
        return node.methods.stream()
                .filter(method -> method.name.equals(mutation.getMethod())
                        && method.desc.equals(mutation.getId().getLocation().getMethodDesc()))
                .findFirst()
                .orElseThrow();
    }
}

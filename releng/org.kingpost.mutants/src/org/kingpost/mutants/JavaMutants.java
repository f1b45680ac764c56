package org.kingpost.mutants;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitest.classinfo.ClassName;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.MethodInfo;
import org.pitest.mutationtest.engine.gregor.config.Mutator;
import org.pitest.reloc.asm.ClassReader;
import org.pitest.reloc.asm.Handle;
import org.pitest.reloc.asm.Opcodes;
import org.pitest.reloc.asm.tree.AbstractInsnNode;
import org.pitest.reloc.asm.tree.ClassNode;
import org.pitest.reloc.asm.tree.InvokeDynamicInsnNode;
import org.pitest.reloc.asm.tree.LdcInsnNode;
import org.pitest.reloc.asm.tree.MethodInsnNode;
import org.pitest.reloc.asm.tree.MethodNode;

/** PIT's changes to the constants, signs and arithmetic of a class, and to its comparisons. */
final class JavaMutants {
    private static final List<String> MUTATORS =
            List.of("INLINE_CONSTS", "INVERT_NEGS", "MATH", "NEGATE_CONDITIONALS", "CONDITIONALS_BOUNDARY");
    private static final Pattern WANTED =
            Pattern.compile("Substituted \\S*\\..*|Replaced double.*|removed negation|.*conditional.*");
    /** 0 and ±1 are left out: they are truth values and the starts of loops. */
    private static final Pattern INTEGER = Pattern.compile("Substituted -?([2-9]|\\d\\d+) with .*");

    private static final Pattern FIGURE_CLASS = Pattern.compile(
            ".*(Sketch|Sketches|Drawings?|Pictures?|Figures?|Chart|Draft|Elevations|PinSection|SnowSection|Texts)");
    private static final Pattern SUPPORT = Pattern.compile("org\\.kingpost\\.actions\\.(geometry|fields)");
    private static final Pattern NO_RULE = Pattern.compile(
            "\\$SWITCH_TABLE.*|hashCode|equals|toString" + "|(?i).*(figure|draw|sketch|picture|keys).*");
    private static final Pattern FIGURE_OR_MESSAGE =
            Pattern.compile(".*/(Figure|Ink|Mark|Sketch|Draft|Picture)\\b.*|.*\\)L.*/(Text|Key|Form);");

    private JavaMutants() {}

    static List<Mutant> of(Class<?> type, List<String> source) {
        String file = RuleBundle.file(type.getName());
        if (FIGURE_CLASS.matcher(file).matches()
                || SUPPORT.matcher(type.getPackageName()).matches()) {
            return List.of();
        }
        ClassNode node = new ClassNode();
        new ClassReader(RuleBundle.code(type, type.getName()).orElseThrow()).accept(node, ClassReader.EXPAND_FRAMES);
        Map<String, MethodNode> owners = owners(node);
        GregorMutater pit = new GregorMutater(
                name -> RuleBundle.code(type, name),
                method -> isRule(method) && !isInDrawing(method.getName(), owners),
                Mutator.fromStrings(MUTATORS));
        List<MutationDetails> wanted = pit.findMutations(ClassName.fromClass(type)).stream()
                .filter(found -> isWanted(found, Batch.method(node, found)))
                .toList();
        List<Mutant> mutants = new ArrayList<>();
        int size = Batch.size(node);
        for (int from = 0; from < wanted.size(); from += size) {
            List<MutationDetails> some = wanted.subList(from, Math.min(from + size, wanted.size()));
            Batch batch = new Batch(type, pit, some);
            for (MutationDetails found : some) {
                String method = found.getMethod();
                while (owners.containsKey(method)) {
                    method = owners.get(method).name;
                }
                int line = found.getLineNumber();
                int probe = Probes.probeOf(type.getName(), line);
                // A test that calculates as it loads is too slow to be loaded again for each mutant.
                List<Class<?>> loaders = Probes.loadersOf(probe).stream()
                        .filter(loader -> !loader.getName().endsWith("Test"))
                        .toList();
                BitSet probes = Probes.usesOf(loaders);
                probes.set(probe);
                mutants.add(new Mutant(
                        found.getDescription().contains("boundary") ? Mutant.Kind.BOUNDARY : Mutant.Kind.JAVA,
                        file + "." + method + " | " + source.get(line - 1).strip() + " | "
                                + change(found.getDescription()),
                        file + ".java:" + line,
                        probes,
                        loaders,
                        () -> batch.activate(found)));
            }
        }
        return Mutant.numbered(mutants);
    }

    private static boolean isWanted(MutationDetails found, MethodNode method) {
        AbstractInsnNode changed = method.instructions.get(found.getInstructionIndex());
        if (method.name.equals("<clinit>") && isGivenToKey(changed)) {
            return false;
        }
        return WANTED.matcher(found.getDescription()).matches()
                || INTEGER.matcher(found.getDescription()).matches() && !isMadeByCompiler(changed);
    }

    private static boolean isGivenToKey(AbstractInsnNode constant) {
        AbstractInsnNode next = constant;
        while (next != null && !(next instanceof MethodInsnNode)) {
            next = next.getNext();
        }
        return next instanceof MethodInsnNode call && call.owner.endsWith("/Key");
    }

    /** The size of an array, a place in it, or the ordinal of an enum's constant. */
    private static boolean isMadeByCompiler(AbstractInsnNode integer) {
        int after = step(integer, AbstractInsnNode::getNext).getOpcode();
        AbstractInsnNode before = step(integer, AbstractInsnNode::getPrevious);
        return after == Opcodes.ANEWARRAY
                || after == Opcodes.NEWARRAY
                || before.getOpcode() == Opcodes.DUP
                || before instanceof LdcInsnNode name
                        && name.cst.toString().matches("[A-Z][A-Z\\d_]*")
                        && step(before, AbstractInsnNode::getPrevious).getOpcode() == Opcodes.DUP;
    }

    /** The next instruction in a direction, past labels and line numbers. */
    private static AbstractInsnNode step(AbstractInsnNode from, UnaryOperator<AbstractInsnNode> direction) {
        AbstractInsnNode next = direction.apply(from);
        return next == null ? from : next.getOpcode() < 0 ? step(next, direction) : next;
    }

    private static String change(String description) {
        return description
                .replace("changed conditional boundary", "boundary")
                .replace("negated conditional", "negated")
                .replace("removed negation", "sign")
                .replaceFirst("Substituted (\\S+) with .*", "$1")
                .replaceFirst("Replaced \\w+ (\\w+) with .*", "$1");
    }

    /** The method in which each lambda is written. */
    private static Map<String, MethodNode> owners(ClassNode node) {
        Map<String, MethodNode> owners = new HashMap<>();
        for (MethodNode method : node.methods) {
            Stream.of(method.instructions.toArray())
                    .flatMap(each ->
                            each instanceof InvokeDynamicInsnNode call ? Stream.of(call.bsmArgs) : Stream.empty())
                    .map(argument -> argument instanceof Handle target ? target.getName() : "")
                    .filter(name -> name.startsWith("lambda$"))
                    .forEach(name -> owners.put(name, method));
        }
        return owners;
    }

    /** Whether this is a lambda inside a method that draws or that makes a message. */
    private static boolean isInDrawing(String method, Map<String, MethodNode> owners) {
        MethodNode owner = owners.get(method);
        return owner != null && (FIGURE_OR_MESSAGE.matcher(owner.desc).matches() || isInDrawing(owner.name, owners));
    }

    private static boolean isRule(MethodInfo method) {
        // A calculator's constructor lists its keys.
        boolean keys = method.isConstructor() && method.getMethodDescriptor().equals("()V");
        return !keys
                && !NO_RULE.matcher(method.getName()).matches()
                && !FIGURE_OR_MESSAGE.matcher(method.getMethodDescriptor()).matches();
    }
}

package org.kingpost.mutants;

import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.kingpost.mutants.Probes.Written;
import org.pitest.reloc.asm.ClassReader;
import org.pitest.reloc.asm.tree.AbstractInsnNode;
import org.pitest.reloc.asm.tree.ClassNode;
import org.pitest.reloc.asm.tree.InvokeDynamicInsnNode;
import org.pitest.reloc.asm.tree.LdcInsnNode;
import org.pitest.reloc.asm.tree.MethodNode;

/** Changes the text of equations, one number, operator or function at a time. */
final class EquationMutants {
    private static final Pattern TOKEN =
            Pattern.compile("\\[[^]]*]|\\p{L}[\\p{L}\\d_]*\\(?|[\\d.]+([eE][-+]?\\d+)?|[-+*/]");
    private static final Pattern PART_OF_EQUATION = Pattern.compile("\\A[^\\n]* [=*] ");
    private static final BigDecimal LARGER = new BigDecimal("1.1");
    private static final Map<String, String> OTHER = Map.ofEntries(
            Map.entry("+", "-"),
            Map.entry("-", "+"),
            Map.entry("*", "/"),
            Map.entry("/", "*"),
            Map.entry("π", "(1.1 * π)"),
            Map.entry("min(", "max("),
            Map.entry("max(", "min("),
            Map.entry("sin(", "cos("),
            Map.entry("cos(", "sin("),
            Map.entry("tan(", "sin("),
            Map.entry("ln(", "log10("),
            Map.entry("log10(", "ln("),
            Map.entry("sqrt(", "("),
            Map.entry("exp(", "("),
            Map.entry("abs(", "("));

    private EquationMutants() {}

    /** The mutants of the equations that a class has made so far, and one for each text that it has never used. */
    static List<Mutant> of(Class<?> type, List<Written> all) {
        // A line that writes the same equation for layer 1, 2, 3 … is changed for all of them at once, as its source
        // would be.
        Map<String, List<Written>> families = new LinkedHashMap<>();
        all.stream()
                .filter(written -> written.className().equals(type.getName()))
                .sorted(Comparator.comparingInt(Written::line).thenComparing(Written::text))
                .forEach(written -> families.computeIfAbsent(
                                written.line() + " " + get(get(written.equation(), "clause"), "number")
                                        + (written.constant()
                                                ? written.text()
                                                : written.text().replaceAll("_\\d+", "_")),
                                key -> new ArrayList<>())
                        .add(written));
        String file = RuleBundle.file(type.getName());
        List<Mutant> mutants = new ArrayList<>();
        for (List<Written> family : families.values()) {
            BitSet probes = new BitSet();
            family.forEach(written -> probes.set(written.probe()));
            Written first = family.get(0);
            List<String> texts = changed(first.text(), "«", "»");
            for (int i = 0; i < texts.size(); i++) {
                int index = i;
                mutants.add(new Mutant(
                        Mutant.Kind.EQUATION,
                        file + ": " + texts.get(i),
                        file + ".java:" + first.line(),
                        probes,
                        () -> apply(family, index)));
            }
        }
        for (String part : parts(type)) {
            // D, T1 and @ stand for symbols that are put in before the text is read.
            Pattern filled = Pattern.compile(Pattern.quote(part).replaceAll("\\b(D|T\\d?)\\b|@", "\\\\E\\\\w+\\\\Q"));
            if (all.stream().map(Written::text).noneMatch(filled.asPredicate())) {
                mutants.add(new Mutant(
                        Mutant.Kind.EQUATION,
                        file + ": never used: " + part,
                        file + ".java",
                        new BitSet(),
                        () -> true));
            }
        }
        return mutants;
    }

    /** Every text that differs in one token, with the new token between two marks. */
    private static List<String> changed(String text, String open, String close) {
        List<String> texts = new ArrayList<>();
        for (MatchResult token : TOKEN.matcher(text).results().toList()) {
            String other = token.group().matches("[\\d.].*") ? larger(token.group()) : OTHER.get(token.group());
            if (other != null) {
                texts.add(text.substring(0, token.start()) + open + other + close + text.substring(token.end()));
            }
        }
        return texts;
    }

    static String larger(String number) {
        BigDecimal value = new BigDecimal(number);
        return value.signum() == 0
                ? "0.1"
                : value.multiply(LARGER).stripTrailingZeros().toPlainString();
    }

    private static boolean apply(List<Written> family, int index) throws ReflectiveOperationException {
        Map<Object, Object> expressions = new IdentityHashMap<>();
        Probes.replace(expressions);
        for (Written written : family) {
            Object clause = get(written.equation(), "clause");
            String text = changed(written.text(), "", "").get(index);
            try {
                Object mutated = clause.getClass()
                        .getMethod("equation", String.class, String.class)
                        .invoke(clause, get(written.equation(), "label"), text);
                expressions.put(written.equation(), get(mutated, "expression"));
            } catch (InvocationTargetException e) {
                if (String.valueOf(e.getCause().getMessage()).matches("(?is).*units.*")) {
                    return false;
                }
                throw e;
            }
        }
        Probes.replace(expressions);
        return true;
    }

    private static Object get(Object owner, String accessor) {
        try {
            return owner.getClass().getMethod(accessor).invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The strings in a class's code that look like an equation or a part of one. */
    private static List<String> parts(Class<?> type) {
        ClassNode node = new ClassNode();
        new ClassReader(RuleBundle.code(type, type.getName()).orElseThrow()).accept(node, 0);
        List<Object> constants = new ArrayList<>();
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LdcInsnNode constant) {
                    constants.add(constant.cst);
                } else if (instruction instanceof InvokeDynamicInsnNode joined) {
                    constants.addAll(List.of(joined.bsmArgs));
                }
            }
        }
        return constants.stream()
                .filter(String.class::isInstance)
                .flatMap(constant -> Pattern.compile("[\\x01\\x02#]|%\\S*?[sd]").splitAsStream((String) constant))
                .filter(PART_OF_EQUATION.asPredicate())
                .distinct()
                .toList();
    }
}

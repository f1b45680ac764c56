package org.kingpost.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kingpost.contributions.Brand;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The words of one call.
 *
 * @param words those that are no options, the command first
 * @param options the values of each option that was given; a switch has none
 */
record Invocation(List<String> words, Map<String, List<String>> options) {
    private static final Messages TEXT = Messages.of(Invocation.class);
    private static final List<String> SWITCHES = List.of(
            "--json",
            "--debug",
            "--help",
            "--version",
            "--short",
            "--yes",
            "--progress",
            "--separate",
            "--ignore-unsupported",
            "--details",
            "--tables",
            "--no-shear-deformation",
            "--second-order",
            "--member-forces");
    private static final List<String> VALUED = List.of(
            "--lang",
            "--report",
            "--chapters",
            "--letterhead",
            "--table",
            "--set",
            "-o",
            "--only",
            "--csv",
            "--figures");
    private static final Set<String> EVERYWHERE = Set.of("--json", "--debug", "--help", "--version", "--lang");

    static Invocation parse(List<String> arguments) {
        CommandSpec spec = CommandSpec.create();
        SWITCHES.forEach(name -> spec.addOption(OptionSpec.builder(name).build()));
        VALUED.forEach(name -> spec.addOption(
                OptionSpec.builder(name).type(String[].class).arity("1").build()));
        spec.addPositional(
                PositionalParamSpec.builder().type(String[].class).arity("0..*").build());
        CommandLine parser = new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        try {
            CommandLine.ParseResult parsed = parser.parseArgs(arguments.stream()
                    .map(word -> word.equals("-h") ? "--help" : word)
                    .toArray(String[]::new));
            Map<String, List<String>> options = new LinkedHashMap<>();
            for (OptionSpec option : parsed.matchedOptionsSet()) {
                options.put(option.longestName(), List.copyOf(option.originalStringValues()));
            }
            return new Invocation(List.copyOf(spec.positionalParameters().get(0).originalStringValues()), options);
        } catch (CommandLine.UnmatchedArgumentException e) {
            throw new Refusal(
                    Brand.launcher(),
                    "",
                    TEXT.get("usage.option", e.getUnmatched().get(0), Brand.launcher()));
        } catch (CommandLine.ParameterException e) {
            throw new Refusal(
                    Brand.launcher(), "", TEXT.get("usage.value", String.valueOf(e.getMessage()), Brand.launcher()));
        }
    }

    boolean has(String option) {
        return options.containsKey(option);
    }

    List<String> values(String option) {
        return options.getOrDefault(option, List.of());
    }

    /** The value of an option that may be given once. */
    Optional<String> value(String option) {
        if (values(option).size() > 1) {
            throw new Refusal(Brand.launcher(), "", TEXT.get("usage.twice", option));
        }
        return values(option).stream().findFirst();
    }

    /** The words after the command. */
    List<String> operands() {
        return words.subList(1, words.size());
    }

    /** Refuses an option that the command does not take, so that none is passed over in silence. */
    void allow(String... own) {
        for (String option : options.keySet()) {
            if (!EVERYWHERE.contains(option) && !List.of(own).contains(option)) {
                throw new Refusal(words.get(0), "", TEXT.get("usage.option", option, Brand.launcher()));
            }
        }
    }

    /** Words of the form KEY=VALUE, in order. */
    static Map<String, String> pairs(List<String> words) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String word : words) {
            String[] parts = word.split("=", 2);
            if (parts.length < 2) {
                throw new Refusal("", TEXT.get("usage.pair", word));
            }
            if (pairs.put(parts[0].strip(), parts[1]) != null) {
                throw new Refusal("", TEXT.get("usage.twice", parts[0]));
            }
        }
        return pairs;
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new Refusal(name, "", TEXT.get("usage.path"));
        }
    }
}

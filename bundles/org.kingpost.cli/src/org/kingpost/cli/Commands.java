package org.kingpost.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kingpost.contributions.Brand;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/** Hands a call to its command, and turns what goes wrong into a message and an exit code. */
public final class Commands {
    private static final Messages TEXT = Messages.of(Commands.class);
    private static final List<String> NAMES =
            List.of("check", "size", "analyse", "loads", "calc", "import", "export", "materials", "plugins");

    private Commands() {}

    /** Runs one call, and returns its exit code. */
    public static int run(List<String> arguments, Locale system, PrintWriter out, PrintWriter err) {
        Console console = new Console(out, err, language(arguments, system));
        try {
            return dispatch(Invocation.parse(arguments), console).ordinal();
        } catch (Refusal refusal) {
            return refuse(refusal.problems(), arguments, console);
        } catch (OutOfMemoryError exhausted) {
            return refuse(List.of(noMemory()), arguments, console);
        } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
            console.aside(fault(fault, arguments.contains("--debug"), console));
            return Exit.FAULT.ordinal();
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int refuse(List<Problem> problems, List<String> arguments, Console console) {
        console.problems("", problems, arguments.contains("--json"));
        if (arguments.contains("--json")) {
            console.json(new Json(console.locale()).refusal(problems));
        }
        return Exit.REFUSED.ordinal();
    }

    static Problem noMemory() {
        return Problem.error("", "", TEXT.get("no-memory", Runtime.getRuntime().maxMemory() >> 20));
    }

    /** What to say of a fault of the program; its stack trace is printed if that is asked for. */
    static Problem fault(Throwable fault, boolean debug, Console console) {
        if (debug) {
            fault.printStackTrace(console.err());
        }
        return Problem.error("", "", TEXT.get("fault", fault.toString(), Brand.name()));
    }

    /** Read before the other words, so that a fault in those is named in the right language. */
    private static Locale language(List<String> arguments, Locale system) {
        Matcher option = Pattern.compile("(?:^|\n)--lang[\n=](\\w+)").matcher(String.join("\n", arguments));
        String language = option.find() ? option.group(1) : system.getLanguage();
        return language.equalsIgnoreCase("de") ? Locale.GERMAN : Locale.ENGLISH;
    }

    private static Exit dispatch(Invocation call, Console console) {
        call.value("--lang").ifPresent(Key.choice("--lang", "de", "en")::parse);
        if (call.has("--version")) {
            console.line(Text.of(Brand.edition()));
            return Exit.HOLDS;
        }
        String command = call.words().isEmpty() ? "" : call.words().get(0);
        if (call.has("--help") && !command.equals("calc") || command.equals("help")) {
            Text usage = Text.join(
                    "\n\n",
                    TEXT.get("usage", Brand.launcher()),
                    TEXT.get("usage.analyse", Brand.launcher()),
                    TEXT.get("usage.report"),
                    TEXT.get("usage.exchange", Brand.launcher()),
                    TEXT.get("usage.plugins", Brand.launcher()));
            console.line(usage);
            return Exit.HOLDS;
        }
        return switch (command) {
            case "check" -> new CheckCommand(call, console).run();
            case "size" -> new SizeCommand(call, console).run();
            case "analyse" -> new AnalyseCommand(call, console).run();
            case "loads" -> new LoadsCommand(call, console).run();
            case "calc" -> new CalcCommand(call, console).run();
            case "import" -> new ImportCommand(call, console).run();
            case "export" -> new ExportCommand(call, console).run();
            case "materials" -> new MaterialsCommand(call, console).run();
            case "plugins" -> new PluginsCommand(call, console).run();
            default -> {
                // The launcher sends a call for the workbench here if there is no display.
                boolean workbench = command.isEmpty()
                        || command.toLowerCase(Locale.ROOT).endsWith(".kingpost")
                        || Files.isRegularFile(Invocation.path(command));
                throw new Refusal(
                        Brand.launcher(),
                        "",
                        workbench
                                ? TEXT.get("usage.no-display", command.isEmpty() ? "FILE" : command, Brand.launcher())
                                : TEXT.get("usage.command", command, NAMES));
            }
        };
    }
}

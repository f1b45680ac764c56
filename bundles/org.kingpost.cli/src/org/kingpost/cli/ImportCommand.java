package org.kingpost.cli;

import java.util.Locale;
import org.kingpost.building.ProjectFile;
import org.kingpost.contributions.Brand;
import org.kingpost.exchange.SafImport;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;

/** {@code kingpost import}: a SAF workbook as a project with one general frame. */
record ImportCommand(Invocation call, Console console) {
    private static final Messages TEXT = Messages.of(ImportCommand.class);

    Exit run() {
        call.allow("-o", "--ignore-unsupported", "--progress");
        if (call.operands().size() != 1 || !call.has("-o")) {
            throw new Refusal("import", "", TEXT.get("import.usage", Brand.launcher()));
        }
        String name = call.value("-o").orElseThrow();
        if (isWorkbook(name)) {
            throw new Refusal(name, "", TEXT.get("import.ending"));
        }
        SafImport read = SafImport.read(
                Invocation.path(call.operands().get(0)),
                call.has("--ignore-unsupported"),
                console.progress(call.has("--progress")));
        ProjectFile.write(read.project(), Invocation.path(name));
        ExportCommand.written(console, call, name, read.problems());
        return Exit.HOLDS;
    }

    static boolean isWorkbook(String file) {
        return file.toLowerCase(Locale.ROOT).matches("(?s).*\\.xls[xm]?");
    }
}

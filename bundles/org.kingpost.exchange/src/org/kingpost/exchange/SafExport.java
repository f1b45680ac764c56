package org.kingpost.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Parts;
import org.kingpost.calculation.Pulses;
import org.kingpost.calculation.Snapshot;
import org.kingpost.contributions.OutputFile;
import org.kingpost.contributions.Progress;
import org.kingpost.exchange.internal.Workbooks;
import org.kingpost.exchange.internal.saf.write.SafWriter;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/** Writes a project's members, supports and loads as a SAF 2.2 workbook. */
public final class SafExport {
    private static final Messages TEXT = Messages.of(SafExport.class);

    private SafExport() {}

    /**
     * Writes the file. Nothing may change the project meanwhile.
     *
     * @param separate false for one model whose members rest on one another; true for each member on rigid supports with
     *     the reactions from above as loads, which gives Kingpost's own forces
     * @return what the file lacks
     * @throws Refusal if the loads of a member are not known, or the file cannot be written; an older one stays whole
     */
    public static List<Problem> write(Project project, boolean separate, Locale locale, Path file, Progress progress) {
        Pulses pulses =
                new Pulses((task, done) -> progress.reach(Text.join(": ", TEXT.get("export.loads"), task), 0), 0);
        Parts parts = Parts.of(Snapshot.of(project), pulses::getAsBoolean);
        if (parts.parts().isEmpty()) {
            throw new Refusal(file.toString(), "", TEXT.get("export.empty"));
        }
        SafWriter writer = new SafWriter(project, parts, separate, locale);
        OutputFile.write(
                file,
                out -> Workbooks.write(
                        writer.sheets(), sheet -> !Set.of("Project", "Model").contains(sheet), out, progress));
        return writer.problems();
    }
}

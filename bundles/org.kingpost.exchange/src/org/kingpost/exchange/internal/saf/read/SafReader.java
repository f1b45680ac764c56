package org.kingpost.exchange.internal.saf.read;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kingpost.actions.Action;
import org.kingpost.actions.model.ActionsFactory;
import org.kingpost.analysis.Axes;
import org.kingpost.analysis.Vector3;
import org.kingpost.building.MaterialCopies;
import org.kingpost.building.model.BuildingFactory;
import org.kingpost.building.model.Project;
import org.kingpost.contributions.Brand;
import org.kingpost.contributions.Progress;
import org.kingpost.exchange.SafImport;
import org.kingpost.exchange.internal.Workbooks;
import org.kingpost.exchange.internal.saf.SafSheet;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.materials.Catalogue;
import org.kingpost.positions.frames.model.GeneralFrame;

/** Makes a project of a SAF workbook. */
public final class SafReader {
    /** The field of the problem that ends a refusal which only counts what cannot be modelled. */
    public static final String UNSUPPORTED = "unsupported";

    private static final Messages TEXT = Messages.of(SafReader.class);
    private static final String FRAME = "F1";
    /** For each vertical axis, the axes of a project in those of the file. */
    private static final Map<String, Axes> UPRIGHT = Map.of(
            "Z vertical", Axes.GLOBAL,
            "minus Z vertical", Axes.of(Vector3.X, Vector3.Z.times(-1)),
            "Y vertical", Axes.of(Vector3.X, Vector3.Y),
            "minus Y vertical", Axes.of(Vector3.X, Vector3.Y.times(-1)),
            "X vertical", Axes.of(Vector3.Y, Vector3.X),
            "minus X vertical", Axes.of(Vector3.Y, Vector3.X.times(-1)));

    private SafReader() {}

    /** @param upright whether the model is turned so that z points up; else it keeps the file's axes */
    public static SafImport read(Path path, boolean upright, boolean ignoreUnsupported, Progress progress) {
        SafFile file = new SafFile(Workbooks.read(path), progress);
        String vertical = file.setting(
                "Global coordinate system",
                "Z vertical",
                "minus Z vertical",
                "Y vertical",
                "minus Y vertical",
                "X vertical",
                "minus X vertical");
        String sectionAxes = file.setting(
                "LCS of cross-section",
                "ZYX",
                "MinusYZX",
                "MinusZMinusYX",
                "YMinusZX",
                "YZMinusX",
                "MinusZYMinusX",
                "MinusYMinusZMinusX",
                "ZMinusYMinusX");
        boolean alongY = sectionAxes.matches("(Minus)?Y.*");
        Vector3 up = (alongY ? Vector3.Y : Vector3.Z).times(sectionAxes.startsWith("Minus") ? -1 : 1);

        Set<String> names = new HashSet<>();
        Stream.of(SafSheet.NODES, SafSheet.MEMBERS, SafSheet.SECTIONS, SafSheet.SUPPORTS)
                .flatMap(sheet -> file.rows(sheet).stream())
                .forEach(row -> names.add(row.text("Name")));
        Sketch sketch = new Sketch(upright ? UPRIGHT.get(vertical) : Axes.GLOBAL, names);
        Project project = project(file, path);
        Sections sections = new Sections(file, alongY);
        Skeleton skeleton = new Skeleton(file, sections, sketch, up);
        Cases cases = new Cases(file, project, Set.of("project", "basis", "site", FRAME, Action.WEIGHT.id()));
        new Loading(file, skeleton, cases, sketch)
                .read(UPRIGHT.get(vertical).z().times(-1));
        if (upright) {
            assumptions(file, vertical, !cases.weights().isEmpty());
        }
        List<Problem> problems = file.account(ignoreUnsupported);
        if (skeleton.bars().isEmpty()) {
            throw new Refusal(SafSheet.MEMBERS.title(), "", TEXT.get("file.no-members", Brand.name()));
        }
        if (!upright) {
            cases.names().keySet().forEach(sketch::touch);
        }
        GeneralFrame frame = sketch.frame();
        frame.setId(FRAME);
        frame.setName(project.getName());
        // What was left out stays with the project, and so reaches its report.
        Object[] warnings = problems.stream()
                .filter(problem -> problem.severity() == Problem.Severity.WARNING
                        && !problem.where().equals(FRAME))
                .toArray();
        frame.setNote(
                warnings.length == 0
                        ? null
                        : Text.join(" ", warnings)
                                .in(project.getAnnex().equals("de") ? Locale.GERMAN : Locale.ENGLISH));
        project.getPositions().add(frame);
        project.getMaterials().addAll(sections.ownGrades());
        MaterialCopies.complete(project, Catalogue.installed());
        return new SafImport(project, cases.names(), problems);
    }

    private static Project project(SafFile file, Path path) {
        Project project = BuildingFactory.eINSTANCE.createProject();
        project.setName(Stream.of(
                        file.turned("Project").text("Name"),
                        file.model().text("Name"),
                        String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(FRAME));
        project.setAnnex(file.model().text("National code").contains("DIN") ? "de" : "en");
        project.setBasis(ActionsFactory.eINSTANCE.createBasis());
        project.getBasis().setId("basis");
        project.setSite(ActionsFactory.eINSTANCE.createSite());
        project.getSite().setId("site");
        project.getSite().setAltitude(0.0);
        return project;
    }

    /** What the checks will need, and SAF does not say. */
    private static void assumptions(SafFile file, String vertical, boolean weighed) {
        String code = file.model().text("National code");
        if (!code.contains("DIN") && !code.equalsIgnoreCase("EC-Standard-EN")) {
            file.remark(Problem.warning("Model", TEXT.get("file.annex", code, Brand.name())));
        }
        if (!vertical.equals("Z vertical")) {
            file.remark(Problem.note("Model", TEXT.get("file.turned", vertical)));
        }
        file.remark(Problem.warning(FRAME, TEXT.get("file.complete")));
        file.remark(Problem.note(FRAME, TEXT.get(weighed ? "file.weight" : "file.no-weight")));
    }
}

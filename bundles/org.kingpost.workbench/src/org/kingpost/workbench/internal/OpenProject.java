package org.kingpost.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.kingpost.actions.Loads;
import org.kingpost.building.MaterialCopies;
import org.kingpost.building.ProjectFile;
import org.kingpost.building.Projects;
import org.kingpost.building.model.BuildingFactory;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Snapshot;
import org.kingpost.contributions.Brand;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;
import org.kingpost.materials.Catalogue;
import org.kingpost.workbench.Desk;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;

/** The project in the window: its file, its one command stack, its selection and its results. */
public final class OpenProject implements Session {

    private final Locale locale;
    private final BiFunction<Snapshot, BooleanSupplier, Results> engine;
    private final Recalculation<Results> runs;
    private final Followers followers = new Followers();
    private BasicCommandStack stack = new BasicCommandStack();
    private Project project = BuildingFactory.eINSTANCE.createProject();
    private Optional<Stored> stored = Optional.empty();
    private boolean neverSaved;
    private int revision;
    private Selection selection = Selection.of(project);
    private Results results = nothing(List.of());
    private Typing typing = Typing.NONE;
    private boolean current;
    private boolean changing;

    /** A session with an empty project, calculated by the given engine. */
    public OpenProject(Locale locale, Executor ui, BiFunction<Snapshot, BooleanSupplier, Results> engine) {
        this.locale = Messages.withLabels(locale);
        this.engine = engine;
        this.runs = new Recalculation<>(ui);
    }

    @Override
    public Project project() {
        return project;
    }

    @Override
    public Locale locale() {
        return locale;
    }

    @Override
    public Results results() {
        return results;
    }

    @Override
    public boolean isCurrent() {
        return current;
    }

    @Override
    public Selection selection() {
        return selection;
    }

    @Override
    public void select(Selection chosen) {
        if (!changing) {
            finishTyping();
        }
        selection = chosen;
        if (!changing) {
            followers.tell();
        }
    }

    @Override
    public void change(Text label, Runnable edit) {
        if (changing) {
            edit.run();
            return;
        }
        Selection before = selection;
        String text = ProjectFile.text(project);
        ChangeRecorder recorder = new ChangeRecorder(project);
        changing = true;
        try {
            edit.run();
            if (ProjectFile.text(project).equals(text)) {
                return;
            }
            MaterialCopies.complete(project, Catalogue.installed());
            Selection after = selection;
            stack.execute(new Edit(
                    label.in(locale), recorder.endRecording(), () -> selection = before, () -> selection = after));
        } catch (RuntimeException | LinkageError failure) {
            recorder.endRecording().apply();
            selection = before;
            throw failure;
        } finally {
            changing = false;
            recorder.dispose();
        }
        recalculate();
    }

    @Override
    public EObject add(EClass type, EObject parent) {
        Addition.all().stream()
                .filter(addition -> addition.type() == type)
                .findFirst()
                .orElseThrow()
                .addTo(parent, this);
        return selection.element();
    }

    @Override
    public void addUsualContents(EObject parent) {
        Addition.all().stream()
                .filter(addition -> addition.isUsualIn(parent))
                .forEach(addition -> addition.addTo(parent, this));
    }

    @Override
    public String freeId(String wanted) {
        return Identifiers.free(project, wanted);
    }

    @Override
    public void follow(Control control, Runnable refresh) {
        followers.add(control, refresh);
    }

    @Override
    public void followInSight(Control control, Runnable refresh) {
        followers.addInSight(control, refresh);
    }

    @Override
    public Desk desk() {
        return Application.surround();
    }

    @Override
    public Optional<Path> file() {
        return stored.map(Stored::path);
    }

    Optional<Stored> stored() {
        return stored;
    }

    /** Grows whenever the project or its file has changed. */
    public int revision() {
        return revision;
    }

    public boolean isDirty() {
        return neverSaved || stack.isSaveNeeded();
    }

    /** Notes the form that is being typed in, so that a command can take its text first. */
    public void setTyping(Typing form) {
        typing = form;
    }

    /** Enters what is being typed, and says whether it was taken. */
    public boolean finishTyping() {
        return typing.finish();
    }

    /** Shows a new project, with what the bundles start one with. */
    public void startNew() {
        start(draft(locale, session -> {}), Optional.empty(), false);
    }

    /** A project with what the bundles start one with, made in a session that never calculates. */
    static Project draft(Locale locale, Consumer<Session> edit) {
        OpenProject scratch = new OpenProject(locale, Runnable::run, (snapshot, cancelled) -> nothing(List.of()));
        scratch.project.setAnnex("de");
        scratch.changing = true;
        Addition.startProject(scratch);
        for (String setting : Brand.property("default.project").split(";")) {
            String[] pair = setting.split("=", 2);
            if (pair.length == 2) {
                Projects.set(scratch.project, pair[0].strip(), pair[1].strip());
            }
        }
        edit.accept(scratch);
        MaterialCopies.complete(scratch.project, Catalogue.installed());
        scratch.close();
        return scratch.project;
    }

    /** Shows another project, which may hold work that is in no file. */
    void start(Project other, Optional<Stored> origin, boolean unsaved) {
        typing.discard();
        project = other;
        stored = origin;
        neverSaved = unsaved;
        stack = new BasicCommandStack();
        results = nothing(List.of());
        selectFirst();
        recalculate();
    }

    /** Shows a file's project; refuses if it cannot be read, and keeps the open one then. */
    public void open(Path path) {
        Stored before = Stored.now(path);
        start(ProjectFile.read(path), Optional.of(before), false);
    }

    /** Saves to a file, which becomes the project's; refuses if it cannot be written. */
    public void save(Path path) {
        ProjectFile.write(project, path);
        stored = Optional.of(Stored.now(path));
        neverSaved = false;
        revision++;
        stack.saveIsDone();
        followers.tell();
    }

    /** Takes back a refused text, or else the last change. */
    void undo() {
        if (!finishTyping()) {
            typing.discard();
        } else if (stack.canUndo()) {
            stack.undo();
            recalculate();
        }
    }

    void redo() {
        finishTyping();
        if (stack.canRedo()) {
            stack.redo();
            recalculate();
        }
    }

    Optional<String> undoLabel() {
        return stack.canUndo() ? Optional.of(stack.getUndoCommand().getLabel()) : Optional.empty();
    }

    Optional<String> redoLabel() {
        return stack.canRedo() ? Optional.of(stack.getRedoCommand().getLabel()) : Optional.empty();
    }

    /** Ends the background work. */
    public void close() {
        runs.stop();
    }

    private void selectFirst() {
        selection = Selection.of(Stream.<EObject>concat(project.getPositions().stream(), project.getShapes().stream())
                .findFirst()
                .orElse(project));
    }

    private void recalculate() {
        current = false;
        revision++;
        if (!EcoreUtil.isAncestor(project, selection.element())) {
            selection = Selection.of(project);
        }
        Function<BooleanSupplier, Results> work;
        try {
            Snapshot snapshot = Snapshot.of(project);
            work = cancelled -> engine.apply(snapshot, cancelled);
        } catch (RuntimeException fault) {
            work = cancelled -> {
                throw fault;
            };
        }
        runs.start(work, this::publish, fault -> publish(nothing(Faults.problems(fault))));
        followers.tell();
    }

    private void publish(Results found) {
        results = found;
        current = true;
        followers.tell();
    }

    private static Results nothing(List<Problem> problems) {
        return new Results(Loads.NONE, Optional.empty(), List.of(), List.of(), List.of(), List.of(), problems);
    }
}

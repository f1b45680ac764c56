package org.kingpost.workbench;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Engine;
import org.kingpost.calculation.Pulses;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Snapshot;
import org.kingpost.contributions.Progress;

/** A copy of the window's project for work in the background, with the results that belong to it. */
public final class Calculated {
    private final Project project;
    private final Snapshot snapshot;
    private final Optional<Results> known;

    /** Copies the project as it stands. Call it on the UI thread; the copy is safe on any other. */
    public Calculated(Session session) {
        project = EcoreUtil.copy(session.project());
        snapshot = Snapshot.of(session.project());
        known = Optional.of(session.results()).filter(results -> session.isCurrent());
    }

    public Project project() {
        return project;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** The window's results if they were current; else they are calculated now. */
    public Results results(Progress progress) {
        return known.orElseGet(() -> new Engine().calculate(snapshot, new Pulses(progress, 0)));
    }
}

package org.kingpost.actions.ui;

import java.util.List;
import java.util.Optional;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.model.Basis;
import org.kingpost.calculation.Results;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Messages;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;

/** The basis of design, with the factors that follow from it. */
public final class BasisEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(BasisEditor.class);

    @Override
    public void build(EditorPage page) {
        page.keyPicture(() -> Optional.of(Factors.workingLife(((Basis) page.element()).getWorkingLife())));
        page.pictures(() -> {
            DesignBasis basis = Factors.basisOf(page.session().project());
            return List.of(
                    Factors.partial(basis),
                    Factors.snowWithWind(basis, page.session().results().loadCases()));
        });
        addTables(page, "basis", "actions");
    }

    /** Adds the partial factors, and those of the tables of the combinations that have these identifiers. */
    static void addTables(EditorPage page, String... ids) {
        page.calculated(() -> {
            Results results = page.session().results();
            return () -> List.of(new Derivation(List.of(), TEXT.get("factors"), tables(results, ids)));
        });
    }

    private static Outcome tables(Results results, String... ids) {
        Outcome all = results.combinations();
        List<Listing> wanted = all.listings().stream()
                .filter(listing -> List.of(ids).contains(listing.id()))
                .toList();
        return new Outcome(all.trace(), List.of(), wanted, List.of(), List.of());
    }
}

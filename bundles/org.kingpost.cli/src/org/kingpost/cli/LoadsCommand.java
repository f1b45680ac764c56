package org.kingpost.cli;

import java.util.ArrayList;
import java.util.List;
import org.kingpost.actions.Derivation;
import org.kingpost.calculation.Engine;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.contributions.Brand;
import org.kingpost.contributions.Listing;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;

/** {@code kingpost loads}: how a project's loads came about, their combinations, and what reaches the supports. */
record LoadsCommand(Invocation call, Console console) {
    private static final Messages TEXT = Messages.of(LoadsCommand.class);

    Exit run() {
        call.allow("--set", "--figures");
        if (call.operands().size() != 1) {
            throw new Refusal("loads", "", TEXT.get("usage.no-file", "loads", Brand.launcher()));
        }
        String file = call.operands().get(0);
        Results results = CheckCommand.calculate(new Engine(), file, call);
        List<Derivation> parts = new ArrayList<>(results.loads().derivations());
        parts.add(new Derivation(List.of("project"), TEXT.get("loads.combinations"), results.combinations()));
        Printout printout = new Printout(console);
        call.value("--figures")
                .ifPresent(folder -> printout.figures(
                        folder,
                        parts.stream()
                                .flatMap(part -> part.outcome().pictures().stream())
                                .toList()));
        if (call.has("--json")) {
            console.json(new Json(console.locale()).loads(results, parts));
        } else {
            for (Derivation part : parts) {
                console.line(Text.join("", "\n", part.elements().get(0), ": ", part.title()));
                printout.outcome(part.outcome());
            }
            printout.listing(sums(results));
            console.line(Text.EMPTY);
        }
        console.problems(file + ": ", results.problems(), call.has("--json"));
        return results.status() == Status.NOT_VERIFIED ? Exit.REFUSED : Exit.HOLDS;
    }

    private static Listing sums(Results results) {
        Unit force = Unit.of("kN");
        List<Listing.Column> columns = List.of(
                new Listing.Column("id", TEXT.get("loads.case")),
                new Listing.Column("applied", TEXT.get("loads.applied"), force),
                new Listing.Column("reactions", TEXT.get("loads.reactions"), force),
                new Listing.Column("notCarried", TEXT.get("loads.not-carried"), force));
        List<List<Object>> rows = results.balances().stream()
                .map(balance -> List.<Object>of(
                        balance.loadCase().id(),
                        balance.applied().components().subList(0, 3),
                        balance.reactions().components().subList(0, 3),
                        balance.notCarried().components().subList(0, 3)))
                .toList();
        return new Listing("sums", TEXT.get("loads.sums"), columns, rows);
    }
}

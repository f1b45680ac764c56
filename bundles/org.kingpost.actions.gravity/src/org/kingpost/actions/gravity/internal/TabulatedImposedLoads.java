package org.kingpost.actions.gravity.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.gravity.ImposedLoadAnnex;
import org.kingpost.actions.gravity.TabulatedLoad;
import org.kingpost.actions.gravity.Use;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Standard;
import org.kingpost.formula.Table;

/** An annex whose tables stand beside its class: {@code uses.csv}, {@code barriers.csv} and {@code partitions.csv}. */
public abstract class TabulatedImposedLoads implements ImposedLoadAnnex {
    private static final Messages TEXT = Messages.of(TabulatedImposedLoads.class);

    private final Standard standard;
    private final List<Use> uses;
    private final Table barriers;
    private final Equation inward;
    private final Table partitions;

    protected TabulatedImposedLoads(Standard standard, Equation inward) {
        this.inward = inward;
        this.standard = standard;
        this.uses = Table.beside(getClass(), "uses.csv").rows().stream()
                .flatMap(row -> words(row, "category").stream().map(id -> use(id, row)))
                .toList();
        this.barriers = Table.beside(getClass(), "barriers.csv");
        this.partitions = Table.beside(getClass(), "partitions.csv");
    }

    @Override
    public final List<Use> uses() {
        return uses;
    }

    /** The row that lists the use, alone or with the category that it serves, as in {@code z/a}. */
    @Override
    public final Optional<TabulatedLoad> barrier(Use use, Category served) {
        List<String> names = List.of(use.id(), use.id() + "/" + Names.of(served));
        return barriers.rows().stream()
                .filter(row -> !Collections.disjoint(words(row, "categories"), names))
                .findFirst()
                .flatMap(row -> load(row, "q_k"));
    }

    @Override
    public final Equation barrierInward() {
        return inward;
    }

    /** Enters {@code q_wall} for {@code g_wall}, or refuses walls that are heavier than the last row's. */
    protected final void enterPartitions(Sheet sheet, Clause clause) {
        double wall = sheet.value("g_wall");
        Quantity heaviest =
                Quantity.of(partitions.rows().get(partitions.rows().size() - 1).number("g_wall"), "kN/m");
        Table.Row band = partitions.rows().stream()
                .filter(row -> wall <= row.number("g_wall"))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "partitions", TEXT.get("partitions.too-heavy", Quantity.of(wall, "kN/m"), heaviest)));
        sheet.stated("q_wall", band.number("q_wall"), clause);
        sheet.remark(TEXT.get("partitions.up-to", Quantity.of(band.number("g_wall"), "kN/m")));
    }

    private Use use(String id, Table.Row row) {
        return new Use(
                id,
                row.words(),
                words(row, "psi").stream()
                        .map(name -> Names.parse(Category.class, name))
                        .toList(),
                words(row, "duration").stream()
                        .map(name -> Names.parse(LoadDuration.class, name))
                        .findFirst(),
                load(row, "q_k"),
                load(row, "Q_k"),
                row.has("spreads"));
    }

    private Optional<TabulatedLoad> load(Table.Row row, String column) {
        if (!row.has(column)) {
            return Optional.empty();
        }
        double least = row.number(row.has(column + "_least") ? column + "_least" : column);
        return Optional.of(new TabulatedLoad(row.number(column), least, Standards.table(standard, row)));
    }

    private static List<String> words(Table.Row row, String column) {
        return row.has(column) ? List.of(row.text(column).split(" ")) : List.of();
    }
}

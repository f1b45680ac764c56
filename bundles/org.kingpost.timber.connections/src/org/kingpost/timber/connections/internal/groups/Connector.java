package org.kingpost.timber.connections.internal.groups;

import java.util.List;
import java.util.Set;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Table;
import org.kingpost.materials.Material;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** A ring, a shear plate or a toothed plate of EN 912, in one of its sizes. */
record Connector(Table.Row row) {
    private static final Messages TEXT = Messages.of(Connector.class);
    static final Table SIZES = Table.beside(Connector.class, "connectors.csv");
    private static final Clause SHAPES = Texts.source("EN 912").secondary();

    /** The one that the keys connector and d_c name, among the sizes that have a value in this column. */
    static Connector of(Given given, String column) {
        List<Table.Row> sizes = SIZES.rows().stream()
                .filter(row -> row.text("type").equals(given.text("connector")) && row.has(column))
                .toList();
        Connector connector = sizes.stream()
                .map(Connector::new)
                .filter(each -> Sizes.isAt(each.size("d_c"), given.number("d_c")))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "d_c",
                        TEXT.get(
                                "connector.size",
                                given.text("connector"),
                                sizes.stream().map(row -> row.text("d_c")).toList())));
        if (connector.isRing() && given.count("service-class") == 3) {
            throw new Refusal("connector", TEXT.get("connector.aluminium"));
        }
        return connector;
    }

    double size(String column) {
        return row.number(column) / 1000;
    }

    /** Whether it lies in a milled groove: a split ring or a shear plate. */
    boolean isRing() {
        return !row.text("type").startsWith("C");
    }

    boolean isSpiked() {
        return Set.of("C10", "C11").contains(row.text("type"));
    }

    boolean isOneSided() {
        return Set.of("B1", "C2", "C11").contains(row.text("type"));
    }

    /** Enters d_c, and its depth in the timber as h_c. */
    Sheet enter(Sheet sheet) {
        sheet.given("d_c", size("d_c"));
        sheet.stated("h_c", size("h_e"), SHAPES);
        return sheet;
    }

    /** Refuses timber that teeth cannot be pressed into. */
    void requirePressable(Material timber) {
        if (!isRing() && Sizes.isAbove(timber.value("rho_k"), 0.5)) {
            throw new Refusal("connector", TEXT.get("connector.dense", timber.name()));
        }
    }

    /** The limits on the bolt, whose d the sheet holds. */
    List<Limit> bolt(Sheet sheet, Clause clause) {
        return List.of(
                Limit.least(
                        sheet,
                        "d",
                        clause,
                        "",
                        !isRing() ? "10[mm]" : Sizes.isAbove(size("d_c"), 0.13) ? "0.1 * d_c" : "12[mm]"),
                row.has("hole")
                        ? Limit.most(sheet, "d", SHAPES, "", row.text("hole") + "[mm]")
                        : Limit.most(sheet, "d", clause, "", isRing() ? "24[mm]" : "30[mm]"));
    }
}

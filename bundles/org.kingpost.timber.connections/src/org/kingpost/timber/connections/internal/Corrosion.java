package org.kingpost.timber.connections.internal;

import org.kingpost.formula.Clause;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Table;

/** The least protection of steel against corrosion. */
public enum Corrosion {
    /** Nails and screws. */
    NAIL,
    /** Bolts, dowels and glued-in rods. */
    BOLT,
    STAPLE,
    /** Steel plates, nail plates and hangers. */
    PLATE;

    private static final Messages TEXT = Messages.of(Corrosion.class);
    private static final Table TABLE = Table.beside(Corrosion.class, "corrosion.csv");
    private static final Clause CLAUSE = Texts.en("Table 4.1");

    /** The table's rows for plates thicker than this, in m, are not confirmed. */
    private static final double THIN = 0.003;

    /** Notes what a piece of this diameter or thickness needs, unless it stays indoors and needs nothing. */
    public void note(Design design, Basis basis, double size) {
        String protection = TABLE.rows().stream()
                .filter(row ->
                        row.text("kind").equals(Names.of(this)) && !Sizes.isAbove(size, row.number("size") / 1000))
                .findFirst()
                .orElseThrow()
                .text(String.valueOf(basis.serviceClass()));
        if (protection.equals("none") && basis.serviceClass() == 1) {
            return;
        }
        design.note(TEXT.get(
                "corrosion",
                TEXT.get("corrosion." + Names.of(this)),
                basis.serviceClass(),
                TEXT.get("corrosion." + protection),
                this == PLATE && Sizes.isAbove(size, THIN) ? CLAUSE.unconfirmed() : CLAUSE));
    }
}

package org.kingpost.formula;

import java.util.Locale;

/** An equation's label, which may name a table or a figure. */
record Cited(String label) implements Text {
    @Override
    public String in(Locale locale) {
        return Clause.cite(label, locale);
    }
}

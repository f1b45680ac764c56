package org.kingpost.workbench.internal.why;

import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Command;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.widgets.Asking;

/** Asks why about the number under the pointer, the chosen row of a table, or else the selection. */
public final class WhyCommand implements Command {
    private static final Messages TEXT = Messages.of(WhyCommand.class);

    @Override
    public Text title() {
        return TEXT.get("command.why");
    }

    @Override
    public void run(Session session) {
        if (Asking.askNow()) {
            return;
        }
        // A new selection takes the place of a number that was asked about before.
        Selection selection = session.selection();
        session.select(new Selection(selection.element(), "", selection.check(), selection.member()));
        session.desk().show("why");
    }
}

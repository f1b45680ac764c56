package org.kingpost.actions.gravity.ui;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.kingpost.actions.gravity.catalogue.WeightEntry;
import org.kingpost.formula.Messages;

/** Asks for one entry of the catalogue of weights. */
@NonNullByDefault({})
final class CatalogueDialog extends Dialog {
    private static final Messages TEXT = Messages.of(CatalogueDialog.class);

    private final @NonNull Locale locale;
    private CataloguePane pane;
    private WeightEntry chosen;

    private CatalogueDialog(Shell parent, @NonNull Locale locale) {
        super(parent);
        this.locale = locale;
    }

    /** The entry that the engineer picks; empty if they cancel. */
    static @NonNull Optional<WeightEntry> ask(@NonNull Shell parent, @NonNull Locale locale) {
        CatalogueDialog dialog = new CatalogueDialog(parent, locale);
        dialog.open();
        return Optional.ofNullable(dialog.chosen);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(TEXT.get("catalogue.title").in(locale));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Runnable enable = () ->
                getButton(IDialogConstants.OK_ID).setEnabled(pane.selected().isPresent());
        pane = new CataloguePane(area, "weights.dialog", locale, enable, this::okPressed);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(
                parent, IDialogConstants.OK_ID, TEXT.get("catalogue.choose").in(locale), true);
        createButton(
                parent, IDialogConstants.CANCEL_ID, TEXT.get("catalogue.cancel").in(locale), false);
    }

    @Override
    protected void okPressed() {
        chosen = pane.selected().orElse(null);
        super.okPressed();
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1240, 560);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}

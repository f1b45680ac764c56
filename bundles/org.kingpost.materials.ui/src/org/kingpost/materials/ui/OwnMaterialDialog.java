package org.kingpost.materials.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kingpost.building.MaterialCopies;
import org.kingpost.building.model.MaterialCopy;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.materials.Property;
import org.kingpost.materials.StockSection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Form;
import org.kingpost.workbench.widgets.Scroller;

/** Asks for the values of a material of the engineer's own, starting from those of another. */
final class OwnMaterialDialog extends Dialog {
    private static final Messages TEXT = Messages.of(OwnMaterialDialog.class);

    private final Session session;
    private final Material model;
    private final Optional<MaterialCopy> edited;
    private Optional<Form> form = Optional.empty();
    private Optional<Label> verdict = Optional.empty();
    private Optional<Material> entered = Optional.empty();

    /** With a copy, it changes that; else it adds one. */
    OwnMaterialDialog(Session session, Material model, Optional<MaterialCopy> edited) {
        super(session.desk().shell());
        this.session = session;
        this.model = model;
        this.edited = edited;
    }

    /** Opens it, and gives the name of the material that it has put into the project. */
    Optional<String> ask() {
        if (open() != OK) {
            return Optional.empty();
        }
        entered.ifPresent(material -> session.change(TEXT.get("own.change", material.name()), () -> store(material)));
        return entered.map(Material::name);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        Locale locale = session.locale();
        getShell().setText(TEXT.get("own.title", model.familyTitle()).in(locale));
        Composite body = new Scroller(parent).body();
        Form fields = new Form(body, "material", locale, this::check);
        fields.add(
                Key.text("name").optional(),
                TEXT.get("column.name"),
                Text.EMPTY,
                edited.isPresent()
                        ? model.name()
                        : TEXT.get("own.name", model.name()).in(locale),
                List.of());
        fields.add(
                Key.text("standard").optional(),
                TEXT.get("own.standard"),
                TEXT.get("own.standard.help"),
                edited.isPresent() ? model.standard() : "",
                List.of());
        fields.add(
                Key.text("approval").optional(),
                TEXT.get("own.approval"),
                Text.EMPTY,
                edited.isPresent() ? model.approval() : "",
                List.of());
        if (model.isTimber()) {
            fields.add(
                    Key.text("stock").optional(),
                    TEXT.get("own.stock"),
                    TEXT.get(
                            "own.stock.help",
                            StockSection.format(model.stock().stream().limit(2).toList())),
                    StockSection.format(model.sections()),
                    List.of());
        }
        for (Property property : properties()) {
            Key key = property.neededBy().contains(model.family())
                    ? property.key()
                    : property.key().optional();
            String value =
                    model.has(property.id()) ? Numbers.exact(model.values().get(property.id()), locale) : "";
            fields.add(
                    key,
                    Text.of(property.symbol().printed()),
                    Text.join("", property.symbol().meaning(), "."),
                    value,
                    List.of());
        }
        Label line = new Label(parent, SWT.WRAP);
        line.setData("id", "material.verdict");
        line.setForeground(Palette.of(Ink.FAILED));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(12, 6)
                .hint(100, 40)
                .applyTo(line);
        form = Optional.of(fields);
        verdict = Optional.of(line);
        return body.getParent();
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, TEXT.get("own.cancel").in(session.locale()), false);
        createButton(parent, OK, TEXT.get("own.take").in(session.locale()), true)
                .setData("id", "material.take");
        check();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(760, 540);
    }

    /** Those that its model states, or that some material of its family in the catalogue does. */
    private List<Property> properties() {
        return Property.all().stream()
                .filter(property -> model.has(property.id())
                        || Catalogue.installed().materials().stream()
                                .anyMatch(other -> other.family().equals(model.family()) && other.has(property.id())))
                .toList();
    }

    private void check() {
        String words = "";
        entered = Optional.empty();
        try {
            entered = form.filter(Form::isValid).map(this::read);
        } catch (Refusal refusal) {
            words = "✗ " + refusal.problems().get(0).message().in(session.locale());
        }
        verdict.orElseThrow().setText(Palette.literal(words));
        getButton(OK).setEnabled(entered.isPresent());
    }

    private Material read(Form fields) {
        String name = fields.text("name");
        boolean taken = Catalogue.installed().find(name).isPresent()
                || session.project().getMaterials().stream()
                        .anyMatch(copy -> !edited.equals(Optional.of(copy)) && name.equalsIgnoreCase(copy.getName()));
        if (name.isEmpty() || taken) {
            throw new Refusal("name", TEXT.get("own.taken"));
        }
        if (fields.text("standard").isEmpty() && fields.text("approval").isEmpty()) {
            throw new Refusal("standard", TEXT.get("own.no-source"));
        }
        Map<String, Double> values = new HashMap<>();
        properties().stream()
                .filter(property -> !fields.text(property.id()).isEmpty())
                .forEach(property -> values.put(property.id(), property.key().parseNumber(fields.text(property.id()))));
        return new Material(
                        name,
                        model.family(),
                        fields.text("standard"),
                        fields.text("approval"),
                        "",
                        values,
                        StockSection.parse(fields.text("stock")))
                .consistent();
    }

    private void store(Material material) {
        MaterialCopy copy = MaterialCopies.write(material);
        edited.ifPresentOrElse(
                before -> EcoreUtil.replace(before, copy),
                () -> session.project().getMaterials().add(copy));
        edited.ifPresent(before ->
                Comparison.uses(session.project(), before.getName()).forEach(use -> use.set(material.name())));
    }
}

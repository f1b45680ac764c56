package org.kingpost.actions.gravity.ui;

import org.kingpost.actions.gravity.catalogue.WeightEntry;
import org.kingpost.actions.gravity.model.BuildUp;
import org.kingpost.actions.gravity.model.GravityFactory;
import org.kingpost.actions.gravity.model.GravityPackage;
import org.kingpost.actions.gravity.model.Layer;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;

/** The changes to a build-up's layers. Each is one step of undo. */
record LayerEdits(Session session, BuildUp buildUp) {
    private static final Messages TEXT = Messages.of(LayerEdits.class);

    /** Inserts a layer of the catalogue, and opens it if it still needs a thickness. */
    void add(int index, WeightEntry entry) {
        session.change(TEXT.get("edit.add"), () -> {
            Layer layer = insert(index, entry.id());
            layer.setEntry(entry.id());
            askForThickness(layer, entry);
        });
    }

    /** Inserts a layer without an entry, and opens it at its weight. */
    void addOwn(int index) {
        session.change(TEXT.get("edit.add"), () -> session.select(new Selection(insert(index, "layer"), "weight", "")));
    }

    /** Gives a layer another entry, and drops what does not fit that. */
    void assign(Layer layer, WeightEntry entry) {
        if (entry.id().equalsIgnoreCase(layer.getEntry())) {
            return;
        }
        session.change(TEXT.get("edit.assign", layer.getId()), () -> {
            layer.setEntry(entry.id());
            layer.eUnset(GravityPackage.Literals.LAYER__WEIGHT);
            layer.eUnset(GravityPackage.Literals.LAYER__UNIT_WEIGHT);
            layer.eUnset(GravityPackage.Literals.LAYER__LOWER);
            if (entry.adjustment()
                    .filter(offered -> offered.id().equals(layer.getAdjustment()))
                    .isEmpty()) {
                layer.eUnset(GravityPackage.Literals.LAYER__ADJUSTMENT);
            }
            if (!entry.needsThickness()) {
                layer.eUnset(GravityPackage.Literals.LAYER__THICKNESS);
                layer.eUnset(GravityPackage.Literals.LAYER__WIDTH);
                layer.eUnset(GravityPackage.Literals.LAYER__SPACING);
            }
            askForThickness(layer, entry);
        });
    }

    void remove(int index) {
        Text label = TEXT.get("edit.remove", buildUp.getLayers().get(index).getId());
        session.change(label, () -> buildUp.getLayers().remove(index));
    }

    void move(int from, int to) {
        Text label = TEXT.get("edit.move", buildUp.getLayers().get(from).getId());
        session.change(label, () -> buildUp.getLayers().move(to, from));
    }

    /** Inserts an empty layer, inside a change. */
    Layer insert(int index, String name) {
        Layer layer = GravityFactory.eINSTANCE.createLayer();
        String stem = TEXT.get("layer.id").in(session.locale());
        layer.setId(session.freeId(stem.isEmpty() ? name.replace('.', '_') : stem));
        buildUp.getLayers().add(index, layer);
        return layer;
    }

    private void askForThickness(Layer layer, WeightEntry entry) {
        if (entry.needsThickness() && !layer.eIsSet(GravityPackage.Literals.LAYER__THICKNESS)) {
            session.select(new Selection(layer, "thickness", ""));
        }
    }
}

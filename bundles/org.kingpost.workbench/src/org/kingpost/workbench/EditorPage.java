package org.kingpost.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.kingpost.actions.Derivation;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/**
 * The editor of one element, while an {@link ElementEditor} builds it. Suppliers are asked again after each change and
 * each run. One that throws a {@link Refusal} gives nothing; the run names the cause among its problems.
 */
public interface EditorPage {
    Session session();

    EObject element();

    /** Puts these fields first. */
    void lead(EAttribute... attributes);

    /** Sets fields under a heading, after those that have none. A field stays in the first group that names it. */
    void group(Text title, List<EAttribute> attributes);

    /** Leaves a field out, because controls of the contribution edit it. */
    void hide(EAttribute attribute);

    /** Offers values in a field's list; others can still be typed. */
    void suggest(EAttribute attribute, Supplier<List<Suggestion>> suggestions);

    /** Adds pictures to choose from, ahead of those of the derivations. They are asked for only if all fields are valid. */
    void pictures(Supplier<List<Picture>> pictures);

    /** Sets a picture that always stands to the left of the chosen one. */
    void keyPicture(Supplier<Optional<Picture>> picture);

    /** Adds controls to the row above the pictures. They need no layout data. */
    void pictureControls(Consumer<Composite> create);

    /** Adds derivations to those that the load generators made for the element. */
    void derivations(Supplier<List<Derivation>> derivations);

    /**
     * Adds derivations that take calculating. The outer supplier is asked like the others, and takes what the work needs from
     * the model and the session. The inner one, and the derivations' pictures, run in the background and must read neither.
     */
    default void calculated(Supplier<Supplier<List<Derivation>>> work) {
        derivations(() -> work.get().get());
    }

    /** Adds a button below the fields. */
    void button(Text label, Runnable action);

    /** Adds controls below the fields, in a composite of their own that has a grid of one column. */
    void controls(Consumer<Composite> create);

    /** Asks the suppliers again, after something other than the project has changed what they give. */
    void refresh();
}

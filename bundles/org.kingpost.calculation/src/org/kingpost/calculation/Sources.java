package org.kingpost.calculation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kingpost.actions.model.Element;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Material;

/** What the layout answered while a position was placed. */
final class Sources {
    private final Map<String, Element> elements = new HashMap<>();
    private final Map<String, Material> materials = new HashMap<>();
    private final String annex;
    private boolean complete = true;

    Sources(String annex) {
        this.annex = annex;
    }

    void add(String id, Element element) {
        elements.put(id, element);
    }

    void add(String name, Material material) {
        materials.put(name, material);
    }

    /** Notes that the position depends on more than these. */
    void leaveIncomplete() {
        complete = false;
    }

    /** Whether a later project gives the same answers. If so, they hold on to that one, and let go of the earlier. */
    boolean standIn(String laterAnnex, Map<String, Element> later, Function<String, Material> material) {
        try {
            boolean same = complete
                    && annex.equals(laterAnnex)
                    && elements.entrySet().stream()
                            .allMatch(old -> EcoreUtil.equals(old.getValue(), later.get(old.getKey())))
                    && materials.entrySet().stream()
                            .allMatch(old -> old.getValue().equals(material.apply(old.getKey())));
            if (same) {
                elements.replaceAll((id, old) -> later.get(id));
            }
            return same;
        } catch (Refusal gone) {
            return false;
        }
    }
}

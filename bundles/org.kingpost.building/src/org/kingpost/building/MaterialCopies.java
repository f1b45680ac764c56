package org.kingpost.building;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.fields.Field;
import org.kingpost.building.model.BuildingFactory;
import org.kingpost.building.model.MaterialCopy;
import org.kingpost.building.model.MaterialValue;
import org.kingpost.building.model.Project;
import org.kingpost.formula.Memo;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.materials.StockSection;

/**
 * The materials of a project. It calculates with its own copy of each, so that it comes out the same in years to come;
 * only a material without a copy is taken from the catalogue.
 */
public final class MaterialCopies {
    private static final Messages TEXT = Messages.of(MaterialCopies.class);

    /** Equal materials are one object, since each run compares those of every member with the run before. */
    private static final Memo<Material, Material> KNOWN = new Memo<>(1000);

    private MaterialCopies() {}

    /** The material that the project means by this name; refuses if there is none, or if its copy is faulty. */
    public static Material find(Project project, String name, Catalogue catalogue) {
        Material material = copyOf(project, name).map(MaterialCopies::read).orElseGet(() -> catalogue.require(name));
        return KNOWN.get(material, () -> material);
    }

    /** Adds a copy of each material that is used and has none, and drops unused copies that the catalogue has alike. */
    public static void complete(Project project, Catalogue catalogue) {
        Set<String> used = used(project);
        List<MaterialCopy> unused = project.getMaterials().stream()
                .filter(copy -> !used.contains(copy.getName()) && Boolean.FALSE.equals(differs(copy, catalogue)))
                .toList();
        project.getMaterials().removeAll(unused);
        for (String name : used) {
            if (copyOf(project, name).isEmpty()) {
                catalogue.find(name).map(MaterialCopies::write).ifPresent(project.getMaterials()::add);
            }
        }
    }

    /** The copies whose values the catalogue now gives differently. */
    public static List<MaterialCopy> outdated(Project project, Catalogue catalogue) {
        return project.getMaterials().stream()
                .filter(copy -> Boolean.TRUE.equals(differs(copy, catalogue)))
                .toList();
    }

    /** A warning for each {@linkplain #outdated outdated} copy. */
    public static List<Problem> differences(Project project, Catalogue catalogue) {
        return outdated(project, catalogue).stream()
                .map(copy -> Problem.warning(copy.getName(), TEXT.get("material.differs")))
                .toList();
    }

    /** Replaces the outdated copies with the catalogue's values. */
    public static void adopt(Project project, Catalogue catalogue) {
        for (MaterialCopy copy : outdated(project, catalogue)) {
            EcoreUtil.replace(copy, write(catalogue.require(copy.getName())));
        }
    }

    /** Null if the catalogue does not have the material. */
    private static @Nullable Boolean differs(MaterialCopy copy, Catalogue catalogue) {
        return catalogue
                .find(String.valueOf(copy.getName()))
                .map(listed -> !listed.family().equals(copy.getFamily())
                        || !listed.values().equals(values(copy))
                        || !listed.approval().equals(Objects.toString(copy.getApproval(), ""))
                        || !StockSection.format(listed.sections()).equals(Objects.toString(copy.getStock(), "")))
                .orElse(null);
    }

    private static Set<String> used(Project project) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (EObject part : Projects.contents(project)) {
            for (Field field : Field.of(part.eClass())) {
                if (field.refersTo().equals("Material")) {
                    names.add(field.format(part, Locale.ROOT).strip());
                }
            }
        }
        return names;
    }

    private static Optional<MaterialCopy> copyOf(Project project, String name) {
        List<MaterialCopy> copies = project.getMaterials().stream()
                .filter(copy -> name.strip().equalsIgnoreCase(copy.getName()))
                .toList();
        if (copies.size() > 1) {
            throw new Refusal(name, "", TEXT.get("material.twice"));
        }
        return copies.stream().findFirst();
    }

    private static Material read(MaterialCopy copy) {
        try {
            if (values(copy).size() < copy.getValues().size()) {
                throw new Refusal("", TEXT.get("material.twice"));
            }
            String standard = Objects.toString(copy.getStandard(), "");
            return new Material(
                            copy.getName(),
                            copy.getFamily(),
                            standard,
                            Objects.toString(copy.getApproval(), ""),
                            Objects.toString(copy.getBundle(), ""),
                            values(copy),
                            StockSection.parse(Objects.toString(copy.getStock(), "")))
                    .consistent();
        } catch (Refusal refusal) {
            throw refusal.orAt(copy.getName());
        }
    }

    private static Map<String, Double> values(MaterialCopy copy) {
        Map<String, Double> values = new HashMap<>();
        copy.getValues().forEach(value -> values.put(value.getKey(), value.getValue()));
        return values;
    }

    /** A material as a project holds it. */
    public static MaterialCopy write(Material material) {
        MaterialCopy copy = BuildingFactory.eINSTANCE.createMaterialCopy();
        copy.setName(material.name());
        copy.setFamily(material.family());
        copy.setStandard(material.standard());
        copy.setBundle(material.bundle());
        if (!material.approval().isEmpty()) {
            copy.setApproval(material.approval());
        }
        if (!material.sections().isEmpty()) {
            copy.setStock(StockSection.format(material.sections()));
        }
        material.values().forEach((key, number) -> {
            MaterialValue value = BuildingFactory.eINSTANCE.createMaterialValue();
            value.setKey(key);
            value.setValue(number);
            copy.getValues().add(value);
        });
        return copy;
    }
}

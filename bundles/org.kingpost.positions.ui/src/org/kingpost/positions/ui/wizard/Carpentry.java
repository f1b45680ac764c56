package org.kingpost.positions.ui.wizard;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.model.ActionsPackage;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.model.Floor;
import org.kingpost.building.Projects;
import org.kingpost.building.model.BuildingFactory;
import org.kingpost.building.model.Position;
import org.kingpost.building.model.Project;
import org.kingpost.building.model.Storey;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.positions.model.Joists;
import org.kingpost.positions.model.Opening;
import org.kingpost.positions.model.PositionsFactory;
import org.kingpost.positions.model.PositionsPackage;
import org.kingpost.positions.model.Purlins;
import org.kingpost.positions.model.Rafters;
import org.kingpost.positions.model.Sheathed;
import org.kingpost.positions.model.Wall;
import org.kingpost.positions.ui.PlacedStarter;
import org.kingpost.workbench.Session;

/**
 * Fills a new project with a timber-frame building: sheathed stud walls on a grid, joists across the width, and rafters
 * on purlins. The sections are a first guess, for sizing to settle.
 */
public final class Carpentry {
    private static final Messages TEXT = Messages.of(Carpentry.class);
    private static final double DOOR = 0.9;
    private static final double WINDOW = 1.25;
    /** A wall beside an opening braces only from about this length on, in m. */
    private static final double PIER = 0.75;

    private final Outline outline;
    private final Session session;
    private final Project project;
    private final Body body;

    private Carpentry(Outline outline, Session session) {
        this.outline = outline;
        this.session = session;
        this.project = session.project();
        project.getShapes().clear();
        body = (Body) session.add(ActionsPackage.Literals.BODY, project);
    }

    public static void build(Outline outline, Session session) {
        Carpentry carpentry = new Carpentry(outline, session);
        carpentry.hull();
        carpentry.roof();
        for (int storey = outline.storeys() - 1; storey >= 0; storey--) {
            carpentry.storey(storey);
        }
    }

    private void hull() {
        set(
                body,
                "form",
                outline.form(),
                "width",
                outline.width(),
                "length",
                outline.length(),
                "eaves",
                outline.eaves(),
                "eavesOverhang",
                outline.overhang(),
                "carried",
                "all",
                "name",
                TEXT.get("new.body"));
        body.setPitch(outline.isFlat() ? null : outline.pitch());
        // A body's first build-up is that of its roof, and the second that of its outer walls.
        for (String part : List.of("roof", "facade")) {
            session.addUsualContents(body);
            set(session.selection().element(), "name", TEXT.get("new." + part));
        }
    }

    private void roof() {
        Rafters rafters = (Rafters) position(PositionsPackage.Literals.RAFTERS, "R1", "rafters");
        set(
                rafters,
                "roof",
                body.getId(),
                "b",
                80,
                "h",
                200,
                "serviceClass",
                outline.overhang() > 0 ? 2 : 1,
                "spacing",
                outline.isFlat() ? 0.625 : 0.8,
                "diaphragm",
                outline.isFlat() ? "boards" : "braces");
        if (outline.isFlat()) {
            deck(rafters);
            return;
        }
        set(purlins("eaves"), "b", 120, "h", 120);
        if (outline.form().equals("duopitch")) {
            posts(purlins("ridge"));
        }
        for (double distance : outline.middlePurlins()) {
            Purlins middle = purlins("middle");
            set(middle, "distance", distance, "side", outline.form().equals("duopitch") ? "both" : "left");
            posts(middle);
        }
        Storey attic = storey(id("attic"), TEXT.get("new.attic"), outline.storeys());
        attic.setHeight(Outline.tidy(Math.max(1, outline.rise())));
        set(wall("G1", "gable", attic, 0, 0, outline.width(), 0), "roof", body.getId());
        set(wall("G1", "gable", attic, 0, outline.length(), outline.width(), outline.length()), "roof", body.getId());
        if (outline.form().equals("monopitch")) {
            set(
                    wall("G1", "high-wall", attic, outline.width(), 0, outline.width(), outline.length()),
                    "roof",
                    body.getId());
        }
    }

    private Purlins purlins(String place) {
        Purlins purlins = (Purlins) position(PositionsPackage.Literals.PURLINS, "P1", place);
        set(purlins, "roof", body.getId(), "place", place, "b", 140, "h", 240);
        return purlins;
    }

    private void posts(Purlins purlins) {
        set(
                position(PositionsPackage.Literals.POSTS, "C1", "posts"),
                "under",
                purlins.getId(),
                "at",
                list(outline.crossLines()),
                "foot",
                outline.eaves(),
                "b",
                140,
                "h",
                140);
    }

    private void storey(int index) {
        Storey storey =
                storey(id("storey") + (index + 1), TEXT.get(index == 0 ? "new.ground" : "new.upper", index), index);
        if (index + 1 < outline.storeys() || !outline.isFlat()) {
            floor(index + 1);
        }
        String first = "W" + (index + 1) + "01";
        List<Double> xs = outline.bearingLines();
        List<Double> ys = outline.crossLines();
        for (double x : xs) {
            boolean outer = !Outline.inner(xs).contains(x);
            Wall wall = wall(first, outer ? x == 0 ? "left" : "right" : "inner", storey, x, 0, x, outline.length());
            set(wall, "posts", list(Outline.inner(ys)));
            // Under several floors, the studs would crush softwood plates.
            if (outline.storeys() - index > (outer ? 2 : 1)) {
                set(wall, "plateGrade", "D40");
            }
            openings(wall, ys, List.of(), outer);
        }
        for (double y : ys) {
            boolean outer = !Outline.inner(ys).contains(y);
            Wall wall = wall(first, outer ? y == 0 ? "front" : "back" : "cross", storey, 0, y, outline.width(), y);
            set(wall, "posts", list(outline.postedPurlins()));
            openings(wall, xs, outline.postedPurlins(), outer);
        }
    }

    private String id(String stem) {
        return TEXT.get("id." + stem).in(session.locale());
    }

    private Storey storey(String id, Text name, int index) {
        Storey storey = BuildingFactory.eINSTANCE.createStorey();
        set(
                storey,
                "id",
                id,
                "name",
                name,
                "level",
                outline.level(index),
                "height",
                outline.storeyHeight(),
                "onFoundation",
                index == 0);
        project.getStoreys().add(storey);
        return storey;
    }

    private void floor(int index) {
        Floor floor = (Floor) session.add(ActionsPackage.Literals.FLOOR, project);
        set(
                floor,
                "id",
                id("floor") + index,
                "name",
                TEXT.get("new.floor"),
                "width",
                outline.width(),
                "length",
                outline.length(),
                "level",
                outline.level(index),
                "carried",
                "all");
        session.addUsualContents(floor);
        Projects.set(project, floor.getId() + ".imposed-load-category", outline.use());
        Joists joists = (Joists) position(PositionsPackage.Literals.JOISTS, "J" + index, "joists");
        set(
                joists,
                "floor",
                floor.getId(),
                "b",
                120,
                "h",
                240,
                "spacing",
                0.625,
                "crossStiffness",
                PlacedStarter.SCREED_STIFFNESS);
        deck(joists);
    }

    private void deck(Sheathed position) {
        set(position, "board", "OSB/3 18-25", "boardThickness", 22, "fastener", "nail 2.8x65", "nailSpacing", 75);
    }

    private Wall wall(String id, String name, Storey storey, double x1, double y1, double x2, double y2) {
        Wall wall = (Wall) position(PositionsPackage.Literals.WALL, id, name);
        boolean outer = !name.equals("inner") && !name.equals("cross");
        set(
                wall,
                "storey",
                storey.getId(),
                "x1",
                x1,
                "y1",
                y1,
                "x2",
                x2,
                "y2",
                y2,
                "b",
                60,
                "h",
                160,
                "postWidth",
                120,
                "weight",
                outer ? 0 : 0.4);
        set(
                wall,
                "board",
                "OSB/3 10-18",
                "boardThickness",
                15,
                "fastener",
                "staple 1.53x50",
                "nailSpacing",
                75,
                "sheetLength",
                Math.max(3, outline.storeyHeight()));
        return wall;
    }

    /** A window or a door in each bay, in the middle of its longest stretch between posts, if that has room. */
    private void openings(Wall wall, List<Double> lines, List<Double> posts, boolean outer) {
        double width = outer ? WINDOW : DOOR;
        for (int bay = 1; bay < lines.size(); bay++) {
            double from = lines.get(bay - 1);
            double to = lines.get(bay);
            List<Double> stops = Stream.concat(
                            Stream.of(from, to), posts.stream().filter(at -> at > from && at < to))
                    .sorted()
                    .toList();
            int longest = IntStream.range(1, stops.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> stops.get(i) - stops.get(i - 1)))
                    .orElseThrow();
            if (stops.get(longest) - stops.get(longest - 1) >= width + PIER) {
                Opening opening = PositionsFactory.eINSTANCE.createOpening();
                set(
                        opening,
                        "id",
                        wall.getId() + "-" + bay,
                        "at",
                        Outline.tidy((stops.get(longest) + stops.get(longest - 1) - width) / 2),
                        "width",
                        width);
                wall.getOpenings().add(opening);
            }
        }
    }

    private Position position(EClass type, String id, String name) {
        Position position = (Position) EcoreUtil.create(type);
        String stem = id.substring(0, 1);
        int number = Integer.parseInt(id.substring(1));
        while (Projects.find(project, stem + number).isPresent()) {
            number++;
        }
        set(position, "id", stem + number, "name", TEXT.get("new." + name), "grade", "C24");
        project.getPositions().add(position);
        return position;
    }

    /** Sets fields from names and values in turn, within their limits. */
    private void set(EObject element, Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            Field field = Field.of((EAttribute) element.eClass().getEStructuralFeature((String) pairs[i]));
            element.eSet(
                    field.attribute(),
                    field.parse(
                            pairs[i + 1] instanceof Text words ? words.in(session.locale()) : pairs[i + 1].toString()));
        }
    }

    private static String list(List<Double> places) {
        return places.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}

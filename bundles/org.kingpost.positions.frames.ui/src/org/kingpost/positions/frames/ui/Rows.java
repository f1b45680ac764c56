package org.kingpost.positions.frames.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kingpost.actions.fields.Field;
import org.kingpost.building.Projects;
import org.kingpost.contributions.Listing;
import org.kingpost.formula.Header;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Table;
import org.kingpost.positions.frames.model.FrameMember;
import org.kingpost.positions.frames.model.FrameNode;
import org.kingpost.positions.frames.model.FrameSection;
import org.kingpost.positions.frames.model.GeneralFrame;

/** One table of a general frame: the children of one containment, with a column for each of their fields. */
record Rows(EObject frame, EReference table) {
    private static final Messages TEXT = Messages.of(Rows.class);

    List<EObject> all() {
        return Projects.children(frame, table);
    }

    List<Field> fields() {
        return Field.of(table.getEReferenceType());
    }

    /** The table with its headings, as a spreadsheet takes it. */
    String text(Locale locale) {
        Stream<Stream<String>> rows =
                all().stream().map(row -> fields().stream().map(field -> new Cells(field).shown(row, locale)));
        return Stream.concat(Stream.of(fields().stream().map(field -> heading(field, locale))), rows)
                .map(cells -> cells.map(Rows::quoted).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    /**
     * Writes a spreadsheet's cells over the rows from one on, and adds rows as needed. A first line of headings says
     * which columns the cells belong to.
     *
     * @throws Refusal naming the line of a cell that is no value of its column
     */
    void paste(String text, int firstRow, Locale locale) {
        Map<String, Field> columns = new LinkedHashMap<>();
        fields().forEach(field -> columns.put(field.key().name(), field));
        Header header =
                Header.of(fields().stream().map(Field::key).toList(), key -> Stream.of(Locale.ENGLISH, Locale.GERMAN)
                        .map(columns.get(key.name()).label()::in)
                        .toList());
        int next = firstRow;
        try {
            for (Table.Row line : Table.pasted(text, header, locale).rows()) {
                if (next == all().size()) {
                    all().add(EcoreUtil.create(table.getEReferenceType()));
                }
                fill(all().get(next++), columns, line);
            }
        } catch (Refusal refusal) {
            Problem first = refusal.problems().get(0);
            throw first.where().isEmpty()
                    ? refusal
                    : new Refusal("", TEXT.get("rows.line", first.where(), first.message()));
        }
    }

    /** Enters one cell. What refers to a node, a section or a member follows its new name. */
    void enter(EObject row, Field field, String typed) {
        Object old = row.eGet(field.attribute());
        new Cells(field).set(row, typed);
        if (old != null && field.key().name().equals("name") && frame instanceof GeneralFrame general) {
            String name = typed.strip();
            for (FrameMember member : general.getMembers()) {
                if (row instanceof FrameNode) {
                    member.setStart(old.equals(member.getStart()) ? name : member.getStart());
                    member.setEnd(old.equals(member.getEnd()) ? name : member.getEnd());
                } else if (row instanceof FrameSection && old.equals(member.getSection())) {
                    member.setSection(name);
                }
            }
            general.getLoads().stream()
                    .filter(load -> old.equals(load.getOn())
                            && (load.getKind().equals("node") ? row instanceof FrameNode : row instanceof FrameMember))
                    .forEach(load -> load.setOn(name));
        }
    }

    /** Adds a row like the last one, under a name that is free. */
    void add() {
        EObject row = all().isEmpty()
                ? EcoreUtil.create(table.getEReferenceType())
                : EcoreUtil.copy(all().get(all().size() - 1));
        EStructuralFeature name = row.eClass().getEStructuralFeature("name");
        if (name != null) {
            String stem = Objects.toString(
                            row.eGet(name), table.getName().substring(0, 1).toUpperCase(Locale.ROOT))
                    .replaceFirst("\\d+$", "");
            Set<Object> taken = all().stream().map(other -> other.eGet(name)).collect(Collectors.toSet());
            row.eSet(
                    name,
                    IntStream.iterate(1, i -> i + 1)
                            .mapToObj(i -> stem + i)
                            .filter(free -> !taken.contains(free))
                            .findFirst()
                            .orElseThrow());
        }
        all().add(row);
    }

    static String heading(Field field, Locale locale) {
        return new Listing.Column("", field.label(), field.key().unit()).heading(locale);
    }

    private static void fill(EObject row, Map<String, Field> columns, Table.Row line) {
        try {
            line.cells().forEach((column, cell) -> {
                Field field = columns.get(column);
                if (field == null) {
                    throw new Refusal(
                            "",
                            TEXT.get(
                                    "rows.no-column",
                                    column,
                                    columns.values().stream().map(Field::label).toList()));
                }
                new Cells(field).set(row, cell);
            });
        } catch (Refusal refusal) {
            throw refusal.orAt(line.place());
        }
    }

    /** A cell as a spreadsheet quotes it. */
    private static String quoted(String cell) {
        return cell.startsWith("\"") || cell.contains("\t") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}

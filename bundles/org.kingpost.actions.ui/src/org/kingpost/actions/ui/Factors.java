package org.kingpost.actions.ui;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.ActionAnnex;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Situation;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.model.OwnAction;
import org.kingpost.actions.model.OwnCombination;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Results;
import org.kingpost.contributions.Annexes;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Text;
import org.kingpost.workbench.charts.Bars;
import org.kingpost.workbench.charts.Ladder;

/** Pictures of the factors that the basis, an action or a combination stands for. */
final class Factors {
    private static final Messages TEXT = Messages.of(Factors.class);

    private Factors() {}

    /** The project's basis as it stands, also while the run is refused. */
    static DesignBasis basisOf(Project project) {
        ActionAnnex annex = Annexes.find(ActionAnnex.class, project.getAnnex());
        return project.getBasis() == null
                        || Field.of(project.getBasis().eClass()).stream()
                                .anyMatch(field ->
                                        !field.validate(project.getBasis()).isEmpty())
                ? DesignBasis.ordinary(annex)
                : DesignBasis.of(annex, project.getBasis(), List.of(), List.of());
    }

    /** The partial factors for strength and for equilibrium, times K_FI where they are unfavourable. */
    static Picture partial(DesignBasis basis) {
        Bars bars = new Bars();
        for (Situation situation : List.of(Situation.FUNDAMENTAL, Situation.EQUILIBRIUM)) {
            ActionAnnex.PartialFactors factors = basis.annex().factors(situation, basis.controlledWeights());
            bars.group(situation.title())
                    .add(Text.of("G_sup"), factors.unfavourable() * basis.reliabilityFactor(), Ink.PERMANENT)
                    .add(Text.of("G_inf"), factors.favourable(), Ink.PERMANENT)
                    .add(Text.of("Q"), factors.variable() * basis.reliabilityFactor(), Ink.IMPOSED);
        }
        return new Picture(TEXT.get("picture.partial"), locale -> bars.figure(locale));
    }

    /** The shares of the site's snow and wind that act together, as either leads. */
    static Picture snowWithWind(DesignBasis basis, List<LoadCase> cases) {
        Category snow = among(cases, Category.SNOW);
        Category wind = among(cases, Category.WIND);
        Bars bars = new Bars();
        for (Category leading : List.of(snow, wind)) {
            boolean apart = basis.annex().keepsApart(snow, wind, leading, basis.snowWithWindRule())
                    || basis.annex().keepsApart(wind, snow, leading, basis.snowWithWindRule());
            bars.group(TEXT.get(leading == snow ? "leads.snow" : "leads.wind"));
            for (Category each : List.of(snow, wind)) {
                bars.add(
                        Text.of(each == snow ? "S" : "W"),
                        each == leading
                                ? 1
                                : apart ? 0 : basis.annex().psi(each).combination(),
                        ink(each));
            }
        }
        return new Picture(TEXT.get("picture.together"), locale -> bars.figure(locale));
    }

    static Picture workingLife(int category) {
        List<Text> names = IntStream.rangeClosed(1, 5)
                .mapToObj(each -> TEXT.get("life." + each))
                .toList();
        return new Picture(TEXT.get("life"), locale -> Ladder.of(TEXT.get("life"), names, category - 1, locale));
    }

    /** What an action is multiplied by, beside its characteristic value. */
    static Picture of(OwnAction action, DesignBasis basis) {
        Category category = Names.parse(Category.class, action.getCategory());
        ActionAnnex.PartialFactors factors = basis.annex().factors(Situation.FUNDAMENTAL, false);
        Ink ink = ink(category);
        Bars bars = new Bars().group(TEXT.get("factors.design"));
        switch (category.kind()) {
            case PERMANENT ->
                bars.add(Text.of("G_sup"), factors.unfavourable() * basis.reliabilityFactor(), ink)
                        .add(Text.of("G_inf"), factors.favourable(), ink);
            case ACCIDENTAL, SEISMIC -> bars.add(Text.of("A_d"), 1, ink);
            default -> {
                double design = basis.annex().variableFactor(category) * basis.reliabilityFactor();
                ActionAnnex.Psi psi = basis.annex().psi(category);
                bars.add(TEXT.get("factors.leading"), design, ink)
                        .add(TEXT.get("factors.other"), design * psi.combination(), ink)
                        .group(TEXT.get("factors.psi"))
                        .add(Text.of("ψ_0"), psi.combination(), ink)
                        .add(Text.of("ψ_1"), psi.frequent(), ink)
                        .add(Text.of("ψ_2"), psi.quasiPermanent(), ink);
            }
        }
        return new Picture(TEXT.get("factors"), locale -> bars.figure(locale));
    }

    static Picture duration(OwnAction action, DesignBasis basis) {
        LoadDuration chosen = action.getDuration() == null
                ? basis.annex().duration(Names.parse(Category.class, action.getCategory()))
                : Names.parse(LoadDuration.class, action.getDuration());
        List<LoadDuration> all = Stream.of(LoadDuration.values())
                .sorted(Comparator.reverseOrder())
                .toList();
        Text title = TEXT.get("column.duration");
        return new Picture(
                title,
                locale ->
                        Ladder.of(title, all.stream().map(LoadDuration::title).toList(), all.indexOf(chosen), locale));
    }

    /** A bar for each term of a combination; only its formula if the run has not read it. */
    static Picture of(OwnCombination own, Project project, Results results) {
        List<Combination> read = results.basis().map(DesignBasis::own).orElse(List.of());
        if (read.size() != project.getCombinations().size()) {
            boolean wrong = results.problems().stream()
                    .anyMatch(problem -> problem.isError() && problem.where().equals(own.getId()));
            String formula = (wrong ? "✗ " : "") + own.getFormula();
            return new Picture(TEXT.get("factors"), locale -> Figure.builder()
                    .label(wrong ? Ink.FAILED : Ink.FAINT, 0, 0, Mark.Side.CENTRE, formula)
                    .build());
        }
        Combination combination = read.get(project.getCombinations().indexOf(own));
        Bars bars = new Bars().group(combination.situation().title());
        combination
                .terms()
                .forEach(term -> bars.add(
                        Text.of(term.loadCase().id()),
                        term.factor(),
                        ink(term.loadCase().action().category())));
        return new Picture(TEXT.get("factors"), locale -> bars.figure(locale));
    }

    static Ink ink(Category category) {
        return switch (category.kind()) {
            case PERMANENT -> Ink.PERMANENT;
            case SNOW -> Ink.SNOW;
            case WIND -> Ink.PRESSURE;
            default -> Ink.IMPOSED;
        };
    }

    private static Category among(List<LoadCase> cases, Category usual) {
        return cases.stream()
                .map(each -> each.action().category())
                .filter(category -> category.kind() == usual.kind())
                .findFirst()
                .orElse(usual);
    }
}

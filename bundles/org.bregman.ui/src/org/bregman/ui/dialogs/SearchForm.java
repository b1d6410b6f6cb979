package org.bregman.ui.dialogs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.formula.Coordinates;
import org.bregman.functions.Interval;
import org.bregman.functions.support.Decimals;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.proof.Prover;
import org.bregman.study.ChosenFunction;
import org.bregman.study.search.SearchQuestion;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** The controls in which a search is asked for. They start from a scenario's function and size. */
final class SearchForm {
    /** Derived: with five values, the sets of up to so many numbers take a few seconds. Larger ones start as a sample. */
    private static final int QUICK = 9;

    private static final int USUAL_SAMPLE = 100_000;
    private static final int EXAMPLES = 20;

    /** The first of these that lies inside the domain is offered. */
    private static final List<String> VALUES = List.of("1..5", "1/5, 1/3, 1/2, 2/3, 4/5", "-5..-1");

    private record Offer(String words, String condition) {}

    private static final List<Offer> OFFERS = List.of(
            new Offer("Can the backward center exist without the forward one?", "backward and not forward"),
            new Offer("Can the forward center exist without the backward one?", "forward and not backward"),
            new Offer(
                    "Can the backward pseudo-center exist without the backward center?",
                    "backward-pseudo and not backward"),
            new Offer(
                    "Can the forward center lie outside the convex hull of the points?",
                    "forward and not inside(forward)"),
            new Offer(
                    "Can just one of the two centers lie in the convex hull?",
                    "backward and forward and (inside(backward) and not inside(forward) or inside(forward) and not inside(backward))"),
            new Offer("Can the forward radius be larger than the backward one?", "radius(forward) > radius(backward)"),
            new Offer("Can the forward center differ from its pseudo-center?", "apart(forward, forward-pseudo) > 0"),
            new Offer(
                    "Does Theorem 3.14's conclusion hold without its hypotheses?",
                    "backward-pseudo and not applies(3.14)"));

    private final List<FunctionChoice> functions;
    private final Combo function;
    private final Spinner points;
    private final Spinner dimension;
    private final Text values;
    private final Button sampled;
    private final Spinner sample;
    private final Spinner seed;
    private final Combo offers;
    private final Text where;

    /** The domain is that of the scenario's function. */
    SearchForm(Composite parent, List<FunctionChoice> functions, Scenario start, Interval domain, Runnable changed) {
        this.functions = functions;
        Composite asked = Controls.row(parent, 2, 0, 0);
        Controls.label(asked, "Question");
        offers = Controls.wide(Controls.choice(
                asked,
                "Common questions",
                Stream.concat(OFFERS.stream().map(Offer::words), Stream.of("A condition of my own"))
                        .toList(),
                this::offer));
        where = Controls.field(asked, "Condition", OFFERS.getFirst().condition);
        where.setToolTipText(
                "Join these by and, or, not: forward, inside(forward), applies(3.14), and comparisons in radius(forward) and apart(forward, backward)");
        Controls.label(asked, "Function");
        Composite size = Controls.row(asked, 5, 0, 0);
        function = Controls.wide(Controls.choice(
                size,
                "The function",
                functions.stream().map(ChosenFunction::nameOf).toList(),
                index -> changed.run()));
        points = spinner(size, "Points", Prover.MOST_POINTS, start.points().usedCount(), changed);
        dimension =
                spinner(size, "Coordinates", Prover.MOST_POINTS, start.points().usedDimension(), changed);
        Controls.label(asked, "Values");
        Composite grid = Controls.row(asked, 5, 0, 0);
        values = Controls.wide(new Text(grid, SWT.BORDER));
        Controls.name(values, "Values");
        values.setText(valuesWithin(domain));
        values.setToolTipText(
                "Those that a coordinate takes: a list, or whole numbers such as 1..5. A sample also takes an interval, such as [0.5,3].");
        sampled = Controls.button(
                grid, SWT.CHECK, "A sample of", "Try random sets, and not every set", button -> changed.run());
        sampled.setSelection(dimension.getSelection() * points.getSelection() > QUICK);
        sample = spinner(grid, "", (int) SearchQuestion.MOST_SAMPLED, USUAL_SAMPLE, changed);
        Controls.name(sample, "The size of the sample");
        seed = spinner(grid, "Seed", USUAL_SAMPLE, (int) SearchQuestion.USUAL_SEED, changed);
        function.select(0);
        offers.select(0);
        values.addListener(SWT.Modify, event -> changed.run());
        where.addListener(SWT.Modify, event -> {
            int known = OFFERS.stream().map(Offer::condition).toList().indexOf(where.getText());
            offers.select(known < 0 ? OFFERS.size() : known);
            changed.run();
        });
    }

    private static Spinner spinner(Composite row, String name, int most, int value, Runnable changed) {
        if (!name.isEmpty()) {
            Controls.label(row, name);
        }
        Spinner spinner = Controls.spinner(row, 1, most, Math.clamp(value, 1, most));
        Controls.name(spinner, name);
        spinner.addListener(SWT.Modify, event -> changed.run());
        return spinner;
    }

    private static String valuesWithin(Interval domain) {
        return VALUES.stream()
                .filter(list -> Stream.of(list.split(",|\\.\\."))
                        .mapToDouble(Coordinates::parse)
                        .allMatch(domain::isInterior))
                .findFirst()
                .orElseGet(() -> IntStream.rangeClosed(-2, 2)
                        .mapToObj(k -> Decimals.digits(
                                domain.interiorPoint() + k * domain.clearance(domain.interiorPoint()) / 3, 6))
                        .collect(Collectors.joining(", ")));
    }

    private void offer(int index) {
        if (index < OFFERS.size()) {
            where.setText(OFFERS.get(index).condition);
        } else {
            where.setFocus();
        }
    }

    SearchQuestion question() {
        sample.setEnabled(sampled.getSelection());
        seed.setEnabled(sampled.getSelection());
        return new SearchQuestion(
                functions.get(function.getSelectionIndex()),
                points.getSelection(),
                dimension.getSelection(),
                values.getText(),
                sampled.getSelection() ? sample.getSelection() : 0,
                seed.getSelection(),
                where.getText(),
                EXAMPLES);
    }
}

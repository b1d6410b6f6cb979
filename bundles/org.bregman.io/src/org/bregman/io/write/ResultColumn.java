package org.bregman.io.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.study.Comparison;
import org.bregman.study.Summary;

/**
 * One result, as a column of a table.
 *
 * @param id the result's name on the command line; in a table of groups, the same in every column
 * @param title what stands above the column
 */
public record ResultColumn(
        String id, String title, String definition, Center center, Optional<Digits> digits, Optional<Summary> summary) {
    static final String CLASSICAL = "classical";
    private static final int MOST_NAMED = 12;

    static ResultColumn of(Summary summary, String title) {
        return new ResultColumn(
                summary.kind().id(),
                title,
                summary.kind().definition,
                summary.center(),
                summary.digits(),
                Optional.of(summary));
    }

    static List<ResultColumn> centers(Comparison comparison) {
        List<ResultColumn> columns = new ArrayList<>();
        comparison
                .centers()
                .forEach((operator, center) -> columns.add(new ResultColumn(
                        operator.id(),
                        operator.title(),
                        operator.definition(),
                        center,
                        Optional.ofNullable(comparison.digits().get(operator)),
                        Optional.empty())));
        comparison
                .classical()
                .ifPresent(center -> columns.add(new ResultColumn(
                        CLASSICAL, "Classical", "Euclidean", center, Optional.empty(), Optional.empty())));
        return columns;
    }

    static List<ResultColumn> summaries(Comparison comparison) {
        return comparison.summaries().stream()
                .map(summary -> of(summary, summary.kind().title()))
                .toList();
    }

    boolean is(Summary.Shape shape) {
        return summary.filter(own -> own.kind().shape == shape).isPresent();
    }

    /** The explanation, a ball's support, any close calls, and why high precision could not be had. */
    public String explanation() {
        StringJoiner text = new StringJoiner(" ").add(center.message());
        summary.filter(own -> !own.support().isEmpty()).ifPresent(own -> text.add(support(own)));
        if (center instanceof Center.Unique unique) {
            unique.dualPoint().ifPresent(dual -> text.add("The gradient is " + Decimals.pretty(dual) + "."));
        }
        if (center instanceof Center.Family family) {
            text.add("One member is shown; a direction is "
                    + Decimals.pretty(family.directions().get(0)) + ".");
        }
        if (!center.closeCalls().isEmpty()) {
            text.add("Close call:").add(String.join(" ", center.closeCalls()));
        }
        if (digits.orElse(null) instanceof Digits.Unavailable why) {
            text.add("No high precision: " + why.message());
        }
        return text.toString();
    }

    /** The heaviest support points with their weights. */
    private static String support(Summary ball) {
        int more = ball.support().size() - MOST_NAMED;
        return ball.support().stream()
                .sorted(Comparator.comparingDouble(member -> -member.weight()))
                .limit(MOST_NAMED)
                .map(member ->
                        Decimals.supported(member.weight(), member.weightError(), 4) + " on point " + (member.row() + 1)
                                + (member.label().equals("q" + (member.row() + 1)) ? "" : " (" + member.label() + ")"))
                .collect(Collectors.joining(
                        ", ",
                        ball.isCapacity() ? "The best input puts " : "The weights are ",
                        more > 0 ? ", and the rest on " + more + " more." : "."));
    }
}

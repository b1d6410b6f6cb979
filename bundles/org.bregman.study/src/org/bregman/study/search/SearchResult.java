package org.bregman.study.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.bregman.base.Wording;
import org.bregman.functions.support.Decimals;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/**
 * What a search has found so far.
 *
 * @param planned how many sets there are
 * @param sets how many were tried
 * @param untold those on which the condition could not be told; they are neither matches nor misses
 * @param patterns the commonest first
 * @param examples the simplest first
 */
public record SearchResult(
        SearchQuestion question,
        String functionTitle,
        long planned,
        long sets,
        long matches,
        long untold,
        List<Tally> patterns,
        List<Example> examples) {
    /** The chance that a confidence interval misses the true share on each side. */
    private static final double TAIL = 0.025;

    private static final double ACCURACY = 1e-15;

    /** How many sets have these statuses of the four centers. */
    public record Tally(List<CenterStatus> statuses, long count) {}

    /** A set that meets the condition, with whether that is proved. */
    public record Example(List<List<String>> points, boolean proved) {
        public String text() {
            return points.stream()
                    .map(point -> "(" + String.join(", ", point) + ")")
                    .collect(Collectors.joining(", "));
        }
    }

    public boolean isComplete() {
        return sets == planned;
    }

    /** Clopper and Pearson's 95% interval for the share of a count, which may be larger by up to so many more. */
    public double[] interval(long count, long more) {
        long most = count + more;
        double low = count == 0
                ? 0
                : new BetaDistribution(null, count, sets - count + 1.0, ACCURACY).inverseCumulativeProbability(TAIL);
        double high = most == sets
                ? 1
                : new BetaDistribution(null, most + 1.0, sets - most, ACCURACY).inverseCumulativeProbability(1 - TAIL);
        return new double[] {low, high};
    }

    /** A count as a percentage. That of a sample has its confidence interval, rounded outwards. */
    public String share(long count, long more) {
        String plain = percent(sets == 0 ? 0 : (double) count / sets, RoundingMode.HALF_EVEN);
        if (!question.isSample()) {
            return plain;
        }
        double[] ends = interval(count, more);
        return plain + " (" + percent(ends[0], RoundingMode.FLOOR) + " to " + percent(ends[1], RoundingMode.CEILING)
                + ")";
    }

    /** Three digits, and more where those would pass for all. */
    private static String percent(double share, RoundingMode way) {
        int digits = share > 0.5 && share < 1 ? 2 + (int) -Math.floor(Math.log10(1 - share)) : 3;
        return Decimals.text(
                        BigDecimal.valueOf(share)
                                .movePointRight(2)
                                .round(new MathContext(digits, way))
                                .stripTrailingZeros(),
                        3)
                + "%";
    }

    /** The answer in a sentence or two. It claims nothing beyond the sets that were tried. */
    public String summary() {
        String tried = Wording.grouped(sets) + (sets == 1 ? " set" : " sets");
        String open =
                untold == 0 ? "" : " For " + Wording.grouped(untold) + " of them the condition could not be told.";
        if (question.where().isBlank()) {
            return tried + ", with no condition.";
        }
        if (matches == 0) {
            return "No example among " + (sets == 1 ? "this " : "these ") + tried + "." + open;
        }
        return Wording.grouped(matches) + " of " + tried + (matches == 1 ? " meets" : " meet") + " the condition: "
                + share(matches, untold) + (question.isSample() ? ", with 95% confidence." : ".") + open;
    }

    /** An example as a scenario, with the question in its notes. */
    public Scenario scenario(int example) {
        Example own = examples.get(example);
        String asked = question.where().isBlank()
                ? ""
                : " in which this holds: " + question.where().strip() + ". "
                        + (own.proved ? "That is proved." : "That is estimated, and not proved.");
        return Scenario.of(
                        "Example " + (example + 1),
                        question.function(),
                        PointTable.of(own.points.stream()
                                .map(point -> Row.of("", point))
                                .toList()))
                .withNotes("From a search of " + question.sets() + (asked.isEmpty() ? "." : ", for one" + asked)
                        + (isComplete() ? " " + summary() : ""));
    }
}

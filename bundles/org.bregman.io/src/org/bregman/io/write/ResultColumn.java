package org.bregman.io.write;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.bregman.base.Wording;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;

/**
 * One result, as a column of a table.
 *
 *
 * @param title what stands above the column
 */
public record ResultColumn(String title, Result result) {

    private static final int MOST_NAMED = 12;

    ResultColumn(Result result) {
        this(result.kind().title(), result);
    }

    public ResultKind kind() {
        return result.kind();
    }

    public Center center() {
        return result.center();
    }

    /** The explanation, a ball's support, any close calls, and why high precision could not be had. */
    public String explanation() {
        return explanation(true);
    }

    /** The same for the window, which has a table of the weights and its own place for the proof. */
    public String briefExplanation() {
        return Wording.forWindow(explanation(false));
    }

    private String explanation(boolean whole) {
        Center center = center();
        StringJoiner text = new StringJoiner(" ").add(center.message());
        if (whole && !result.support().isEmpty()) {
            text.add(support(result));
        }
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
        if (result.digits().orElse(null) instanceof Digits.Unavailable why) {
            text.add("No high precision: " + why.message());
        }
        if (whole && result.proof().isPresent()) {
            text.add(ProofText.verdict(result));
        }
        return text.toString();
    }

    /** The heaviest support points with their weights. */
    private static String support(Result ball) {
        int more = ball.support().size() - MOST_NAMED;
        return ball.support().stream()
                .sorted((one, other) -> Double.compare(other.weight(), one.weight()))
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

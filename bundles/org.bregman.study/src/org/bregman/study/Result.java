package org.bregman.study;

import java.util.List;
import java.util.Optional;
import org.bregman.proof.Proof;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;

/**
 * One result of a scenario.
 *
 * @param digits if the center is unique and high precision was asked for
 * @param enclosure for a ball that is defined
 * @param remedies for a result that is undefined
 * @param isDefect whether a bug of ours has left it unanswered
 * @param proved if a proof was asked for. The center is then the proof's wherever double precision falls short of it.
 */
public record Result(
        ResultKind kind,
        Center center,
        Optional<Digits> digits,
        Optional<Enclosure> enclosure,
        List<Remedy> remedies,
        boolean isDefect,
        Optional<ProvedResult> proved) {
    /**
     * The bounds on a ball's radius, and its support.
     *
     * @param name what the radius is called
     * @param capacity whether the radius is a capacity, in nats
     */
    public record Enclosure(
            double lower, double upper, List<Member> support, Optional<String> name, boolean capacity) {}

    /** A support point, by its row in the scenario's table, counted from 0. */
    public record Member(int row, String label, double weight, double weightError) {}

    public static Result of(ResultKind kind, Center center) {
        return new Result(kind, center, Optional.empty(), Optional.empty(), List.of(), false, Optional.empty());
    }

    static Result ofDefect(ResultKind kind, String message) {
        return new Result(
                kind,
                new Center.Undecided(message),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                true,
                Optional.empty());
    }

    /** That of the center, unless there is a defect. */
    public String status() {
        return isDefect ? "error" : center.status();
    }

    public Result withCenter(Center value) {
        return new Result(kind, value, digits, enclosure, remedies, isDefect, proved);
    }

    /** The center's message without the remedies that follow it. */
    public String cause() {
        return center.message()
                .substring(
                        0,
                        center.message().length() - Remedy.sentences(remedies).length());
    }

    public Optional<Proof> proof() {
        return proved.map(ProvedResult::proof);
    }

    public boolean isProved() {
        return proof().filter(Proof::isProved).isPresent();
    }

    /** The result as it is without its proof. */
    public Result estimate() {
        return proved.map(ProvedResult::estimate).orElse(this);
    }

    public boolean isSummary() {
        return kind instanceof ResultKind.Summary;
    }

    /** Whether the points are meant to be nearly equidistant from it. */
    public boolean isFit() {
        return kind instanceof ResultKind.Summary summary
                && summary.shape().radius == SummaryShape.Radius.FITTED_DISTANCE;
    }

    public boolean isInconsistent() {
        return center instanceof Center.Empty empty && empty.reason() == Center.Reason.INCONSISTENT;
    }

    public boolean isCapacity() {
        return center instanceof Center.Unique
                && enclosure.filter(Enclosure::capacity).isPresent();
    }

    public Optional<String> radiusName() {
        return enclosure.flatMap(Enclosure::name);
    }

    public List<Member> support() {
        return enclosure.map(Enclosure::support).orElse(List.of());
    }
}

package org.bregman.iterations.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.sets.SetProjector;
import org.bregman.solver.Operator;

/** The status of a run that has ended, and what must be said with it. */
final class RunVerdict {
    /** Why the iteration ended. */
    sealed interface Cause {}

    /** The gap is within this tolerance. */
    record GapMet(double tolerance) implements Cause {}

    /** The step is within this tolerance, which says nothing of the sets. */
    record StepMet(double tolerance) implements Cause {}

    /** So is the distance to the target. */
    record TargetMet(double tolerance) implements Cause {}

    /** The limit on iterations, with the period of the cycle that the last iterates were on, if any. */
    record Limit(OptionalInt period) implements Cause {}

    /** The limit on iterations, while corrections still moved the iterate so far. */
    record Unsettled(double drift) implements Cause {}

    /** A step could not be taken. */
    record Failure(String why) implements Cause {}

    /** Steps of less than this share of the gap have died away. */
    private static final double DEAD = 1e-6;

    /** A gap of so many times the size of the problem is that of iterates which have run away. */
    private static final double FAR = 1e6;

    private final CheckedProblem problem;
    private final ProjectedIterate answer;
    private final double gap;
    private final double gapError;
    private final boolean stepFailed;

    /** Whether the projection of the start is worth finding, to tell whether the sets meet. */
    private final boolean seeksLimit;

    private final List<String> notes = new ArrayList<>();
    private Run.Outcome outcome = Run.Outcome.CONVERGED;
    private String message = "";

    /** The answer is the iterate, except for Douglas–Rachford. */
    RunVerdict(
            CheckedProblem problem,
            RunPlan plan,
            Cause cause,
            int iterations,
            long projections,
            ProjectedIterate answer,
            ProjectedIterate iterate,
            double step) {
        boolean cheap = problem.limitIsCheap(projections);
        seeksLimit = cheap || cause instanceof StepMet || cause instanceof TargetMet;
        this.problem = problem;
        this.answer = answer;
        gap = answer.gap();
        gapError = Double.isNaN(gap) ? Double.NaN : answer.gapError();
        stepFailed = cause instanceof Failure;
        switch (cause) {
            case GapMet(double tolerance) -> weighRounding(tolerance);
            case StepMet(double tolerance) -> judge(tolerance, step, isStall(answer, tolerance, step, problem.size()));
            case TargetMet(double tolerance) -> judge(tolerance, step, false);
            case Limit(OptionalInt period) -> stopAt(iterations, atLimit(iterate, step, period));
            case Unsettled(double drift) ->
                stopAt(
                        iterations,
                        "The corrections still move the point by " + brief(drift)
                                + " within an iteration, so it may not yet be the nearest one."
                                + (remains() ? " The gap is " + brief(gap) + "." + apart(meeting()) : ""));
            case Failure(String why) ->
                end(
                        Run.Outcome.FAILED,
                        "Iteration " + (iterations + 1) + ": " + why + afterFailure() + otherMethods(plan.scheme()));
        }
        remark(plan);
        if (cheap) {
            problem.limit();
        }
    }

    private void stopAt(int iterations, String state) {
        end(
                Run.Outcome.STOPPED,
                "The limit of " + iterations + (iterations == 1 ? " iteration" : " iterations") + " was reached. "
                        + state);
    }

    private static String brief(double t) {
        return Decimals.digits(t, 3);
    }

    private boolean remains() {
        return gap > 100 * gapError;
    }

    private void end(Run.Outcome how, String why) {
        outcome = how;
        message = why;
    }

    private IntersectionVerdict meeting() {
        return IntersectionVerdict.of(problem, answer.point(), gap, seeksLimit);
    }

    private String apart(IntersectionVerdict meeting) {
        String seeming = " The sets do not seem to have a common point in the function's domain.";
        return problem.contradiction()
                .map(why -> " " + why)
                .orElse(meeting == IntersectionVerdict.APART ? seeming : "");
    }

    private double sizeOfProblem() {
        return Vectors.norm(problem.start().x()) + problem.size().firstGap();
    }

    private double fromStart() {
        return Vectors.distance(answer.point().x(), problem.start().x());
    }

    private boolean hasRunAway() {
        double off = Double.isNaN(gap) ? fromStart() : gap;
        return off > FAR * Vectors.norm(problem.start().x()) && off > FAR * sizeOfProblem();
    }

    /** Far out the points of a step all but lie on a line, and the operator judges them as they were rounded. */
    private String afterFailure() {
        if (hasRunAway()) {
            return " The iterates had run away, to " + brief(fromStart())
                    + " from the start, so this may be due to rounding.";
        }
        return remains() ? apart(meeting()) : "";
    }

    private String otherMethods(Scheme failed) {
        if (failed.operator().isEmpty() && !failed.corrects()
                || problem.maps().count() > 0
                || !remains()
                || meeting() == IntersectionVerdict.APART) {
            return "";
        }
        if (failed.corrects()) {
            return " The method cyclic needs no corrections, but does not seek the nearest common point.";
        }
        return problem.geometry().isEuclidean() && problem.sets().size() > 2
                ? " The methods product-crm and cyclic suit many sets."
                : " The method cyclic needs no center.";
    }

    /** Whether a gap is too large for steps of this length to mean that a run has arrived. */
    static boolean isStall(ProjectedIterate answer, double tolerance, double step, ProblemSize size) {
        double gap = answer.gap();
        double share = gap / size.at(answer.point().x());
        boolean large = gap > 1000 * tolerance && share > 1e-5 || gap > 10 * tolerance && share > 1e-2;
        return gap > tolerance && (step <= DEAD * gap || large) && gap > 100 * answer.gapError();
    }

    /** Says what is amiss with the user's own rule. The given gap is negative if the rule has none. */
    void weighRule(double givenGap, boolean stalled) {
        double data = problem.size().ofData(answer.point().x());
        if (givenGap > 0.01 * data && gap > 1e-6 * data) {
            notes.add("The stop rule's gap, " + brief(givenGap) + ", is large beside the data, whose size is "
                    + brief(data)
                    + ", so the point may be far from the limit. With no rule, the gap is measured against that size.");
        } else if (givenGap >= 0 && gapError > givenGap && outcome == Run.Outcome.STOPPED && !remains()) {
            notes.add("The stop rule's gap, " + brief(givenGap) + ", is below the rounding of the point, "
                    + brief(gapError) + ". With no rule, the gap is measured against the size of the data.");
        }
        if (stalled) {
            notes.add(
                    "The steps were once as short as the stop rule asks while the gap was still large, so the run went on.");
        }
    }

    private String butGapRemains(String progress) {
        return progress + ", but a gap of " + brief(gap) + " remains.";
    }

    /** A run that has flown far beyond the problem meets any rule, since there rounding hides the sets. */
    private void weighRounding(double tolerance) {
        if (gapError > tolerance) {
            if (gapError <= 1e-3 * sizeOfProblem()) {
                notes.add("At this scale the gap is known only to " + brief(gapError)
                        + ", since the stop rule's tolerance is below the rounding of the point.");
            } else {
                end(
                        Run.Outcome.FAILED,
                        "The stop rule seems met, but at this point rounding could hide a gap of " + brief(gapError)
                                + ".");
            }
        }
    }

    /** Short steps also end a run between sets that do not meet, which must not pass for convergence. */
    private void judge(double tolerance, double step, boolean stall) {
        weighRounding(tolerance);
        if (Double.isNaN(gap)) {
            notes.add("The gap could not be measured at this point.");
        }
        if (!remains() || gap <= tolerance) {
            return;
        }
        IntersectionVerdict meeting = meeting();
        String what = butGapRemains(
                step <= tolerance ? "The steps have become as short as the stop rule asks" : "The target was reached");
        if (meeting == IntersectionVerdict.APART) {
            end(Run.Outcome.FAILED, what + apart(meeting));
        } else if (meeting == IntersectionVerdict.UNKNOWN && (stall || gap > 1000 * tolerance)) {
            end(Run.Outcome.FAILED, what + " It could not be told whether the sets meet.");
        } else if (gap > 10 * tolerance) {
            notes.add(what);
        }
    }

    private String atLimit(ProjectedIterate iterate, double step, OptionalInt period) {
        if (Double.isNaN(gap)) {
            return "The gap could not be measured.";
        }
        if (!remains()) {
            return iterate != answer && iterate.gap() > 100 * gapError
                    ? "The answer, which is the iterate's projection onto set 1, is in both sets to within rounding. But the stop rule looks at the iterate itself, which need not be. Stop on the step instead."
                    : "The gap, " + brief(gap) + ", is near the rounding of the point.";
        }
        if (step <= DEAD * gap) {
            return butGapRemains("The iterates have almost stopped moving") + apart(meeting());
        }
        if (hasRunAway()) {
            return "The iterates have run away, and the gap is " + brief(gap) + ".";
        }
        return "The gap is " + brief(gap) + "."
                + (period.isPresent()
                        ? " The iterates seem to go round a cycle of " + period.getAsInt() + " points."
                        : "")
                + apart(meeting());
    }

    private void remark(RunPlan plan) {
        Scheme scheme = plan.scheme();
        notes.addAll(problem.notes());
        if (scheme.isRandom()) {
            notes.add("The random choices have the seed " + plan.seed() + ".");
        }
        if (plan.round(problem) > 1) {
            notes.add("With so many sets, the gap was looked at only once in " + plan.round(problem) + " iterations.");
        }
        BregmanGeometry geometry = problem.geometry();
        if (scheme.reflects() && !geometry.isEuclidean()) {
            notes.add("The Bregman reflection is this project's own, and has no published proof of convergence.");
        }
        if (scheme.operator().equals(Optional.of(Operator.DUAL_BACKWARD_PSEUDO)) && !geometry.isEuclidean()) {
            notes.add(
                    "This center is a point of the dual space; the iterate is the point that has it as its gradient.");
        }
        if (problem.maps().count() > 0 && !scheme.usesMaps()) {
            notes.add("This method does not apply the maps, but the gap counts how far they move the point.");
        }
        if (problem.sets().stream().anyMatch(SetProjector::isApproximate)) {
            notes.add(
                    "For an approximate set, the gap is measured to the half-space that stands in for it. The true gap can be larger.");
        }
        int held = geometry.dimension() - geometry.moving().length;
        if (held > 0) {
            notes.add(held + (held == 1 ? " coordinate is" : " coordinates are") + " held on the boundary.");
        }
    }

    Run.Outcome outcome() {
        return outcome;
    }

    String message() {
        return message;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    boolean stepFailed() {
        return stepFailed;
    }

    PrimalDual point() {
        return answer.point();
    }

    Optional<Run.Measure> gap() {
        return Double.isNaN(gap) ? Optional.empty() : Optional.of(new Run.Measure(gap, gapError));
    }
}

package org.bregman.study.runs;

import java.util.List;
import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.work.Cores;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
import org.bregman.iterations.PointMap;
import org.bregman.iterations.Run;
import org.bregman.iterations.StopRule;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;

/** What one method does on a problem from each of many starts. */
public final class StartOutcomes {
    /** So that a start that never converges does not hold up the rest. */
    private static final int MOST_ITERATIONS = 300;

    private StartOutcomes() {}

    /** The most iterations that are run from one start. */
    public static int limit(Statement statement) {
        Numbers own = statement.stop().get(StopPart.ITERATIONS);
        return own == null
                ? MOST_ITERATIONS
                : (int) Math.min(MOST_ITERATIONS, own.number("The stop rule's \"iterations\""));
    }

    /** For each row of starts, the tallies; empty for a start that is not in the interior of the domain. */
    public static List<List<Optional<Profile.Tally>>> of(Race race, Method method, List<List<double[]>> starts) {
        Statement statement = race.problem().statement();
        List<ConvexSet> sets = ProblemParts.sets(statement);
        List<PointMap> maps = ProblemParts.maps(statement);
        StopRule stop = ProblemParts.stop(statement).withIterations(limit(statement));
        return Cores.map(
                starts,
                row -> race.function()
                        .run(() -> row.stream()
                                .<Optional<Profile.Tally>>map(start -> {
                                    LegendreFunction f = race.function().function();
                                    if (f.form()
                                            .map(form -> form.fault(start, true).isPresent())
                                            .orElseGet(() -> !f.domain().isInterior(start))) {
                                        return Optional.empty();
                                    }
                                    try {
                                        Run run = Feasibility.of(f, sets, maps, start, false)
                                                .withSeed(statement.settings().seed())
                                                .run(method, stop);
                                        return Optional.of(Profile.Tally.of(run));
                                    } catch (IllegalArgumentException refused) {
                                        return Optional.of(new Profile.Tally(Run.Outcome.FAILED, 0, 0, 0));
                                    }
                                })
                                .toList()));
    }
}

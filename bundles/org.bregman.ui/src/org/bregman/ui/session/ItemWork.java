package org.bregman.ui.session;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bregman.figure.drawing.Settings;
import org.bregman.iterations.Run;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.Study;
import org.bregman.study.runs.Race;

/** What {@link Solving} has to do for one state of a scenario or a problem. */
sealed interface ItemWork {
    static ItemWork of(Item item) {
        return switch (item) {
            case Scenario scenario -> new OfScenario(scenario);
            case Problem problem -> new OfProblem(problem);
        };
    }

    /** All that the outcome depends on. An edit that leaves it equal needs no new work. */
    List<Object> question();

    /** Does the work, off the UI thread. */
    Solving.State run();

    /** How far the work has come. It is asked on the UI thread. */
    Solving.Running progress();

    /** Finds a scenario's results. */
    final class OfScenario implements ItemWork, Study.Listener {
        private final Scenario scenario;
        private final ResultRequest request;
        private final boolean balls;
        private final List<ResultKind> only;
        private volatile String progress = "Preparing the points";
        private volatile Optional<Solving.Solved> soFar = Optional.empty();

        OfScenario(Scenario scenario) {
            this.scenario = scenario;
            Settings settings = new Settings(scenario.view());
            balls = settings.wantsBalls();
            only = settings.only();
            request = ResultRequest.of(
                    Options.dualColumns() ? List.of(Operator.values()) : Operator.FOUR,
                    Options.highPrecision() ? Options.preciseDigits() : 0);
        }

        @Override
        public List<Object> question() {
            return List.of(scenario.points(), scenario.function(), request, balls, only);
        }

        @Override
        public Solving.State run() {
            Study study = Study.of(scenario);
            ResultRequest centers = request.withClassicalFor(study);
            boolean hasGroups = !study.prepared().groups().isEmpty();
            soFar = Optional.of(new Solving.Solved(
                    study, new Comparison(study.scenario(), study.function(), List.of(), Optional.empty()), hasGroups));
            return new Solving.Solved(
                    study,
                    study.compare(
                            (balls ? centers.withSummaries() : centers.withSummariesForWantOfCenters()).only(only),
                            this),
                    hasGroups);
        }

        @Override
        public void found(Comparison results) {
            soFar = soFar.map(before -> new Solving.Solved(before.study(), results, before.hasGroups()));
        }

        @Override
        public void starting(ResultKind kind) {
            progress = "Finding the " + kind.title().toLowerCase(Locale.ROOT)
                    + (kind instanceof ResultKind.Summary ? "" : " center");
        }

        @Override
        public Solving.Running progress() {
            return new Solving.Running(progress, soFar.map(solved -> solved));
        }
    }

    /** Runs a problem's methods. */
    final class OfProblem implements ItemWork {
        private final Problem problem;

        /** The distances are worked out here, so that a chart of them never waits. */
        private final Race.Progress race = new Race.Progress(Run::distances);

        private Optional<Solving.Raced> soFar = Optional.empty();

        OfProblem(Problem problem) {
            this.problem = problem;
        }

        @Override
        public List<Object> question() {
            return List.of(problem.statement(), problem.function());
        }

        @Override
        public Solving.State run() {
            return new Solving.Raced(Race.ofSuitable(problem, race));
        }

        @Override
        public Solving.Running progress() {
            Optional<Solving.Raced> before = soFar;
            soFar = race.soFar()
                    .map(now -> before.filter(old -> old.race() == now).orElseGet(() -> new Solving.Raced(now)));
            return new Solving.Running(race.text(), soFar.map(raced -> raced));
        }
    }
}

package org.bregman.ui.session;

import java.util.List;
import java.util.Locale;
import org.bregman.figure.pictures.Settings;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.solver.Operator;
import org.bregman.study.Race;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.Study;

/** What {@link Solving} has to do for one state of a scenario or a problem. */
sealed interface ItemWork {
    static ItemWork of(Item item) {
        return switch (item) {
            case Scenario scenario -> new OfScenario(scenario);
            case Problem problem -> new OfProblem(problem, new Race.Progress());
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
            return new Solving.Solved(
                    study,
                    study.compare(
                            (balls ? centers.withSummaries() : centers.withSummariesForWantOfCenters()).only(only),
                            this),
                    !study.prepared().groups().isEmpty());
        }

        @Override
        public void starting(ResultKind kind) {
            progress = "Finding the " + kind.title().toLowerCase(Locale.ROOT)
                    + (kind instanceof ResultKind.Summary ? "" : " center");
        }

        @Override
        public Solving.Running progress() {
            return new Solving.Running(progress, List.of());
        }
    }

    /** Runs a problem's methods. */
    record OfProblem(Problem problem, Race.Progress race) implements ItemWork {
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
            return new Solving.Running(race.text(), race.finished());
        }
    }
}

package org.bregman.ui.session;

import java.util.List;
import org.bregman.base.InputException;
import org.bregman.figure.pictures.Settings;
import org.bregman.model.FunctionChoice;
import org.bregman.model.PointTable;
import org.bregman.model.Scenario;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.study.Study;
import org.bregman.ui.widgets.Signal;
import org.bregman.ui.widgets.Worker;
import org.jspecify.annotations.Nullable;

/** Solves the active scenario after every edit, once, for all views. */
public final class Solving {
    /** Where the solution of the active scenario stands. */
    public sealed interface State {}

    /** It is being solved; whatever a view shows is out of date. */
    public record Busy() implements State {}

    /** There is no solution, for this reason. */
    public record Stopped(String message, boolean retry) implements State {}

    /** The solution. */
    public record Solved(Study study, Comparison comparison, boolean hasGroups) implements State {}

    private record Question(PointTable points, FunctionChoice function, boolean dual, int digits, boolean balls) {}

    private static final Stopped NOTHING_OPEN =
            new Stopped("No scenario is open. Choose one in the Scenarios view.", false);
    private static final Stopped PROBLEM_OPEN = new Stopped(
            "This view is about a scenario's points. The Plot view can open a step of this problem as a scenario.",
            false);

    public final Signal changed = new Signal();
    private final Session session;
    private final Worker worker = new Worker("Solving the scenario");
    private State state = NOTHING_OPEN;
    private @Nullable Question asked;

    Solving(Session session) {
        this.session = session;
    }

    void start() {
        session.changed.always(this::update);
        session.functionsChanged.always(this::again);
        Options.CHANGED.always(this::update);
    }

    public State state() {
        return state;
    }

    /** The current solution, under the scenario's present name; throws {@link InputException} if there is none. */
    public Solved require() {
        if (state instanceof Solved(Study study, Comparison c, boolean hasGroups)) {
            return new Solved(study, c.named(session.active().orElseThrow().name()), hasGroups);
        }
        throw new InputException(
                state instanceof Stopped stopped ? stopped.message() : "The scenario is still being solved.");
    }

    public void cancel() {
        if (state instanceof Busy) {
            worker.cancel();
            set(new Stopped("Solving was cancelled.", true));
        }
    }

    public void again() {
        asked = null;
        update();
    }

    private void update() {
        Scenario scenario = session.active().orElse(null);
        Question question = scenario == null
                ? null
                : new Question(
                        scenario.points(),
                        scenario.function(),
                        Options.dualColumns(),
                        Options.highPrecision() ? Options.preciseDigits() : 0,
                        new Settings(scenario.view()).wantsBalls());
        if (scenario == null || question == null) {
            asked = null;
            worker.cancel();
            set(session.activeProblem().isPresent() ? PROBLEM_OPEN : NOTHING_OPEN);
            return;
        }
        if (question.equals(asked)) {
            return;
        }
        asked = question;
        worker.run(
                () -> {
                    Study study = Study.of(scenario);
                    return new Solved(
                            study,
                            study.compare(
                                    question.dual() ? List.of(Operator.values()) : Operator.FOUR,
                                    question.digits(),
                                    true,
                                    question.balls() ? Study.Summaries.ALWAYS : Study.Summaries.FOR_WANT_OF_CENTERS),
                            !study.prepared().groups().isEmpty());
                },
                this::set,
                why -> set(new Stopped(why, worker.wasCancelled())));
        set(new Busy());
    }

    private void set(State next) {
        if (next != state) {
            state = next;
            changed.fire();
        }
    }
}

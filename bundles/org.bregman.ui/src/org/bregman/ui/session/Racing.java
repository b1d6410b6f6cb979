package org.bregman.ui.session;

import java.util.List;
import java.util.Objects;
import org.bregman.base.InputException;
import org.bregman.iterations.Run;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.model.Statement;
import org.bregman.study.Race;
import org.bregman.ui.widgets.Signal;
import org.bregman.ui.widgets.Worker;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Runs the methods of the active problem after every edit, once, for all views. */
public final class Racing {
    /** A race that ends within this time shows no progress, so that dragging does not flicker. */
    private static final int TICK_MILLISECONDS = 200;

    /** Where the race of the active problem stands. */
    public sealed interface State {}

    /** No problem is open. */
    public record Idle() implements State {}

    /** It has just begun; whatever a view shows is about to be replaced. */
    public record Starting() implements State {}

    /** It takes a while. These runs have ended. */
    public record Running(List<Run> finished, String progress) implements State {}

    /** There is no result, for this reason. */
    public record Stopped(String message, boolean retry) implements State {}

    /** All runs have ended. */
    public record Finished(Race race) implements State {}

    private record Question(Statement statement, FunctionChoice function) {}

    public final Signal changed = new Signal();
    private final Session session;
    private final Worker worker = new Worker("Running the methods");
    private final Runnable tick = this::tick;
    private Race.Progress progress = new Race.Progress();
    private State state = new Idle();
    private @Nullable Question asked;

    Racing(Session session) {
        this.session = session;
    }

    void start() {
        session.changed.always(this::update);
        session.functionsChanged.always(this::again);
    }

    public State state() {
        return state;
    }

    /** The finished race, under the problem's present name; throws {@link InputException} if there is none. */
    public Race require() {
        if (state instanceof Finished(Race race)) {
            return race.under(session.activeProblem().orElseThrow());
        }
        throw new InputException(
                state instanceof Stopped stopped ? stopped.message() : "The methods are still running.");
    }

    public void cancel() {
        if (worker.isBusy()) {
            worker.cancel();
            set(new Stopped("The runs were cancelled.", true));
        }
    }

    public void again() {
        asked = null;
        update();
    }

    private void update() {
        Problem problem = session.activeProblem().orElse(null);
        Question question = problem == null ? null : new Question(problem.statement(), problem.function());
        if (problem == null) {
            asked = null;
            worker.cancel();
            set(new Idle());
        } else if (!Objects.equals(question, asked)) {
            asked = question;
            Race.Progress own = new Race.Progress();
            progress = own;
            worker.run(
                    () -> new Finished(Race.ofSuitable(problem, own)),
                    this::set,
                    why -> set(new Stopped(why, worker.wasCancelled())));
            Display.getCurrent().timerExec(TICK_MILLISECONDS, tick);
            set(new Starting());
        }
    }

    private void tick() {
        if (worker.isBusy()) {
            Display.getCurrent().timerExec(TICK_MILLISECONDS, tick);
            set(new Running(progress.finished(), progress.text()));
        }
    }

    private void set(State next) {
        if (!next.equals(state)) {
            state = next;
            changed.fire();
        }
    }
}

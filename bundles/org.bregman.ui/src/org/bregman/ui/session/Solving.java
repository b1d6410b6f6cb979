package org.bregman.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.figure.drawing.Settings;
import org.bregman.functions.work.Checkpoint;
import org.bregman.study.Comparison;
import org.bregman.study.Proving;
import org.bregman.study.Result;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.Study;
import org.bregman.study.runs.Race;
import org.bregman.ui.widgets.Signal;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Works out the active scenario or problem after every edit, once, for all views. A newer edit cancels the older work. */
public final class Solving {
    /** Work that ends within this time shows no progress, so that dragging does not flicker. */
    private static final int TICK_MILLISECONDS = 200;

    /** A proof starts once a scenario has been left alone for so long, so that dragging pays nothing for it. */
    private static final int PAUSE_MILLISECONDS = 150;

    /** Where the work on the active item stands. */
    public sealed interface State {}

    /** It is under way; whatever a view shows is out of date. */
    public sealed interface Busy extends State {}

    /** It has just begun. */
    public record Starting() implements Busy {}

    /** It takes a while. What has been found so far is a {@link Solved} or a {@link Raced} with fewer results. */
    public record Running(String progress, Optional<State> soFar) implements Busy {}

    /** There is no result, for this reason. */
    public record Stopped(String message, boolean retry) implements State {}

    /** A scenario's results. */
    public record Solved(Study study, Comparison comparison, boolean hasGroups) implements State {}

    /** A problem's runs. */
    public record Raced(Race race) implements State {}

    private static final Stopped NOTHING_OPEN =
            new Stopped("No scenario is open. Choose one in the Scenarios view.", false);
    private static final Stopped PROBLEM_OPEN = new Stopped(
            "This view is about a scenario's points. The Plot view can open a step of this problem as a scenario.",
            false);

    public final Signal changed = new Signal();

    /** The proofs of a solved scenario have arrived, and change none of its results. */
    public final Signal proved = new Signal();

    private final Session session;
    private final Worker solver = new Worker("Solving the scenario");
    private final Worker racer = new Worker("Running the methods");
    private final Worker prover = new Worker("Proving the results");
    private final Runnable tick = this::tick;
    private State state = NOTHING_OPEN;
    private @Nullable ItemWork work;
    private @Nullable Object announcer;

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

    /** Whether this part is the one that shows the progress. That is the first that asks, until it steps back or the work ends. */
    public boolean mayAnnounce(Object part) {
        if (announcer == null) {
            announcer = part;
        }
        return announcer == part;
    }

    public void stepBack(Object part) {
        if (announcer == part) {
            announcer = null;
            changed.fire();
        }
    }

    /** The results that the active scenario's views ask for. */
    public ResultRequest request() {
        Solved solved = require();
        return new ResultRequest(
                solved.comparison().results().stream().map(Result::kind).toList(),
                List.of(),
                Options.highPrecision() ? Options.preciseDigits() : 0,
                solved.comparison().results().stream().anyMatch(Result::isProved));
    }

    /** The state as a view of a scenario's points sees it. */
    public State ofScenario() {
        return session.activeProblem().isPresent() ? PROBLEM_OPEN : state;
    }

    /** The current solution, under the scenario's present name; throws {@link InputException} if there is none. */
    public Solved require() {
        if (ofScenario() instanceof Solved(Study study, Comparison c, boolean hasGroups)) {
            return new Solved(study, c.named(session.active().orElseThrow().name()), hasGroups);
        }
        throw lacking(ofScenario(), "The scenario is still being solved.");
    }

    /** What the Comparison view shows of the active scenario; throws {@link InputException} if there is no solution. */
    public ScenarioQuestion question() {
        Solved solved = require();
        Settings settings = new Settings(session.active().orElseThrow().view());
        Optional<ResultKind> compared = settings.byLabel().filter(kind -> solved.hasGroups());
        boolean family = solved.study().layout().isForm() && compared.isEmpty();
        return new ScenarioQuestion(
                request().only(compared.stream().toList()).withProofs(request().prove() && compared.isEmpty()),
                family ? settings.coordinates() : ResultCoordinates.USUAL,
                compared.isPresent(),
                false,
                false);
    }

    /** The finished race, under the problem's present name; throws {@link InputException} if there is none. */
    public Race requireRace() {
        if (state instanceof Raced(Race race)) {
            return race.under(session.activeProblem().orElseThrow());
        }
        throw lacking(state, "The methods are still running.");
    }

    private static InputException lacking(State state, String whileBusy) {
        return new InputException(state instanceof Stopped stopped ? stopped.message() : whileBusy);
    }

    public void cancel() {
        if (state instanceof Busy) {
            stopWork();
            set(new Stopped("The work was cancelled.", true));
        }
    }

    public void again() {
        work = null;
        update();
    }

    private void stopWork() {
        solver.cancel();
        racer.cancel();
        prover.cancel();
    }

    private void update() {
        ItemWork next = session.activeItem().map(ItemWork::of).orElse(null);
        if (next != null && work != null && next.question().equals(work.question())) {
            return;
        }
        work = next;
        stopWork();
        if (next == null) {
            set(NOTHING_OPEN);
            return;
        }
        Worker worker = next instanceof ItemWork.OfProblem ? racer : solver;
        worker.run(next::run, this::finish, why -> set(new Stopped(why, worker.wasCancelled())));
        Display.getCurrent().timerExec(TICK_MILLISECONDS, tick);
        set(new Starting());
    }

    private void finish(State reached) {
        if (reached instanceof Solved solved && Proving.isWithinLimits(solved.study())) {
            int digits = Options.highPrecision() ? Options.preciseDigits() : 0;
            prover.run(
                    () -> {
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLISECONDS));
                        Checkpoint.pass();
                        return Proving.of(solved.study(), solved.comparison(), digits);
                    },
                    proofs -> {
                        state = new Solved(solved.study(), proofs, solved.hasGroups());
                        (proofs.centers().equals(solved.comparison().centers()) ? proved : changed).fire();
                    },
                    Windows::say);
        }
        set(reached);
    }

    /** Whether the active scenario's proofs are still to come. */
    public boolean isProving() {
        return prover.isBusy();
    }

    private void tick() {
        if (state instanceof Busy && work != null) {
            Display.getCurrent().timerExec(TICK_MILLISECONDS, tick);
            Running now = work.progress();
            Stream.of(solver, racer).forEach(worker -> worker.report(now.progress, 0));
            if (!(state instanceof Running before
                    && before.progress.equals(now.progress)
                    && before.soFar.orElse(null) == now.soFar.orElse(null))) {
                set(now);
            }
        }
    }

    private void set(State next) {
        if (next != state) {
            state = next;
            if (!(next instanceof Running)) {
                announcer = null;
            }
            changed.fire();
        }
    }
}

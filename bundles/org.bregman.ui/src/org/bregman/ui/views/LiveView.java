package org.bregman.ui.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.ui.session.HostValues;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Documented;
import org.bregman.ui.widgets.Selections;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** A view of the active scenario's solution. It works only while it is visible, and never passes off an old result. */
public abstract class LiveView extends ViewPart implements Documented {
    /** A result that is replaced within this time is not blanked first, so that dragging does not flicker. */
    private static final int GRACE_MILLISECONDS = 250;

    protected final Session session;
    private @Nullable Banner banner;
    private @Nullable Worker worker;
    private @Nullable Composite solutionPage;
    private @Nullable RacePage racePage;
    private @Nullable Composite sideBySide;
    private @Nullable Selections selections;
    private boolean visible = true;
    private boolean waiting;
    /** Whether the wait has lasted long enough to be shown. */
    private boolean late;

    /** The results so far that are shown, or are being drawn. */
    private Solving.@Nullable Solved partial;

    private final Runnable overdue = this::showBusy;

    protected LiveView(Session session) {
        this.session = session;
    }

    protected abstract void create(Composite parent);

    /** The manual's page about what this view shows for a scenario. */
    protected abstract String scenarioPage();

    @Override
    public final String manualPage() {
        return racePage().isPresent() ? "iterations.md#in-the-window" : scenarioPage();
    }

    /** Shows a solution, at once or through {@link #compute}. */
    protected abstract void show(Solving.Solved solved);

    /** Shows the results that have arrived while others are still being found. Returns false if the view waits for all. */
    protected boolean showSoFar(Solving.Solved partly) {
        return false;
    }

    /** The next state is taking a while. A view that can show that its content is out of date may keep it. */
    protected void outdate() {
        blank();
    }

    /** Removes what is shown, which no longer holds. */
    protected abstract void blank();

    /** Makes what the view shows for a problem, at the first need; empty if it has nothing to show. */
    protected Optional<RacePage> createRacePage(Composite parent) {
        return Optional.empty();
    }

    /** Makes what the view shows for several scenarios, at the first need; empty if it keeps to the one in front. */
    protected Optional<Composite> createSideBySide(Composite parent) {
        return Optional.empty();
    }

    protected boolean needsSideBySide() {
        return session.sideBySide.isOn();
    }

    /** That page, while it is shown. */
    public final Optional<Composite> sideBySide() {
        return Optional.ofNullable(sideBySide).filter(page -> needsSideBySide());
    }

    /** Says above the view what it shows. */
    private void describe() {
        String what = sideBySide().isPresent() && session.sideBySide.isOn()
                ? session.sideBySide.scenarios().stream().map(Scenario::name).collect(Collectors.joining("  |  "))
                : session.activeItem().map(Item::name).orElse("");
        setContentDescription(what.isEmpty() ? " " : " " + LegacyActionTools.escapeMnemonics(what));
    }

    /** What the view publishes as selected in a scenario's results. */
    protected List<?> selection() {
        return HostValues.results(session).stream().toList();
    }

    protected final void publish() {
        Objects.requireNonNull(selections).changed();
    }

    /** Gives the focus to the scenario's results. */
    protected abstract void focus();

    /** The page that is shown in place of the scenario's results, if one is. */
    public final Optional<RacePage> racePage() {
        return Optional.ofNullable(racePage)
                .filter(page -> session.activeProblem().isPresent());
    }

    @Override
    public final void setFocus() {
        sideBySide().or(this::racePage).ifPresentOrElse(Composite::setFocus, this::focus);
    }

    private void turnPage() {
        Composite usual = Objects.requireNonNull(solutionPage);
        if (racePage == null && session.activeProblem().isPresent()) {
            racePage = createRacePage(usual.getParent()).orElse(null);
        }
        if (sideBySide == null && needsSideBySide()) {
            sideBySide = createSideBySide(usual.getParent()).orElse(null);
        }
        describe();
        StackLayout stack = (StackLayout) usual.getParent().getLayout();
        Composite top = sideBySide().or(this::racePage).orElse(usual);
        if (stack.topControl != top) {
            if (stack.topControl instanceof RacePage hidden) {
                hidden.rest();
            }
            stack.topControl = top;
            usual.getParent().layout();
        }
        if (visible) {
            racePage().ifPresent(RacePage::refresh);
        }
        publish();
    }

    protected final Banner banner() {
        return Objects.requireNonNull(banner);
    }

    protected final Worker worker() {
        return Objects.requireNonNull(worker);
    }

    @Override
    public final void createPartControl(Composite parent) {
        parent.setLayout(new StackLayout());
        Composite usual = Controls.column(parent);
        solutionPage = usual;
        banner = new Banner(usual);
        worker = new Worker(parent, "Updating " + getPartName());
        selections = Selections.publish(
                getSite(), () -> racePage().<List<?>>map(RacePage::selection).orElseGet(this::selection));
        create(usual);
        Editing.adopt(session, getSite());
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == LiveView.this && !visible) {
                    visible = true;
                    blank();
                    turnPage();
                    refresh();
                }
            }

            @Override
            public void partHidden(IWorkbenchPartReference part) {
                if (part.getPart(false) == LiveView.this) {
                    visible = false;
                    worker().cancel();
                    partial = null;
                    session.solving.stepBack(LiveView.this);
                    racePage().ifPresent(session.solving::stepBack);
                    racePage().ifPresent(RacePage::rest);
                }
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(listener);
        parent.addListener(SWT.Dispose, event -> page.removePartListener(listener));
        session.solving.changed.on(parent, () -> {
            refresh();
            turnPage();
        });
        session.sideBySide.changed.on(parent, this::turnPage);
        session.changed.on(parent, this::describe);
        turnPage();
        refresh();
    }

    protected final void refresh() {
        if (!visible) {
            return;
        }
        if (session.solving.ofScenario() instanceof Solving.Running running
                && running.soFar().orElse(null) instanceof Solving.Solved partly
                && keepUp(partly)) {
            return;
        }
        partial = null;
        worker().cancel();
        switch (session.solving.ofScenario()) {
            case Solving.Busy busy -> {
                await();
                if (late) {
                    sayBusy();
                }
            }
            case Solving.Raced aboutAProblem -> stop("");
            case Solving.Stopped stopped -> {
                stop(stopped.message());
                if (stopped.retry()) {
                    banner().offer(stopped.message(), "Solve", session.solving::again);
                }
            }
            case Solving.Solved solved -> {
                show(solved);
                if (!worker().isBusy()) {
                    settle();
                }
            }
        }
    }

    /** A picture of fewer results is finished first, or one that is slow to draw would never be seen. */
    private boolean keepUp(Solving.Solved partly) {
        if (partial == null || !worker().isBusy()) {
            partial = partly;
            if (!showSoFar(partly)) {
                partial = null;
                return false;
            }
        }
        waiting = true;
        late = true;
        banner().getDisplay().timerExec(-1, overdue);
        sayBusy();
        return true;
    }

    /** Whether what is shown belongs to the scenario as it is now. */
    public final boolean isCurrent() {
        return !waiting && session.solving.state() instanceof Solving.Solved;
    }

    /** Works something out in the background, with progress and Cancel if it takes a while. */
    protected final <T> void compute(Function<Consumer<T>, T> work, Consumer<T> done) {
        await();
        worker().<T>runWithDrafts(
                        work,
                        result -> {
                            if (partial != null) {
                                done.accept(result);
                                if (session.solving.state() instanceof Solving.Running running
                                        && running.soFar().orElse(null) != partial) {
                                    refresh();
                                }
                                return;
                            }
                            if (worker().isBusy()) {
                                settle();
                                banner().busy("Filling in…", () -> {
                                    worker().cancel();
                                    banner().offer("Stopped; the picture is rough.", "Continue", this::refresh);
                                });
                            } else {
                                settle();
                            }
                            done.accept(result);
                        },
                        this::stop);
    }

    private void await() {
        if (!waiting) {
            waiting = true;
            banner().getDisplay().timerExec(GRACE_MILLISECONDS, overdue);
        }
    }

    private void settle() {
        late = false;
        waiting = false;
        banner().getDisplay().timerExec(-1, overdue);
        banner().clear();
    }

    protected final void stop(String why) {
        settle();
        blank();
        banner().say(why);
    }

    private void showBusy() {
        if (banner().isDisposed()) {
            return;
        }
        late = true;
        outdate();
        sayBusy();
    }

    private void sayBusy() {
        boolean solving = session.solving.state() instanceof Solving.Busy;
        if (solving && !session.solving.mayAnnounce(this)) {
            banner().clear();
            return;
        }
        banner().busy(
                        session.solving.state() instanceof Solving.Running running
                                ? running.progress() + "…"
                                : "Working…",
                        () -> {
                            if (solving) {
                                session.solving.cancel();
                                return;
                            }
                            worker().cancel();
                            stop("");
                            banner().offer("Cancelled.", "Try Again", this::refresh);
                        });
    }
}

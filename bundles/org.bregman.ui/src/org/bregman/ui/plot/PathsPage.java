package org.bregman.ui.plot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.races.RaceFigure;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.model.Problem;
import org.bregman.study.ChosenFunction;
import org.bregman.study.runs.Race;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.dialogs.FigureDialog;
import org.bregman.ui.dialogs.FigureSource;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.views.RacePage;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPartSite;
import org.jspecify.annotations.Nullable;

/** The sets and the paths of the active problem, with a slider through one run. */
public final class PathsPage extends RacePage {
    private final ScenePane pane;
    private final Combo method;
    private final Button axes;
    private final Button starts;
    private final Runnable overdue = this::sayDrawing;
    private final Scale slider;
    private final Label position;
    private final Button open;
    private final Worker worker = new Worker(this, "Drawing the paths");
    private final PathGestures gestures;
    private Optional<Scene.Framing> framing = Optional.empty();
    private List<Object> subject = List.of();
    private @Nullable Problem problem;
    private List<Run> runs = List.of();
    private String chosen = Method.CRM.id();

    /** The step that the user has asked for; a shorter run shows its last. */
    private int iteration;

    private int refits;

    PathsPage(Session session, Composite parent, IWorkbenchPartSite site, Runnable selected) {
        super(session, parent);
        Composite top = Controls.row(this, 5, 6, 4);
        method = Controls.choice(top, "The run to step through", List.of(), index -> {
            chosen = runs.get(index).method().id();
            refresh();
            selected.run();
        });
        open = Controls.button(
                top,
                SWT.PUSH,
                "Open This Step",
                "Compare the four centers of this step's points, as a scenario",
                button -> openStep());
        axes = Controls.button(
                top, SWT.PUSH, "Axes…", "Choose the two coordinates that are shown", button -> chooseAxes());
        starts = Controls.button(
                top,
                SWT.CHECK,
                "All starts",
                "Shade each place by what this method does from there. A click moves the start.",
                box -> session.setView(box.getSelection() ? RaceFigure.STARTS : Map.of("picture", "")));
        GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(method);
        ToolBar bar = Controls.toolsAtEnd(top);
        Controls.tool(bar, "fit", "Fit the picture to the problem (F)", item -> fit());
        Controls.tool(bar, "export", "Export this picture as PDF, SVG, PNG or TikZ", item -> export());
        pane = Controls.filling(new ScenePane(this, this::refresh));
        Composite bottom = Controls.row(this, 2, 8, 0);
        position = Controls.label(bottom, "");
        position.setFont(Painter.font(position));
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(position);
        slider = Controls.wide(new Scale(bottom, SWT.HORIZONTAL));
        slider.setToolTipText("Step through the run; the arrow keys go one step at a time");
        Controls.name(slider, "Step");
        slider.addListener(SWT.Selection, event -> {
            iteration = slider.getSelection();
            refresh();
        });
        banner.floatOver(pane);
        ContextMenu.install(site, pane.area(), menu -> {
            menu.item("&Fit", this::fit);
            menu.item("&Export Figure…", this::export);
        });
        gestures = new PathGestures(session, this);
        new Imports(session).acceptDrops(pane.area());
        session.changed.on(this, () -> {
            if (problem != null
                    && session.activeProblem()
                            .filter(now -> !now.view()
                                    .equals(Objects.requireNonNull(problem).view()))
                            .isPresent()) {
                refresh();
            }
        });
    }

    public ScenePane pane() {
        return pane;
    }

    private Optional<Run> run() {
        return runs.stream()
                .filter(run -> run.method().id().equals(chosen))
                .findFirst()
                .or(() -> runs.stream().findFirst());
    }

    @Override
    protected List<Run> selection() {
        return run().stream().toList();
    }

    private int step() {
        return Math.min(iteration, run().map(Run::steps).orElse(0));
    }

    @Override
    protected void show(Problem now, Optional<Race> race) {
        List<Object> about = List.of(
                System.identityHashCode(session.activeInput().orElseThrow()),
                now.function().id(),
                now.statement().dimension(),
                now.view().getOrDefault("axes", ""));
        if (!about.equals(subject)) {
            subject = about;
            framing = Optional.empty();
            iteration = 0;
            pane.clear();
        }
        problem = now;
        runs = race.map(Race::runs).orElse(List.of());
        starts.setSelection(RaceFigure.showsStarts(now));
        Controls.show(starts, now.statement().dimension() == 2);
        int steps = run().map(Run::steps).orElse(0);
        Controls.setItems(
                method,
                runs.stream().map(run -> run.method().title()).toList(),
                run().map(runs::indexOf).orElse(0));
        Controls.show(
                axes,
                now.statement().dimension() > 2 && now.statement().shownRows().isEmpty());
        method.setEnabled(!runs.isEmpty());
        slider.setEnabled(steps > 0);
        slider.setMaximum(Math.max(1, steps));
        slider.setPageIncrement(Math.max(1, steps / 10));
        slider.setSelection(step());
        open.setEnabled(super.isCurrent() && steps > 0);
        Controls.setText(
                position,
                steps == 0
                        ? ""
                        : step() == 0 ? "Whole paths" : String.format(Locale.ROOT, "Step %,d of %,d", step(), steps));
        draw(now);
    }

    /** For a worker, since making the function may be slow. */
    private Supplier<RaceFigure> figure(Problem of) {
        List<Run> ended = runs;
        Optional<Run> run = run();
        int step = step();
        Optional<Scene.Framing> kept = framing;
        return () -> new RaceFigure(new Race(of, ChosenFunction.of(of.function()), ended, List.of()), run, step, kept);
    }

    private void draw(Problem of) {
        Supplier<RaceFigure> wanted = figure(of);
        Point size = pane.plotSize();
        getDisplay().timerExec(400, overdue);
        worker.run(
                () -> {
                    RaceFigure figure = wanted.get();
                    return Map.entry(figure.draw(size.x, size.y), figure.hasEqualScale());
                },
                drawn -> {
                    if (super.isCurrent()) {
                        banner.clear();
                    }
                    if (!pane.show(drawn.getKey(), drawn.getValue())
                            && !pane.plotSize().equals(size)
                            && refits++ < 2) {
                        refresh();
                    } else {
                        refits = 0;
                    }
                    gestures.caughtUp();
                },
                why -> {
                    pane.clear();
                    if (!(session.solving.state() instanceof Solving.Stopped)) {
                        banner.say(why);
                    }
                    gestures.caughtUp();
                });
    }

    @Override
    public boolean isCurrent() {
        return super.isCurrent() && !worker.isBusy();
    }

    private void sayDrawing() {
        if (!isDisposed() && worker.isBusy() && super.isCurrent()) {
            banner.busy(starts.getSelection() ? "Running the method from each start…" : "Drawing…", () -> {
                worker.cancel();
                banner.offer("Cancelled.", "Try Again", this::refresh);
            });
        }
    }

    boolean isBehind() {
        return worker.isBusy() || session.solving.state() instanceof Solving.Starting;
    }

    /** Keeps the present framing through the edits to come. */
    void hold() {
        framing = pane.scene().map(scene -> new Scene.Framing(pane.viewport(), new double[0]));
    }

    void look(Viewport viewport) {
        pane.look(viewport);
        hold();
        refresh();
    }

    void fit() {
        framing = Optional.empty();
        refresh();
    }

    private void openStep() {
        Race race = session.solving.requireRace();
        Run run = run().orElseThrow();
        int step = Math.max(1, step());
        session.add("Open the step", Worker.await("Finding the step", () -> race.scenarioOf(run, step)));
    }

    private void chooseAxes() {
        Problem now = session.activeProblem().orElseThrow();
        int n = now.statement().dimension();
        new PictureDialog(session, List.of(Picture.Choice.axes(new Settings(now.view()), n))).open();
    }

    @Override
    public void export() {
        Problem now = session.solving.requireRace().problem();
        new FigureDialog(session, FigureSource.of(Worker.await("Drawing", figure(now)))).open();
    }

    @Override
    public boolean setFocus() {
        return pane.area().forceFocus();
    }
}

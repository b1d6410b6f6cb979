package org.bregman.ui.tests;

import static org.bregman.ui.tests.Window.all;
import static org.bregman.ui.tests.Window.awaitText;
import static org.bregman.ui.tests.Window.command;
import static org.bregman.ui.tests.Window.get;
import static org.bregman.ui.tests.Window.press;
import static org.bregman.ui.tests.Window.run;
import static org.bregman.ui.tests.Window.session;
import static org.bregman.ui.tests.Window.shell;
import static org.bregman.ui.tests.Window.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Viewport;
import org.bregman.model.Problem;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.problems.Statement;
import org.bregman.study.runs.Race;
import org.bregman.ui.plot.PathsPage;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.views.LiveView;
import org.bregman.ui.views.ProfileDialog;
import org.bregman.ui.views.RacePage;
import org.bregman.ui.views.RunsPage;
import org.bregman.ui.widgets.Windows;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Feasibility problems in the real workbench. */
@ExtendWith(Window.class)
class ProblemTest {
    private static <T extends RacePage> T page(String id, Class<T> type) {
        LiveView view = (LiveView) get(() -> Windows.page().showView(id));
        until(
                id + " being current",
                () -> view.racePage().filter(RacePage::isCurrent).isPresent());
        return type.cast(get(view::racePage).orElseThrow());
    }

    private static List<String> column(int index) {
        RunsPage table = page(PartIds.COMPARISON, RunsPage.class);
        return get(() -> IntStream.range(0, table.rows())
                .mapToObj(row -> table.cell(row, index))
                .toList());
    }

    private static Statement statement() {
        return get(() -> session().activeProblem().orElseThrow().statement());
    }

    private static void drag(double x, double y, int dx, int dy) {
        Statement before = statement();
        PathsPage plot = page(PartIds.PLOT, PathsPage.class);
        run(() -> {
            Viewport v = plot.pane().viewport();
            for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
                Event event = new Event();
                event.button = 1;
                event.x = (int) v.pixelX(x) + (type == SWT.MouseDown ? 0 : dx);
                event.y = (int) v.pixelY(y) + (type == SWT.MouseDown ? 0 : dy);
                plot.pane().area().notifyListeners(type, event);
            }
        });
        assertNotEquals(before, statement());
    }

    private static Text field(Shell shell, String name) {
        return all(shell, Text.class)
                .filter(each -> each.isVisible() && name.equals(each.getData("name")))
                .findFirst()
                .orElseThrow();
    }

    private static void type(String name, String text) {
        Window.enter(Window.named(shell(), Text.class, name), text);
    }

    @Test
    void draggingTheStartGivesNewCountsAndUndoesAsOneEdit() {
        run(() -> session().open("example:discs"));
        assertEquals(List.of("6", "8", "7", "3"), column(1));
        drag(2.1, -2.8, -150, -60);
        List<String> counts = column(1);
        assertNotEquals(List.of("6", "8", "7", "3"), counts);
        assertEquals(
                Race.of(get(() -> session().activeProblem().orElseThrow()), new Race.Progress()).runs().stream()
                        .map(each -> String.valueOf(each.iterations()))
                        .toList(),
                counts);
        awaitText(shell(), statement().start().text(""));
        run(session()::undo);
        assertEquals(List.of("6", "8", "7", "3"), column(1));
    }

    @Test
    void theTipDoesNotKeepThePlaceThatTheStartWasDraggedFrom() {
        run(() -> session().open("example:discs"));
        assertEquals(List.of("6", "8", "7", "3"), column(1));
        PathsPage plot = page(PartIds.PLOT, PathsPage.class);
        until("the start's tip", () -> {
            Event event = new Event();
            event.x = (int) plot.pane().viewport().pixelX(2.1);
            event.y = (int) plot.pane().viewport().pixelY(-2.8);
            plot.pane().area().notifyListeners(SWT.MouseMove, event);
            return "The start, (2.1, -2.8)".equals(plot.pane().area().getToolTipText());
        });
        drag(2.1, -2.8, -150, -60);
        assertTrue(get(() -> plot.pane().area().getToolTipText() == null));
    }

    @Test
    void draggingADiscAwayEndsTheConvergence() {
        run(() -> session().open("example:discs"));
        drag(1.4, 0.3, 120, 0);
        assertFalse(column(0).contains("converged"));
        awaitText(shell(), "do not seem to have a common point");
    }

    @Test
    void aProblemIsTypedSavedAndSteppedThrough(@TempDir Path folder) {
        run(command("newProblem"));
        type("Radius", "-1");
        awaitText(shell(), "The radius must be finite and not negative");
        type("Radius", "3/2");
        type("Start", "0 4");
        type("iterations", "1");
        assertEquals(List.of("1", "1"), column(1));
        run(() -> session().store.saveAs(folder.resolve("p.bregman")));
        assertEquals(
                statement(),
                WorkspaceFile.read(folder.resolve("p.bregman"))
                        .workspace()
                        .problems()
                        .getFirst()
                        .statement());
        PathsPage plot = page(PartIds.PLOT, PathsPage.class);
        run(() -> all(plot, Scale.class).forEach(slider -> {
            slider.setSelection(1);
            slider.notifyListeners(SWT.Selection, new Event());
        }));
        until(
                "the sphere",
                () -> plot.pane().scene().orElseThrow().curves.stream()
                        .anyMatch(curve -> curve.name().equals("sphere")));
        press(plot, "Open This Step");
        until("the scenario", () -> session().active().isPresent());
        assertEquals(
                List.of("unique", "unique", "unique", "unique"),
                Window.row("Status").subList(0, 4));
    }

    @Test
    void enterStartsARowOnlyWhereTheStartIsAMatrix() {
        run(() -> session().open("example:discs"));
        Shell shell = shell();
        Text start = get(() -> field(shell, "Start"));
        assertFalse(addsARow(start, SWT.NONE));
        assertTrue(addsARow(start, SWT.SHIFT));
        type("Start", "1 2; 3 4");
        assertTrue(addsARow(start, SWT.NONE));
    }

    private static boolean addsARow(Text start, int modifiers) {
        return get(() -> {
            Event enter = new Event();
            enter.character = SWT.CR;
            enter.stateMask = modifiers;
            start.notifyListeners(SWT.KeyDown, enter);
            return enter.doit;
        });
    }

    @Test
    void aLongRunShowsProgressAndIsCancelled() {
        run(() -> session().open("example:parabola"));
        type("within", "1e-9");
        type("iterations", "1e9");
        awaitText(shell(), "Cyclic projections, iteration");
        press(shell(), "Cancel");
        awaitText(shell(), "The work was cancelled");
    }

    @Test
    void aSweepFindsTheBestRelaxationAndTheSliderShowsNames() {
        run(() -> session().open("example:planes"));
        run(() -> session()
                .editProblem(
                        session().activeInput().orElseThrow(), "", null, old -> old.withMethods(List.of("cyclic"))));
        type("Own method", "a = 1; z = dual((1-a)*x + a*P1 x); dual((1-a)*z + a*P2 z)");
        List<String> before = column(1);
        assertEquals(before.getFirst(), before.getLast());
        press(page(PartIds.SWEEP, RacePage.class), "Take the Best");
        until(
                "the new value",
                () -> !session()
                        .activeProblem()
                        .orElseThrow()
                        .statement()
                        .methods()
                        .getLast()
                        .startsWith("a = 1;"));
        assertTrue(2 * Integer.parseInt(column(1).getLast()) < Integer.parseInt(before.getFirst()));
        press(shell(), "Cyclic projections");
        until(
                "one method",
                () -> session()
                                .activeProblem()
                                .orElseThrow()
                                .statement()
                                .methods()
                                .size()
                        == 1);
        PathsPage plot = page(PartIds.PLOT, PathsPage.class);
        run(() -> all(plot, Scale.class).forEach(slider -> {
            slider.setSelection(1);
            slider.notifyListeners(SWT.Selection, new Event());
        }));
        until(
                "the name",
                () -> plot.pane().scene().orElseThrow().marks.stream()
                        .anyMatch(mark -> mark.label().equals("z")));
    }

    @Test
    void theProfileRepeatsARandomMethod() {
        run(() -> session().open("example:discs"));
        type("Own method", "i = random; Pi x");
        type("Seed", "12");
        assertEquals(12, statement().settings().seed());
        Window.later(command("profile"));
        Shell dialog = Window.dialog("Methods on 1 Problem");
        Spinner seeds = Window.named(dialog, Spinner.class, "Seeds");
        run(() -> {
            seeds.setSelection(5);
            seeds.notifyListeners(SWT.Selection, new Event());
        });
        until(
                "the runs",
                () -> dialog.getData() instanceof ProfileDialog table
                        && table.rows() == 5
                        && table.cell(4, 0).equals("5 of 5"));
        Window.answer("Methods on 1 Problem", "Close");
    }

    /** The window is smaller than a screen of 1366 × 768 gives it. */
    @Test
    void theEditorShowsAllOfAProblemAtOnce() {
        Shell shell = shell();
        Point size = get(shell::getSize);
        run(() -> shell.setSize(1280, 720));
        try {
            for (String id : List.of("example:discs", "example:raking")) {
                run(() -> session().open(id));
                Text limit = Window.named(shell, Text.class, "iterations");
                Table sets = Window.named(shell, Table.class, "Sets");
                assertTrue(get(() -> sets.getItem(1).getText().startsWith("2.")));
                until(
                        "room for the stop rule",
                        () -> all(shell, ScrolledComposite.class)
                                .filter(Control::isVisible)
                                .anyMatch(form ->
                                        limit.toDisplay(0, limit.getSize().y).y <= form.toDisplay(0, form.getSize().y).y
                                                && form.getOrigin().y == 0));
            }
        } finally {
            run(() -> shell.setSize(size));
        }
    }

    @Test
    void everyExampleIsShown() {
        for (Problem example : Examples.PROBLEMS) {
            run(() -> session().open(example.id()));
            assertEquals("converged", column(0).getFirst(), example.name());
            PathsPage plot = page(PartIds.PLOT, PathsPage.class);
            assertTrue(get(() -> plot.pane().scene().orElseThrow().curves.size()) > 3);
        }
    }
}

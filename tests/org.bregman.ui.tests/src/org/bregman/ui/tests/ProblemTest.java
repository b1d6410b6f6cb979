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
import org.bregman.ui.views.RacePage;
import org.bregman.ui.views.RunsPage;
import org.bregman.ui.widgets.Windows;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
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
        Shell shell = shell();
        run(() -> {
            Text field = field(shell, name);
            field.setText(text);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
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
    void everyExampleIsShown() {
        for (Problem example : Examples.PROBLEMS) {
            run(() -> session().open(example.id()));
            assertEquals("converged", column(0).getFirst(), example.name());
            PathsPage plot = page(PartIds.PLOT, PathsPage.class);
            assertTrue(get(() -> plot.pane().scene().orElseThrow().curves.size()) > 3);
        }
    }
}

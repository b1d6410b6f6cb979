package org.bregman.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.races.RaceFigure;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Scene;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.solver.Operator;
import org.bregman.tests.Expect;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.plot.PathsPage;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Solving;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.views.ComparisonView;
import org.bregman.ui.views.DistancesView;
import org.bregman.ui.views.RacePage;
import org.bregman.ui.views.RunsPage;
import org.bregman.ui.views.TheoryView;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Windows;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.edit.command.UpdateDataCommand;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The window says what it shows, links its views, and keeps up with slow work. */
@ExtendWith(Window.class)
class ExplainingTest {
    private static void open(String example) {
        Window.run(() -> Window.session().open("example:" + example));
    }

    private static Statement statement() {
        return Window.session().activeProblem().orElseThrow().statement();
    }

    private static RunsPage runs() {
        ComparisonView view = (ComparisonView) Window.get(() -> Windows.page().showView(PartIds.COMPARISON));
        Window.until(
                "the runs", () -> view.racePage().filter(RacePage::isCurrent).isPresent());
        return (RunsPage) Window.get(() -> view.racePage().orElseThrow());
    }

    private static void click(ScenePane pane, double x, double y) {
        Window.run(() -> IntStream.of(SWT.MouseDown, SWT.MouseUp).forEach(type -> {
            Event event = new Event();
            event.x = (int) Math.round(pane.viewport().pixelX(x));
            event.y = (int) Math.round(pane.viewport().pixelY(y));
            event.button = 1;
            event.count = 1;
            pane.area().notifyListeners(type, event);
        }));
    }

    @Test
    void aCenterThatIsClickedInThePictureIsExplainedAndHighlighted() {
        open("triangle");
        Window.view(PartIds.COMPARISON, ComparisonView.class);
        ScenePane pane = Window.view(PartIds.PLOT, PlotView.class).pane();
        Scene.Mark mark = Window.get(() -> pane.scene().orElseThrow().marks().stream()
                .filter(each -> each.marker().equals(Marker.of(Operator.FORWARD)))
                .findFirst()
                .orElseThrow());
        click(pane, mark.x(), mark.y());
        assertEquals(Optional.of(mark.marker()), Window.get(pane::highlighted));
        StyledText text = Window.named(Window.shell(), StyledText.class, "Explanation");
        Expect.mentions(
                Window.get(text::getText), "the same distance D(q, c)", "It is unique here", "Kullback–Leibler");
        Window.view(PartIds.THEORY, TheoryView.class);
        Window.awaitText(Window.shell(), "Applies. The theorem's construction gives the same center.");
        Window.awaitText(Window.shell(), "Does not apply. It needs that the function is the energy.");
    }

    @Test
    void theLettersWeightsAreASortableTableThatIsLinkedAndExports(@TempDir Path folder) throws IOException {
        open("letters");
        ComparisonView table = Window.view(PartIds.COMPARISON, ComparisonView.class);
        assertEquals(List.of("Status", "Radius"), Window.get(() -> List.of(table.rowName(0), table.rowName(1))));
        DistancesView view = Window.view(PartIds.DISTANCES, DistancesView.class);
        List<Double> weights = Window.get(() -> IntStream.range(0, view.rows())
                .mapToObj(row -> Double.parseDouble(view.cell(row, 2)))
                .toList());
        assertEquals(7, weights.stream().takeWhile(weight -> weight > 0).count());
        assertEquals(1, weights.stream().mapToDouble(weight -> weight).sum(), 1e-8);
        String heaviest = Window.get(() -> view.rowName(0));
        Window.run(() -> Window.all(Windows.window().getShell(), NatTable.class)
                .filter(grid -> grid.isVisible() && grid.getPreferredColumnCount() == 4)
                .forEach(grid -> grid.doCommand(new SelectCellCommand(grid, 1, 1, false, false))));
        assertEquals(
                Set.of(Integer.parseInt(heaviest) - 1),
                Window.get(() -> Window.session().selection()));
        Window.run(() -> view.sortBy(2));
        Window.until(
                "the other order", () -> view.isCurrent() && view.rowName(19).equals(heaviest));
        Window.run(() -> view.exportTo(folder.resolve("d.csv")));
        Patience.until("the file", () -> Files.exists(folder.resolve("d.csv")));
        Expect.mentions(
                Files.readString(folder.resolve("d.csv")), "pointNumber,label,", "forward-ball-weight", "French");
    }

    @Test
    void aMatrixIsShownAsOne() {
        open("covariances");
        assertEquals(2, Window.row("Matrix, row 2").getFirst().split("\t").length);
    }

    @Test
    void anEmptyWorkspaceOffersFirstSteps() {
        Link type = Window.get(() -> Window.all(Windows.window().getShell(), Link.class)
                .filter(link -> link.isVisible() && link.getText().contains("Type points"))
                .findFirst()
                .orElseThrow());
        Window.run(() -> type.notifyListeners(SWT.Selection, new Event()));
        Window.until(
                "the offer to go",
                () -> !type.isVisible() && Window.session().workspace().items().size() == 1);
        assertEquals(
                Examples.ALL.size() + Examples.PROBLEMS.size(),
                Examples.TOPICS.stream()
                        .flatMap(topic -> topic.items().stream())
                        .distinct()
                        .count());
    }

    @Test
    void theEditorClosesWhileAViewHasTheFocus() {
        open("triangle");
        Window.view(PartIds.COMPARISON, ComparisonView.class);
        int open = Window.get(() -> Windows.page().getEditorReferences().length);
        Window.run(Window.command("closeEditor"));
        assertEquals(open - 1, Window.get(() -> Windows.page().getEditorReferences().length));
    }

    @Test
    void aResizedPictureStaysAndKeepsToItsAxes() {
        open("normals");
        ScenePane pane = Window.view(PartIds.PLOT, PlotView.class).pane();
        Window.run(() -> {
            Chart chart = Window.all(pane, Chart.class).findFirst().orElseThrow();
            pane.setSize(pane.getSize().x - 90, pane.getSize().y - 120);
            pane.layout(true, true);
            // No event has been handled since, as on a busy machine.
            assertTrue(pane.scene().isPresent());
            assertEquals(
                    chart.getAxisSet().getYAxis(0).getPixelCoordinate(1),
                    pane.viewport().pixelY(1),
                    1.5);
            pane.getParent().layout(true, true);
        });
    }

    @Test
    void runsAreShownAsTheyEndUnderOneBanner() {
        Problem parabola = (Problem) Examples.item("example:parabola").orElseThrow();
        Window.run(() -> Window.session()
                .add(
                        "Add",
                        Problem.of(
                                "Slow",
                                parabola.function(),
                                parabola.statement()
                                        .withMethods(List.of("crm", "cyclic"))
                                        .withStop(StopPart.WITHIN, Numbers.typed("1e-6"))
                                        .withStop(StopPart.ITERATIONS, Numbers.typed("1e9")))));
        ComparisonView view = (ComparisonView) Window.get(() -> Windows.page().showView(PartIds.COMPARISON));
        Window.until(
                "the first run",
                () -> view.racePage().orElse(null) instanceof RunsPage page && page.rows() == 1 && !page.isCurrent());
        assertEquals(
                1,
                Window.get(() -> Window.all(Windows.window().getShell(), ProgressBar.class)
                        .filter(Control::isVisible)
                        .count()));
        Window.press(Window.shell(), "Cancel");
    }

    @Test
    void resultsAreShownAsTheyArrive() {
        Random random = new Random(1);
        Scenario slow = Scenario.of(
                "Slow",
                FunctionChoice.ofFormula("f", "x*atan(x)+cosh(x)", "R"),
                PointTable.of(
                        Stream.generate(() -> Row.of("", random.doubles(10).toArray()))
                                .limit(50_000)
                                .toList()));
        ComparisonView view = Window.view(PartIds.COMPARISON, ComparisonView.class);
        PlotView plot = Window.view(PartIds.PLOT, PlotView.class);
        Window.run(() -> Window.session().add("Add", slow));
        Window.until(
                "the points and a first result",
                () -> Window.session().solving.state() instanceof Solving.Running
                        && view.rows() > 10
                        && view.columns() > 0
                        && plot.pane()
                                .scene()
                                .filter(scene -> scene.marks().size() >= 50_000)
                                .isPresent());
        Window.press(Window.shell(), "Cancel");
    }

    @Test
    void aTableIsRakedFromAFileAndEditedWithItsMargins(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("survey.csv"), "age,north,south,total\nyoung,1,1,30\nold,1,1,10\ntotal,20,20,\n");
        Window.later(() -> new Imports(Window.session()).rake(file));
        Window.awaitText(Window.dialog("Rake a Table"), "2 rows and 2 columns of data");
        Window.answer("Rake a Table", "Rake");
        Window.until("the problem", () -> Window.session().activeProblem().isPresent());
        NatTable grid = Window.named(Window.shell(), NatTable.class, "Start grid");
        Window.run(() -> {
            grid.doCommand(new UpdateDataCommand(grid, 1, 3, "30"));
            grid.doCommand(new UpdateDataCommand(grid, 2, 3, "10"));
        });
        RunsPage runs = runs();
        Window.run(() -> runs.exportAnswer(folder.resolve("raked.csv")));
        Patience.until("the file", () -> Files.exists(folder.resolve("raked.csv")));
        assertEquals(",north,south\nyoung,22.5,7.5\nold,7.5,2.5\n", Files.readString(folder.resolve("raked.csv")));
    }

    @Test
    void equationsAndMethodsAreTypedAsOnPaper() {
        open("planes");
        Text equations = Window.named(Window.shell(), Text.class, "Equations");
        assertEquals("x₁ + x₂ + x₃ = 1", Window.get(equations::getText));
        Window.run(() -> {
            equations.setText("2 x1 + x3 = 1 - x2");
            Window.session().flush.fire();
        });
        assertEquals(
                "2x₁ + x₂ + x₃ = 1",
                Window.get(() -> statement().sets().getFirst().set().brief()));
        Text own = Window.named(Window.shell(), Text.class, "Own method");
        Window.run(() -> own.setText("forward(x, P3 x)"));
        Window.awaitText(Window.shell(), "needs P3, but the problem has only 2 sets");
        Window.enter(own, "dual-backward(x, R2 x, R1 x)");
        Window.until("the method", () -> statement().methods().contains("dual-backward(x, R2 x, R1 x)"));
        RunsPage runs = runs();
        assertEquals(
                List.of("Cyclic projections", "converged"),
                Window.get(() -> List.of(runs.rowName(0), runs.cell(runs.rows() - 1, 0))));
        Window.awaitText(Window.shell(), "D(z, x) only fell");
    }

    @Test
    void aClickOnTheMapOfStartsMovesTheStart() {
        open("discs");
        PlotView plot = (PlotView) Window.get(() -> Windows.page().showView(PartIds.PLOT));
        Window.run(() -> Window.session().setView(RaceFigure.STARTS));
        Window.until(
                "the map",
                () -> plot.racePage().orElse(null) instanceof PathsPage page
                        && page.isCurrent()
                        && page.pane().scene().orElseThrow().curves().stream()
                                .anyMatch(curve -> curve.name().equals("starts")));
        click(((PathsPage) Window.get(() -> plot.racePage().orElseThrow())).pane(), -1.5, -2);
        assertArrayEquals(
                new double[] {-1.5, -2}, Window.get(() -> statement().start().vector("")), 0.05);
        Window.run(() -> {
            Window.session().undo();
            Window.session().setView(Map.of("picture", ""));
        });
    }

    @Test
    void theMethodsAreComparedOnSeveralProblems() {
        Window.run(() -> IntStream.range(0, 3).forEach(k -> Window.session().addNewProblem()));
        Window.later(Window.command("profile"));
        Shell dialog = Window.dialog("Methods on 3 Problems");
        Window.until(
                "the profile",
                () -> Window.all(dialog, ScenePane.class)
                        .anyMatch(pane -> pane.scene()
                                .filter(scene -> scene.curves().size() == 2)
                                .isPresent()));
        assertEquals(
                "3 of 3",
                Window.get(() -> Window.all(dialog, NatTable.class)
                        .findFirst()
                        .orElseThrow()
                        .getDataValueByPosition(1, 1)));
        Window.answer("Methods on 3 Problems", "Close");
    }

    @Test
    void aFaultIsMarkedInTheFormulaAndAGoodOneHasLevelCurves() {
        Window.later(Window.command("newFunction"));
        Shell dialog = Window.dialog("New Function");
        StyledText formula = Window.named(dialog, StyledText.class, "Formula");
        Window.run(() -> formula.setText("x1^2 + cush(x2)"));
        Window.until(
                "the mark",
                () -> formula.getStyleRanges().length == 1
                        && formula.getStyleRanges()[0].start == 7
                        && formula.getStyleRanges()[0].length == 4);
        Window.run(() -> Window.all(dialog, Combo.class).forEach(combo -> {
            combo.select(combo.indexOf("Hemisphere"));
            combo.notifyListeners(SWT.Selection, new Event());
        }));
        Window.until(
                "the curves",
                () -> Window.all(dialog, ScenePane.class)
                        .flatMap(pane -> pane.scene().stream())
                        .anyMatch(scene -> scene.yTitle().equals("x2")));
        Window.answer("New Function", "Cancel");
    }

    @Test
    void theMahalanobisDistanceIsOneStepAndTheCopiedCommandHasIt() {
        open("irises");
        Window.later(Window.command("mahalanobis"));
        Window.answer("Mahalanobis Distance", "Use It");
        assertEquals(1, Window.get(() -> Window.session().workspace().formulas().size()));
        assertEquals("unique", Window.row("Status").getLast());
        Window.run(Window.command("copyCommand"));
        Window.until("the command", () -> Controls.pasted().contains("'--formula=quad(A)/2'"));
    }
}

package org.bregman.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.pictures.Panels;
import org.bregman.figure.pictures.Pictures;
import org.bregman.figure.scene.Scene;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.ui.plot.OverlayPage;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.views.ComparedResults;
import org.bregman.ui.views.ComparisonView;
import org.bregman.ui.views.ScenariosView;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Windows;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Reloading, comparing, and what keeps the window calm. */
@ExtendWith(Window.class)
class DailyWorkTest {
    private static Scenario active() {
        return Window.get(() -> Window.session().active().orElseThrow());
    }

    private static Scenario added(String name, FunctionChoice function, String... points) {
        Scenario scenario = Scenario.of(name, function, PointTable.typed(points));
        Window.run(() -> Window.session().add("Add", scenario));
        return scenario;
    }

    private static Scene overlay(int marks) {
        PlotView plot = (PlotView) Window.get(() -> Windows.page().showView(PartIds.PLOT));
        Callable<Optional<Scene>> scene = () -> plot.sideBySide()
                .flatMap(page -> ((OverlayPage) page).pane().scene())
                .filter(shown -> shown.marks.size() == marks);
        Window.until("the picture", () -> scene.call().isPresent());
        return Window.get(scene).orElseThrow();
    }

    @Test
    void aChangedFileIsReloadedAsOneEditThatKeepsTheChoices(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("d.csv"), "name,a,b\np,1,1\nq,4,1.5\nr,2,4\n");
        Window.later(() -> new Imports(Window.session()).open(file));
        Window.answer("Import Points", "Import");
        Window.until("the scenario", () -> !Window.session().workspace().items().isEmpty());
        Window.run(() ->
                Window.session().switchPoints(Window.session().activeInput().orElseThrow(), Set.of(1)));
        Scenario before = active();
        Files.writeString(file, "name,a,b\nnew,7,7\np,1,1\nq,4,2.25\nr,2,4\n");
        Window.awaitText(Window.shell(), "d.csv has changed");
        Window.press(Window.shell(), "Reload");
        Window.until(
                "the new points",
                () -> Window.session().active().orElseThrow().points().count() == 4);
        assertEquals(
                List.of(false, false, true, false),
                active().points().rows().stream().map(Row::isOff).toList());
        Path saved = folder.resolve("w.bregman");
        Window.run(() -> Window.session().store.saveAs(saved));
        Window.run(Window.session()::undo);
        assertEquals(before, active());
        Files.delete(file);
        assertEquals(
                "2.25",
                WorkspaceFile.read(saved)
                        .workspace()
                        .scenarios()
                        .getFirst()
                        .points()
                        .rows()
                        .get(2)
                        .cell(1));
    }

    /** Between 1 and 4 the forward center is the mean under the energy, and under Burg's entropy the c with 1/c + ln c = 4/c − ln(4/c). */
    @Test
    void selectedScenariosStandSideBySide() {
        List<Scenario> both = List.of(
                added("Plain", FunctionChoice.ENERGY, "1", "4"), added("Bent", FunctionChoice.of("burg"), "1", "4"));
        Window.view(PartIds.SCENARIOS, ScenariosView.class);
        Tree tree = Window.named(Window.shell(), Tree.class, "Scenarios");
        Window.run(() -> {
            tree.setSelection(tree.getItem(0).getItems());
            tree.notifyListeners(SWT.Selection, new Event());
        });
        assertEquals(both, Window.get(Window.session().sideBySide::scenarios));
        ComparisonView view = (ComparisonView) Window.get(() -> Windows.page().showView(PartIds.COMPARISON));
        ComparedResults table = (ComparedResults) Window.get(view::sideBySide).orElseThrow();
        Window.until("the results", () -> table.columns() == 8);
        assertEquals(
                List.of("Forward", "Plain", "2.5", "Bent"),
                Window.get(() -> List.of(table.columnName(4), table.cell(0, 4), table.cell(3, 4), table.cell(0, 5))));
        assertEquals(3 / Math.log(4), Double.parseDouble(Window.get(() -> table.tip(3, 5))), 1e-13);
        assertEquals(
                2, overlay(12).marks.stream().map(Scene.Mark::ink).distinct().count());
        assertEquals("Plain  |  Bent", Window.get(view::getContentDescription).strip());
        Window.run(() -> Window.session().open(both.getFirst().id()));
        Window.until(
                "one scenario",
                () -> view.sideBySide().isEmpty()
                        && view.getContentDescription().strip().equals("Plain"));
    }

    @Test
    void withoutItsPluginAScenarioShowsItsPointsAndItsFunctionsName(@TempDir Path folder) {
        FunctionChoice gone = FunctionChoice.of("gone")
                .withPlugin(Optional.of(
                        new FunctionChoice.Origin("org.example.gone", "1.0.0", "Tsallis entropy", "Σ xᵢ³")));
        Path file = folder.resolve("w.bregman");
        WorkspaceFile.save(
                file,
                Workspace.EMPTY.with(Scenario.of("Theirs", gone, PointTable.typed("1 1", "4 1.5", "2 4"))),
                WorkspaceFile.ABSENT);
        Window.run(() -> Window.session().store.open(file));
        assertEquals(4, overlay(3).marks.get(1).x());
        Window.awaitText(Window.shell(), "f(x) = Σ xᵢ³");
        assertEquals(
                "Tsallis entropy",
                Window.get(Window.named(Window.shell(), Combo.class, "The Legendre function f")::getText));
    }

    @Test
    void sixDigitsAreShownWithAllOnHoverAndEmptyRowsAreHidden() {
        Window.run(() -> Options.set("digitsShown", ""));
        assertEquals("1.47152", Window.row("x2").get(2));
        ComparisonView view = Window.view(PartIds.COMPARISON, ComparisonView.class);
        assertEquals(4 / Math.E, Double.parseDouble(Window.get(() -> view.tip(2, 2))), 1e-13);
        added("On a line", FunctionChoice.ENERGY, "1 1", "2 2", "3 3");
        Window.run(() -> Window.session().setView(Map.of("results", "centers")));
        Window.view(PartIds.COMPARISON, ComparisonView.class);
        Window.until("two rows", () -> view.rows() == 2 && view.rowName(1).equals("Explanation"));
    }

    @Test
    void aZoomOutlastsAChangeOfEditor() {
        Scenario first = added("First", FunctionChoice.ENERGY, "1 1", "4 1.5", "2 4");
        PlotView plot = Window.view(PartIds.PLOT, PlotView.class);
        Callable<Double> height =
                () -> plot.pane().viewport().top() - plot.pane().viewport().bottom();
        double fitted = Window.get(height);
        Window.run(() -> IntStream.range(0, 5).forEach(k -> {
            Event key = new Event();
            key.character = '+';
            plot.pane().area().notifyListeners(SWT.KeyDown, key);
        }));
        added("Second", FunctionChoice.ENERGY, "10 10", "40 15", "20 40");
        Window.until("the other picture", () -> plot.isCurrent() && height.call() > 5 * fitted);
        Window.run(() -> Window.session().open(first.id()));
        Window.until("the zoom", () -> plot.isCurrent() && height.call() < fitted / 2);
    }

    @Test
    void resultsByLabelAreDrawn() {
        Scenario irises = Examples.TOPICS.stream()
                .flatMap(topic -> topic.items().stream())
                .filter(item -> item.name().startsWith("Irises"))
                .map(Scenario.class::cast)
                .findFirst()
                .orElseThrow();
        Scene scene = Pictures.drawing(Panels.solved(irises.withView(Map.of("byLabel", "forward-centroid"))))
                .draw(600, 400);
        List<Scene.Mark> centers =
                scene.marks.stream().filter(mark -> mark.index() < 0).toList();
        assertEquals(3, centers.size());
        for (Scene.Mark center : centers) {
            // The forward centroid is the mean, and the picture is linear.
            assertEquals(
                    scene.marks.stream()
                            .filter(mark -> mark.index() >= 0 && mark.ink() == center.ink())
                            .mapToDouble(Scene.Mark::x)
                            .average()
                            .orElseThrow(),
                    center.x(),
                    1e-9);
        }
    }

    private static List<String> unnamed(Control root) {
        List<Class<?>> needing = List.of(
                Text.class,
                StyledText.class,
                Combo.class,
                Spinner.class,
                Scale.class,
                Table.class,
                Tree.class,
                NatTable.class);
        return Window.get(() -> Window.all(root, Control.class)
                .filter(control -> needing.contains(control.getClass()) && control.getData("name") == null)
                .map(control ->
                        control + " among " + List.of(control.getParent().getChildren()))
                .toList());
    }

    @Test
    void everyControlThatHasNoTextHasAName() {
        List<String> missing = new ArrayList<>();
        for (String id : List.of("example:discs", Examples.first().id())) {
            Window.run(() -> Window.session().open(id));
            Stream.of(
                            PartIds.DISTANCES,
                            PartIds.THEORY,
                            PartIds.SWEEP,
                            PartIds.FUNCTIONS,
                            PartIds.COMPARE_FUNCTIONS,
                            PartIds.COMPARISON)
                    .forEach(view -> Window.run(() -> Windows.showView(view)));
        }
        missing.addAll(unnamed(Window.shell()));
        Window.view(PartIds.PLOT, PlotView.class);
        for (String name : List.of(
                "newFunction",
                "chooseData",
                "findExample",
                "project",
                "exportFigure",
                "exportReport",
                "plugins",
                "mahalanobis")) {
            Window.later(Window.command(name));
            Callable<Optional<Shell>> find =
                    () -> Stream.of(Display.getCurrent().getShells())
                            .filter(shell -> shell.isVisible() && shell.getData() instanceof FormDialog)
                            .findFirst();
            Window.until(name, () -> find.call().isPresent());
            Shell dialog = Window.get(find).orElseThrow();
            unnamed(dialog).forEach(control -> missing.add(name + ": " + control));
            Window.run(dialog::close);
        }
        assertEquals(List.of(), missing);
    }

    @Test
    void thePlatformsOwnCommandsSaveAndClose(@TempDir Path folder) {
        Path file = folder.resolve("w.bregman");
        Window.run(() -> Window.session().store.saveAs(file));
        Scenario scenario = added("Kept", FunctionChoice.ENERGY, "1", "2");
        Window.view(PartIds.PLOT, PlotView.class);
        Window.get(() ->
                Windows.window().getService(IHandlerService.class).executeCommand("org.eclipse.ui.file.save", null));
        assertEquals(List.of(scenario), WorkspaceFile.read(file).workspace().scenarios());
        Window.get(() ->
                Windows.window().getService(IHandlerService.class).executeCommand("org.eclipse.ui.file.close", null));
        assertNotEquals(Optional.of(scenario), Window.get(Window.session()::active));
    }
}

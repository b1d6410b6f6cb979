package org.bregman.ui.tests;

import static org.bregman.ui.tests.Window.all;
import static org.bregman.ui.tests.Window.answer;
import static org.bregman.ui.tests.Window.awaitText;
import static org.bregman.ui.tests.Window.command;
import static org.bregman.ui.tests.Window.dialog;
import static org.bregman.ui.tests.Window.get;
import static org.bregman.ui.tests.Window.grid;
import static org.bregman.ui.tests.Window.later;
import static org.bregman.ui.tests.Window.row;
import static org.bregman.ui.tests.Window.run;
import static org.bregman.ui.tests.Window.session;
import static org.bregman.ui.tests.Window.shell;
import static org.bregman.ui.tests.Window.type;
import static org.bregman.ui.tests.Window.until;
import static org.bregman.ui.tests.Window.view;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.PointTable;
import org.bregman.study.Study;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.ui.editor.PointGrid;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.plot.SweepView;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.views.CompareFunctionsView;
import org.bregman.ui.views.FunctionsView;
import org.bregman.ui.views.TheoryView;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Windows;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor and the views, in the real workbench. */
@ExtendWith(Window.class)
class EditingTest {
    private static PointTable points() {
        return get(() -> session().active().orElseThrow().points());
    }

    @Test
    void anEditedCellMovesTheCentersAndUndoBringsThemBack() {
        List<String> before = List.of("1.442695041", "1.442695041", "1.471517765", "1.471517765", "1.5");
        assertEquals(before, row("x2"));
        type(1, 1, "6/2");
        // 2/ln 3, then 3^(3/2)/e.
        assertEquals(List.of("1.820478453", "1.820478453", "1.91155765", "1.91155765", "2"), row("x2"));
        assertEquals("6/2", points().rows().get(1).cell(1));
        assertTrue(get(() -> Windows.page().getActiveEditor().isDirty()
                && Windows.window().getShell().getText().startsWith("*")));
        assertEquals(
                Examples.first(),
                get(() -> session().find(Examples.first().id()).orElseThrow()));
        run(session()::undo);
        assertEquals(before, row("x2"));
        run(session()::redo);
        assertEquals("2", row("x2").get(4));
    }

    @Test
    void aCellOutsideTheDomainIsMarkedAndSaysWhy() {
        type(2, 0, "-1");
        PointGrid grid = grid();
        until("the mark", () -> grid.look(2, 0) == Grid.Look.FAULT);
        Expect.mentions(get(() -> grid.tip(2, 0)), "outside the domain [0, ∞)");
        assertEquals(List.of("undefined", "undefined", "undefined", "undefined", "unique"), row("Status"));
        type(2, 0, "1/");
        awaitText(shell(), "Point 3, coordinate 1");
    }

    @Test
    void everyViewShowsEveryExample() {
        for (Scenario example : Examples.ALL) {
            run(() -> session().open(example.id()));
            for (String id : List.of(PartIds.DUAL_PLOT, PartIds.PLOT)) {
                PlotView plot = view(id, PlotView.class);
                Study study = Study.of(example);
                if (study.layout().isForm() && id.equals(PartIds.DUAL_PLOT)) {
                    awaitText(shell(), "Distributions and matrices have no dual plot");
                    continue;
                }
                // Bars have no markers for their points.
                assertEquals(
                        Stream.of(study.points())
                                .filter(q -> !example.function().id().equals("categorical"))
                                .filter(q -> id.equals(PartIds.PLOT)
                                        || study.function().domain().isInterior(q))
                                .count(),
                        get(() -> plot.pane().scene().orElseThrow().marks().stream()
                                .filter(mark -> mark.index() >= 0)
                                .count()));
            }
            view(PartIds.SWEEP, SweepView.class);
            assertTrue(get(view(PartIds.COMPARE_FUNCTIONS, CompareFunctionsView.class)::rows)
                    >= (Study.of(example).layout().isForm() ? 1 : 4));
            view(PartIds.THEORY, TheoryView.class);
            awaitText(shell(), "Theorem 4.6");
        }
        view(PartIds.FUNCTIONS, FunctionsView.class);
        awaitText(shell(), "passes");
    }

    @Test
    void theExistenceMapComesToAnEnd() {
        run(() -> session()
                .add(
                        "Add",
                        Scenario.of("Map", FunctionChoice.of("burg"), PointTable.typed("1 1", "4 1.5", "2 4"))
                                .withView(Map.of("picture", "map", "center", "forward"))));
        PlotView plot = view(PartIds.PLOT, PlotView.class);
        until(
                "the last draft",
                () -> plot.pane().scene().isPresent()
                        && all(plot.pane().getParent(), Banner.class).noneMatch(Control::isVisible));
        Expect.mentions(
                get(() -> plot.pane().scene().orElseThrow().legend().toString()),
                "One center",
                "None: outside the domain");
    }

    @Test
    void theDualScenarioHasTheGradientsAsItsPoints() {
        run(command("openDual"));
        assertEquals(Math.log(2), points().values()[1][1]);
        // The forward center of the dual scenario is ln(1/ln 2).
        assertEquals("0.3665129206", row("x2").get(2));
    }

    @Test
    void theOptionalColumnsAndHighPrecisionCanBeSwitchedOn() {
        run(() -> Stream.of("dualColumns", "highPrecision").forEach(key -> Options.set(key, true)));
        try {
            assertEquals(7, row("Status").size());
            assertEquals("1.44269504088896340735992468100", row("x2").get(0));
        } finally {
            run(() -> Stream.of("dualColumns", "highPrecision").forEach(key -> Options.set(key, false)));
        }
    }

    @Test
    void aTypedFunctionIsCheckedAndThenUsed() {
        later(command("newFunction"));
        Shell dialog = dialog("New Function");
        List<StyledText> fields = get(() -> all(dialog, StyledText.class).toList());
        run(() -> fields.get(0).setText("x^2"));
        awaitText(dialog, "does not blow up");
        run(() -> fields.get(1).setText("(-inf,inf)"));
        answer("New Function", "Add");
        assertEquals(Collections.nCopies(5, "1.5"), row("x2"));
        assertEquals(1, get(() -> session().workspace().formulas().size()));
    }

    @Test
    void anImportShowsWhatItSkippedBeforeItAdds() {
        later(() -> new Imports(session()).open(Checkout.data("points.xlsx")));
        awaitText(dialog("Import Points"), "Skipped the title");
        answer("Import Points", "Import");
        assertEquals("c", points().label(2));
    }

    @ParameterizedTest
    @CsvSource({"100000,3", "3,100000"})
    void aHugeScenarioOpensScrollsEditsUndoesAndSaves(int count, int dimension, @TempDir Path folder) {
        Random random = new Random(1);
        PointTable huge = PointTable.of(
                Stream.generate(() -> random.doubles(dimension, 1, 2).toArray())
                        .limit(count)
                        .toArray(double[][]::new));
        run(() -> session().add("Add", Scenario.of("Huge", FunctionChoice.of("negative-entropy"), huge)));
        assertEquals("unique", row("Status").get(2));
        assertEquals(count > dimension ? 6 : 0, row("Mean distance").size());
        view(PartIds.PLOT, PlotView.class);
        type(0, 0, "3/2");
        assertEquals("3/2", points().rows().get(0).cell(0));
        PointGrid grid = grid();
        run(() -> session().select(Set.of(count - 1)));
        assertTrue(get(() -> grid.control().getRowIndexByPosition(grid.control().getRowCount() - 1)) >= count - 2);
        run(session()::undo);
        assertTrue(get(() -> session().store.saveAs(folder.resolve("huge.bregman"))));
        assertEquals(
                huge,
                WorkspaceFile.read(folder.resolve("huge.bregman"))
                        .workspace()
                        .scenarios()
                        .get(0)
                        .points());
    }
}

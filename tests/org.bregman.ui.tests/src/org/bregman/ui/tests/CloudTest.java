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
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.io.write.ResultFormat;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.tests.Expect;
import org.bregman.ui.editor.PointGrid;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.views.DistancesView;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A table with too many points for a circumcenter, in the real workbench. */
@ExtendWith(Window.class)
class CloudTest {
    private static void open(String example) {
        run(() -> session().open("example:" + example));
    }

    private static Combo combo(Control root, String item) {
        return get(() -> all(root, Combo.class)
                .filter(combo -> combo.indexOf(item) >= 0)
                .findFirst()
                .orElseThrow());
    }

    private static void choose(Control root, String item) {
        Combo combo = combo(root, item);
        run(() -> {
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    @Test
    void theIrisesLeadFromTheirBallsBackToTheFourCenters() {
        open("irises");
        assertEquals(List.of("2.283247855", "2.088082599"), row("Radius").subList(0, 2));
        awaitText(shell(), "backward and forward are both empty");
        choose(shell(), "Forward centroid by label");
        assertEquals(List.of("5.006", "5.936", "6.588"), row("sepal length"));
        run(() -> Exports.copy(session(), ResultFormat.CSV));
        Expect.mentions(get(Controls::pasted), ",sepal length,", ",versicolor", ",virginica");
        choose(shell(), "All points together");
        run(command("openForwardSupport"));
        assertEquals("2.088082599", row("Radius").get(2));
        assertEquals(2, get(() -> session().active().orElseThrow().points().count()));
    }

    @Test
    void aPointThatIsSwitchedOffStaysInTheTableButNotInTheResult() {
        open("irises");
        run(() -> session().select(Set.of(13)));
        run(command("switchPoints"));
        PointGrid grid = grid();
        assertEquals(Grid.Look.OFF, get(() -> grid.look(13, 0)));
        assertNotEquals("2.088082599", row("Radius").get(1));
        DistancesView weights = view(PartIds.DISTANCES, DistancesView.class);
        Expect.mentions(get(() -> weights.rowName(0) + " " + weights.rowName(1) + " " + weights.rowName(2)), "119");
        run(session()::undo);
        assertEquals("2.088082599", row("Radius").get(1));
        run(() -> session().select(Set.of(0, 60, 120)));
        run(command("compareSelected"));
        assertEquals("unique", row("Status").get(2));
        assertEquals(List.of(), row("Mean distance"));
    }

    @Test
    void theDataIsChosenInTheEditor() {
        run(() -> session()
                .add(
                        "Add",
                        Scenario.of("Counts", FunctionChoice.of("negative-entropy"), PointTable.typed("8 5 0", "0 1 8"))
                                .withView(Map.of("results", "balls"))));
        later(command("chooseData"));
        Shell dialog = dialog("Choose the Data");
        run(() -> {
            all(dialog, Table.class).findFirst().orElseThrow().getItem(1).setChecked(false);
            all(dialog, Text.class).findFirst().orElseThrow().setText("1");
            all(dialog, Button.class)
                    .filter(button -> button.getText().contains("sum 1"))
                    .forEach(button -> button.setSelection(true));
        });
        answer("Choose the Data", "Apply");
        assertEquals("0.5310044064", row("Capacity, bits").get(1));
        awaitText(shell(), "2 of 3 coordinates, plus 1, scaled to sum 1");
    }

    @Test
    void aDraggedInputStaysAProbabilityVectorAndTheCapacityFollows() {
        open("noisy-channel");
        String before = String.join("", row("Capacity, bits"));
        PlotView plot = view(PartIds.PLOT, PlotView.class);
        run(() -> {
            Viewport v = plot.pane().viewport();
            Scene.Mark input = plot.pane().scene().orElseThrow().marks().get(0);
            for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
                Event event = new Event();
                event.button = 1;
                event.x = (int) v.pixelX(input.x()) + (type == SWT.MouseDown ? 0 : 17);
                event.y = (int) v.pixelY(input.y()) - (type == SWT.MouseDown ? 0 : 11);
                plot.pane().area().notifyListeners(type, event);
            }
        });
        until("the edit", () -> !session().workspace().scenarios().isEmpty());
        assertTrue(get(() -> session().active().orElseThrow().points().areProbabilities()));
        assertTrue(Double.parseDouble(String.join("", row("Capacity, bits"))) < Double.parseDouble(before));
    }

    @Test
    void aMatrixStaysSymmetricAndItsResultsCanBeShownInNaturalCoordinates() {
        open("covariances");
        PointGrid grid = grid();
        until("the form's names", () -> grid.columnName(1).equals("X₁₂"));
        type(1, 1, "-3");
        assertEquals(
                "-3",
                get(() ->
                        session().active().orElseThrow().points().rows().get(1).cell(2)));
        awaitText(shell(), "X has the eigenvalue -2");
        open("chernoff");
        assertEquals("0.1155433223", row("Chernoff information").get(0));
        choose(shell(), "Expectation coordinates");
        assertEquals("2", row("η(σ²)").get(3));
    }

    @Test
    void aMatrixStaysSymmetricWhenCellsArePasted() {
        open("covariances");
        PointGrid grid = grid();
        until("the form's names", () -> grid.columnName(1).equals("X₁₂"));
        Callable<List<String>> first = () ->
                session().active().orElseThrow().points().rows().getFirst().cells();
        paste(grid, 1, "0.25\n0.125\n");
        assertEquals(List.of("2", "0.25", "0.25", "1"), get(first));
        assertEquals(
                List.of("1", "0.125", "0.125", "1"),
                get(() ->
                        session().active().orElseThrow().points().rows().get(1).cells()));
        // Twins that are both pasted stay as they were given.
        paste(grid, 1, "0.5\t0.75\n");
        assertEquals(List.of("2", "0.5", "0.75", "1"), get(first));
        awaitText(shell(), "is not symmetric");
    }

    private static void paste(PointGrid grid, int column, String text) {
        run(() -> {
            Controls.copy(text);
            grid.control().setFocus();
            grid.control().doCommand(new SelectCellCommand(grid.control(), column + 1, 1, false, false));
        });
        run(() -> ((Editing.Target) grid.control().getData(Editing.Target.class.getName())).paste());
    }

    @Test
    void theIrisesAreFittedByLabel() {
        open("irises");
        run(command("fitGaussians"));
        until("three Gaussians", () -> session().active().orElseThrow().points().dimension() == 20);
        assertEquals("unique", row("Status").get(2));
    }
}

package org.bregman.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bregman.figure.scene.Marker;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Operator;
import org.bregman.study.ResultKind;
import org.bregman.tests.Expect;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.views.DistancesView;
import org.bregman.ui.views.TheoryView;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** From a question to a proved example, and the roles that a point can have. */
@ExtendWith(Window.class)
class ProvingTest {
    private static void add(String function, String... points) {
        Window.run(() -> Window.session()
                .add("Add", Scenario.of("Typed", FunctionChoice.of(function), PointTable.typed(points))));
    }

    @Test
    void theFirstExampleReadsAsInThePaper() {
        assertEquals(List.of("unique ✓", "unique ✓", "unique ✓", "unique ✓", "unique"), Window.annotatedRow("Status"));
        assertEquals(List.of("1", "0", "1", "e ≈ 2.718281828", "1"), Window.annotatedRow("x1"));
        assertEquals("4/e ≈ 1.471517765", Window.annotatedRow("x2").get(2));
    }

    @Test
    void aProofStandsOverDoublePrecisionInEveryView() {
        add("energy", "1.0000000000000000000000001 3", "1 4", "4 3", "4 4");
        assertEquals("empty: inconsistent ✓", Window.annotatedRow("Status").getFirst());
        Expect.mentions(Window.row("Explanation").getFirst(), "Double precision gave (2.5, 3.5)");
        PlotView plot = Window.view(PartIds.PLOT, PlotView.class);
        assertTrue(Window.get(() -> plot.pane().scene().orElseThrow().marks().stream()
                .noneMatch(mark -> mark.marker().equals(Marker.of(Operator.FORWARD)))));
        Window.view(PartIds.THEORY, TheoryView.class);
        Window.awaitText(Window.shell(), "It is proved that backward is empty");
    }

    @Test
    void aSearchLeadsToAProvedExampleInLatex() {
        add("burg", "1 1", "4 1", "2 4");
        Window.later(Window.command("findExample"));
        Shell dialog = Window.dialog("Find an Example");
        Window.awaitText(dialog, "All 2,300 sets");
        Text condition = Window.named(dialog, Text.class, "Condition");
        Window.run(() -> condition.setText("backward and not forwrd"));
        Window.awaitText(dialog, "at column 18");
        Window.run(() -> condition.setText("backward and not forward"));
        Window.press(dialog, "Search");
        Window.awaitText(dialog, "130 of 2,300 sets");
        Table examples = Window.named(dialog, Table.class, "Examples");
        Window.run(() -> {
            examples.setSelection(0);
            examples.notifyListeners(SWT.DefaultSelection, new Event());
        });
        assertEquals("3*ln(2) ≈ 2.079441542", Window.annotatedRow("x1").getFirst());
        Expect.mentions(
                Window.get(() -> Window.session().active().orElseThrow().notes()),
                "backward and not forward",
                "That is proved.");
        Window.run(
                () -> Exports.copyProofs(Window.session(), Optional.of(new ResultKind.Circumcenter(Operator.FORWARD))));
        Expect.mentions(Window.get(Controls::pasted), "\\overrightarrow{CC}_{f}(\\mathcal{S}) = \\emptyset");
    }

    /** The center of the other two is 2, which is 3 away from the probe. */
    @Test
    void aProbeIsDrawnApartAndHasItsDistance() {
        add("energy", "1", "3", "5");
        Window.run(() -> Window.session().select(Set.of(2)));
        Window.run(Window.command("markProbes"));
        assertEquals("2", Window.row("x1").getFirst());
        PlotView plot = Window.view(PartIds.PLOT, PlotView.class);
        assertTrue(Window.get(() -> plot.pane().scene().orElseThrow().marks().stream()
                .anyMatch(mark -> mark.marker() == Marker.PROBE && mark.index() == 2)));
        DistancesView distances = Window.view(PartIds.DISTANCES, DistancesView.class);
        assertEquals(
                List.of("q3 (probe)", "4.5"), Window.get(() -> List.of(distances.cell(0, 0), distances.cell(0, 1))));
    }
}

package org.bregman.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.tests.Checkout;
import org.bregman.ui.editor.PointGrid;
import org.bregman.ui.transfer.Imports;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** From a file to a result in the window: the import dialog, the buttons for remedies, and complex entries. */
@ExtendWith(Window.class)
class ImportTest {
    private static Shell importing(String name) {
        Window.later(() -> new Imports(Window.session()).open(Checkout.data(name)));
        return Window.dialog("Import Points");
    }

    private static Scenario imported() {
        Window.answer("Import Points", "Import");
        Window.until("the scenario", () -> !Window.session().workspace().items().isEmpty());
        return Window.get(() -> Window.session().active().orElseThrow());
    }

    /** Clicks the head of a column, and chooses from its menu. */
    private static void assign(Shell dialog, int column, String role) {
        Window.run(() -> {
            NatTable table = Window.all(dialog, NatTable.class).findFirst().orElseThrow();
            Event click = new Event();
            click.x = table.getStartXOfColumnPosition(column + 1) + 10;
            click.y = 10;
            click.button = 1;
            table.notifyListeners(SWT.MouseUp, click);
            Menu menu = (Menu) table.getData(Menu.class.getName());
            Arrays.stream(menu.getItems())
                    .filter(item -> item.getText().equals(role))
                    .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
            menu.setVisible(false);
        });
    }

    @Test
    void rowsWithMissingValuesComeInSwitchedOff() {
        Shell dialog = importing("faults/missing-row.csv");
        Window.awaitText(dialog, "3 points with 2 coordinates. 1 more comes in switched off.");
        Window.awaitText(dialog, "Negative entropy suits the data");
        assertEquals(
                List.of(false, true, false, false),
                imported().points().rows().stream().map(Row::isOff).toList());
    }

    @Test
    void aColumnsRoleIsChosenOnItsHead() {
        Shell dialog = importing("faults/text-in-middle.csv");
        Window.awaitText(dialog, "3 points with 2 coordinates");
        assign(dialog, 2, "Coordinate");
        Window.awaitText(dialog, "Line 2, column 3: \"f\" is not a finite number");
        assign(dialog, 2, "Label");
        assign(dialog, 1, "Left out");
        Window.awaitText(dialog, "3 points with 1 coordinate.");
        PointTable points = imported().points();
        assertEquals(List.of("depth"), points.names());
        assertEquals("m", points.label(1));
    }

    @Test
    void variablesAreAListToChooseFrom() {
        Shell dialog = importing("files/several.mat");
        Window.awaitText(dialog, "Several variables hold a table");
        Window.run(() -> Window.all(dialog, Combo.class)
                .filter(combo -> combo.indexOf("S (3 × 2)") >= 0)
                .forEach(combo -> {
                    combo.select(combo.indexOf("S (3 × 2)"));
                    combo.notifyListeners(SWT.Selection, new Event());
                }));
        assertEquals(3, imported().points().count());
    }

    @Test
    void aRemedyIsOneEditThatUndoTakesBack() {
        importing("faults/trine-6-decimals.csv");
        assertEquals("von-neumann", imported().function().id());
        Window.press(Window.shell(), "Clip eigenvalues");
        Window.until(
                "the edit",
                () -> Window.session()
                        .active()
                        .orElseThrow()
                        .points()
                        .preparation()
                        .repair()
                        .clip());
        assertEquals("unique", Window.row("Status").get(2));
        Window.awaitText(Window.shell(), "negative eigenvalues raised to 0");
        Window.run(() -> Window.session().undo());
        assertEquals("undefined", Window.row("Status").get(2));
    }

    @Test
    void aComplexEntryIsOneCellAndItsTwinFollows() {
        importing("files/complex-stack.mat");
        assertEquals("von-neumann-complex", imported().function().id());
        PointGrid grid = Window.grid();
        Window.until(
                "complex cells", () -> grid.columns() == 4 && grid.cell(1, 1).equals("-0.5i"));
        Window.type(1, 1, "0.1+0.2i");
        Window.until("the twin", () -> grid.cell(1, 2).equals("0.1-0.2i"));
    }
}

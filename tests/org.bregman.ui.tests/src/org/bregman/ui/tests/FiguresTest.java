package org.bregman.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Scene;
import org.bregman.solver.Operator;
import org.bregman.tests.Expect;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** From the plot to a figure for a paper. */
@ExtendWith(Window.class)
class FiguresTest {
    private static Map<String, String> view() {
        return Window.get(() -> Window.session().activeItem().orElseThrow().view());
    }

    private static void set(Shell dialog, String name, String text) {
        Text field = Window.named(dialog, Text.class, name);
        Window.run(() -> field.setText(text));
    }

    private static ScenePane triangle() {
        Window.run(() -> Window.session().addNew());
        return Window.view(PartIds.PLOT, PlotView.class).pane();
    }

    private static Shell export() {
        Window.later(Window.command("exportFigure"));
        return Window.dialog("Export Figure");
    }

    @Test
    void theSettingsAndTheZoomAreKeptAndTheCommandHoldsThem() {
        ScenePane pane = triangle();
        Window.run(() -> {
            Event key = new Event();
            key.character = '+';
            pane.area().notifyListeners(SWT.KeyDown, key);
        });
        Shell dialog = export();
        Window.awaitText(dialog, "84 by 70 mm, with labels of 8 pt");
        set(dialog, "The size, in mm, cm, in or pt; bare numbers are pixels", "wide");
        Window.awaitText(dialog, "must be like 84x63mm");
        set(dialog, "The size, in mm, cm, in or pt; bare numbers are pixels", "12x9cm");
        Window.awaitText(dialog, "120 by 90 mm");
        Window.press(dialog, "Copy as Command");
        Window.awaitText(dialog, "Copied a command");
        Expect.mentions(Window.get(Controls::pasted), " plot - ", "figure.pdf", "12x9cm", "zoom.plane");
        Window.press(dialog, "Keep and Close");
        assertEquals("12x9cm", view().get("size"));
        assertTrue(view().containsKey("zoom.plane"));
    }

    @Test
    void aNamedResultHasALabelThatCanBeDragged() {
        ScenePane pane = triangle();
        Window.run(() ->
                Window.session().setView(Map.of("math", "true", "name.forward", "$c_1$", "offset.forward", "30,20")));
        Window.until(
                "the name",
                () -> pane.scene().orElseThrow().style().get("name.forward").equals("$c_1$"));
        Window.run(() -> {
            Scene.Mark center = pane.scene().orElseThrow().marks().stream()
                    .filter(mark -> mark.marker().equals(Marker.of(Operator.FORWARD)))
                    .findFirst()
                    .orElseThrow();
            int x = (int) pane.viewport().pixelX(center.x()) + 34;
            int y = (int) pane.viewport().pixelY(center.y()) + 20;
            for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
                Event event = new Event();
                event.button = 1;
                event.x = x + (type == SWT.MouseDown ? 0 : 15);
                event.y = y - (type == SWT.MouseDown ? 0 : 12);
                pane.area().notifyListeners(type, event);
            }
        });
        assertEquals("45,8", view().get("offset.forward"));
        assertEquals(
                3,
                Window.get(
                        () -> Window.session().active().orElseThrow().points().count()));
    }
}

package org.bregman.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.bregman.tests.Expect;
import org.bregman.ui.dialogs.Manual;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.widgets.Documented;
import org.bregman.ui.widgets.Windows;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The manual in the window. */
@ExtendWith(Window.class)
class HelpTest {
    @Test
    void helpOpensAtThePageOfTheViewAndHasEveryPage() {
        Window.view(PartIds.PLOT, PlotView.class);
        Window.run(Window.command("help"));
        Shell manual = Window.dialog("Bregman Workbench Manual");
        Callable<String> heading = () ->
                Window.all(manual, StyledText.class).findFirst().orElseThrow().getText();
        assertEquals("Pictures", Window.get(heading));
        org.eclipse.swt.widgets.List pages = Window.named(manual, org.eclipse.swt.widgets.List.class, "Pages");
        assertTrue(Window.get(pages::getItemCount) > 15);
        for (int k = 1; k < Window.get(pages::getItemCount); k++) {
            int page = k;
            Window.run(() -> {
                pages.select(page);
                pages.notifyListeners(SWT.Selection, new Event());
            });
            assertEquals(Window.get(() -> pages.getItem(page)), Window.get(heading));
        }
        Window.run(manual::close);
    }

    @Test
    void everyViewNamesAPlaceThatTheManualHas() throws Exception {
        List<String> addresses = Window.get(() -> Stream.of(Windows.page().getViewReferences())
                .map(view -> ((Documented) view.getView(true)).manualPage())
                .toList());
        assertTrue(addresses.size() >= 9, addresses::toString);
        for (String address : addresses) {
            String[] parts = address.split("#");
            try (InputStream page = Manual.class.getResourceAsStream("/manual/" + parts[0].replace(".md", ".xhtml"))) {
                assertNotNull(page, address);
                Expect.mentions(
                        new String(page.readAllBytes(), StandardCharsets.UTF_8),
                        parts.length > 1 ? "id=\"" + parts[1] + "\"" : "<h1");
            }
        }
    }
}

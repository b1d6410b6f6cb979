package org.bregman.ui.tests;

import static org.bregman.ui.tests.Window.all;
import static org.bregman.ui.tests.Window.answer;
import static org.bregman.ui.tests.Window.awaitText;
import static org.bregman.ui.tests.Window.command;
import static org.bregman.ui.tests.Window.dialog;
import static org.bregman.ui.tests.Window.get;
import static org.bregman.ui.tests.Window.grid;
import static org.bregman.ui.tests.Window.later;
import static org.bregman.ui.tests.Window.press;
import static org.bregman.ui.tests.Window.row;
import static org.bregman.ui.tests.Window.run;
import static org.bregman.ui.tests.Window.session;
import static org.bregman.ui.tests.Window.shell;
import static org.bregman.ui.tests.Window.type;
import static org.bregman.ui.tests.Window.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.tests.Checkout;
import org.bregman.tests.Run;
import org.bregman.ui.dialogs.PluginsDialog;
import org.bregman.ui.editor.PointGrid;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Workspaces and plug-ins through the window. */
@ExtendWith(Window.class)
class SavingTest {
    private final Path file;

    SavingTest(@TempDir Path folder) {
        file = folder.resolve("work.bregman");
    }

    private static void install(Path jar) {
        PluginsDialog plugins = get(() -> new PluginsDialog(session()));
        later(plugins::open);
        Shell list = dialog("Manage Plug-ins");
        later(() -> plugins.install(jar));
        awaitText(dialog("Install Plug-in"), "runs with your rights");
        answer("Install Plug-in", "Install");
        awaitText(list, "Installed Example divergences 1.0.0");
        answer("Manage Plug-ins", "Close");
    }

    private static void remove() {
        later(command("plugins"));
        Shell list = dialog("Manage Plug-ins");
        press(list, "Remove");
        awaitText(list, "Removed org.example.divergences");
        answer("Manage Plug-ins", "Close");
    }

    @Test
    void aScenarioOutlivesItsPlugin() throws IOException {
        install(Checkout.examplePlugin());
        run(() -> session()
                .add(
                        "Add",
                        Scenario.of("Beta", FunctionChoice.of("energy"), PointTable.typed("1 2 3", "2 1 1", "3 3 2"))));
        PointGrid grid = grid();
        run(() -> {
            Combo picker =
                    all(grid.control().getParent(), Combo.class).findFirst().orElseThrow();
            picker.select(picker.indexOf("β-divergence"));
            picker.notifyListeners(SWT.Selection, new Event());
            Text beta =
                    all(picker.getParent().getParent(), Text.class).findFirst().orElseThrow();
            beta.setText("3/2");
            beta.notifyListeners(SWT.DefaultSelection, new Event());
        });
        List<String> centers = row("x1");
        assertEquals(List.of("1.93772275", "1.570716883", "1.970958345", "2.557264676"), centers.subList(0, 4));
        assertTrue(get(() -> session().store.saveAs(file)));
        String saved = Files.readString(file);

        remove();
        run(() -> session().store.create());
        run(() -> session().store.open(file));
        awaitText(shell(), "plug-in org.example.divergences 1.0.0");
        assertTrue(get(() -> session().store.save()));
        assertEquals(saved, Files.readString(file));

        install(Checkout.examplePlugin());
        assertEquals(centers, row("x1"));
        remove();
    }

    @Test
    void aFileThatSomeoneElseChangedIsNotOverwritten() throws IOException {
        type(0, 0, "2");
        assertTrue(get(() -> session().store.saveAs(file)));
        type(0, 0, "3");
        Run.piped("5 6\n", "import", "-", "--into", file, "--name", "Theirs").ok();
        String theirs = Files.readString(file);
        later(command("save"));
        answer("Changed by Another Program", "Cancel");
        assertEquals(theirs, Files.readString(file));
        assertTrue(get(() -> session().store.isDirty()));
    }

    @Test
    void withNoEditsToLoseAChangedFileIsReloaded() {
        assertTrue(get(() -> session().store.saveAs(file)));
        Run.piped("5 6\n", "import", "-", "--into", file, "--name", "Theirs").ok();
        until("the reload", () -> session().workspace().named("Theirs").isPresent());
        assertFalse(get(() -> session().store.isDirty()));
    }

    @Test
    void aSaveThatFailsKeepsTheEdits() {
        type(0, 0, "2");
        later(() -> session().store.saveAs(file.resolve("absent").resolve("work.bregman")));
        awaitText(dialog("Not Saved"), "your edits are still here");
        answer("Not Saved", "OK");
        assertEquals(
                "2",
                get(() -> session()
                        .workspace()
                        .scenarios()
                        .get(0)
                        .points()
                        .rows()
                        .get(0)
                        .cell(0)));
    }
}

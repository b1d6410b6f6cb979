package org.bregman.ui.session;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.bregman.functions.support.InputException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The ids of the parts, and access to the workbench that holds them. */
public final class Parts {
    public static final String PERSPECTIVE = "org.bregman.ui.perspective";
    public static final String EDITOR = "org.bregman.ui.editor";
    public static final String SCENARIOS = "org.bregman.ui.scenarios";
    public static final String COMPARISON = "org.bregman.ui.comparison";
    public static final String PLOT = "org.bregman.ui.plot";
    public static final String DUAL_PLOT = "org.bregman.ui.dualPlot";
    public static final String THEORY = "org.bregman.ui.theory";
    public static final String SWEEP = "org.bregman.ui.sweep";
    public static final String FUNCTIONS = "org.bregman.ui.functions";
    public static final String COMPARE_FUNCTIONS = "org.bregman.ui.compareFunctions";

    private Parts() {}

    public static IWorkbenchWindow window() {
        return Objects.requireNonNullElseGet(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                () -> PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
    }

    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    public static Shell shell() {
        return Objects.requireNonNullElseGet(Display.getCurrent().getActiveShell(), () -> window().getShell());
    }
    /** Shows a scenario in its editor. */
    public static void open(String scenarioId) {
        try {
            page().openEditor(new ScenarioInput(scenarioId), EDITOR);
        } catch (PartInitException e) {
            throw new InputException("The editor could not be opened: " + e.getMessage(), e);
        }
    }
    /** Runs something that the user asked for, and shows a refusal as a message. Returns whether it went through. */
    public static boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException e) {
            MessageDialog.openError(shell(), "Bregman Workbench", e.getMessage());
        } catch (CancellationException e) {
            Session.get().say("Cancelled.");
        }
        return false;
    }
}

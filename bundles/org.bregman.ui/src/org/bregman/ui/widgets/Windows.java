package org.bregman.ui.widgets;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The workbench window in front, and the two ways of telling its user something. */
public final class Windows {
    /** Each part keeps its own message, which would come back with it. This takes the last one away. */
    private static Runnable clear = () -> {};

    private static long said;

    private Windows() {}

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

    /** Runs something that the user asked for, and shows a refusal as a message. Returns whether it went through. */
    public static boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException e) {
            MessageDialog.openError(shell(), "Bregman Workbench", Wording.forWindow(e.getMessage()));
        } catch (CancellationException e) {
            say("Cancelled.");
        }
        return false;
    }

    public static void showView(String id) {
        try {
            page().showView(id);
        } catch (PartInitException e) {
            throw new InputException("The view could not be opened: " + e.getMessage(), e);
        }
    }

    /** Puts a line into the status bar. */
    public static void say(String message) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindowCount() == 0 ? null : page();
        IWorkbenchPartSite site = page == null || page.getActivePart() == null
                ? null
                : page.getActivePart().getSite();
        IActionBars bars = site instanceof IViewSite view
                ? view.getActionBars()
                : site instanceof IEditorSite editor ? editor.getActionBars() : null;
        if (bars != null) {
            clear.run();
            IStatusLineManager line = bars.getStatusLineManager();
            line.setMessage(message);
            clear = () -> line.setMessage(null);
            said = System.nanoTime();
        }
    }

    /** Another item has come to the front. What was said on the way there stays. */
    public static void forgetOldMessage() {
        if (System.nanoTime() - said > TimeUnit.SECONDS.toNanos(1)) {
            clear.run();
            clear = () -> {};
        }
    }
}

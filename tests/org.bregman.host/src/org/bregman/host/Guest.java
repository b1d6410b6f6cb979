package org.bregman.host;

import java.util.Arrays;
import java.util.Map;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.ui.api.BregmanViews;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** All that the host does with the workbench: it hands over points, reads their results, and adds a command to a context menu. */
public final class Guest extends AbstractHandler {
    static void showPoints(IWorkbenchWindow window) {
        BregmanViews views = window.getWorkbench().getService(BregmanViews.class);
        views.onChange(
                window.getShell(),
                () -> views.results()
                        .ifPresent(results ->
                                print(results.name(), results.centers().get(Operator.FORWARD))));
        views.show("From the host", "negative-entropy", Map.of(), new double[][] {{1, 1, 1}, {1, 2, 1}, {1, 1, 2}});
    }

    private static void print(String what, Object center) {
        if (center instanceof Center.Unique unique) {
            System.out.println(what + ": " + Arrays.toString(unique.point()));
        }
    }

    @Override
    public Object execute(ExecutionEvent event) {
        print("Selected", HandlerUtil.getCurrentStructuredSelection(event).getFirstElement());
        return null;
    }
}

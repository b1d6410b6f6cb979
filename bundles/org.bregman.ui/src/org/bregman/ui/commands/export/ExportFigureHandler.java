package org.bregman.ui.commands.export;

import org.bregman.base.InputException;
import org.bregman.ui.commands.ItemHandler;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Session;
import org.bregman.ui.views.LiveView;
import org.bregman.ui.widgets.Windows;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Writes the picture in front as a file. */
public final class ExportFigureHandler extends ItemHandler {
    public ExportFigureHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        if (Windows.page().getActivePart() instanceof LiveView view
                && view.racePage().isPresent()) {
            view.racePage().get().export();
        } else {
            plot().export();
        }
    }

    /** The plot that the user is looking at. */
    private PlotView plot() {
        IWorkbenchPage page = Windows.page();
        if (page.getActivePart() instanceof PlotView active) {
            return active;
        }
        if (page.findView(PartIds.DUAL_PLOT) instanceof PlotView dual
                && session.active().isPresent()
                && page.isPartVisible(dual)) {
            return dual;
        }
        try {
            return (PlotView) page.showView(PartIds.PLOT);
        } catch (PartInitException e) {
            throw new InputException("The Plot view could not be opened.", e);
        }
    }
}

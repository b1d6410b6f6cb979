package org.bregman.ui.commands;

import org.bregman.base.InputException;
import org.bregman.ui.plot.FigureDialog;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.Parts;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Writes the picture in front as a file. */
public final class ExportFigureHandler extends ScenarioHandler {
    public ExportFigureHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new FigureDialog(session, plot()).open();
    }

    /** The plot that the user is looking at. */
    private static PlotView plot() {
        IWorkbenchPage page = Windows.page();
        if (page.getActivePart() instanceof PlotView active) {
            return active;
        }
        if (page.findView(Parts.DUAL_PLOT) instanceof PlotView dual && page.isPartVisible(dual)) {
            return dual;
        }
        try {
            return (PlotView) page.showView(Parts.PLOT);
        } catch (PartInitException e) {
            throw new InputException("The Plot view could not be opened.", e);
        }
    }
}

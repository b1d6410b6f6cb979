package org.bregman.ui.commands.export;

import org.bregman.ui.commands.ItemHandler;
import org.bregman.ui.dialogs.ReportDialog;
import org.bregman.ui.session.Session;

/** Writes a report for a coauthor. */
public final class ExportReportHandler extends ItemHandler {
    public ExportReportHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new ReportDialog(session).open();
    }
}

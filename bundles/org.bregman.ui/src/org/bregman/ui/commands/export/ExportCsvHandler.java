package org.bregman.ui.commands.export;

import org.bregman.io.write.ResultFormat;
import org.bregman.ui.commands.ItemHandler;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Exports;

/** Writes the comparison as CSV. */
public final class ExportCsvHandler extends ItemHandler {
    public ExportCsvHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        Exports.comparison(session, ResultFormat.CSV, "csv");
    }
}

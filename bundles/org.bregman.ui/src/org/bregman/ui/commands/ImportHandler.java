package org.bregman.ui.commands;

import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;

/** Adds a point file as a scenario. */
public final class ImportHandler extends SessionHandler {
    public ImportHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.store
                .files()
                .toOpen("Import Points", "Point files", Imports.POINT_FILES.toArray(String[]::new))
                .ifPresent(new Imports(session)::open);
    }
}

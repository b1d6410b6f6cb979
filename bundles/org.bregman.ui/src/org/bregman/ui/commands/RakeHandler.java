package org.bregman.ui.commands;

import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;

/** Makes a problem of a table and the sums that it is to have. */
public final class RakeHandler extends SessionHandler {
    public RakeHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.store
                .files()
                .toOpen("Rake a Table", "Tables", Imports.POINT_FILES.toArray(String[]::new))
                .ifPresent(new Imports(session)::rake);
    }
}

package org.bregman.ui.commands;

import java.util.stream.Stream;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;

/** Opens a workspace or a point file. */
public final class OpenHandler extends SessionHandler {
    public OpenHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.store
                .files()
                .toOpen(
                        "Open",
                        "Workspaces and point files",
                        Stream.concat(Stream.of("bregman"), Imports.POINT_FILES.stream())
                                .toArray(String[]::new))
                .ifPresent(new Imports(session)::open);
    }
}

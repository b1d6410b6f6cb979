package org.bregman.ui.commands;

import org.bregman.ui.session.Session;

/** Starts an empty workspace. */
public final class NewWorkspaceHandler extends SessionHandler {
    public NewWorkspaceHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.store.create();
    }
}

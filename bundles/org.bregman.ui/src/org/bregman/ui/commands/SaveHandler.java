package org.bregman.ui.commands;

import org.bregman.ui.session.Session;

/** Saves the workspace. */
public final class SaveHandler extends SessionHandler {
    public SaveHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.store.save();
    }
}

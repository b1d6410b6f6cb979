package org.bregman.ui.commands;

import org.bregman.ui.session.Session;

/** Saves the workspace under another name. */
public final class SaveAsHandler extends SessionHandler {
    public SaveAsHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.store.saveAs();
    }
}

package org.bregman.ui.commands;

import org.bregman.ui.session.Session;

/** Adds a feasibility problem. */
public final class NewProblemHandler extends SessionHandler {
    public NewProblemHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.addNewProblem();
    }
}

package org.bregman.ui.commands;

import java.util.Optional;
import org.bregman.ui.dialogs.FormulaDialog;
import org.bregman.ui.session.Session;

/** Defines a function by a formula. */
public final class NewFunctionHandler extends SessionHandler {
    public NewFunctionHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new FormulaDialog(session, Optional.empty()).open();
    }
}

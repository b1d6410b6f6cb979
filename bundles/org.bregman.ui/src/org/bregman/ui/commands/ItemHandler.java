package org.bregman.ui.commands;

import org.bregman.ui.session.Session;

/** The handler of a command that needs an open scenario or problem. */
public abstract class ItemHandler extends SessionHandler {
    protected ItemHandler(Session session) {
        super(session);
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(session.activeItem().isPresent());
    }
}

package org.bregman.ui.commands;

import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** What the handlers share: half-typed edits are committed first, and a refusal is shown as a message. */
public abstract class SessionHandler extends AbstractHandler {
    protected final Session session;

    protected SessionHandler(Session session) {
        this.session = session;
    }

    protected abstract void run();

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        session.flush.fire();
        Windows.attempt(this::run);
        return null;
    }
}

package org.bregman.ui.commands.export;

import org.bregman.ui.commands.ItemHandler;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Scripts;

/** Copies the command that repeats what is shown. */
public final class CopyCommandHandler extends ItemHandler {
    public CopyCommandHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        Scripts.copyCommand(session);
    }
}

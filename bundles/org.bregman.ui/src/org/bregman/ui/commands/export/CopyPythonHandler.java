package org.bregman.ui.commands.export;

import org.bregman.ui.commands.ItemHandler;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Scripts;

/** Copies the Python program that repeats what is shown. */
public final class CopyPythonHandler extends ItemHandler {
    public CopyPythonHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        Scripts.copyPython(session);
    }
}

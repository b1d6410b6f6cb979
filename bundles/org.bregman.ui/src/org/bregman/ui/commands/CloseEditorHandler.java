package org.bregman.ui.commands;

import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.eclipse.ui.IEditorPart;

/** Closes the editor in front, whichever part has the focus. */
public final class CloseEditorHandler extends ItemHandler {
    public CloseEditorHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        IEditorPart editor = Windows.page().getActiveEditor();
        Windows.page()
                .closeEditor(
                        editor != null
                                ? editor
                                : Windows.page()
                                        .findEditor(session.activeInput().orElseThrow()),
                        false);
    }
}

package org.bregman.ui.views;

import org.bregman.ui.dialogs.Manual;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.widgets.Composite;

/** Three ways to begin, which are offered while the workspace is empty. */
final class FirstSteps {
    private FirstSteps() {}

    static void addTo(Composite parent, Session session) {
        Composite box = Controls.row(parent, 1, 10, 6);
        Controls.link(
                box,
                "Open a file…",
                "A table of points, a workspace or a problem",
                () -> new Imports(session).choose());
        Controls.link(box, "Type points", "Begin with a triangle, and type over it", session::addNew);
        Controls.link(
                box,
                "Follow the tutorial",
                "Twenty minutes, from a triangle to a figure for a paper",
                () -> Manual.open(Manual.TUTORIAL));
        Runnable offer = () -> Controls.show(box, session.workspace().items().isEmpty());
        session.changed.on(box, offer);
        offer.run();
    }
}

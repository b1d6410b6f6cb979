package org.bregman.ui;

import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.ui.IWorkbench;

/** Makes the one {@link Session} of a workbench, which keeps it among its services. */
public final class SessionService {
    private SessionService() {}

    /** The session, which is started at the first call. For the UI thread. */
    public static Session of(IWorkbench workbench) {
        IEclipseContext services = workbench.getService(IEclipseContext.class);
        Session session = services.get(Session.class);
        if (session == null) {
            session = new Session();
            services.set(Session.class, session);
            session.start(new Imports(session)::importAtOnce);
        }
        return session;
    }
}

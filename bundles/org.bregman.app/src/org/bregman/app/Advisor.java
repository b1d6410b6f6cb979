package org.bregman.app;

import org.bregman.ui.SessionService;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.WorkspaceStore;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** One window with one perspective, titled by its workspace. */
final class Advisor extends WorkbenchAdvisor {
    private static final String NAME = "Bregman Workbench";

    @Override
    public String getInitialWindowPerspectiveId() {
        return PartIds.PERSPECTIVE;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(1500, screen.width), Math.min(950, screen.height)));
                window.setShowCoolBar(true);
                window.setShowPerspectiveBar(false);
                window.setShowProgressIndicator(false);
                window.setShowStatusLine(true);
                window.setTitle(NAME);
            }

            @Override
            public void postWindowOpen() {
                Session session = SessionService.of(PlatformUI.getWorkbench());
                WorkspaceStore store = session.store;
                Runnable title = () -> window.setTitle((store.isDirty() ? "*" : "") + store.name() + " - " + NAME);
                session.changed.on(window.getWindow().getShell(), title);
                title.run();
            }
        };
    }
}

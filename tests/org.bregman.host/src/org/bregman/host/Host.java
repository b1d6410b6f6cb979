package org.bregman.host;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;

/** Somebody else's application, which is empty unless -Dhost.perspective names the workbench's. */
public final class Host implements IApplication, IPerspectiveFactory {
    private static final String EMPTY = "org.bregman.host.empty";

    @Override
    public Object start(IApplicationContext context) {
        Display display = PlatformUI.createDisplay();
        PlatformUI.createAndRunWorkbench(display, new WorkbenchAdvisor() {
            @Override
            public String getInitialWindowPerspectiveId() {
                return EMPTY;
            }

            @Override
            public void postStartup() {
                IWorkbench workbench = PlatformUI.getWorkbench();
                IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
                window.getShell().setBounds(display.getClientArea());
                window.getActivePage()
                        .setPerspective(workbench
                                .getPerspectiveRegistry()
                                .findPerspectiveWithId(System.getProperty("host.perspective", EMPTY)));
                if (System.getProperty("host.perspective") != null) {
                    Guest.showPoints(window);
                }
                window.getShell().setText("Host");
            }
        });
        display.dispose();
        return EXIT_OK;
    }

    @Override
    public void stop() {
        PlatformUI.getWorkbench().close();
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(true);
    }
}

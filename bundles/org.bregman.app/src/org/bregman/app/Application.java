package org.bregman.app;

import org.bregman.ui.session.Options;
import org.eclipse.core.runtime.ILog;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Opens the workbench in the user's theme. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        boolean dark = Options.theme().equals("dark");
        System.setProperty("bregman.theme", dark ? "dark" : "light");
        System.setProperty("cssTheme", dark ? "org.bregman.app.dark" : "org.bregman.app.light");
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        Display.setAppName("Bregman Workbench");
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            System.err.println("bregman: The window cannot open: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                    + ". Check the display, and that GTK 3 is installed.");
            System.setProperty("eclipse.exitdata", "");
            return 1;
        }
        try {
            preferDark(dark);
            PlatformUI.createAndRunWorkbench(display, new Advisor());
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** SWT has no API for the native widgets' theme, only a method in each system's own class. */
    private static void preferDark(boolean dark) {
        String platform = SWT.getPlatform();
        try {
            Display.class
                    .getClassLoader()
                    .loadClass("org.eclipse.swt.internal." + platform + ".OS")
                    .getMethod(platform.equals("gtk") ? "setDarkThemePreferred" : "setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            ILog.of(Application.class).warn("The native widgets keep the system's theme", e);
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}

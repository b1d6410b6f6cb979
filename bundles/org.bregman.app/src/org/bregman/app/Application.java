package org.bregman.app;

import java.io.IOException;
import java.net.URL;
import org.bregman.ui.session.Options;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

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
        compactGtk();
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

    /** SWT reads the style sheet from a plain file, when the display is made. A user's own choice of one stands. */
    private static void compactGtk() {
        try {
            URL sheet = FileLocator.toFileURL(
                    FrameworkUtil.getBundle(Application.class).getEntry("css/gtk.css"));
            System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
        } catch (IOException e) {
            ILog.of(Application.class).warn("The native widgets keep their usual sizes", e);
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

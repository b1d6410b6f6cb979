package org.bregman.registry.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.base.Folders;
import org.bregman.base.InputException;
import org.bregman.base.Installation;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;
import org.osgi.framework.launch.Framework;

/**
 * Equinox for the command line, with a folder that no other process shares. The API is already on the class path, so its jars are
 * connected as bundles with those very classes, and a plug-in's function is a function to the rest of the program.
 */
final class EmbeddedFramework implements ModuleConnector {
    private static final String CONNECTED = "class-path:";
    private static final List<String> SHARED = List.of(
            "org.bregman.functions",
            "org.bregman.solver",
            "org.bregman.iterations",
            "org.bregman.registry",
            "org.apache.commons.math3",
            "org.osgi.util.function",
            "org.osgi.util.promise",
            "org.osgi.service.component");
    private static final String COMPONENTS = "org.apache.felix.scr";
    private static final int STOP_MILLISECONDS = 2000;
    private static boolean hasEclipse;

    private EmbeddedFramework() {}

    static BundleContext start() {
        try {
            Path storage = Files.createTempDirectory("bregman-framework");
            Framework framework = new EquinoxFactory()
                    .newFramework(
                            Map.of(
                                    Constants.FRAMEWORK_STORAGE,
                                    storage.toString(),
                                    "osgi.instance.area",
                                    "@none",
                                    "osgi.locking",
                                    "none",
                                    "eclipse.stateSaveDelayInterval",
                                    "-1",
                                    "equinox.resolver.thread.count",
                                    "1",
                                    "osgi.framework.useSystemProperties",
                                    "false",
                                    "ds.log.enabled",
                                    "false"),
                            new EmbeddedFramework());
            PluginExit.atAnyEnd(() -> stop(framework, storage));
            framework.start();
            BundleContext context = framework.getBundleContext();
            List<Bundle> started = new ArrayList<>();
            for (String name : SHARED) {
                started.add(context.installBundle(CONNECTED + name));
            }
            started.add(context.installBundle(
                    "reference:" + Installation.bundle(COMPONENTS).toUri()));
            for (Bundle bundle : started) {
                bundle.start();
            }
            return context;
        } catch (IOException e) {
            throw InputException.of("start", "the framework for plug-ins", e);
        } catch (BundleException e) {
            throw new InputException("The framework for plug-ins does not start: " + e.getMessage(), e);
        }
    }

    /** Installs the other libraries that the window has, for a plug-in that names one. Returns false if they were there already. */
    static boolean addEclipse(BundleContext context) {
        if (hasEclipse) {
            return false;
        }
        hasEclipse = true;
        try {
            for (Path jar : Installation.bundles(name -> !SHARED.contains(name)
                    && !name.matches(COMPONENTS
                            + "|org\\.bregman\\..*|org\\.eclipse\\.(osgi|equinox\\.(launcher|simpleconfigurator))"))) {
                context.installBundle("reference:" + jar.toUri());
            }
            return true;
        } catch (IOException | BundleException e) {
            throw new InputException("The installation's bundles cannot be read: " + e.getMessage(), e);
        }
    }

    /** Activators and components are stopped, but not waited for long. */
    private static void stop(Framework framework, Path storage) {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLISECONDS);
            Folders.delete(storage);
        } catch (BundleException | IOException | InterruptedException e) {
            System.err.println("bregman: " + storage + " could not be removed: " + e);
        }
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
        return location.startsWith(CONNECTED)
                ? Optional.of(() -> new ConnectedJar(Installation.bundle(location.substring(CONNECTED.length()))))
                : Optional.empty();
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }
}

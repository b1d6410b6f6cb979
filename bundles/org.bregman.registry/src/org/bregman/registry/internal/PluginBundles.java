package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.functions.work.NoReturnException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Keeps the installed plug-ins in Equinox: in the framework that the window runs in, or on the command line in one of its own. Nothing
 * is installed or started there until a plug-in is needed.
 */
final class PluginBundles {
    private static final String LOCATION = "bregman-plugin:";
    private static volatile @Nullable BundleContext framework;

    private PluginBundles() {}

    private static String location(String id, long content) {
        return LOCATION + id + "/" + Long.toHexString(content);
    }

    static boolean isPlugin(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    private static synchronized BundleContext framework() {
        BundleContext known = framework;
        if (known == null) {
            known = HostFunctions.isOnClassPath() ? EmbeddedFramework.start() : running();
            framework = known;
        }
        return known;
    }

    /** The system bundle's context, which lasts as long as the framework. */
    private static BundleContext running() {
        Bundle own = FrameworkUtil.getBundle(PluginBundles.class);
        try {
            own.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        }
        return own.getBundleContext().getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext();
    }

    /** The class loader of a plug-in that is running, with all that it needs. Throws {@link InputException} if it cannot be had. */
    static ClassLoader start(String id, long content, Watchdog watchdog) {
        List<Plugin> plugins = Registry.shared().inForce();
        Plugin plugin = plugins.stream()
                .filter(each -> each.id().equals(id) && each.content() == content)
                .findFirst()
                .orElseThrow(() -> new InputException("The plug-in " + id + " has just been replaced or removed."));
        Bundle bundle = resolved(plugin, plugins);
        PluginExit.watch();
        Set<Bundle> needed = new LinkedHashSet<>();
        addWithDependencies(bundle, needed);
        needed.stream()
                .map(Bundle::getSymbolicName)
                .filter(Registry.shared()::isSuspended)
                .findAny()
                .ifPresent(name -> {
                    throw new InputException(
                            "The plug-in " + name
                                    + " ended the program the last time that it ran, so it is not run now. Install it again, or restart, to try once more.");
                });
        watchdog.supervise(() -> start(plugin, needed));
        // A service may come from a plug-in that the manifest does not name.
        if (BundleFaults.ofComponents(framework(), needed).isPresent()) {
            watchdog.supervise(() -> startOthers(plugins));
        }
        BundleFaults.ofComponents(framework(), needed).ifPresent(why -> {
            throw Plugin.unusable(plugin.jar(), why);
        });
        ClassLoader classes = bundle.adapt(BundleWiring.class).getClassLoader();
        return classes != null ? classes : ClassLoader.getPlatformClassLoader();
    }

    /** Makes the framework hold just these plug-ins, and resolves one of them. No code of theirs runs, but that of an old version's stop. */
    static synchronized Bundle resolved(Plugin plugin, List<Plugin> plugins) {
        BundleContext context = framework();
        drop(plugins);
        for (Plugin each : plugins) {
            try {
                install(context, each);
            } catch (InputException e) {
                if (each == plugin) {
                    throw e;
                }
            }
        }
        Bundle bundle = context.getBundle(location(plugin.id(), plugin.content()));
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        if (!wiring.resolveBundles(List.of(bundle))
                && !(HostFunctions.isOnClassPath()
                        && EmbeddedFramework.addEclipse(context)
                        && wiring.resolveBundles(List.of(bundle)))) {
            throw Plugin.unusable(plugin.jar(), BundleFaults.ofResolution(wiring, bundle));
        }
        return bundle;
    }

    /** Whether a plug-in is wired to another by a requirement that is not optional. */
    static boolean needs(Plugin user, Plugin provider) {
        BundleWiring wiring = Optional.ofNullable(framework().getBundle(location(user.id(), user.content())))
                .map(bundle -> bundle.adapt(BundleWiring.class))
                .orElse(null);
        return wiring != null
                && wiring.getRequiredWires(null).stream()
                        .anyMatch(
                                wire -> provider.id().equals(wire.getProvider().getSymbolicName())
                                        && BundleFaults.isMandatory(wire.getRequirement()));
    }

    private static void install(BundleContext context, Plugin plugin) {
        String location = location(plugin.id(), plugin.content());
        if (context.getBundle(location) != null) {
            return;
        }
        if (Stream.of(context.getBundles())
                .anyMatch(other -> !isPlugin(other)
                        && plugin.id().equals(other.getSymbolicName())
                        && other.getVersion().toString().equals(plugin.version()))) {
            throw Plugin.unusable(
                    plugin.jar(), "the workbench has " + plugin.id() + " " + plugin.version() + " already.");
        }
        try {
            context.installBundle(location, new ByteArrayInputStream(BundleCopy.of(plugin)));
        } catch (BundleException e) {
            throw Plugin.unusable(plugin.jar(), "its manifest is malformed: " + e.getMessage());
        }
    }

    /** Uninstalls the plug-ins that are not among these, and unwires those that used them. */
    static synchronized void drop(List<Plugin> kept) {
        BundleContext context = framework;
        if (context == null) {
            return;
        }
        Set<String> wanted = kept.stream()
                .map(plugin -> location(plugin.id(), plugin.content()))
                .collect(Collectors.toSet());
        List<Bundle> gone = Stream.of(context.getBundles())
                .filter(bundle -> isPlugin(bundle) && !wanted.contains(bundle.getLocation()))
                .toList();
        if (gone.isEmpty()) {
            return;
        }
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        try {
            new Watchdog(gone.getFirst().getSymbolicName()).supervise(() -> uninstall(wiring, gone));
        } catch (NoReturnException stuck) {
            throw new InputException(
                    "The plug-in " + gone.getFirst().getSymbolicName() + " does not stop. Restart the program.", stuck);
        }
    }

    private static boolean uninstall(FrameworkWiring wiring, List<Bundle> gone) {
        CountDownLatch refreshed = new CountDownLatch(1);
        try {
            // Those that depend on them must not be started again behind the watchdog's back.
            for (Bundle bundle : wiring.getDependencyClosure(gone)) {
                if (isPlugin(bundle) && !isFragment(bundle)) {
                    stop(bundle);
                }
            }
            for (Bundle bundle : gone) {
                bundle.uninstall();
            }
            wiring.refreshBundles(gone, event -> refreshed.countDown());
            refreshed.await();
            return true;
        } catch (BundleException e) {
            throw new InputException("A plug-in could not be removed: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    /** A bundle whose activator fails to stop is stopped all the same. */
    private static boolean stop(Bundle bundle) {
        try {
            bundle.stop();
            return true;
        } catch (BundleException failed) {
            return false;
        }
    }

    private static boolean isFragment(Bundle bundle) {
        return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
    }

    /** Dependencies come first. */
    private static void addWithDependencies(Bundle bundle, Set<Bundle> found) {
        if (isPlugin(bundle) && found.add(bundle)) {
            bundle.adapt(BundleWiring.class)
                    .getRequiredWires(null)
                    .forEach(wire -> addWithDependencies(wire.getProvider().getBundle(), found));
            found.remove(bundle);
            found.add(bundle);
        }
    }

    private static boolean start(Plugin plugin, Collection<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getState() != Bundle.ACTIVE && !isFragment(bundle)) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                throw Plugin.unusable(plugin.jar(), BundleFaults.ofStart(bundle, e));
            }
        }
        return true;
    }

    private static boolean startOthers(List<Plugin> plugins) {
        for (Plugin other : plugins.stream()
                .filter(each -> !Registry.shared().isSuspended(each.id()))
                .toList()) {
            try {
                start(other, List.of(resolved(other, plugins)));
            } catch (InputException itsOwnFault) {
                continue;
            }
        }
        return true;
    }

    static List<Bundle> installed() {
        return Stream.of(Objects.requireNonNull(framework).getBundles())
                .filter(PluginBundles::isPlugin)
                .toList();
    }
}

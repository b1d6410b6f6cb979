package org.bregman.registry.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.Home;
import org.bregman.base.InputException;
import org.bregman.registry.FunctionDescriptor;
import org.jspecify.annotations.Nullable;

/** The application's own functions, and those of the jars in the user's plug-in folder. */
public final class Registry {
    private static final Registry SHARED = new Registry();

    /** What is there; a fault is a sentence about a jar or an extension that cannot be used. */
    public record Contents(
            List<Contribution> functions,
            List<FunctionDescriptor> descriptors,
            List<Plugin> plugins,
            List<String> faults) {}

    private @Nullable List<Contribution> host;
    private final List<String> hostFaults = new ArrayList<>();
    private volatile @Nullable Contents contents;
    private String stamp = "";

    /** Whether a plug-in has been needed. Until then no class of a framework is loaded. */
    private volatile boolean started;

    /** A jar that is being checked, and for that time stands in for the installed one of its name. */
    private volatile @Nullable Plugin onTrial;

    private final Set<String> suspended = ConcurrentHashMap.newKeySet();

    private Registry() {}

    public static Registry shared() {
        return SHARED;
    }

    static Path folder() {
        return Home.folder().resolve("plugins");
    }

    public Contents contents() {
        Contents known = contents;
        return known == null ? refresh() : known;
    }

    /** The version of the workbench, which is that of its built-in functions. */
    public String version() {
        return contents().functions().get(0).descriptor().bundleVersion();
    }

    public Optional<Contribution> find(String id) {
        return contents().functions().stream()
                .filter(function -> function.descriptor().id().equals(id)
                        || function.descriptor().qualifiedId().equals(id))
                .findFirst();
    }

    /** Looks at the folder again. The result is the same object if nothing has changed there. */
    public synchronized Contents refresh() {
        File[] jars = Objects.requireNonNullElse(
                folder().toFile().listFiles((dir, name) -> name.endsWith(".jar")), new File[0]);
        Arrays.sort(jars);
        String now = Arrays.stream(jars)
                .map(jar -> jar + ":" + jar.length() + ":" + jar.lastModified())
                .toList()
                .toString();
        Contents known = contents;
        if (known != null && now.equals(stamp)) {
            return known;
        }
        if (host == null) {
            host = HostFunctions.read(hostFaults::add).stream()
                    .sorted((one, other) -> Boolean.compare(
                            other.descriptor().isBuiltIn(), one.descriptor().isBuiltIn()))
                    .toList();
        }
        List<Contribution> all = new ArrayList<>(host);
        List<Plugin> plugins = new ArrayList<>();
        List<String> faults = new ArrayList<>(hostFaults);
        for (File jar : jars) {
            try {
                Plugin plugin = Plugin.read(jar.toPath());
                plugins.add(plugin);
                all.addAll(plugin.functions());
            } catch (InputException e) {
                faults.add(e.getMessage());
            }
        }
        Set<String> taken = all.stream()
                .map(Contribution::descriptor)
                .filter(function -> !function.isFamily())
                .map(FunctionDescriptor::id)
                .collect(Collectors.toSet());
        all.replaceAll(function -> function.descriptor().isFamily()
                        && taken.contains(function.descriptor().id())
                ? function.qualified()
                : function);
        Set<String> ids = new HashSet<>();
        all.removeIf(function -> !ids.add(function.descriptor().id())
                && faults.add(function.descriptor().bundle() + ": the id "
                        + function.descriptor().id() + " is taken, so that function is left out."));
        known = new Contents(
                List.copyOf(all),
                all.stream().map(Contribution::descriptor).toList(),
                List.copyOf(plugins),
                List.copyOf(faults));
        stamp = now;
        boolean changed = contents != null;
        contents = known;
        if (changed && started) {
            PluginBundles.drop(withTrial(plugins));
        }
        return known;
    }

    /** The plug-ins that the framework is to hold. */
    List<Plugin> inForce() {
        started = true;
        return withTrial(contents().plugins());
    }

    private List<Plugin> withTrial(List<Plugin> installed) {
        Plugin trial = onTrial;
        return trial == null
                ? installed
                : Stream.concat(installed.stream().filter(plugin -> !plugin.id().equals(trial.id())), Stream.of(trial))
                        .toList();
    }

    /** Does some work with a jar in the place of the installed plug-in of its name. */
    <T> T trying(Plugin plugin, Supplier<T> work) {
        onTrial = plugin;
        suspended.remove(plugin.id());
        try {
            return work.get();
        } finally {
            onTrial = null;
            reload();
        }
    }

    /** Runs no code of the {@link PluginExit#culprit} until it is installed again, or the program is restarted. */
    public void suspend(String id) {
        suspended.addAll(List.of(id.split(" or ")));
    }

    boolean isSuspended(String id) {
        return suspended.contains(id);
    }

    public Optional<Plugin> installed(String id) {
        return contents().plugins().stream()
                .filter(plugin -> plugin.id().equals(id))
                .findFirst();
    }

    synchronized void reload() {
        stamp = "";
        refresh();
    }
}

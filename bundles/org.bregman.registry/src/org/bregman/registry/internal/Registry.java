package org.bregman.registry.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.AtomicFile;
import org.bregman.base.Home;
import org.bregman.base.InputException;
import org.bregman.functions.Conformance;
import org.bregman.registry.FunctionDescriptor;
import org.jspecify.annotations.Nullable;

/** The application's own functions, and those of the jars in the user's plug-in folder. */
public final class Registry {
    private static final Registry SHARED = new Registry();

    /** What is there; a fault is a sentence about a jar or an extension that cannot be used. */
    public record Contents(List<Contribution> functions, List<Plugin> plugins, List<String> faults) {}

    /** An installed plug-in, with each function's conformance by id. */
    public record Installed(Plugin plugin, Optional<String> replacedVersion, Map<String, Conformance> conformance) {}

    private @Nullable List<Contribution> host;
    private final List<String> hostFaults = new ArrayList<>();
    private volatile @Nullable Contents contents;
    private String stamp = "";

    private Registry() {}

    public static Registry shared() {
        return SHARED;
    }

    private static Path folder() {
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
                    .sorted(Comparator.comparing(
                            function -> !function.descriptor().isBuiltIn()))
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
        known = new Contents(List.copyOf(all), List.copyOf(plugins), List.copyOf(faults));
        stamp = now;
        contents = known;
        return known;
    }

    /** Reads a jar and makes sure that it could be installed. None of its code runs. */
    public Plugin inspect(Path jar) {
        Plugin plugin = readSatisfied(jar);
        Set<String> ids = new HashSet<>();
        refresh();
        for (Contribution function : plugin.functions()) {
            String id = function.descriptor().id();
            Optional<FunctionDescriptor> owner = find(id).map(Contribution::descriptor)
                    .filter(other -> !other.bundle().equals(plugin.id())
                            && !(other.isFamily() && !other.qualifiedId().equals(id)));
            if (owner.isPresent() || !ids.add(id)) {
                throw Plugin.unusable(
                        jar,
                        "the id " + id + " is taken by "
                                + owner.map(other -> other.isBuiltIn()
                                                ? "a built-in function"
                                                : "the plug-in " + other.bundle())
                                        .orElse("another of its own functions")
                                + ".");
            }
        }
        installed(plugin.id()).filter(old -> Requirements.isOlder(plugin, old)).ifPresent(old -> {
            throw Plugin.unusable(
                    jar,
                    "its version " + plugin.version() + " is older than the installed " + old.version()
                            + ". Remove that one first.");
        });
        return plugin;
    }

    /** Reads a jar whose requirements are met. */
    public static Plugin readSatisfied(Path jar) {
        Plugin plugin = Plugin.read(jar);
        Requirements.check(plugin);
        return plugin;
    }

    public Optional<Plugin> installed(String id) {
        return contents().plugins().stream()
                .filter(plugin -> plugin.id().equals(id))
                .findFirst();
    }

    /** Checks and installs. A jar none of whose functions conforms is refused, and an older version then stays. */
    public Installed install(Path jar) {
        Plugin plugin = inspect(jar);
        Map<String, Conformance> conformance = new LinkedHashMap<>();
        for (Contribution function : plugin.functions()) {
            conformance.put(function.descriptor().id(), function.check(Map.of()));
        }
        if (conformance.values().stream().noneMatch(Conformance::passed)) {
            throw Plugin.unusable(
                    jar,
                    "no function of it passes the conformance check."
                            + conformance.entrySet().stream()
                                    .map(entry -> "\n" + entry.getKey() + ": "
                                            + entry.getValue().firstFailure().orElseThrow() + ".")
                                    .collect(Collectors.joining()));
        }
        Optional<Plugin> old = installed(plugin.id());
        Path target = old.map(Plugin::jar).orElse(folder().resolve(plugin.id() + ".jar"));
        try {
            Files.createDirectories(folder());
            AtomicFile.write(target, out -> Files.copy(jar, out));
        } catch (IOException e) {
            throw InputException.of("write", target, e);
        }
        reload();
        return new Installed(plugin, old.map(Plugin::version), conformance);
    }

    /** Removes a plug-in by its symbolic name or its name, or a jar that cannot be read by its file name. */
    public void remove(String name) {
        Path jar = refresh().plugins().stream()
                .filter(plugin -> plugin.id().equals(name) || plugin.name().equals(name))
                .map(Plugin::jar)
                .findFirst()
                .or(() -> Stream.of(name, name + ".jar")
                        .filter(file -> file.matches("\\w[\\w.-]*\\.jar"))
                        .map(folder()::resolve)
                        .filter(Files::exists)
                        .findFirst())
                .orElseThrow(() -> new InputException("No plug-in " + InputException.quote(name)
                        + " is installed. Installed: "
                        + (contents().plugins().isEmpty()
                                ? "none"
                                : contents().plugins().stream().map(Plugin::id).collect(Collectors.joining(", ")))
                        + "."));
        try {
            Files.delete(jar);
        } catch (IOException e) {
            throw InputException.of("remove", jar, e);
        }
        reload();
    }

    private synchronized void reload() {
        stamp = "";
        refresh();
    }
}

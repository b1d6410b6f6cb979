package org.bregman.registry.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.AtomicFile;
import org.bregman.base.InputException;
import org.bregman.functions.Conformance;
import org.bregman.registry.FunctionDescriptor;
import org.osgi.framework.Version;

/** Checks jars, and puts them into the user's plug-in folder or takes them out. */
public final class Installer {
    private static final Registry REGISTRY = Registry.shared();

    /** An installed plug-in, with each function's conformance by id. */
    public record Installed(Plugin plugin, Optional<String> replacedVersion, Map<String, Conformance> conformance) {}

    private Installer() {}

    /** Reads a jar, all of it, and makes sure that it is a bundle for this Java. None of its code runs. */
    public static Plugin read(Path jar) {
        Plugin plugin = Plugin.read(jar);
        BundleCopy.write(plugin, OutputStream.nullOutputStream());
        return plugin;
    }

    /** The same, and that its ids are free and its version is not an older one. None of its code runs. */
    public static Plugin inspect(Path jar) {
        Plugin plugin = read(jar);
        Set<String> ids = new HashSet<>();
        REGISTRY.refresh();
        for (Contribution function : plugin.functions()) {
            String id = function.descriptor().id();
            Optional<FunctionDescriptor> owner = REGISTRY.find(id)
                    .map(Contribution::descriptor)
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
        REGISTRY.installed(plugin.id()).filter(old -> isOlder(plugin, old)).ifPresent(old -> {
            throw Plugin.unusable(
                    jar,
                    "its version " + plugin.version() + " is older than the installed " + old.version()
                            + ". Remove that one first.");
        });
        return plugin;
    }

    private static boolean isOlder(Plugin plugin, Plugin than) {
        return Version.parseVersion(plugin.version()).compareTo(Version.parseVersion(than.version())) < 0;
    }

    /** Starts the plug-in, and checks each of its functions. Throws {@link InputException} if it does not start. */
    private static Map<String, Conformance> conformance(Plugin plugin, Map<String, String> parameters) {
        InputException.blaming(
                plugin.id(), () -> PluginBundles.start(plugin.id(), plugin.content(), new Watchdog(plugin.id())));
        return check(plugin.functions(), parameters);
    }

    /** The conformance of each function, by its id. */
    public static Map<String, Conformance> check(List<Contribution> functions, Map<String, String> parameters) {
        Map<String, Conformance> found = new LinkedHashMap<>();
        functions.forEach(function -> found.put(function.descriptor().id(), function.check(parameters)));
        return found;
    }

    /** Checks a jar's functions without installing it. */
    public static synchronized Map<String, Conformance> check(Path jar, Map<String, String> parameters) {
        Plugin plugin = read(jar);
        return REGISTRY.trying(plugin, () -> conformance(plugin, parameters));
    }

    /** Checks and installs. A jar none of whose functions conforms is refused, and an older version then stays. */
    public static synchronized Installed install(Path jar) {
        Plugin plugin = inspect(jar);
        Optional<Plugin> old = REGISTRY.installed(plugin.id());
        List<Plugin> users = old.map(Installer::usersOf).orElse(List.of());
        return REGISTRY.trying(plugin, () -> {
            Map<String, Conformance> conformance = conformance(plugin, Map.of());
            if (PluginExit.culprit().isPresent()
                    || !conformance.isEmpty() && conformance.values().stream().noneMatch(Conformance::passed)) {
                throw Plugin.unusable(
                        jar,
                        "no function of it passes the conformance check."
                                + conformance.entrySet().stream()
                                        .map(entry -> entry.getValue()
                                                .firstFailure()
                                                .map(why -> "\n" + entry.getKey() + ": " + why + ".")
                                                .orElse(""))
                                        .collect(Collectors.joining()));
            }
            List<Plugin> inForce = REGISTRY.inForce();
            users.stream().filter(user -> !resolves(user, inForce)).findFirst().ifPresent(user -> {
                throw Plugin.unusable(
                        jar,
                        user.title() + " needs the installed version, "
                                + old.orElseThrow().version() + ". Remove or update that plug-in first.");
            });
            Path target = old.map(Plugin::jar).orElse(Registry.folder().resolve(plugin.id() + ".jar"));
            try {
                Files.createDirectories(Registry.folder());
                AtomicFile.write(target, out -> Files.copy(jar, out));
            } catch (IOException e) {
                throw InputException.of("write", target, e);
            }
            return new Installed(plugin, old.map(Plugin::version), conformance);
        });
    }

    private static boolean resolves(Plugin plugin, List<Plugin> among) {
        try {
            return PluginBundles.resolved(plugin, among) != null;
        } catch (InputException unmet) {
            return false;
        }
    }

    /** The other plug-ins that work now, and are wired to this one because they must be. */
    private static List<Plugin> usersOf(Plugin library) {
        List<Plugin> all = REGISTRY.contents().plugins();
        // With no other plug-in the framework need not start.
        if (all.size() < 2) {
            return List.of();
        }
        List<Plugin> inForce = REGISTRY.inForce();
        return all.stream()
                .filter(other -> other != library
                        && resolves(other, inForce)
                        && PluginBundles.needs(other, library)
                        && !PluginBundles.needs(library, other))
                .toList();
    }

    /** Removes a plug-in by its symbolic name or its name, or a jar that cannot be read by its file name. */
    public static synchronized void remove(String name) {
        Path jar = REGISTRY.refresh().plugins().stream()
                .filter(plugin -> plugin.id().equals(name) || plugin.name().equals(name))
                .map(Plugin::jar)
                .findFirst()
                .or(() -> Stream.of(name, name + ".jar")
                        .filter(file -> file.matches("\\w[\\w.-]*\\.jar"))
                        .map(Registry.folder()::resolve)
                        .filter(Files::exists)
                        .findFirst())
                .orElseThrow(() -> new InputException("No plug-in " + InputException.quote(name)
                        + " is installed. Installed: "
                        + (REGISTRY.contents().plugins().isEmpty()
                                ? "none"
                                : REGISTRY.contents().plugins().stream()
                                        .map(Plugin::id)
                                        .collect(Collectors.joining(", ")))
                        + "."));
        List<Plugin> users = REGISTRY.contents().plugins().stream()
                .filter(plugin -> plugin.jar().equals(jar))
                .flatMap(plugin -> usersOf(plugin).stream())
                .toList();
        if (!users.isEmpty()) {
            throw new InputException(name + " is needed by "
                    + users.stream().map(Plugin::title).collect(Collectors.joining(", ")) + ". Remove that first.");
        }
        try {
            Files.delete(jar);
        } catch (IOException e) {
            throw InputException.of("remove", jar, e);
        }
        REGISTRY.reload();
    }
}

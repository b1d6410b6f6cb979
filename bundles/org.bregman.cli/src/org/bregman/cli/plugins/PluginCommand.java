package org.bregman.cli.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bregman.cli.terminal.Terminal;
import org.bregman.functions.Conformance;
import org.bregman.io.write.TextTable;
import org.bregman.registry.internal.Installer;
import org.bregman.registry.internal.Plugin;
import org.bregman.registry.internal.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bregman plugin}. */
@Command(description = "Install, list, remove, check, start and build function plug-ins.")
public final class PluginCommand {
    private final Terminal terminal;
    private final Registry registry = Registry.shared();

    public PluginCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(description = "Check a bundle jar and install it. Its code runs with your rights.")
    void install(@Parameters(paramLabel = "JAR") Path jar) throws IOException {
        Installer.Installed installed = Installer.install(jar);
        Plugin plugin = installed.plugin();
        terminal.print("Installed " + plugin.name() + " (" + plugin.id() + " " + plugin.version() + ", "
                + plugin.provider() + ")"
                + installed.replacedVersion().map(old -> " in place of " + old).orElse("") + ".");
        for (Map.Entry<String, Conformance> entry : installed.conformance().entrySet()) {
            terminal.print("  " + entry.getKey() + ": "
                    + entry.getValue()
                            .firstFailure()
                            .map(why -> "FAILED the conformance check and will give no results: " + why)
                            .or(() ->
                                    entry.getValue().firstDoubt().map(why -> "passes, but the check is unsure: " + why))
                            .orElse("conforms"));
        }
    }

    @Command(description = "List the installed plug-ins.")
    void list() throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("ID", "VERSION", "NAME", "PROVIDER", "FUNCTIONS")));
        for (Plugin plugin : registry.refresh().plugins()) {
            rows.add(List.of(
                    plugin.id(),
                    plugin.version(),
                    plugin.name(),
                    plugin.provider(),
                    plugin.functions().isEmpty()
                            ? "(a library)"
                            : plugin.functions().stream()
                                    .map(function -> function.descriptor().id())
                                    .collect(Collectors.joining(", "))));
        }
        terminal.out().write(rows.size() == 1 ? "No plug-in is installed.\n" : TextTable.align(rows));
        registry.contents().faults().forEach(terminal::say);
    }

    @Command(description = "Remove a plug-in.")
    void remove(@Parameters(paramLabel = "ID") String id) throws IOException {
        Installer.remove(id);
        terminal.print("Removed " + id + ".");
    }

    @Command(
            description =
                    "Run the conformance check on a jar, an installed plug-in or a function; by default on all functions.")
    int check(
            @Parameters(paramLabel = "JAR|ID", arity = "0..1") @Nullable String what,
            @Option(names = "--param", paramLabel = "NAME=VALUE", description = "A parameter to check with.") @Nullable
                    Map<String, String> parameters)
            throws IOException {
        Map<String, String> values = Objects.requireNonNullElse(parameters, Map.of());
        Map<String, Conformance> found = what == null
                ? Installer.check(registry.contents().functions(), values)
                : registry.installed(what)
                        .map(Plugin::functions)
                        .or(() -> registry.find(what).map(List::of))
                        .map(functions -> Installer.check(functions, values))
                        .orElseGet(() -> Installer.check(Path.of(what), values));
        for (Map.Entry<String, Conformance> entry : found.entrySet()) {
            terminal.out()
                    .write(entry.getKey() + "\n" + entry.getValue().toString().indent(2));
        }
        if (found.isEmpty()) {
            terminal.print(what + " is a library, with no function to check.");
        }
        return found.values().stream().allMatch(Conformance::passed) ? 0 : Terminal.BAD_INPUT;
    }

    @Command(name = "new", description = "Write a small plug-in project into a new folder.")
    void create(@Parameters(paramLabel = "NAME") Path folder) throws IOException {
        PluginTemplate.write(folder);
        terminal.print("Wrote " + folder + ". Edit its function, then build it with: bregman plugin build " + folder);
    }

    @Command(description = "Compile a plug-in project against this installation, and print the path of its jar.")
    void build(
            @Parameters(paramLabel = "FOLDER", defaultValue = ".") Path folder,
            @Option(names = "--output", paramLabel = "JAR", description = "Default: FOLDER/target/ID.jar.") @Nullable
                    Path output)
            throws IOException {
        terminal.print(PluginBuild.run(folder, Optional.ofNullable(output), terminal.err())
                .toString());
    }
}

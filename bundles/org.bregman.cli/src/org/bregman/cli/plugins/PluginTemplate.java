package org.bregman.cli.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.bregman.base.InputException;
import org.bregman.cli.terminal.UsageException;
import org.bregman.registry.internal.Registry;

/** Writes the project that a plug-in author starts from. */
final class PluginTemplate {
    private PluginTemplate() {}

    static void write(Path folder) {
        String name = String.valueOf(folder.getFileName());
        // The name goes into Java, XML and a manifest, so it is held to what is plain text in all three.
        UsageException.require(
                name.matches("[A-Za-z][A-Za-z0-9]*([-_.][A-Za-z0-9]+){0,8}") && name.length() <= 40,
                "A plug-in's name must start with a letter and have at most 40 letters, digits, hyphens and dots, such as my-divergence.");
        String id = name.toLowerCase(Locale.ROOT);
        UsageException.require(
                !id.equals("formula")
                        && Registry.shared()
                                .find(id)
                                .filter(known -> !known.descriptor().isFamily())
                                .isEmpty(),
                "The id " + id + " is taken. Choose another name.");
        String pack = "plugin_" + id.replaceAll("[-.]", "_");
        Map<String, String> files = Map.of(
                "MANIFEST.MF",
                "META-INF/MANIFEST.MF",
                "plugin.xml",
                "plugin.xml",
                "README.md",
                "README.md",
                "build.properties",
                "build.properties",
                "project",
                ".project",
                "classpath",
                ".classpath",
                "encoding",
                ".settings/org.eclipse.core.resources.prefs",
                "Summand.java",
                "src/" + pack + "/Summand.java");
        try {
            if (Files.exists(folder)) {
                throw new IOException("it already exists");
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                try (InputStream in = PluginTemplate.class.getResourceAsStream("template/" + file.getKey() + ".txt")) {
                    Path target = folder.resolve(file.getValue());
                    Files.createDirectories(target.getParent());
                    Files.writeString(
                            target,
                            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                    .replace("@ID@", id)
                                    .replace("@NAME@", name)
                                    .replace("@PACKAGE@", pack));
                }
            }
        } catch (IOException e) {
            throw InputException.of("create", folder, e);
        }
    }
}

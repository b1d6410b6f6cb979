package org.bregman.cli.plugins;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.bregman.base.AtomicFile;
import org.bregman.base.Folders;
import org.bregman.base.InputException;
import org.bregman.base.Installation;
import org.bregman.registry.internal.Installer;
import org.bregman.registry.internal.Registry;

/** Compiles a plug-in project against the installation and the installed plug-ins, and packs it as a bundle. */
final class PluginBuild {
    private static final String USUAL =
            "org\\.bregman\\.(functions|solver|iterations|registry)|org\\.(apache\\.commons\\.math3|jspecify\\..*|osgi\\..*|eclipse\\.osgi)";

    private final Path folder;
    private final Writer messages;
    private final BuildProperties build;
    private final List<Path> classPath = new ArrayList<>();

    private PluginBuild(Path folder, Writer messages) throws IOException {
        this.folder = folder;
        this.messages = messages;
        build = new BuildProperties(folder);
    }

    static Path run(Path folder, Optional<Path> output, Writer messages) {
        try {
            Manifest manifest = manifest(folder);
            String id = Objects.requireNonNullElse(
                            manifest.getMainAttributes().getValue("Bundle-SymbolicName"), "plugin")
                    .split(";")[0]
                    .replaceAll("[^\\w.-]", "");
            Map<String, byte[]> entries = new PluginBuild(folder, messages).entries(id, manifest);
            Path jar = output.orElse(folder.resolve("target").resolve(id + ".jar"));
            Files.createDirectories(jar.toAbsolutePath().getParent());
            AtomicFile.write(jar, out -> pack(manifest, entries, out));
            Installer.read(jar);
            return jar;
        } catch (IOException e) {
            throw InputException.of("build", folder, e);
        }
    }

    /** As in PDE, the qualifier "qualifier" becomes the time. */
    private static Manifest manifest(Path folder) throws IOException {
        try {
            // A manifest's last line counts only if it is ended.
            Manifest manifest = new Manifest(new SequenceInputStream(
                    new ByteArrayInputStream(Files.readAllBytes(folder.resolve(JarFile.MANIFEST_NAME))),
                    new ByteArrayInputStream(new byte[] {'\n'})));
            manifest.getMainAttributes().putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
            manifest.getMainAttributes()
                    .computeIfPresent(
                            new Attributes.Name("Bundle-Version"),
                            (name, version) -> version.toString()
                                    .strip()
                                    .replaceFirst(
                                            "(?<=\\.)qualifier$",
                                            DateTimeFormatter.ofPattern("yyyyMMddHHmm")
                                                    .format(ZonedDateTime.now(ZoneOffset.UTC))));
            return manifest;
        } catch (NoSuchFileException e) {
            throw new InputException(folder + " is not a plug-in project: it has no " + JarFile.MANIFEST_NAME + ".", e);
        }
    }

    private static void pack(Manifest manifest, Map<String, byte[]> entries, OutputStream out) throws IOException {
        JarOutputStream zip = new JarOutputStream(out, manifest);
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            zip.putNextEntry(new JarEntry(entry.getKey()));
            zip.write(entry.getValue());
        }
        zip.finish();
    }

    private Map<String, byte[]> entries(String id, Manifest manifest) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        for (Map.Entry<String, Path> file : build.included().entrySet()) {
            entries.put(file.getKey(), Files.readAllBytes(file.getValue()));
            if (file.getKey().endsWith(".jar")) {
                classPath.add(file.getValue());
            }
        }
        if (Files.exists(folder.resolve("plugin.xml")) && !entries.containsKey("plugin.xml")) {
            messages.write(
                    "bregman: bin.includes of build.properties leaves plugin.xml out, so the jar has no function.\n");
            messages.flush();
        }
        classPath.addAll(build.extraClassPath());
        // Opening all of Eclipse takes the compiler a while, and few plug-ins need it.
        boolean wide = manifest.getMainAttributes().values().toString().contains("org.eclipse.");
        classPath.addAll(Installation.bundles(name -> name.matches(USUAL) || wide && !name.startsWith("org.bregman.")));
        Registry.shared().contents().plugins().stream()
                .filter(plugin -> !plugin.id().equals(id))
                .forEach(plugin -> classPath.add(plugin.jar()));
        if (build.libraries().isEmpty() && entries.keySet().stream().noneMatch(name -> name.endsWith(".jar"))) {
            throw new InputException(folder + " has no Java file in src, and no source folder in build.properties.");
        }
        Path classes = Files.createTempDirectory("bregman-classes");
        try {
            for (String library : build.libraries()) {
                add(library, compile(library, Files.createTempDirectory(classes, "")), entries);
            }
        } finally {
            Folders.delete(classes);
        }
        return entries;
    }

    /** A library is the top of the jar, a folder of it, or a jar in it. */
    private void add(String library, Map<String, byte[]> content, Map<String, byte[]> entries) throws IOException {
        if (!build.isShipped(library)) {
            return;
        }
        if (library.endsWith(".jar")) {
            ByteArrayOutputStream inner = new ByteArrayOutputStream();
            pack(new Manifest(), content, inner);
            entries.put(library, inner.toByteArray());
        } else {
            content.forEach((name, bytes) ->
                    entries.put(library.equals(".") ? name : library.replaceFirst("/?$", "/") + name, bytes));
        }
    }

    private Map<String, byte[]> compile(String library, Path classes) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException("Building a plug-in needs a JDK, and this Java has no compiler.");
        }
        Map<String, byte[]> content = new TreeMap<>();
        List<Path> sources = new ArrayList<>();
        for (Map.Entry<String, Path> file : build.sources(library).entrySet()) {
            if (file.getKey().endsWith(".java")) {
                sources.add(file.getValue());
            } else if (!file.getKey().equals(JarFile.MANIFEST_NAME)) {
                content.put(file.getKey(), Files.readAllBytes(file.getValue()));
            }
        }
        try (StandardJavaFileManager manager =
                compiler.getStandardFileManager(null, Locale.ROOT, build.encoding(library))) {
            manager.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            manager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
            if (!sources.isEmpty()
                    && !compiler.getTask(
                                    messages,
                                    manager,
                                    null,
                                    List.of("--release", "21", "-proc:none", "-g", "-Xlint:all,-path,-classfile"),
                                    null,
                                    manager.getJavaFileObjectsFromPaths(sources))
                            .call()) {
                throw new InputException(folder + " does not compile.");
            }
        }
        classPath.addFirst(classes);
        for (Path file : Folders.files(classes)) {
            content.put(BuildProperties.name(classes, file), Files.readAllBytes(file));
        }
        return content;
    }
}

package org.bregman.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.bregman.base.AtomicFile;
import org.bregman.base.InputException;
import org.bregman.registry.internal.Registry;

/** Compiles a plug-in project against the running product, and packs it as a bundle. */
final class PluginBuild {
    private PluginBuild() {}

    static Path run(Path folder, Optional<Path> output, Writer messages) {
        try {
            Manifest manifest;
            try (InputStream in = Files.newInputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
                manifest = new Manifest(in);
            } catch (NoSuchFileException e) {
                throw new InputException(
                        folder + " is not a plug-in project: it has no " + JarFile.MANIFEST_NAME + ".", e);
            }
            String id = Objects.requireNonNullElse(
                            manifest.getMainAttributes().getValue("Bundle-SymbolicName"), "plugin")
                    .split(";")[0]
                    .replaceAll("[^\\w.-]", "");
            Map<String, byte[]> entries = new TreeMap<>();
            for (Path file : files(folder.resolve("src"))) {
                if (!file.toString().endsWith(".java")) {
                    entries.put(name(folder.resolve("src"), file), Files.readAllBytes(file));
                }
            }
            for (Path file : files(folder.resolve("lib"))) {
                entries.put(name(folder, file), Files.readAllBytes(file));
            }
            for (Path file : files(folder.resolve("plugin.xml"))) {
                entries.put("plugin.xml", Files.readAllBytes(file));
            }
            compile(folder, entries, messages);
            Path jar = output.orElse(folder.resolve("target").resolve(id + ".jar"));
            Files.createDirectories(jar.toAbsolutePath().getParent());
            AtomicFile.write(jar, out -> {
                JarOutputStream zip = new JarOutputStream(out, manifest);
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    zip.putNextEntry(new JarEntry(entry.getKey()));
                    zip.write(entry.getValue());
                }
                zip.finish();
            });
            Registry.readSatisfied(jar);
            return jar;
        } catch (IOException e) {
            throw InputException.of("build", folder, e);
        }
    }

    private static void compile(Path folder, Map<String, byte[]> entries, Writer messages) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException("Building a plug-in needs a JDK, and this Java has no compiler.");
        }
        List<Path> sources = files(folder.resolve("src")).stream()
                .filter(file -> file.toString().endsWith(".java"))
                .toList();
        if (sources.isEmpty()) {
            throw new InputException(folder.resolve("src") + " has no Java file.");
        }
        List<Path> classPath = new ArrayList<>(files(folder.resolve("lib")));
        classPath.addAll(List.of(
                WindowLauncher.bundle("org.bregman.functions"),
                WindowLauncher.bundle("org.apache.commons.math3"),
                WindowLauncher.bundle("org.jspecify.jspecify")));
        Path classes = Files.createTempDirectory("bregman-classes");
        try (StandardJavaFileManager manager =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            manager.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
            if (!compiler.getTask(
                            messages,
                            manager,
                            null,
                            List.of("--release", "21", "-proc:none", "-g", "-Xlint:all,-path"),
                            null,
                            manager.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                throw new InputException(folder + " does not compile.");
            }
            for (Path file : files(classes)) {
                entries.put(name(classes, file), Files.readAllBytes(file));
            }
        } finally {
            WindowLauncher.delete(classes);
        }
    }

    private static String name(Path root, Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.exists(root) ? Files.walk(root) : Stream.of()) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}

package org.bregman.cli.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.Folders;
import org.bregman.base.InputException;

/** What a plug-in project's build.properties says goes into its jar. A project without one has the layout of the template. */
final class BuildProperties {
    private final Path folder;
    private final Properties values = new Properties();

    BuildProperties(Path folder) throws IOException {
        this.folder = folder;
        Path file = folder.resolve("build.properties");
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                values.load(in);
            } catch (IllegalArgumentException e) {
                throw new InputException(file + " is malformed: " + e.getMessage(), e);
            }
        } else {
            values.setProperty("source..", Files.exists(folder.resolve("src")) ? "src/" : "");
            values.setProperty(
                    "bin.includes",
                    Stream.of(".", "plugin.xml", "lib/", "OSGI-INF/", "META-INF/", "plugin.properties")
                            .filter(name -> Files.exists(folder.resolve(name)))
                            .collect(Collectors.joining(",")));
        }
    }

    private List<String> list(String key) {
        return Stream.of(values.getProperty(key, "").split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The class path entries that are compiled, such as "." or "extra.jar", in order. */
    List<String> libraries() {
        return Stream.concat(
                        list("jars.compile.order").stream(),
                        values.stringPropertyNames().stream()
                                .filter(key -> key.startsWith("source."))
                                .map(key -> key.substring("source.".length()))
                                .sorted())
                .distinct()
                .filter(library -> !list("source." + library).isEmpty())
                .toList();
    }

    boolean isShipped(String library) {
        return library.equals(".") ? list("bin.includes").contains(".") : matches("bin.includes", library);
    }

    Charset encoding(String library) {
        try {
            return Charset.forName(values.getProperty("javacDefaultEncoding." + library, "UTF-8")
                    .strip());
        } catch (IllegalArgumentException e) {
            throw new InputException("build.properties names an encoding that there is not: " + e.getMessage(), e);
        }
    }

    /** The files of a library's source folders, by their names in it. */
    Map<String, Path> sources(String library) throws IOException {
        Map<String, Path> found = new TreeMap<>();
        for (String source : list("source." + library)) {
            Path root = existing("source." + library, source);
            Folders.files(root).forEach(file -> found.put(name(root, file), file));
        }
        found.keySet().removeIf(name -> matches("exclude." + library, name));
        return found;
    }

    /** The files that are copied as they are, by their names in the jar. */
    Map<String, Path> included() throws IOException {
        Map<String, Path> found = new TreeMap<>();
        for (String item : list("bin.includes")) {
            if (!item.equals(".") && !libraries().contains(item)) {
                Folders.files(item.matches(".*[*?].*") ? folder : existing("bin.includes", item))
                        .forEach(file -> found.put(name(folder, file), file));
            }
        }
        found.keySet()
                .removeIf(name -> !matches("bin.includes", name)
                        || matches("bin.excludes", name)
                        || name.startsWith("target/")
                        || name.equals(JarFile.MANIFEST_NAME));
        return found;
    }

    List<Path> extraClassPath() {
        return list("jars.extra.classpath").stream()
                .filter(item -> !item.startsWith("platform:"))
                .map(item -> existing("jars.extra.classpath", item))
                .toList();
    }

    private Path existing(String key, String item) {
        Path path = folder.resolve(item);
        if (!Files.exists(path)) {
            throw new InputException(
                    "build.properties: " + key + " names " + item + ", which is not in " + folder + ".");
        }
        return path;
    }

    /** By Ant's patterns, in which a folder stands for all under it. */
    private boolean matches(String key, String name) {
        return list(key).stream()
                .map(item -> item.replaceFirst("^\\./(?=.)", "").replaceFirst("/$", ""))
                .anyMatch(item -> name.matches(Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?|[^*?]+")
                                .matcher(item)
                                .results()
                                .map(part -> switch (part.group()) {
                                    case "**/" -> "(.*/)?";
                                    case "**" -> ".*";
                                    case "*" -> "[^/]*";
                                    case "?" -> "[^/]";
                                    default -> Pattern.quote(part.group());
                                })
                                .collect(Collectors.joining())
                        + "(/.*)?"));
    }

    static String name(Path root, Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }
}

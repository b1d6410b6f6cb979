package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.bregman.base.InputException;
import org.eclipse.osgi.util.ManifestElement;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/**
 * A plug-in's jar as the framework gets it. Release 1.0.0 gave every plug-in the JDK, the function API and Commons Math whatever its
 * manifest said, so the copy's manifest asks for them, and does not insist on what that release passed over.
 */
final class BundleCopy {
    private static final List<String> ALWAYS_REQUIRED = List.of("org.bregman.functions", "org.apache.commons.math3");
    private static final String ALWAYS_IMPORTED =
            "javax.*,org.w3c.*,org.xml.*,org.ietf.*,com.sun.*,sun.*,jdk.*,org.osgi.framework";
    private static final Pattern JAVA = Pattern.compile("(?:JavaSE-|osgi\\.ee=JavaSE\\)\\(version>?=)(\\d{1,4})");
    private static final int FIRST_CLASS_VERSION = 44;

    private final Plugin plugin;
    private final Map<String, byte[]> entries = new LinkedHashMap<>();
    private final Set<String> packages = new HashSet<>();
    private long size;
    private int javaNeeded;

    private BundleCopy(Plugin plugin) {
        this.plugin = plugin;
    }

    static byte[] of(Plugin plugin) {
        return write(plugin, new ByteArrayOutputStream()).toByteArray();
    }

    /** Throws {@link InputException} if the jar is damaged, too large, for a newer Java, or no longer the one that was read. */
    static <T extends OutputStream> T write(Plugin plugin, T target) {
        return Plugin.open(plugin.jar(), zip -> {
            if (Plugin.content(zip) != plugin.content()) {
                throw new InputException("it has just been changed. Try again.");
            }
            try {
                new BundleCopy(plugin).copy(zip, target);
                return target;
            } catch (BundleException | IllegalArgumentException e) {
                throw new InputException("its manifest is malformed: " + e.getMessage(), e);
            }
        });
    }

    private String header(String name) {
        return Plugin.header(plugin.manifest(), name, "");
    }

    private List<ManifestElement> clauses(String name) throws BundleException {
        ManifestElement[] found = ManifestElement.parseHeader(name, header(name).isEmpty() ? null : header(name));
        return found == null ? List.of() : List.of(found);
    }

    private void copy(ZipFile zip, OutputStream target) throws IOException, BundleException {
        Version.parseVersion(plugin.version());
        List<String> classPath = clauses("Bundle-ClassPath").stream()
                .map(ManifestElement::getValue)
                .toList();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = entry.getName();
            // A signature would not hold for the new manifest.
            if (!name.matches("(?i)META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC))")) {
                entries.put(
                        name,
                        note(
                                classPath.stream()
                                        .map(part -> part.replaceFirst("/?$", "/"))
                                        .filter(name::startsWith)
                                        .map(folder -> name.substring(folder.length()))
                                        .findFirst()
                                        .orElse(name),
                                Plugin.entry(zip, name)));
            }
        }
        for (String part : classPath) {
            noteInner(entries.getOrDefault(part, new byte[0]));
        }
        checkJava();

        try (JarOutputStream out = new JarOutputStream(target, manifest(classPath))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }

    private byte[] note(String name, byte[] bytes) {
        size += bytes.length;
        Plugin.requireSize(size);
        if (name.endsWith(".class") && !name.startsWith("META-INF/") && bytes.length > 8) {
            packages.add(name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.'));
            javaNeeded = Math.max(javaNeeded, ByteBuffer.wrap(bytes).getChar(6) - FIRST_CLASS_VERSION);
        }
        return bytes;
    }

    private void noteInner(byte[] jar) throws IOException {
        try (ZipInputStream inner = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = inner.getNextEntry(); entry != null; entry = inner.getNextEntry()) {
                note(entry.getName(), inner.readNBytes(Plugin.MOST_BYTES + 1));
            }
        }
    }

    private void checkJava() {
        int declared = JAVA.matcher(header("Bundle-RequiredExecutionEnvironment") + header("Require-Capability"))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(0);
        int needed = Math.max(declared, javaNeeded);
        if (needed > Runtime.version().feature()) {
            throw new InputException("it needs Java " + needed + ", which is too new: the workbench runs on Java "
                    + Runtime.version().feature() + ". Build it with --release 21.");
        }
    }

    private Manifest manifest(List<String> classPath) throws BundleException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.putAll(plugin.manifest());
        main.putValue("Manifest-Version", "1.0");
        main.putValue("Bundle-ManifestVersion", "2");
        main.putValue("Bundle-SymbolicName", plugin.id() + ";singleton:=true");
        put(main, "Bundle-RequiredExecutionEnvironment", Stream.of());
        put(
                main,
                "Bundle-ClassPath",
                Stream.concat(classPath.contains(".") ? Stream.of() : Stream.of("."), classPath.stream()));
        put(main, "DynamicImport-Package", Stream.of(header("DynamicImport-Package"), ALWAYS_IMPORTED));
        put(main, "Import-Package", imports());
        put(main, "Require-Capability", clauses("Require-Capability").stream().map(BundleCopy::optional));
        Map<String, String> required = new LinkedHashMap<>();
        clauses("Require-Bundle")
                .forEach(clause -> required.put(
                        clause.getValue(),
                        wasMet(clause.getValue(), clause.getAttribute("bundle-version"))
                                ? clause.getValue()
                                : clause.toString()));
        if (!plugin.functions().isEmpty()) {
            ALWAYS_REQUIRED.forEach(name -> required.putIfAbsent(name, name));
        }
        put(main, "Require-Bundle", required.values().stream());
        return manifest;
    }

    /** A package that the jar has itself is imported only if someone offers it, and one of the JDK in whatever version that has. */
    private Stream<String> imports() throws BundleException {
        Map<String, String> imports = new LinkedHashMap<>();
        for (ManifestElement clause : clauses("Import-Package")) {
            for (String name : clause.getValueComponents()) {
                boolean inJdk = ModuleLayer.boot().modules().stream().anyMatch(module -> module.isExported(name));
                String text = wasMet(name, clause.getAttribute("version"))
                        ? clause.getValue()
                        : packages.contains(name) ? optional(clause) : clause.toString();
                imports.putIfAbsent(
                        name,
                        inJdk
                                ? name + ";resolution:=optional"
                                : name + text.substring(clause.getValue().length()));
            }
        }
        return imports.values().stream();
    }

    /** Whether release 1.0.0 met a requirement on the API, which every later one then does, whatever the range says. */
    private static boolean wasMet(String name, @Nullable String range) {
        return name.startsWith("org.bregman.")
                && range != null
                && new VersionRange(range).includes(new Version(1, 0, 0));
    }

    private static String optional(ManifestElement clause) {
        return clause + (clause.getDirective("resolution") == null ? ";resolution:=optional" : "");
    }

    private static void put(Attributes main, String name, Stream<String> clauses) {
        String value = clauses.filter(clause -> !clause.isEmpty()).collect(Collectors.joining(","));
        if (value.isEmpty()) {
            main.remove(new Attributes.Name(name));
        } else {
            main.putValue(name, value);
        }
    }
}

package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.bregman.base.InputException;

/**
 * A bundle jar that adds functions, or a library for those that do. Reading it runs none of its code, and needs no framework.
 *
 * @param content differs between jars whose entries differ
 */
public record Plugin(
        Path jar,
        String id,
        String name,
        String version,
        String provider,
        Attributes manifest,
        long content,
        List<Contribution> functions) {
    static final int MOST_BYTES = 128 << 20;
    private static final Pattern RESERVED = Pattern.compile(
            "org\\.bregman\\.(functions|families|solver|iterations|base|formula|model|registry|study|io|figure|cli|ui|app)");
    private static final List<String> OFFERS =
            List.of("Export-Package", "Service-Component", "Bundle-Activator", "Fragment-Host");

    /** Work on an open jar. */
    interface Reading<T> {
        T from(ZipFile zip) throws IOException;
    }

    /** Throws {@link InputException} with the reason if the file is no such jar. */
    public static Plugin read(Path jar) {
        return open(jar, zip -> read(jar, zip));
    }

    static <T> T open(Path jar, Reading<T> reading) {
        if (!Files.isRegularFile(jar)) {
            throw unusable(jar, "there is no such file.");
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return reading.from(zip);
        } catch (InputException e) {
            throw unusable(jar, e.getMessage());
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw unusable(jar, "it is not a jar file, or it is damaged.");
        } catch (IOException e) {
            throw unusable(jar, "it cannot be read: " + e.getMessage() + ".");
        }
    }

    /** No bytes if there is no such entry. */
    static byte[] entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        try (InputStream in = entry == null ? InputStream.nullInputStream() : zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            requireSize(bytes.length);
            return bytes;
        }
    }

    static void requireSize(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new InputException("it unpacks to more than the limit of 128 MiB.");
        }
    }

    static long content(ZipFile zip) {
        return zip.stream()
                .mapToLong(entry -> (long) entry.getName().hashCode() << 32 ^ entry.getCrc())
                .reduce(0, (hash, next) -> hash * 0x9E3779B97F4A7C15L + next);
    }

    private static Plugin read(Path jar, ZipFile zip) throws IOException {
        Attributes manifest =
                new Manifest(new ByteArrayInputStream(entry(zip, JarFile.MANIFEST_NAME))).getMainAttributes();
        String id =
                header(manifest, "Bundle-SymbolicName", "").split(";", -1)[0].strip();
        if (id.isEmpty()) {
            throw new InputException(
                    "it is a jar but not a bundle: its manifest has no Bundle-SymbolicName. Put it in a plug-in's Bundle-ClassPath instead.");
        }
        if (!id.matches("\\w[\\w.-]{0,150}")) {
            throw new InputException("its Bundle-SymbolicName " + InputException.quote(id) + " is not a valid name.");
        }
        if (RESERVED.matcher(id).matches()) {
            throw new InputException("its name " + id + " belongs to the workbench itself.");
        }
        Translations words = new Translations(zip, header(manifest, "Bundle-Localization", "OSGI-INF/l10n/bundle"));
        List<Element> elements = zip.getEntry("plugin.xml") == null
                ? List.of()
                : Element.functions(new ByteArrayInputStream(entry(zip, "plugin.xml")));
        if (elements.isEmpty() && OFFERS.stream().allMatch(name -> manifest.getValue(name) == null)) {
            throw new InputException(
                    "it has no function, and exports no package. A function needs a plugin.xml that extends "
                            + Element.POINT + ".");
        }
        String version = header(manifest, "Bundle-Version", "0.0.0");
        long content = content(zip);
        return new Plugin(
                jar,
                id,
                words.of(header(manifest, "Bundle-Name", id)),
                version,
                words.of(header(manifest, "Bundle-Vendor", "unknown provider")),
                manifest,
                content,
                elements.stream()
                        .map(element -> Contribution.of(
                                element.translated(words::of),
                                id,
                                version,
                                watchdog -> PluginBundles.start(id, content, watchdog)))
                        .toList());
    }

    static String header(Attributes manifest, String name, String otherwise) {
        return Objects.requireNonNullElse(manifest.getValue(name), otherwise).strip();
    }

    static InputException unusable(Path jar, String why) {
        return new InputException(jar.getFileName() + " cannot be used as a plug-in: " + why);
    }

    /** The name, with the id if that is another. */
    public String title() {
        return name.equals(id) ? id : name + " (" + id + ")";
    }
}

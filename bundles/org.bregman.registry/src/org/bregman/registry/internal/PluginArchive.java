package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.bregman.base.InputException;

/** A jar's content in memory, so that the file can be replaced or removed while its classes are in use. */
record PluginArchive(Map<String, byte[]> entries, Attributes manifest) {
    private static final int MOST_BYTES = 128 << 20;

    static PluginArchive read(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw new InputException("there is no such file.");
        }
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            int room = MOST_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    room = put(entries, entry.getName(), in, room);
                }
            }
            Attributes manifest = new Manifest(
                            new ByteArrayInputStream(entries.getOrDefault(JarFile.MANIFEST_NAME, new byte[0])))
                    .getMainAttributes();
            for (String part : Objects.requireNonNullElse(manifest.getValue("Bundle-ClassPath"), ".")
                    .split(",")) {
                room = unfold(entries, part.strip(), room);
            }
            return new PluginArchive(entries, manifest);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException("it is not a jar file, or it is damaged.", e);
        } catch (IOException e) {
            throw new InputException("it cannot be read: " + e.getMessage() + ".", e);
        }
    }

    /** Brings the classes of an inner jar or folder to the top. */
    private static int unfold(Map<String, byte[]> entries, String part, int room) throws IOException {
        int left = room;
        if (part.endsWith(".jar") && entries.containsKey(part)) {
            try (ZipInputStream inner = new ZipInputStream(new ByteArrayInputStream(entries.get(part)))) {
                for (ZipEntry entry = inner.getNextEntry(); entry != null; entry = inner.getNextEntry()) {
                    left = put(entries, entry.getName(), inner, left);
                }
            }
        }
        String folder = part.endsWith("/") ? part : part + "/";
        Map.copyOf(entries).forEach((name, bytes) -> {
            if (name.startsWith(folder)) {
                entries.putIfAbsent(name.substring(folder.length()), bytes);
            }
        });
        return left;
    }

    private static int put(Map<String, byte[]> entries, String name, InputStream in, int room) throws IOException {
        byte[] bytes = in.readNBytes(room + 1);
        if (bytes.length > room) {
            throw new InputException("it unpacks to more than the limit of 128 MiB.");
        }
        entries.putIfAbsent(name, bytes);
        return room - bytes.length;
    }

    Optional<byte[]> entry(String name) {
        return Optional.ofNullable(entries.get(name));
    }

    String header(String name, String otherwise) {
        return Objects.requireNonNullElse(manifest.getValue(name), otherwise).strip();
    }
}

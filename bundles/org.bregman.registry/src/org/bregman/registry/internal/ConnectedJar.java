package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.connect.ConnectContent;

/** A jar of the class path as a bundle. It offers what its manifest says, and needs nothing, since the class path has it all. */
final class ConnectedJar implements ConnectContent {
    private final ZipFile zip;
    private final Map<String, String> headers = new HashMap<>();

    private record Entry(ZipFile zip, ZipEntry entry) implements ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return zip.getInputStream(entry);
        }
    }

    ConnectedJar(Path jar) throws IOException {
        zip = new ZipFile(jar.toFile());
        Attributes manifest =
                new Manifest(new ByteArrayInputStream(Plugin.entry(zip, JarFile.MANIFEST_NAME))).getMainAttributes();
        Stream.of(
                        "Bundle-ManifestVersion",
                        "Bundle-SymbolicName",
                        "Bundle-Version",
                        "Export-Package",
                        "Service-Component")
                .filter(name -> manifest.getValue(name) != null)
                .forEach(name -> headers.put(name, manifest.getValue(name)));
    }

    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.of(headers);
    }

    @Override
    public Iterable<String> getEntries() {
        return zip.stream().map(ZipEntry::getName).toList();
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
        return Optional.ofNullable(zip.getEntry(path)).map(entry -> new Entry(zip, entry));
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(ConnectedJar.class.getClassLoader());
    }

    @Override
    public void open() {}

    /** The jar stays open, as it does for the class path. */
    @Override
    public void close() {}
}

package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.bregman.base.InputException;

/** The functions that the application's own bundles contribute, read from the class path when there is no OSGi. */
final class HostFunctions {
    private HostFunctions() {}

    /** False under OSGi. The test loads no class of a framework. */
    static boolean isOnClassPath() {
        return HostFunctions.class.getClassLoader() == ClassLoader.getSystemClassLoader();
    }

    static List<Contribution> read(Consumer<String> faults) {
        ClassLoader classes = HostFunctions.class.getClassLoader();
        if (!isOnClassPath()) {
            return EquinoxFunctions.read(faults);
        }
        List<Contribution> found = new ArrayList<>();
        try {
            for (URL xml : Collections.list(classes.getResources("plugin.xml"))) {
                byte[] bytes = bytes(xml);
                if (!new String(bytes, StandardCharsets.UTF_8).contains("<function")) {
                    continue;
                }
                Attributes manifest = manifestBeside(xml);
                for (Element element : Element.functions(new ByteArrayInputStream(bytes))) {
                    found.add(Contribution.of(
                            element,
                            manifest.getValue("Bundle-SymbolicName").split(";")[0],
                            manifest.getValue("Bundle-Version"),
                            watchdog -> classes));
                }
            }
        } catch (IOException e) {
            throw InputException.of("read", "the built-in functions", e);
        }
        return found;
    }

    /** The class loader would check a jar's signature first, which takes a fifth of a small command's time. */
    private static byte[] bytes(URL resource) throws IOException {
        if (resource.openConnection() instanceof JarURLConnection jar
                && jar.getJarFileURL().getProtocol().equals("file")) {
            String path = URLDecoder.decode(jar.getJarFileURL().getPath().replace("+", "%2B"), StandardCharsets.UTF_8);
            try (ZipFile zip = new ZipFile(path)) {
                ZipEntry entry = zip.getEntry(jar.getEntryName());
                if (entry != null) {
                    return zip.getInputStream(entry).readAllBytes();
                }
            }
        }
        try (InputStream in = resource.openStream()) {
            return in.readAllBytes();
        }
    }

    private static Attributes manifestBeside(URL xml) throws IOException {
        URL manifest = URI.create(xml.toString().replaceFirst("plugin\\.xml$", JarFile.MANIFEST_NAME))
                .toURL();
        return new Manifest(new ByteArrayInputStream(bytes(manifest))).getMainAttributes();
    }
}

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
import java.util.Map;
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
        if (!isOnClassPath()) {
            return EquinoxFunctions.read(faults);
        }
        ClassLoader classes = HostFunctions.class.getClassLoader();
        List<Contribution> found = new ArrayList<>();
        for (Element bundle : FunctionIndex.read().orElseGet(HostFunctions::declared)) {
            for (Element function : bundle.children()) {
                found.add(Contribution.of(
                        function, bundle.required("name"), bundle.required("version"), watchdog -> classes));
            }
        }
        return found;
    }

    /** One element for each bundle on the class path that declares functions: its name and version, and those as its children. */
    static List<Element> declared() {
        List<Element> bundles = new ArrayList<>();
        try {
            for (URL xml : Collections.list(HostFunctions.class.getClassLoader().getResources("plugin.xml"))) {
                byte[] bytes = bytes(xml);
                boolean mayDeclare = new String(bytes, StandardCharsets.UTF_8).contains("<function");
                List<Element> functions = mayDeclare ? Element.functions(new ByteArrayInputStream(bytes)) : List.of();
                if (!functions.isEmpty()) {
                    Attributes manifest = manifestBeside(xml);
                    String name = manifest.getValue("Bundle-SymbolicName").split(";")[0];
                    String version = Plugin.header(manifest, "Bundle-Version", "0.0.0");
                    bundles.add(new Element("bundle", Map.of("name", name, "version", version), functions));
                }
            }
        } catch (IOException e) {
            throw InputException.of("read", "the built-in functions", e);
        }
        return bundles;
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

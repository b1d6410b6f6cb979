package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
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
                try (InputStream in = xml.openStream()) {
                    byte[] bytes = in.readAllBytes();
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
            }
        } catch (IOException e) {
            throw InputException.of("read", "the built-in functions", e);
        }
        return found;
    }

    private static Attributes manifestBeside(URL xml) throws IOException {
        try (InputStream in = URI.create(xml.toString().replaceFirst("plugin\\.xml$", JarFile.MANIFEST_NAME))
                .toURL()
                .openStream()) {
            return new Manifest(in).getMainAttributes();
        }
    }
}

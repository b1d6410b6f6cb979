package org.bregman.registry.internal;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** Checks what a bundle's manifest and class files ask for against what the workbench offers. */
final class Requirements {
    private static final Map<String, String> OFFERED = Map.of(
            PluginClassLoader.API,
            Registry.shared().version(),
            "org.bregman.registry",
            Registry.shared().version(),
            PluginClassLoader.MATH,
            "3.6.1");
    private static final Pattern JAVA = Pattern.compile("(?:JavaSE-|osgi\\.ee=JavaSE\\)\\(version>?=)(\\d{1,4})");
    private static final int FIRST_CLASS_VERSION = 44;

    private Requirements() {}

    static void check(Plugin plugin) {
        PluginArchive archive = PluginArchive.read(plugin.jar());
        try {
            Version.parseVersion(plugin.version());
            checkJava(archive);
            checkHeader(archive, "Require-Bundle", "bundle-version");
            checkHeader(archive, "Import-Package", "version");
        } catch (BundleException | IllegalArgumentException e) {
            throw Plugin.unusable(plugin.jar(), "its manifest is malformed: " + e.getMessage());
        } catch (InputException e) {
            throw Plugin.unusable(plugin.jar(), e.getMessage());
        }
    }

    static boolean isOlder(Plugin plugin, Plugin than) {
        return Version.parseVersion(plugin.version()).compareTo(Version.parseVersion(than.version())) < 0;
    }

    private static void checkJava(PluginArchive archive) {
        int declared = JAVA.matcher(archive.header("Bundle-RequiredExecutionEnvironment", "")
                        + archive.header("Require-Capability", ""))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(0);
        int compiled = archive.entries().entrySet().stream()
                .filter(entry -> entry.getKey().endsWith(".class")
                        && !entry.getKey().startsWith("META-INF/")
                        && entry.getValue().length > 8)
                .mapToInt(entry -> ByteBuffer.wrap(entry.getValue()).getChar(6) - FIRST_CLASS_VERSION)
                .max()
                .orElse(0);
        int needed = Math.max(declared, compiled);
        if (needed > Runtime.version().feature()) {
            throw new InputException("it needs Java " + needed + ", which is too new: the workbench runs on Java "
                    + Runtime.version().feature() + ". Build it with --release 21.");
        }
    }

    private static void checkHeader(PluginArchive archive, String header, String versionAttribute)
            throws BundleException {
        ManifestElement[] elements =
                ManifestElement.parseHeader(header, archive.manifest().getValue(header));
        for (ManifestElement element : elements == null ? new ManifestElement[0] : elements) {
            for (String name : element.getValueComponents()) {
                if ("optional".equals(element.getDirective("resolution")) || isAtHand(archive, name)) {
                    continue;
                }
                String offered =
                        OFFERED.get(name.startsWith(PluginClassLoader.MATH + ".") ? PluginClassLoader.MATH : name);
                if (offered == null) {
                    throw new InputException(
                            "it has a missing dependency, " + name
                                    + ". A plug-in can use the JDK, org.bregman.functions, Commons Math, and jars on its own Bundle-ClassPath.");
                }
                String range = element.getAttribute(versionAttribute);
                if (range != null && !new VersionRange(range).includes(new Version(offered))) {
                    throw new InputException("it has a missing dependency: " + name + " " + range
                            + ", where the workbench has " + offered + ".");
                }
            }
        }
    }

    private static boolean isAtHand(PluginArchive archive, String packageName) {
        String folder = packageName.replace('.', '/') + "/";
        return ModuleLayer.boot().modules().stream().anyMatch(module -> module.isExported(packageName))
                || archive.entries().keySet().stream()
                        .anyMatch(name -> name.startsWith(folder)
                                && name.endsWith(".class")
                                && name.indexOf('/', folder.length()) < 0);
    }
}

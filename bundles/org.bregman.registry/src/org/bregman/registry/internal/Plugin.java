package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import org.bregman.base.InputException;

/** A bundle jar that contributes functions. Reading it runs none of its code. */
public record Plugin(Path jar, String id, String name, String version, String provider, List<Contribution> functions) {
    /** Throws {@link InputException} with the reason if the file is no such jar. */
    public static Plugin read(Path jar) {
        try {
            PluginArchive archive = PluginArchive.read(jar);
            String id = archive.header("Bundle-SymbolicName", "").split(";")[0].strip();
            if (id.isEmpty()) {
                throw new InputException("it is a jar but not a bundle: its manifest has no Bundle-SymbolicName.");
            }
            if (!id.matches("\\w[\\w.-]{0,150}")) {
                throw new InputException(
                        "its Bundle-SymbolicName " + InputException.quote(id) + " is not a valid name.");
            }
            if (id.matches("org\\.bregman\\.(functions|solver|registry)")) {
                throw new InputException("its name " + id + " belongs to the workbench itself.");
            }
            String version = archive.header("Bundle-Version", "0.0.0");
            List<Element> elements = archive.entry("plugin.xml")
                    .map(bytes -> Element.functions(new ByteArrayInputStream(bytes)))
                    .orElse(List.of());
            if (elements.isEmpty()) {
                throw new InputException(
                        "it has no function: it needs a plugin.xml that extends " + Element.POINT + ".");
            }
            ClassLoader classes = new PluginClassLoader(archive);
            return new Plugin(
                    jar,
                    id,
                    archive.header("Bundle-Name", id),
                    version,
                    archive.header("Bundle-Vendor", "unknown provider"),
                    elements.stream()
                            .map(element -> Contribution.of(element, id, version, () -> classes))
                            .toList());
        } catch (InputException e) {
            throw unusable(jar, e.getMessage());
        }
    }

    static InputException unusable(Path jar, String why) {
        return new InputException(jar.getFileName() + " cannot be used as a plug-in: " + why);
    }
}

package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The declarations of the application's own functions in one small file, which the build writes and the start script names. It
 * spares each command a search of all jars and the XML parser. A program that embeds the solver names none, so its own are found too.
 */
public final class FunctionIndex {
    /** The system property that names the file. */
    public static final String PROPERTY = "bregman.functions";

    private FunctionIndex() {}

    /** Writes what the class path declares. */
    public static void write(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(HostFunctions.declared(), new DataOutputStream(bytes));
        Files.write(file, bytes.toByteArray());
    }

    private static void write(List<Element> elements, DataOutput out) throws IOException {
        out.writeInt(elements.size());
        for (Element element : elements) {
            out.writeUTF(element.name());
            out.writeInt(element.attributes().size());
            for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
                out.writeUTF(attribute.getKey());
                out.writeUTF(attribute.getValue());
            }
            write(element.children(), out);
        }
    }

    /** Empty if no file is named, or it is missing or cut short. The jars then say the same. */
    static Optional<List<Element>> read() {
        String file = System.getProperty(PROPERTY);
        if (file == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(read(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(Path.of(file))))));
        } catch (IOException | InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    private static List<Element> read(DataInput in) throws IOException {
        List<Element> elements = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            Map<String, String> attributes = new HashMap<>();
            for (int pairs = in.readInt(); pairs > 0; pairs--) {
                attributes.put(in.readUTF(), in.readUTF());
            }
            elements.add(new Element(name, attributes, read(in)));
        }
        return elements;
    }
}

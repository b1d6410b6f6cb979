package org.bregman.registry.internal;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bregman.base.InputException;

/** An element of a plugin.xml, whether it was read by Equinox or from a jar. */
record Element(String name, Map<String, String> attributes, List<Element> children) {
    static final String POINT = "org.bregman.registry.legendreFunctions";

    /** The function elements of a plugin.xml. */
    static List<Element> functions(InputStream xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return read(factory.createXMLStreamReader(xml), "", Map.of(), 0).children().stream()
                    .flatMap(plugin -> plugin.children("extension"))
                    .filter(extension -> POINT.equals(extension.attributes().get("point")))
                    .flatMap(extension -> extension.children("function"))
                    .toList();
        } catch (XMLStreamException e) {
            throw new InputException(
                    "its plugin.xml is not well-formed"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNumber()) + ".",
                    e);
        }
    }

    private static Element read(XMLStreamReader reader, String name, Map<String, String> attributes, int depth)
            throws XMLStreamException {
        if (depth > 64) {
            throw new XMLStreamException("too deep", reader.getLocation());
        }
        List<Element> children = new ArrayList<>();
        while (reader.hasNext() && reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                Map<String, String> own = new HashMap<>();
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    own.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                }
                children.add(read(reader, reader.getLocalName(), own, depth + 1));
            }
        }
        return new Element(name, attributes, children);
    }

    Element translated(UnaryOperator<String> words) {
        Map<String, String> plain = new HashMap<>(attributes);
        plain.replaceAll((attribute, text) -> words.apply(text));
        return new Element(
                name,
                plain,
                children.stream().map(child -> child.translated(words)).toList());
    }

    Stream<Element> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted));
    }

    String required(String attribute) {
        String value = attributes.get(attribute);
        if (value == null || value.isBlank()) {
            throw new InputException("a <" + name + "> in its plugin.xml has no " + attribute + " attribute.");
        }
        return value;
    }
}

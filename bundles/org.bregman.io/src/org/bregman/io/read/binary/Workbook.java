package org.bregman.io.read.binary;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.Reader;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bregman.base.InputException;
import org.bregman.functions.support.Decimals;
import org.bregman.io.read.source.Archive;
import org.bregman.io.read.source.TextDecoding;

/** What an .xlsx file says outside its sheets: which there are, its strings, its calendar, and which styles mean a date. */
final class Workbook {
    /** The built-in formats of dates and times, with those of the East Asian and Thai locales (ECMA-376, 18.8.30). */
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");
    /** Quoted and escaped text, padding and filling, and colours, conditions and locales, but not elapsed time. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", Pattern.CASE_INSENSITIVE);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Sees each start and end of an element. */
    interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    /** A worksheet, and the part that holds it. */
    record Sheet(String name, String part, boolean hidden) {}

    private record Relation(String type, String part) {}

    final List<Sheet> sheets = new ArrayList<>();
    final List<String> strings = new ArrayList<>();

    /** Whether the writer has left it to the spreadsheet to calculate the formulas. */
    boolean uncalculated;

    private final Archive archive;
    private final List<Boolean> dateStyles = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private boolean from1904;
    private String section = "";

    Workbook(Archive archive) throws IOException {
        this.archive = archive;
        String main = (archive.has("_rels/.rels") ? part(relations(""), "officeDocument") : Optional.<String>empty())
                .orElse("xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw new InputException("this is a binary Excel workbook (.xlsb). Save it as .xlsx or CSV.");
        }
        Map<String, Relation> relations = relations(main);
        read(main, xml -> {
            Relation relation = opens(xml, "sheet") ? relations.get(attribute(xml, "id")) : null;
            if (relation != null && !relation.type().matches(".*/(chart|dialog|.*[mM]acro)sheet")) {
                sheets.add(new Sheet(
                        unescaped(attribute(xml, "name")),
                        relation.part(),
                        attribute(xml, "state").matches("(?i).*hidden")));
            }
            from1904 |= opens(xml, "workbookPr") && isSet(xml, "date1904");
            uncalculated |= opens(xml, "calcPr") && isSet(xml, "fullCalcOnLoad");
        });
        String shared = part(relations, "sharedStrings").orElse("xl/sharedStrings.xml");
        if (archive.has(shared)) {
            read(shared, this::sharedString);
        }
        String styles = part(relations, "styles").orElse("xl/styles.xml");
        if (archive.has(styles)) {
            styles(styles);
        }
    }

    private static Optional<String> part(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type().endsWith("/" + type))
                .map(Relation::part)
                .findFirst();
    }

    private Map<String, Relation> relations(String of) throws IOException {
        String folder = of.substring(0, of.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new LinkedHashMap<>();
        read(folder + "_rels/" + of.substring(folder.length()) + ".rels", xml -> {
            if (opens(xml, "Relationship")) {
                String target = attribute(xml, "Target");
                relations.put(attribute(xml, "Id"), new Relation(attribute(xml, "Type"), resolved(folder, target)));
            }
        });
        return relations;
    }

    /** A target is a relative reference: it may climb with "..", and may have its characters encoded. */
    private String resolved(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        String slashed = target.replace('\\', '/');
        for (String step : (slashed.startsWith("/") ? slashed : folder + slashed).split("/")) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        String name = String.join("/", path);
        return archive.has(name) || !name.matches("([^%]|%\\p{XDigit}{2}){0,500}")
                ? name
                : URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** Text with the characters back that XML cannot hold, which are written as _x000D_ (ECMA-376, 22.9.2.19). */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                        .replace("\r\n", "\n");
    }

    /** A number that counts rows, columns, styles or strings. */
    static int index(String text, int limit, String what) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) >= limit) {
            throw new InputException(
                    "the workbook is damaged: it has no " + what + " " + InputException.quote(text) + ".");
        }
        return Integer.parseInt(text);
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        return Set.of("1", "true").contains(attribute(xml, name));
    }

    static boolean opens(XMLStreamReader xml, String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    static boolean closes(XMLStreamReader xml, String name) {
        return xml.isEndElement() && xml.getLocalName().equals(name);
    }

    void read(String part, Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Without a DTD the only entities are those such as &gt;, which cannot expand. Java 24 counts them all the
        // same.
        Stream.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "entityExpansionLimit")
                .forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
        archive.read(part, (in, size) -> {
            // A reader keeps the XML parser from printing to the console when the bytes are not UTF-8.
            BufferedInputStream bytes = new BufferedInputStream(in);
            bytes.mark(64);
            Charset charset = TextDecoding.of(bytes.readNBytes(64), Optional.empty());
            bytes.reset();
            Reader text = TextDecoding.reader(bytes, charset, false);
            try {
                for (XMLStreamReader xml = factory.createXMLStreamReader(text); xml.hasNext(); ) {
                    xml.next();
                    if (xml.isStartElement() || xml.isEndElement()) {
                        visitor.visit(xml);
                    }
                }
            } catch (XMLStreamException e) {
                throw new InputException("the workbook is damaged: " + part + " is not well-formed XML.", e);
            }
            return true;
        });
    }

    private void enter(XMLStreamReader xml, String... sections) {
        if (List.of(sections).contains(xml.getLocalName())) {
            section = xml.isStartElement() ? xml.getLocalName() : "";
        }
    }

    private void sharedString(XMLStreamReader xml) throws XMLStreamException {
        // Phonetic guides hold text of their own, which is not part of the string.
        enter(xml, "rPh");
        if (opens(xml, "t") && section.isEmpty()) {
            content.append(xml.getElementText());
        } else if (closes(xml, "si")) {
            strings.add(unescaped(content.toString()));
            content.setLength(0);
        }
    }

    /** A date is stored as a number, and only its style tells. */
    private void styles(String part) throws IOException {
        Map<String, Boolean> own = new HashMap<>();
        read(part, xml -> {
            enter(xml, "numFmts", "cellXfs");
            if (opens(xml, "numFmt") && section.equals("numFmts")) {
                own.put(
                        attribute(xml, "numFmtId"),
                        LITERAL.matcher(attribute(xml, "formatCode"))
                                .replaceAll("")
                                .matches("(?is)(?!general|standard).*[ymdhs].*"));
            } else if (opens(xml, "xf") && section.equals("cellXfs")) {
                String id = attribute(xml, "numFmtId");
                dateStyles.add(own.getOrDefault(id, BUILT_IN_DATE.matcher(id).matches()));
            }
        });
    }

    /** A number as its style shows it: as itself, or as a date. */
    String text(double number, int style) {
        if (style >= dateStyles.size() || !dateStyles.get(style)) {
            return Decimals.exact(number);
        }
        // The calendar of 1900 has a 29 February that never was.
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, number < 61 ? 31 : 30))
                .atStartOfDay()
                .plusSeconds(Math.round(Math.clamp(number, 0, 2_900_000) * 86_400));
        return number == Math.rint(number)
                ? time.toLocalDate().toString()
                : number < 1 ? time.toLocalTime().toString() : time.toString().replace('T', ' ');
    }
}

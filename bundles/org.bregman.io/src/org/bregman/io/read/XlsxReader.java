package org.bregman.io.read;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Decimals;
import org.bregman.model.PointTable;

/** Reads the values of one sheet of an .xlsx workbook. A formula gives the value that was saved with it. */
final class XlsxReader {
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d+");
    private final XlsxParts parts;
    private final List<String> strings = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private long line;
    private String type = "";
    private int style;
    private boolean inSection;

    private XlsxReader(XlsxParts parts) {
        this.parts = parts;
    }

    static PointTable read(byte[] bytes, ReadOptions options, List<String> notes) {
        try (XlsxParts parts = new XlsxParts(bytes)) {
            return new XlsxReader(parts).table(options, notes);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            Checkpoint.pass();
            throw new InputException("the workbook is damaged or cut short (" + e.getMessage() + ").", e);
        }
    }

    private PointTable table(ReadOptions options, List<String> notes) throws IOException {
        Map<String, String> sheets = sheets();
        String name = options.sheet()
                .orElseGet(() -> sheets.keySet().stream().findFirst().orElse(""));
        if (!sheets.containsKey(name)) {
            throw new InputException(
                    "there is no sheet " + InputException.quote(name) + "; there are " + sheets.keySet() + ".");
        }
        if (sheets.size() > 1) {
            notes.add("Read the sheet " + InputException.quote(name) + " of " + sheets.keySet() + ".");
        }
        if (parts.has("xl/sharedStrings.xml")) {
            parts.read("xl/sharedStrings.xml", this::sharedString);
        }
        if (parts.has("xl/styles.xml")) {
            styles();
        }
        CellGrid grid = new CellGrid(
                options,
                '\t',
                (row, column) -> "line " + row + ", column " + column + " (cell " + letters(column) + row + ")");
        parts.read(sheets.get(name), xml -> cell(xml, grid));
        return grid.interpret(notes);
    }

    private static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private static boolean opens(XMLStreamReader xml, String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    /** The parts of the visible sheets, by name and in order. */
    private Map<String, String> sheets() throws IOException {
        Map<String, String> targets = new HashMap<>();
        Map<String, String> sheets = new LinkedHashMap<>();
        parts.read("xl/workbook.xml", xml -> {
            if (opens(xml, "sheet") && !attribute(xml, "state").matches("(?i).*hidden")) {
                sheets.put(attribute(xml, "name"), attribute(xml, "id"));
            }
        });
        parts.read("xl/_rels/workbook.xml.rels", xml -> {
            if (opens(xml, "Relationship")) {
                targets.put(attribute(xml, "Id"), attribute(xml, "Target"));
            }
        });
        sheets.replaceAll((name, id) -> {
            String target = targets.getOrDefault(id, "?");
            return target.startsWith("/") ? target.substring(1) : "xl/" + target;
        });
        return sheets;
    }

    private void sharedString(XMLStreamReader xml) throws XMLStreamException {
        // Phonetic guides hold text of their own, which is not part of the string.
        if (xml.getLocalName().equals("rPh")) {
            inSection = xml.isStartElement();
        } else if (opens(xml, "t") && !inSection) {
            content.append(xml.getElementText());
        } else if (xml.isEndElement() && xml.getLocalName().equals("si")) {
            strings.add(content.toString());
            content.setLength(0);
        }
    }

    /** A date is stored as a number, and only its style tells. */
    private void styles() throws IOException {
        Set<String> dates =
                new HashSet<>(Set.of("14", "15", "16", "17", "18", "19", "20", "21", "22", "45", "46", "47"));
        parts.read("xl/styles.xml", xml -> {
            if (opens(xml, "numFmt")
                    && attribute(xml, "formatCode")
                            .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                            .matches("(?i).*[ymdh].*")) {
                dates.add(attribute(xml, "numFmtId"));
            } else if (xml.getLocalName().equals("cellXfs")) {
                inSection = xml.isStartElement();
            } else if (opens(xml, "xf") && inSection) {
                dateStyles.add(dates.contains(attribute(xml, "numFmtId")));
            }
        });
    }

    private void cell(XMLStreamReader xml, CellGrid grid) throws XMLStreamException {
        if (opens(xml, "row")) {
            line = attribute(xml, "r").isEmpty() ? line + 1 : Long.parseLong(attribute(xml, "r"));
            cells.clear();
        } else if (opens(xml, "c")) {
            Matcher reference = REFERENCE.matcher(attribute(xml, "r"));
            int column =
                    reference.matches() ? reference.group(1).chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1) : 0;
            while (cells.size() < column - 1) {
                cells.add("");
            }
            type = attribute(xml, "t");
            style = attribute(xml, "s").isEmpty() ? 0 : Integer.parseInt(attribute(xml, "s"));
            content.setLength(0);
        } else if (opens(xml, "f")) {
            inSection = true;
        } else if (opens(xml, "v") || opens(xml, "t")) {
            content.append(xml.getElementText());
        } else if (xml.isEndElement() && xml.getLocalName().equals("c")) {
            cells.add(CellValues.trim(text(content.toString())));
            inSection = false;
        } else if (xml.isEndElement() && xml.getLocalName().equals("row")) {
            grid.add(line, new ArrayList<>(cells));
        }
    }

    private String text(String raw) {
        if (raw.isEmpty() && inSection && !type.equals("str")) {
            throw new InputException("cell " + letters(cells.size() + 1) + line
                    + " has a formula but no saved value. Open the workbook in a spreadsheet and save it again.");
        }
        double number = type.isEmpty() || type.equals("n") ? Coordinates.plain(raw) : Double.NaN;
        if (Double.isNaN(number)) {
            return raw.isEmpty()
                    ? ""
                    : type.equals("s")
                            ? strings.get(Integer.parseInt(raw))
                            : type.equals("b") ? (raw.equals("1") ? "TRUE" : "FALSE") : raw;
        }
        return style < dateStyles.size() && dateStyles.get(style)
                ? LocalDate.of(1899, 12, 30)
                        .plusDays(Math.clamp((long) number, 0, 2_900_000))
                        .toString()
                : Decimals.exact(number);
    }
}

package org.bregman.io.read.binary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.io.read.source.Archive;
import org.bregman.io.read.source.FileParts;
import org.bregman.io.table.CellGrid;
import org.bregman.io.table.CellValues;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.PointTable;

/** Reads the values of one sheet of an .xlsx workbook. A formula gives the value that was saved with it. */
public final class XlsxReader {
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d+");
    private static final String RECALCULATE = " Open the workbook in a spreadsheet, recalculate it and save it again.";

    private final Workbook workbook;
    private final CellGrid grid;
    private final List<String> cells = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private final List<Long> hiddenRows = new ArrayList<>();
    private final List<Integer> hiddenColumns = new ArrayList<>();
    private long line;
    private int width;
    private String type = "";
    private int style;
    private boolean formula;
    private boolean phonetic;

    /** The first cells whose formula has no value and the value 0, and whether any has another. */
    private String unsaved = "";

    private String zero = "";
    private boolean calculated;

    private XlsxReader(Workbook workbook, Workbook.Sheet sheet, ReadOptions options) throws IOException {
        this.workbook = workbook;
        grid = new CellGrid(
                options,
                '\t',
                (row, column) -> "line " + row + ", column " + column + " (cell " + letters(column) + row + ")");
        workbook.read(sheet.part(), this::visit);
    }

    /** The first visible sheet if that holds a table, and otherwise the only one that does. */
    public static PointTable read(Archive archive, ReadOptions options, ReadLog notes) throws IOException {
        Workbook workbook = new Workbook(archive);
        List<Workbook.Sheet> sheets = workbook.sheets.stream()
                .filter(sheet -> !sheet.hidden() || options.part().equals(Optional.of(sheet.name())))
                .toList();
        List<FileParts.Part> parts = new ArrayList<>();
        XlsxReader found = null;
        for (Workbook.Sheet sheet : sheets) {
            boolean settled = !parts.isEmpty() && parts.get(0).table();
            XlsxReader reader = options.part().map(sheet.name()::equals).orElse(!settled)
                    ? new XlsxReader(workbook, sheet, options)
                    : null;
            boolean table = reader != null
                    && (reader.grid.holdsTable()
                            || !reader.unsaved.isEmpty()
                            || sheets.size() == 1
                            || options.part().isPresent());
            if (table && found == null) {
                found = reader;
            }
            parts.add(new FileParts.Part(sheet.name(), "", table));
        }
        String name = sheets.get(FileParts.choose(parts, options.part(), "sheet", notes))
                .name();
        boolean guessed = sheets.size() > 1 && options.part().isEmpty();
        if (guessed) {
            notes.add("For another sheet, name it (--sheet NAME).");
        }
        try {
            return Objects.requireNonNull(found).table(notes);
        } catch (InputException e) {
            throw !guessed
                    ? e
                    : new InputException(
                            "sheet " + InputException.quote(name) + ", " + e.getMessage() + " For another of "
                                    + parts.stream().map(FileParts.Part::name).toList() + ", name it (--sheet NAME).",
                            e);
        }
    }

    private PointTable table(ReadLog notes) {
        if (!unsaved.isEmpty()) {
            throw new InputException("cell " + unsaved + " has a formula but no saved value." + RECALCULATE);
        }
        if (workbook.uncalculated && !zero.isEmpty()) {
            if (!calculated) {
                throw new InputException("cell " + zero
                        + " has a formula that was never calculated: its writer saved 0 for each." + RECALCULATE);
            }
            notes.add("Took the 0 that was saved for the formula in cell " + zero
                    + ", although the workbook asks to be recalculated.");
        }
        if (!hiddenRows.isEmpty()) {
            notes.add("Read the hidden " + CellGrid.lines(hiddenRows) + " like any other.");
        }
        hiddenColumns.stream()
                .filter(column -> column <= width)
                .findFirst()
                .ifPresent(
                        column -> notes.add("Read hidden columns, such as " + letters(column) + ", like any other."));
        return grid.interpret(notes);
    }

    private static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
    }

    private void visit(XMLStreamReader xml) throws XMLStreamException {
        if (xml.isEndElement()) {
            close(xml.getLocalName());
            return;
        }
        switch (xml.getLocalName()) {
            case "col" -> {
                if (Workbook.isSet(xml, "hidden")) {
                    hiddenColumns.add(Workbook.index(Workbook.attribute(xml, "min"), Integer.MAX_VALUE, "column"));
                }
            }
            case "row" -> {
                line = Workbook.attribute(xml, "r").isEmpty()
                        ? line + 1
                        : Workbook.index(Workbook.attribute(xml, "r"), Integer.MAX_VALUE, "row");
                cells.clear();
                if (Workbook.isSet(xml, "hidden") && hiddenRows.size() < 100) {
                    hiddenRows.add(line);
                }
            }
            case "c" -> {
                Matcher reference = REFERENCE.matcher(Workbook.attribute(xml, "r"));
                int column = reference.matches()
                        ? reference.group(1).chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1)
                        : 0;
                while (cells.size() < column - 1) {
                    cells.add("");
                }
                type = Workbook.attribute(xml, "t");
                style = Workbook.attribute(xml, "s").isEmpty()
                        ? 0
                        : Workbook.index(Workbook.attribute(xml, "s"), Integer.MAX_VALUE, "style");
                formula = false;
                content.setLength(0);
            }
            case "f" -> formula = true;
            case "rPh" -> phonetic = true;
            case "v", "t" -> content.append(phonetic ? "" : xml.getElementText());
            default -> {
                /* Nothing else bears on a value. */
            }
        }
    }

    private void close(String element) {
        if (element.equals("c")) {
            cells.add(CellValues.trim(text(content.toString())));
        } else if (element.equals("row")) {
            width = Math.max(width, cells.size());
            grid.add(line, new ArrayList<>(cells));
        }
        phonetic &= !element.equals("rPh");
    }

    private String text(String raw) {
        double number = type.isEmpty() || type.equals("n") ? Coordinates.plain(raw.strip()) : Double.NaN;
        if (formula) {
            String cell = letters(cells.size() + 1) + line;
            if (unsaved.isEmpty() && raw.isEmpty() && !type.equals("str")) {
                unsaved = cell;
            }
            if (zero.isEmpty() && number == 0) {
                zero = cell;
            }
            calculated |= number != 0 && !raw.isEmpty();
        }
        if (!Double.isNaN(number)) {
            return workbook.text(number, style);
        }
        return raw.isEmpty()
                ? ""
                : type.equals("s")
                        ? workbook.strings.get(Workbook.index(raw.strip(), workbook.strings.size(), "string"))
                        : type.equals("b") ? (raw.equals("1") ? "TRUE" : "FALSE") : Workbook.unescaped(raw);
    }
}

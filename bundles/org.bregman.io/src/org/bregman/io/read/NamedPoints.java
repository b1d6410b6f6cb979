package org.bregman.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.formula.MatrixText;
import org.bregman.io.table.ReadLog;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Reads points that are written as on paper, each on a line after its name: p = 0.5, 1.5. */
final class NamedPoints {
    private static final Pattern LINE =
            Pattern.compile("(\\p{L}[\\p{L}\\p{N}_']{0,40})\\h*+:?=\\h*+([\\[({]?[^\\[\\]{}=]++[\\]}]?[;.]?)");

    private NamedPoints() {}

    private static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("%");
    }

    /** A name that repeats, as in t=0.5 and t=1, makes a label with its number. One matrix in brackets is no such list either. */
    static boolean looksLike(String start) {
        List<Matcher> lines = start.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !isComment(line))
                .limit(2)
                .map(LINE::matcher)
                .toList();
        if (lines.isEmpty() || !lines.stream().allMatch(Matcher::matches)) {
            return false;
        }
        return lines.size() == 1
                ? !MatrixText.looksLike(start)
                : !lines.get(0).group(1).equals(lines.get(1).group(1));
    }

    static PointTable read(String text, ReadLog notes) {
        TextLines lines = new TextLines("text", text);
        List<Row> rows = new ArrayList<>();
        while (lines.hasNext()) {
            String line = lines.next();
            if (isComment(line)) {
                continue;
            }
            Row row = row(line, lines);
            if (!rows.isEmpty() && row.size() != rows.getFirst().size()) {
                throw lines.fault("this point has " + row.size() + " coordinates, but the first has "
                        + rows.getFirst().size());
            }
            rows.add(row);
            PointTable.requireSize((long) rows.size() * row.size());
        }
        notes.add("Took each line as a point, with its name before the equals sign.");
        return PointTable.of(rows);
    }

    private static Row row(String line, TextLines lines) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw lines.fault("a name, an equals sign and the coordinates are expected, as in p = 0.5, 1.5");
        }
        String numbers = parts.group(2);
        List<List<String>> cells;
        try {
            cells = MatrixText.parse(MatrixText.looksLike(numbers) ? numbers : "[" + numbers + "\n]");
        } catch (InputException noList) {
            throw lines.fault(InputException.quote(numbers) + " is not a list of finite numbers");
        }
        if (cells.size() > 1 && cells.getFirst().size() > 1) {
            throw lines.fault(
                    "a point is one list of numbers. Write them with decimal points, and with commas between them");
        }
        return Row.of(parts.group(1), cells.stream().flatMap(List::stream).toList());
    }
}

package org.bregman.io.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.formula.ComplexCell;
import org.bregman.functions.support.Decimals;
import org.bregman.io.table.ReadLog;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Reads a matrix as the consoles of MATLAB, Octave, Julia and R show it: with its size, a common factor, or in blocks of columns. */
final class PrintedMatrix {
    private static final Pattern PROMPT = Pattern.compile("(julia>|>>|>|octave:\\d+>)( .*)?|[\\w.]+ =");
    private static final Pattern SIZE = Pattern.compile(
            "(\\d+)(?:[×x](\\d+)|-element) (?=.*(?i:matrix|array|vector|adjoint|transpose))[\\p{L}][^\\n]*");
    private static final Pattern FACTOR = Pattern.compile("1\\.0+e([-+]\\d{1,3}) +\\*");
    private static final Pattern BLOCK =
            Pattern.compile("Columns? (\\d+)(?: (?:through|and) (\\d+))?:?|\\[,(\\d+)](?:.*\\[,(\\d+)])?");

    private final TextLines lines;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private int exponent;

    private PrintedMatrix(String text) {
        lines = new TextLines("console", text);
    }

    static boolean looksLike(String start) {
        List<String> first = start.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(4)
                .toList();
        for (int k = 0; k < first.size(); k++) {
            String line = first.get(k);
            if (Stream.of(SIZE, FACTOR, BLOCK)
                    .anyMatch(pattern ->
                            line.length() < 2000 && pattern.matcher(line).matches())) {
                return true;
            }
            if (!PROMPT.matcher(line).matches()) {
                return k > 0 && first.get(k - 1).endsWith(" =") && line.matches("[-+.\\deEi\\s]+");
            }
        }
        return false;
    }

    static PointTable read(String text, ReadLog notes) {
        return new PrintedMatrix(text).table(notes);
    }

    private PointTable table(ReadLog notes) {
        while (PROMPT.matcher(lines.peek()).matches()) {
            lines.next();
        }
        Matcher size = SIZE.matcher(lines.peek());
        if (size.matches()) {
            lines.next();
        }
        int row = 0;
        int width = -1;
        boolean named = false;
        while (lines.hasNext()) {
            String line = lines.next();
            Matcher factor = FACTOR.matcher(line);
            Matcher block = BLOCK.matcher(line);
            if (factor.matches() && rows.isEmpty()) {
                exponent = Integer.parseInt(factor.group(1));
            } else if (block.matches()) {
                requireComplete(row);
                named = block.group(1) == null;
                int from = lines.count(block.group(named ? 3 : 1));
                if (from != 1 + (rows.isEmpty() ? 0 : rows.get(0).size())) {
                    throw lines.fault("the columns before column " + from + " are missing");
                }
                width = lines.count(Objects.requireNonNullElse(block.group(named ? 4 : 2), String.valueOf(from)))
                        - from
                        + 1;
                row = 0;
            } else if (PROMPT.matcher(line).matches()) {
                if (lines.hasNext()) {
                    throw lines.fault("a second matrix starts here");
                }
            } else {
                width = add(row++, ComplexCell.closedUp(line), width, named);
            }
        }
        requireComplete(row);
        if (rows.isEmpty()
                || size.matches()
                        && (lines.count(size.group(1)) != rows.size()
                                || size.group(2) != null
                                        && lines.count(size.group(2))
                                                != rows.get(0).size())) {
            throw lines.fault("it has fewer numbers than its heading says");
        }
        notes.add("Read a printed matrix, which has only the digits that were shown"
                + (exponent == 0 ? "." : ", and multiplied it by 1e" + exponent + "."));
        return PointTable.of(IntStream.range(0, rows.size())
                .mapToObj(i -> Row.of(labels.get(i), rows.get(i)))
                .toList());
    }

    private void requireComplete(int row) {
        if (row != rows.size()
                || !rows.isEmpty() && rows.getLast().size() != rows.get(0).size()) {
            throw lines.fault("the blocks of columns differ in their number of rows");
        }
    }

    /** Returns the number of cells, which must be the width if that is known. */
    private int add(int row, String line, int width, boolean named) {
        if (line.matches(".*([⋮⋱…]|\\.\\.\\.|omitted).*")) {
            throw lines.fault("the console has left numbers out. Write the matrix to a file instead");
        }
        List<String> words = List.of(
                (named ? line : line.replaceAll("^[\\[(]\\s*|[\\])]$", "").replace(", ", " ")).split("\\s+"));
        List<String> cells = words.subList(named ? 1 : 0, words.size());
        if (width >= 0 && cells.size() != width) {
            throw lines.fault("this row has " + cells.size() + " numbers where " + width + " are needed");
        }
        if (row == rows.size()) {
            rows.add(new ArrayList<>());
            labels.add(named && !words.get(0).startsWith("[") ? words.get(0) : "");
        }
        PointTable.requireSize((long) rows.size() * cells.size());
        cells.forEach(cell -> rows.get(row)
                .add(ComplexCell.inFile(cell)
                        .map(z -> new ComplexCell(number(z.real()), number(z.imaginary())).text())
                        .orElseGet(() -> number(cell))));
        return cells.size();
    }

    private String number(String cell) {
        if (exponent == 0 && cell.matches("-?\\d+//?[1-9]\\d*|⋅")) {
            return cell.replace("//", "/").replace("⋅", "0");
        }
        lines.value(cell);
        String scaled = exponent == 0
                ? cell
                : Decimals.text(new BigDecimal(cell).scaleByPowerOfTen(exponent).stripTrailingZeros(), 15);
        lines.value(scaled);
        return scaled;
    }
}

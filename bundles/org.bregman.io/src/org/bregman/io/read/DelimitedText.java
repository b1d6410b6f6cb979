package org.bregman.io.read;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.formula.ComplexCell;
import org.bregman.formula.Coordinates;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.table.CellGrid;
import org.bregman.io.table.CellValues;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.PointTable;

/** Splits CSV, TSV and space-separated text into cells, after finding which it is. */
final class DelimitedText {
    private static final String SEPARATORS = "\t;|, ";
    private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?\n");
    private static final Pattern WORD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?!\\H)|\\H+");
    private static final Pattern TRAILING_COMMENT = Pattern.compile("(?<=\\d)\\h+#.*");
    private static final Pattern NUMERIC =
            Pattern.compile("[-+−–]?[\\d.,']*\\d\\.?([eEdD][-+−]?\\d+|/\\d+|[-+]\\d{3}| ?%)?");
    private static final int SAMPLE = 1 << 12;

    private final char separator;
    private final List<Long> comments = new ArrayList<>();

    private DelimitedText(char separator) {
        this.separator = separator;
    }

    /** The start is that of the same text, and tells its separator. */
    static PointTable read(String start, Reader text, ReadOptions options, ReadLog notes) throws IOException {
        Matcher hint = HINT.matcher(start);
        boolean hinted = hint.lookingAt() && SEPARATORS.contains(hint.group(1));
        if (hinted) {
            text.skip(hint.end() - 1L);
        }
        char separator =
                options.separator().orElseGet(() -> hinted ? hint.group(1).charAt(0) : detect(start));
        notes.separator = Optional.of(separator);
        CellGrid grid = new CellGrid(options, separator, (line, column) -> "line " + line + ", column " + column);
        DelimitedText splitter = new DelimitedText(separator);
        new PlainLines(grid, separator, options, (lines, first) -> splitter.split(lines, first, grid::add)).read(text);
        if (!splitter.comments.isEmpty()) {
            notes.add("Skipped the comments on " + CellGrid.lines(splitter.comments) + ".");
        }
        return grid.interpret(notes);
    }

    /** The separator under which most cells of the first lines are numbers; of equals, the least ambiguous. */
    private static char detect(String text) {
        // A long title may stand above the numbers, so the sample grows until it shows some.
        int end = SAMPLE;
        while (end < text.length()
                && text.chars().limit(end).filter(Character::isDigit).count() < SAMPLE / 4) {
            end *= 2;
        }
        int lineEnd = text.indexOf('\n', end);
        String sample =
                text.substring(0, lineEnd < 0 || lineEnd > 2 * end ? Math.min(text.length(), 2 * end) : lineEnd);
        char best = ',';
        double bestScore = 0;
        for (char candidate : SEPARATORS.toCharArray()) {
            double[] score = new double[1];
            try {
                new DelimitedText(candidate).split(sample, 1, (line, cells) -> {
                    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
                    double numeric = cells.stream()
                            .filter(cell -> cell.length() < 200
                                    && (NUMERIC.matcher(cell).matches()
                                            || ComplexCell.inFile(cell).isPresent()
                                            || cell.length() < 12
                                                    && cell.indexOf(',') < 0
                                                    && cell.indexOf(' ') < 0
                                                    && cell.indexOf('\t') < 0
                                                    && !Double.isNaN(Coordinates.orNaN(cell))))
                            .count();
                    // A tab or a semicolon is hardly ever anything but a separator.
                    score[0] += numeric == 0 || cells.size() == 1 && candidate != ','
                            ? 0
                            : numeric / filled + (candidate == ',' || candidate == ' ' ? 0 : 0.5);
                });
            } catch (InputException unfit) {
                continue;
            }
            if (score[0] > bestScore + 1e-9) {
                best = candidate;
                bestScore = score[0];
            }
        }
        return best;
    }

    private void split(String text, long first, BiConsumer<Long, List<String>> out) {
        if (separator == ' ') {
            splitAtBlanks(text, first, out);
            return;
        }
        int most = PointTable.MOST_COORDINATES + 16;
        long line = first - 1;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.READ)
                .skipEmptyLines(false)
                .ignoreDifferentFieldCount(true)
                .build(
                        CsvRecordHandler.builder()
                                .maxFields(most)
                                .maxRecordSize(Integer.MAX_VALUE / 2)
                                .build(),
                        text)) {
            for (CsvRecord record : reader) {
                line = first - 1 + record.getStartingLineNumber();
                if (record.isComment()
                        && record.getField(0).startsWith(String.valueOf(separator))
                        && comments.isEmpty()) {
                    emit(
                            line,
                            List.of(("#" + record.getField(0)).split(Pattern.quote(String.valueOf(separator)))),
                            out);
                } else if (record.isComment()) {
                    comment(line, "#" + record.getField(0));
                } else if (isComment(record.getField(0).stripLeading())) {
                    comment(line, record.getField(0).strip());
                } else {
                    emit(line, record.getFields(), out);
                }
            }
        } catch (CsvParseException | IOException e) {
            if (e.getCause() instanceof CancellationException cancelled) {
                throw cancelled;
            }
            throw new InputException(
                    "line " + (line + 1)
                            + " cannot be split into cells: a quote is not closed, or the line is past the size limit.",
                    e);
        }
    }

    private static boolean isComment(String start) {
        return start.startsWith("# ") || start.startsWith("%") || start.startsWith("//");
    }

    private void comment(long line, String text) {
        if (text.matches("(?s)#(N/A|DIV/0!|VALUE!|NUM!|REF!|NAME\\?).*")) {
            throw new InputException("line " + line + ", column 1: the cell holds a spreadsheet error, not a number.");
        }
        comments.add(line);
    }

    private void splitAtBlanks(String text, long first, BiConsumer<Long, List<String>> out) {
        long line = first - 1;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String content = lines.next().strip();
            line++;
            if (content.startsWith("#") || isComment(content)) {
                comment(line, content);
                continue;
            }
            if (content.indexOf('#') > 0 && TRAILING_COMMENT.matcher(content).find()) {
                comments.add(line);
                content = TRAILING_COMMENT.matcher(content).replaceFirst("");
            }
            emit(
                    line,
                    WORD.matcher(ComplexCell.closedUp(content))
                            .results()
                            .map(word -> word.group(1) != null ? word.group(1).replace("\"\"", "\"") : word.group())
                            .toList(),
                    out);
        }
    }

    private void emit(long line, List<String> fields, BiConsumer<Long, List<String>> out) {
        Checkpoint.pass();
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            String cell = CellValues.trim(field);
            if (cell.indexOf('\n') >= 0
                    && cell.chars().filter(c -> c == separator).count() > 0
                    && cell.chars().anyMatch(Character::isDigit)) {
                throw new InputException("line " + line + ", column " + (cells.size() + 1)
                        + ": a quote opens here and is not closed on this line.");
            }
            cells.add(
                    cell.length() > 1 && cell.charAt(0) == '"' && cell.endsWith("\"") && field.charAt(0) == ' '
                            ? cell.substring(1, cell.length() - 1)
                            : cell);
        }
        if (!cells.isEmpty()
                && cells.getLast().indexOf('#') > 0
                && TRAILING_COMMENT.matcher(cells.getLast()).find()) {
            comments.add(line);
            cells.set(
                    cells.size() - 1, TRAILING_COMMENT.matcher(cells.getLast()).replaceFirst(""));
        }
        out.accept(line, cells);
    }
}

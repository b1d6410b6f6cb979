package org.bregman.io.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.formula.Coordinates;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;
import org.bregman.model.tables.PointRole;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Writes CSV in which a user's text cannot turn into a spreadsheet formula. */
public final class CsvText {

    /** Measured: these keep the cores busy, and hold no more than a few megabytes of text. */
    private static final int ROWS_IN_A_BLOCK = 512;

    private static final int BLOCKS_AT_ONCE = 32;

    private CsvText() {}

    /** Every digit of a double; nothing for one that is not finite. */
    public static String number(double t) {
        return Double.isFinite(t) ? Decimals.exact(t) : "";
    }

    public static void write(Writer out, char separator, Stream<List<String>> rows) throws IOException {
        // The writer is left open: it may be standard output.
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(new FilterWriter(out) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                })) {
            rows.forEachOrdered(row -> {
                Checkpoint.pass();
                csv.writeRecord(row);
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The same with commas, for very many rows. The cores turn blocks of them into text side by side. */
    static void write(Writer out, int count, IntFunction<List<String>> row) throws IOException {
        int blocks = Math.ceilDiv(count, ROWS_IN_A_BLOCK);
        for (int done = 0; done < blocks; done += BLOCKS_AT_ONCE) {
            int first = done;
            int now = Math.min(BLOCKS_AT_ONCE, blocks - done);
            for (String text :
                    Cores.map(now, Cores.WORTH_SHARING, k -> block((first + k) * ROWS_IN_A_BLOCK, count, row))) {
                out.write(text);
            }
        }
    }

    private static String block(int from, int count, IntFunction<List<String>> row) {
        StringWriter text = new StringWriter();
        try {
            write(
                    text,
                    ',',
                    IntStream.range(from, Math.min(count, from + ROWS_IN_A_BLOCK))
                            .mapToObj(row));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * The points with a header and labels, and with their weights and a 1 for each probe if there are any. An expression is written as its
     * value, since 1/3 would become a date.
     */
    public static void writePoints(PointTable points, Writer out) throws IOException {
        Map<String, Function<PointRole, String>> extras = new LinkedHashMap<>();
        if (points.hasWeights()) {
            extras.put("weight", role -> number(role.weightValue()));
        }
        if (points.probeCount() > 0) {
            extras.put("probe", role -> role.isProbe() ? "1" : "0");
        }
        List<String> header = new ArrayList<>(List.of("label"));
        IntStream.range(0, points.dimension()).forEach(j -> header.add(SpreadsheetText.guard(points.name(j))));
        header.addAll(extras.keySet());
        write(
                out,
                ',',
                Stream.concat(
                        Stream.of(header), IntStream.range(0, points.count()).mapToObj(i -> {
                            Row row = points.rows().get(i);
                            List<String> cells = portable(row);
                            cells.add(0, SpreadsheetText.guard(points.label(i)));
                            extras.values().forEach(extra -> cells.add(extra.apply(row.role())));
                            return cells;
                        })));
    }

    /** A row's cells in a form that a spreadsheet reads as the same numbers. */
    public static List<String> portable(Row row) {
        List<String> cells = row.cells();
        for (int j = 0; j < cells.size(); j++) {
            if (Double.isNaN(Coordinates.plain(cells.get(j)))) {
                cells.set(
                        j,
                        Double.isNaN(row.values()[j]) ? SpreadsheetText.guard(cells.get(j)) : number(row.values()[j]));
            }
        }
        return cells;
    }
}

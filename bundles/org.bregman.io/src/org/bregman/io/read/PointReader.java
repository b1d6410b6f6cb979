package org.bregman.io.read;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.read.binary.MatReader;
import org.bregman.io.read.binary.NpyReader;
import org.bregman.io.read.binary.OldMatReader;
import org.bregman.io.read.binary.XlsxReader;
import org.bregman.io.read.source.Archive;
import org.bregman.io.read.source.Input;
import org.bregman.io.read.source.TextDecoding;
import org.bregman.io.table.FileTable;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.ComplexTables;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.PointTable;

/** The one way in for points, from a file, a drop or the clipboard. The format is told from the content. */
public final class PointReader {
    private static final int START = 4096;

    private interface Reader {
        PointTable read() throws IOException;
    }

    private PointReader() {}

    public static Reading read(Path file, ReadOptions options) {
        return read(file, options, new ReadLog());
    }

    public static Reading read(Path file, ReadOptions options, ReadLog log) {
        try (Input input = Input.of(file)) {
            return read(file.toString(), input, options, log);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }

    /** The name only starts the messages. */
    public static Reading read(String name, byte[] bytes, ReadOptions options) {
        return read(name, Input.of(bytes), options);
    }

    public static Reading read(String name, Input input, ReadOptions options) {
        return read(name, input, options, new ReadLog());
    }

    public static Reading read(String name, Input input, ReadOptions options, ReadLog log) {
        return named(
                name,
                options,
                log,
                () -> table(start(input).startsWith("\u001f\u008b") ? input.unpacked() : input, options, log));
    }

    public static Reading read(String name, String text, ReadOptions options) {
        return read(name, text, options, new ReadLog());
    }

    public static Reading read(String name, String text, ReadOptions options, ReadLog log) {
        return named(
                name,
                options,
                log,
                () -> new TextFormats(() -> new StringReader(text), options, log).table(text.length()));
    }

    private static Reading named(String name, ReadOptions options, ReadLog log, Reader reader) {
        try {
            PointTable table = reader.read();
            if (options.verbatim()) {
                return new Reading(table, log.notes(), false, log.stack);
            }
            if (options.columns()) {
                log.transpose();
                table = chosen(table.transposed(), options.choice(), log);
            }
            boolean complex = ComplexTables.hasComplexCell(table);
            int entries = table.dimension();
            log.select(j -> j % entries);
            PointTable points = UsedCells.prepared(complex ? ComplexTables.split(table) : table, options.choice(), log);
            return new Reading(points, log.notes(), complex, log.stack);
        } catch (InputException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        } catch (IOException e) {
            Checkpoint.pass();
            throw InputException.of("read", name, e);
        }
    }

    private static String start(Input input) throws IOException {
        return new String(input.head(START), StandardCharsets.ISO_8859_1);
    }

    private static PointTable table(Input input, ReadOptions options, ReadLog notes) throws IOException {
        String start = start(input);
        if (start.startsWith("\u0093NUMPY")) {
            return chosen(NpyReader.read(input, notes), options, notes);
        }
        if (MatReader.looksLike(start)) {
            return chosen(MatReader.read(input, options.part(), notes), options, notes);
        }
        if (OldMatReader.looksLike(start)) {
            return chosen(OldMatReader.read(input, options.part(), notes), options, notes);
        }
        if (start.startsWith("PK\u0003\u0004")) {
            return archive(input, options, notes);
        }
        ForeignFormats.refuse(start);
        Charset charset = TextDecoding.of(start.getBytes(StandardCharsets.ISO_8859_1), options.encoding());
        notes.encoding = Optional.of(charset.name());
        boolean strict = options.encoding().isEmpty() && charset.equals(StandardCharsets.UTF_8);
        try {
            return new TextFormats(() -> TextDecoding.reader(input.open(), charset, strict), options, notes)
                    .table(input.size());
        } catch (CharacterCodingException notUtf8) {
            notes.clear();
            notes.add(TextDecoding.NOT_UTF_8);
            notes.encoding = Optional.of(TextDecoding.WINDOWS.name());
            return new TextFormats(() -> TextDecoding.reader(input.open(), TextDecoding.WINDOWS, false), options, notes)
                    .table(input.size());
        }
    }

    private static PointTable archive(Input input, ReadOptions options, ReadLog notes) {
        try (Archive archive = new Archive(input)) {
            if (archive.has("content.xml") && archive.has("mimetype")) {
                throw new InputException("this is an OpenDocument file (.ods). Save it as CSV or .xlsx.");
            }
            if (archive.names().stream().allMatch(name -> name.endsWith(".npy"))) {
                return chosen(NpyReader.read(archive, options.part(), notes), options, notes);
            }
            if (!archive.has("xl/workbook.xml")
                    && archive.names().stream().noneMatch(name -> name.matches("(?i).*workbook.*\\.rels"))) {
                throw new InputException(
                        "this zip file is not an .xlsx workbook, nor an .npz of arrays. Unpack the table first.");
            }
            return XlsxReader.read(archive, options, notes);
        } catch (IOException e) {
            Checkpoint.pass();
            throw new InputException("the workbook or archive is damaged or cut short (" + e.getMessage() + ").", e);
        }
    }

    /** For the formats that have only numbers. A table of cells leaves its other columns out while it is read. */
    static PointTable chosen(PointTable table, ReadOptions options, ReadLog log) {
        return options.columns() ? table : chosen(table, options.choice(), log);
    }

    private static PointTable chosen(PointTable table, DataChoice choice, ReadLog log) {
        if (!choice.namesColumns()) {
            log.table = FileTable.of(
                    table.names(),
                    table.rows(),
                    IntStream.range(0, table.dimension()).toArray(),
                    -1);
            return table;
        }
        List<String> names =
                IntStream.range(0, table.dimension()).mapToObj(table::name).toList();
        int[] columns = choice.columns(names);
        log.table = FileTable.of(table.names(), table.rows(), columns, choice.label(names))
                .withWeights(choice.weight(names));
        log.select(j -> columns[j]);
        return choice.chooseColumns(table);
    }
}

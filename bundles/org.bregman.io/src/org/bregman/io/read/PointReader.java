package org.bregman.io.read;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bregman.base.InputException;
import org.bregman.functions.support.Checkpoint;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.PointTable;

/** The one way in for points, from a file, a drop or the clipboard. The format is told from the content. */
public final class PointReader {
    private static final int START = 4096;

    private interface Reader {
        PointTable read(List<String> notes) throws IOException;
    }

    private PointReader() {}

    public static Reading read(Path file, ReadOptions options) {
        try (Input input = Input.of(file)) {
            return read(file.toString(), input, options);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }

    /** The name only starts the messages. */
    public static Reading read(String name, byte[] bytes, ReadOptions options) {
        return read(name, Input.of(bytes), options);
    }

    public static Reading read(String name, Input input, ReadOptions options) {
        return named(
                name,
                options,
                notes -> table(start(input).startsWith("\u001f\u008b") ? input.unpacked() : input, options, notes));
    }

    public static Reading read(String name, String text, ReadOptions options) {
        return named(
                name,
                options,
                notes -> new TextFormats(() -> new StringReader(text), options, notes).table(text.length()));
    }

    private static Reading named(String name, ReadOptions options, Reader reader) {
        List<String> notes = new ArrayList<>();
        try {
            PointTable table = reader.read(notes);
            return new Reading(
                    options.choice()
                            .prepare(options.columns() ? options.choice().chooseColumns(table.transposed()) : table),
                    List.copyOf(notes));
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

    private static PointTable table(Input input, ReadOptions options, List<String> notes) throws IOException {
        String start = start(input);
        if (start.startsWith("\u0093NUMPY")) {
            return chosen(NpyReader.read(input, notes), options);
        }
        if (start.startsWith("MATLAB 5.0 MAT-file")) {
            return chosen(MatReader.read(input, options.part(), notes), options);
        }
        if (start.startsWith("PK\u0003\u0004")) {
            return archive(input, options, notes);
        }
        ForeignFormats.refuse(start);
        Charset charset = TextDecoding.of(start.getBytes(StandardCharsets.ISO_8859_1), options.encoding());
        boolean strict = options.encoding().isEmpty() && charset.equals(StandardCharsets.UTF_8);
        try {
            return new TextFormats(() -> TextDecoding.reader(input.open(), charset, strict), options, notes)
                    .table(input.size());
        } catch (CharacterCodingException notUtf8) {
            notes.clear();
            notes.add(TextDecoding.NOT_UTF_8);
            return new TextFormats(() -> TextDecoding.reader(input.open(), TextDecoding.WINDOWS, false), options, notes)
                    .table(input.size());
        }
    }

    private static PointTable archive(Input input, ReadOptions options, List<String> notes) {
        try (Archive archive = new Archive(input)) {
            if (archive.has("content.xml") && archive.has("mimetype")) {
                throw new InputException("this is an OpenDocument file (.ods). Save it as CSV or .xlsx.");
            }
            if (archive.names().stream().allMatch(name -> name.endsWith(".npy"))) {
                return chosen(NpyReader.read(archive, options.part(), notes), options);
            }
            if (!archive.has("xl/workbook.xml")
                    && archive.names().stream().noneMatch(name -> name.matches(".*workbook.*\\.rels"))) {
                throw new InputException(
                        "this zip file is not an .xlsx workbook, nor an .npz of arrays. Unpack the table first.");
            }
            return XlsxReader.read(archive, options, notes);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            Checkpoint.pass();
            throw new InputException("the workbook or archive is damaged or cut short (" + e.getMessage() + ").", e);
        }
    }

    /** For the formats that have only numbers. A table of cells leaves its other columns out while it is read. */
    static PointTable chosen(PointTable table, ReadOptions options) {
        return options.columns() ? table : options.choice().chooseColumns(table);
    }
}

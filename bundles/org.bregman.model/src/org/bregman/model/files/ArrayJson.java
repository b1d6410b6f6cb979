package org.bregman.model.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.bregman.base.InputException;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.problems.Numbers;

/** Reads and writes an array of a problem: as numbers, as the entries of a sparse matrix, or as the name of a file. */
public final class ArrayJson {
    /** Reads the array of a file that a problem names. */
    public interface Source {
        /** For a workspace, which holds its numbers. */
        Source NONE = (file, part) -> {
            throw new InputException("a workspace holds its numbers, and reads no other file.");
        };

        /** The part is a sheet or a variable. Throws {@link InputException} with the fault. */
        Numbers read(String file, Optional<String> part);
    }

    private static final List<String> OF_SPARSE = List.of("shape", "rows", "columns", "entries");

    private final Json json;
    private final Source files;
    private final String what;
    private final Map<String, double[]> lists = new HashMap<>();
    private Optional<String> file = Optional.empty();
    private Optional<String> part = Optional.empty();

    ArrayJson(Json json, Source files, String what) {
        this.json = json;
        this.files = files;
        this.what = what;
    }

    /** Reads a field of an array that is an object, and returns false if it is none. */
    boolean field(String name) throws IOException {
        if (name.equals("file")) {
            file = Optional.of(json.string("\"file\""));
        } else if (name.equals("variable") || name.equals("sheet")) {
            part = Optional.of(json.text("\"" + name + "\""));
        } else if (OF_SPARSE.contains(name)) {
            lists.put(name, list(name));
        } else {
            return false;
        }
        return true;
    }

    boolean hasFields() {
        return file.isPresent() || part.isPresent() || !lists.isEmpty();
    }

    private double[] list(String name) throws IOException {
        if (!json.isAt(JsonToken.START_ARRAY)) {
            throw json.fault("\"" + name + "\" must be an array of numbers");
        }
        DoubleStream.Builder values = DoubleStream.builder();
        for (int count = 1; json.parser().nextToken() != JsonToken.END_ARRAY; count++) {
            double value = json.isNumber() ? json.parser().getDoubleValue() : Double.NaN;
            if (!Double.isFinite(value)) {
                throw json.fault("\"" + name + "\" must hold finite numbers");
            }
            if (count % 4096 == 0) {
                Checkpoint.pass();
                Numbers.requireSparseSize(1, 1, count);
            }
            values.add(value);
        }
        return values.build().toArray();
    }

    /** The array that the fields stand for. */
    Numbers numbers() {
        if (file.isPresent() && lists.isEmpty()) {
            try {
                return files.read(file.get(), part);
            } catch (InputException e) {
                throw json.fault(what + ": " + e.getMessage());
            }
        }
        if (file.isPresent() || part.isPresent() || lists.size() < OF_SPARSE.size()) {
            throw json.fault(
                    what
                            + " must be numbers, or name a \"file\", or be sparse with \"shape\", \"rows\", \"columns\" and \"entries\"");
        }
        double[] shape = lists.get("shape");
        double[] rows = lists.get("rows");
        double[] columns = lists.get("columns");
        double[] entries = lists.get("entries");
        if (shape.length != 2
                || shape[0] % 1 != 0
                || shape[1] % 1 != 0
                || rows.length != entries.length
                || columns.length != entries.length) {
            throw json.fault(
                    "a sparse matrix has two whole numbers as its \"shape\", and as many \"rows\" and \"columns\" as \"entries\"");
        }
        Numbers.requireSparseSize((long) shape[0], (long) shape[1], entries.length);
        SparseMatrix.Builder matrix = new SparseMatrix.Builder((int) shape[0], (int) shape[1]).reserve(entries.length);
        for (int k = 0; k < entries.length; k++) {
            if (!isPlace(rows[k], shape[0]) || !isPlace(columns[k], shape[1])) {
                throw json.fault(
                        "entry " + (k + 1) + " of " + what + " is outside its shape. Rows and columns count from 1");
            }
            matrix.add((int) rows[k] - 1, (int) columns[k] - 1, entries[k]);
        }
        return Numbers.of(matrix.build());
    }

    private static boolean isPlace(double index, double count) {
        return index >= 1 && index <= count && index == Math.rint(index);
    }

    static void write(SparseMatrix matrix, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeFieldName("shape");
        out.writeArray(new int[] {matrix.rows(), matrix.columns()}, 0, 2);
        int[] places = new int[matrix.entries().length];
        for (int i = 0; i < matrix.rows(); i++) {
            Arrays.fill(places, matrix.starts()[i], matrix.starts()[i + 1], i + 1);
        }
        out.writeFieldName("rows");
        out.writeArray(places, 0, places.length);
        Arrays.setAll(places, k -> matrix.cells()[k] + 1);
        out.writeFieldName("columns");
        out.writeArray(places, 0, places.length);
        out.writeFieldName("entries");
        out.writeArray(matrix.entries(), 0, places.length);
        out.writeEndObject();
    }
}

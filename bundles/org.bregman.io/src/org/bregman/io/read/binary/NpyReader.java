package org.bregman.io.read.binary;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.read.source.Archive;
import org.bregman.io.read.source.FileParts;
import org.bregman.io.read.source.Input;
import org.bregman.io.table.ReadLog;
import org.bregman.model.tables.PointTable;

/** Reads NumPy's .npy and .npz files of numbers. Arrays of objects are pickles, which are code, and are refused. */
public final class NpyReader {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])(f[248]|[iu][1248]|b1|c8|c16)'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(((?:\\s*\\d{1,18}L?\\s*,?){0,32})\\s*\\)");
    private static final int LONGEST_HEADER = 1 << 20;

    private final String header;
    private final long start;
    private final long[] shape;

    private NpyReader(InputStream in) throws IOException {
        byte[] magic = in.readNBytes(8);
        int width = magic.length == 8 && magic[6] == 1 ? 2 : 4;
        long length = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(width), 8))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
        header = new String(in.readNBytes((int) Math.min(length, LONGEST_HEADER)), StandardCharsets.ISO_8859_1);
        start = 8 + width + length;
        Matcher sizes = SHAPE.matcher(header);
        if (header.length() < length || length == 0) {
            throw new InputException("the .npy header is cut short.");
        }
        if (!sizes.find() || !header.matches("(?s).*'fortran_order':\\s*(True|False).*")) {
            throw new InputException("the .npy header does not give the shape and the order of the array.");
        }
        shape = Pattern.compile("\\d+")
                .matcher(sizes.group(1))
                .results()
                .mapToLong(size -> Long.parseLong(size.group()))
                .toArray();
    }

    public static PointTable read(Input input, ReadLog notes) throws IOException {
        try (InputStream in = input.open()) {
            return new NpyReader(in).table(in, input.size(), notes);
        }
    }

    public static PointTable read(Archive archive, Optional<String> variable, ReadLog notes) throws IOException {
        List<FileParts.Part> parts = new ArrayList<>();
        for (String entry : archive.names()) {
            NpyReader array = archive.peek(entry, (in, size) -> new NpyReader(in));
            String name = entry.replaceFirst("\\.npy$", "");
            Matcher type = TYPE.matcher(array.header);
            FileParts.Part part = FileParts.Part.ofShape(name, array.shape);
            parts.add(
                    switch (type.find() ? type.group(2).charAt(0) : '?') {
                        case '?' -> new FileParts.Part(name, "not numbers", false);
                        case 'c' -> part.ofKind("complex");
                        case 'b' -> part.ofKind("booleans");
                        default -> part;
                    });
        }
        if (SciPyMatrix.isOne(archive)) {
            throw new InputException(
                    "this is a sparse matrix of SciPy. Save its toarray(), or write it with scipy.io.mmwrite.");
        }
        return read(archive, archive.names().get(FileParts.choose(parts, variable, "variable", notes)), notes);
    }

    static PointTable read(Archive archive, String entry, ReadLog notes) throws IOException {
        return archive.read(entry, (in, size) -> new NpyReader(in).table(in, size, notes));
    }

    private PointTable table(InputStream in, long bytes, ReadLog notes) throws IOException {
        Matcher type = TYPE.matcher(header);
        if (!type.find()) {
            throw new InputException(
                    header.contains("|O")
                            ? "the array is pickled, and a pickle is code, which is never run. Save it with astype(float)."
                            : header.matches("(?s).*'descr':\\s*\\[.*")
                                    ? "the array has named fields. Save a plain array, as numpy.lib.recfunctions.structured_to_unstructured makes."
                                    : "the .npy header does not describe an array of floats, integers, booleans or complex numbers of the usual sizes. Save it with astype(float).");
        }
        boolean stack = shape.length == 3 && shape[1] == shape[2] && shape[1] < 1 << 16;
        if (shape.length != 1 && shape.length != 2 && !stack) {
            throw new InputException("the .npy array must have one or two dimensions, or be m × d × d for m matrices.");
        }
        if (stack) {
            notes.sawStack(shape[0], shape[1]);
        }
        long m = shape.length == 1 ? 1 : shape[0];
        long n = shape[shape.length - 1] * (stack ? shape[1] : 1);
        PointTable.requireSize((long) ((double) m * n));
        if (m * n == 0) {
            throw new InputException("the .npy array is empty.");
        }
        if (shape.length == 1) {
            notes.addOnLayout("Took the one-dimensional array as one row.");
        }
        String kind = type.group(2);
        int size = Integer.parseInt(kind.substring(1));
        if (bytes != start + m * n * size) {
            throw new InputException(
                    "the .npy file has " + bytes + " bytes, but its header calls for " + (start + m * n * size) + ".");
        }
        boolean byColumns = header.matches("(?s).*'fortran_order':\\s*True.*");
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16)
                .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        double[][] points = new double[(int) m][(int) n];
        double[][] imaginary = kind.charAt(0) == 'c' ? new double[(int) m][(int) n] : null;
        String part = imaginary == null ? kind : "f" + size / 2;
        if (kind.equals("f8") && !byColumns) {
            readRows(in, buffer, points);
            return NumberArray.table(points, null);
        }
        for (int k = 0; k < m * n; ) {
            int read = in.readNBytes(buffer.array(), 0, (int) Math.min(buffer.capacity(), (m * n - k) * size));
            if (read < size) {
                throw new EOFException("the array is cut short");
            }
            for (int at = 0; at + size <= read; at += size, k++) {
                int column = byColumns ? k / (int) m : k % (int) n;
                int i = byColumns ? k % (int) m : k / (int) n;
                int j = stack && byColumns ? (int) (column % shape[1] * shape[1] + column / shape[1]) : column;
                points[i][j] = number(buffer, at, part);
                if (imaginary != null) {
                    imaginary[i][j] = number(buffer, at + size / 2, part);
                }
            }
        }
        return NumberArray.table(points, imaginary);
    }

    /** The usual layout is copied without a look at each number. */
    private static void readRows(InputStream in, ByteBuffer buffer, double[][] rows) throws IOException {
        DoubleBuffer numbers = buffer.asDoubleBuffer().limit(0);
        for (double[] row : rows) {
            for (int at = 0; at < row.length; ) {
                if (!numbers.hasRemaining()) {
                    Checkpoint.pass();
                    numbers.clear().limit(in.readNBytes(buffer.array(), 0, buffer.capacity()) / Double.BYTES);
                }
                int count = Math.min(numbers.remaining(), row.length - at);
                if (count == 0) {
                    throw new EOFException("the array is cut short");
                }
                numbers.get(row, at, count);
                at += count;
            }
        }
    }

    /** One number of a type as NumPy names it. */
    static double number(ByteBuffer buffer, int at, String kind) {
        return switch (kind) {
            case "f8" -> buffer.getDouble(at);
            case "f4" -> buffer.getFloat(at);
            case "f2" -> Float.float16ToFloat(buffer.getShort(at));
            case "i8" -> buffer.getLong(at);
            case "i4" -> buffer.getInt(at);
            case "i2" -> buffer.getShort(at);
            case "i1" -> buffer.get(at);
            case "u8" -> Double.parseDouble(Long.toUnsignedString(buffer.getLong(at)));
            case "u4" -> Integer.toUnsignedLong(buffer.getInt(at));
            case "u2" -> buffer.getChar(at);
            default -> Byte.toUnsignedInt(buffer.get(at));
        };
    }
}

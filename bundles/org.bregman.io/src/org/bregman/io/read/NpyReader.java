package org.bregman.io.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.functions.support.Checkpoint;
import org.bregman.model.PointTable;

/** Reads NumPy's .npy files of real numbers. Arrays of objects are pickles, which are code, and are refused. */
final class NpyReader {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])(f[248]|[iu][1248])'");
    private static final Pattern SHAPE =
            Pattern.compile("'shape':\\s*\\(\\s*(\\d{1,18})L?\\s*,\\s*(?:(\\d{1,18})L?\\s*,?\\s*)?\\)");

    private NpyReader() {}

    static PointTable read(byte[] bytes, List<String> notes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int start = bytes.length > 6 && bytes[6] == 1 ? 10 : 12;
        long length =
                bytes.length < start ? 0 : start == 10 ? buffer.getChar(8) : Integer.toUnsignedLong(buffer.getInt(8));
        if (start + length > bytes.length) {
            throw new InputException("the .npy header is cut short at byte " + bytes.length + ".");
        }
        String header = new String(bytes, start, (int) length, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find()) {
            throw new InputException("the .npy header does not describe a plain array of real numbers.");
        }
        if (!shape.find()) {
            throw new InputException("the .npy array must have one or two dimensions.");
        }
        if (!header.matches("(?s).*'fortran_order':\\s*(True|False).*")) {
            throw new InputException("the .npy header does not give the order of the array.");
        }
        long m = shape.group(2) == null ? 1 : Long.parseLong(shape.group(1));
        long n = Long.parseLong(shape.group(shape.group(2) == null ? 1 : 2));
        PointTable.requireSize((long) ((double) m * n));
        if (m * n == 0) {
            throw new InputException("the .npy array is empty.");
        }
        if (shape.group(2) == null) {
            notes.add("Took the one-dimensional array as one row.");
        }
        int size = type.group(2).charAt(1) - '0';
        long expected = start + length + m * n * size;
        if (bytes.length != expected) {
            throw new InputException(
                    "the .npy file has " + bytes.length + " bytes, but its header calls for " + expected + ".");
        }
        buffer.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        boolean byColumns = header.matches("(?s).*'fortran_order':\\s*True.*");
        String kind = type.group(2);
        double[][] points = new double[(int) m][(int) n];
        for (int i = 0; i < m; i++) {
            Checkpoint.pass();
            for (int j = 0; j < n; j++) {
                points[i][j] =
                        number(buffer, (int) (start + length + size * (byColumns ? j * m + i : i * n + j)), kind);
                if (!Double.isFinite(points[i][j])) {
                    throw new InputException("row " + (i + 1) + ", column " + (j + 1) + ": " + points[i][j]
                            + " is not a finite number.");
                }
            }
        }
        return PointTable.of(points);
    }

    private static double number(ByteBuffer buffer, int at, String kind) {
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

package org.bregman.io.read.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.read.source.FileParts;
import org.bregman.io.read.source.Input;
import org.bregman.io.table.ReadLog;
import org.bregman.model.tables.PointTable;

/**
 * Reads one matrix of a MATLAB file of version 4. Each variable starts with five integers: its type, its rows, its
 * columns, whether it is complex, and the length of its name. The type's digits are the byte order, 0, the kind of
 * number, and whether it is full, text or sparse.
 */
public final class OldMatReader {
    private static final int HEADER = 20;
    private static final List<String> KINDS = List.of("f8", "f4", "i4", "i2", "u2", "u1");
    private static final int TEXT = 1;
    private static final int SPARSE = 2;

    private record Variable(ByteBuffer file, int at) {
        static Optional<Variable> at(byte[] bytes, int at) {
            return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                    .filter(order -> at + HEADER <= bytes.length)
                    .map(order -> new Variable(ByteBuffer.wrap(bytes).order(order), at))
                    .filter(Variable::isSound)
                    .findFirst();
        }

        int field(int index) {
            return file.getInt(at + 4 * index);
        }

        boolean isSound() {
            int type = field(0) - (file.order() == ByteOrder.BIG_ENDIAN ? 1000 : 0);
            return type >= 0
                    && type / 10 < KINDS.size()
                    && type % 10 <= SPARSE
                    && field(1) >= 0
                    && field(2) >= 0
                    && field(3) >>> 1 == 0
                    && field(4) > 1
                    && field(4) < 256
                    && at + HEADER + field(4) <= file.limit()
                    && name().matches("\\p{Graph}+")
                    && file.get(at + HEADER + field(4) - 1) == 0;
        }

        String name() {
            return new String(file.array(), at + HEADER, field(4) - 1, StandardCharsets.ISO_8859_1);
        }

        String kind() {
            return KINDS.get(field(0) % 100 / 10);
        }

        /** The place of an entry. The imaginary parts follow as further columns. */
        double place(int row, long column) {
            return at + HEADER + field(4) + ((double) column * field(1) + row) * (kind().charAt(1) - '0');
        }

        double entry(int row, int column) {
            return NpyReader.number(file, (int) place(row, column), kind());
        }

        FileParts.Part part() {
            return switch (field(0) % 10) {
                case TEXT -> new FileParts.Part(name(), "text", false);
                case SPARSE -> new FileParts.Part(name(), "sparse", true);
                default -> FileParts.Part.ofShape(name(), field(1), field(2));
            };
        }
    }

    private OldMatReader() {}

    public static boolean looksLike(String start) {
        return Variable.at(start.getBytes(StandardCharsets.ISO_8859_1), 0).isPresent();
    }

    private static InputException damaged() {
        return new InputException("the MATLAB file is damaged or cut short.");
    }

    public static PointTable read(Input input, Optional<String> wanted, ReadLog notes) throws IOException {
        byte[] bytes = input.bytes();
        List<Variable> all = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            Checkpoint.pass();
            Variable next = Variable.at(bytes, at).orElseThrow(OldMatReader::damaged);
            double end = next.place(0, (1L + next.field(3)) * next.field(2));
            if (end > bytes.length) {
                throw damaged();
            }
            all.add(next);
            at = (int) end;
        }
        Variable chosen =
                all.get(FileParts.choose(all.stream().map(Variable::part).toList(), wanted, "variable", notes));
        return switch (chosen.field(0) % 10) {
            case TEXT ->
                throw new InputException(
                        "the variable " + InputException.quote(chosen.name()) + " (text) is not a matrix of numbers.");
            case SPARSE -> sparse(chosen);
            default -> NumberArray.table(full(chosen, 0), chosen.field(3) == 0 ? null : full(chosen, chosen.field(2)));
        };
    }

    private static double[][] full(Variable matrix, int firstColumn) {
        double[][] points = NumberArray.of(matrix.field(1), matrix.field(2));
        for (int i = 0; i < points.length; i++) {
            int row = i;
            Arrays.setAll(points[i], j -> matrix.entry(row, firstColumn + j));
        }
        return points;
    }

    /** Each row is a row number, a column number and a value. The last has the size. */
    private static PointTable sparse(Variable list) {
        int last = list.field(1) - 1;
        if (last < 0 || list.field(2) < 3) {
            throw damaged();
        }
        double[][] real = NumberArray.of((long) list.entry(last, 0), (long) list.entry(last, 1));
        double[][] imaginary = NumberArray.of(real.length, real[0].length);
        for (int k = 0; k < last; k++) {
            int i = (int) list.entry(k, 0) - 1;
            int j = (int) list.entry(k, 1) - 1;
            if (i < 0 || j < 0 || i >= real.length || j >= real[0].length) {
                throw damaged();
            }
            real[i][j] += list.entry(k, 2);
            imaginary[i][j] += list.field(2) > 3 ? list.entry(k, 3) : 0;
        }
        return NumberArray.table(real, imaginary);
    }
}

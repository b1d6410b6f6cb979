package org.bregman.io.read.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.zip.InflaterInputStream;
import org.bregman.base.InputException;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.read.source.FileParts;
import org.bregman.io.read.source.Input;
import org.bregman.io.table.ReadLog;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.problems.Numbers;
import org.bregman.model.tables.PointTable;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;

/** Reads one matrix of a MATLAB file of versions 5 to 7. Cells, structures and objects are listed, and never opened. */
public final class MatReader {
    private static final Set<MatlabType> NUMERIC = EnumSet.of(
            MatlabType.Sparse,
            MatlabType.Double,
            MatlabType.Single,
            MatlabType.Int8,
            MatlabType.UInt8,
            MatlabType.Int16,
            MatlabType.UInt16,
            MatlabType.Int32,
            MatlabType.UInt32,
            MatlabType.Int64,
            MatlabType.UInt64);
    private static final int HEADER = 128;
    private static final int COMPRESSED = 15;

    private MatReader() {}

    /** The text at the start is free. The version and the mark of the byte order after it are not. */
    public static boolean looksLike(String start) {
        return start.startsWith("\0\1IM", HEADER - 4)
                || start.startsWith("\1\0MI", HEADER - 4)
                || start.startsWith("MATLAB 5.0 MAT-file");
    }

    /** Makes something of the chosen variable. */
    private interface Use<T> {
        T of(byte[] bytes, Mat5Reader.EntryHeader chosen) throws IOException;
    }

    public static PointTable read(Input input, Optional<String> variable, ReadLog notes) throws IOException {
        return read(input, variable, notes, (bytes, chosen) -> table(bytes, chosen, notes));
    }

    /** Empty unless the variable is sparse and real. */
    public static Optional<SparseMatrix> sparse(Input input, Optional<String> variable, ReadLog notes)
            throws IOException {
        return read(input, variable, notes, (bytes, chosen) -> {
            if (chosen.getType() != MatlabType.Sparse || chosen.isComplex()) {
                return Optional.empty();
            }
            int[] size = chosen.getDimensions();
            Numbers.requireSparseSize(size[0], size[1], 0);
            SparseMatrix.Builder entries = new SparseMatrix.Builder(size[0], size[1]);
            try (Sparse matrix = (Sparse) matrix(bytes, chosen)) {
                matrix.forEach((i, j, real, imaginary) -> entries.add(i, j, real));
            }
            return Optional.of(entries.build());
        });
    }

    private static Matrix matrix(byte[] bytes, Mat5Reader.EntryHeader chosen) throws IOException {
        return reader(bytes)
                .setEntryFilter(header -> header.getName().equals(chosen.getName()))
                .readMat()
                .getMatrix(chosen.getName());
    }

    private static <T> T read(Input input, Optional<String> variable, ReadLog notes, Use<T> use) throws IOException {
        byte[] bytes = input.bytes();
        try {
            requireWhole(bytes);
        } catch (IOException | IndexOutOfBoundsException e) {
            throw new InputException("the MATLAB file is damaged or cut short.", e);
        }
        // The library insists on the text that MATLAB writes.
        System.arraycopy("MATLAB 5.0 MAT-file".getBytes(StandardCharsets.US_ASCII), 0, bytes, 0, 19);
        try {
            List<Mat5Reader.EntryHeader> headers = new ArrayList<>();
            reader(bytes)
                    .setEntryFilter(header -> !headers.add(header))
                    .readMat()
                    .close();
            headers.removeIf(header -> header.getName().isEmpty());
            Mat5Reader.EntryHeader chosen = headers.get(
                    FileParts.choose(headers.stream().map(MatReader::describe).toList(), variable, "variable", notes));
            return use.of(bytes, chosen);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    "a variable of this MATLAB file does not follow the format's description, or uses a part of it that is not read. Save the matrix alone, with the option -v7.",
                    e);
        }
    }

    private static PointTable table(byte[] bytes, Mat5Reader.EntryHeader chosen, ReadLog notes) throws IOException {
        int[] size = chosen.getDimensions();
        boolean stack = size.length == 3 && size[0] == size[1];
        if (!NUMERIC.contains(chosen.getType()) || size.length != 2 && !stack) {
            throw new InputException("the variable " + InputException.quote(chosen.getName()) + " ("
                    + describe(chosen).what() + ") is not a matrix of numbers, nor d × d × m for m of them.");
        }
        double[][] points =
                stack ? NumberArray.of(size[2], (long) size[0] * size[1]) : NumberArray.of(size[0], size[1]);
        double[][] imaginary = chosen.isComplex() ? NumberArray.of(points.length, points[0].length) : null;
        if (stack) {
            notes.sawStack(size[2], size[0]);
        }
        try (Matrix matrix = matrix(bytes, chosen)) {
            Sparse.SparseConsumer put = (i, j, real, other) -> {
                points[i][j] = real;
                if (imaginary != null) {
                    imaginary[i][j] = other;
                }
            };
            if (matrix instanceof Sparse sparse) {
                sparse.forEach(put);
            }
            for (int i = 0; i < points.length && !(matrix instanceof Sparse); i++) {
                Checkpoint.pass();
                for (int j = 0; j < points[i].length; j++) {
                    int at = stack ? (i * size[0] + j % size[0]) * size[0] + j / size[0] : j * points.length + i;
                    put.accept(
                            i,
                            j,
                            chosen.getType() == MatlabType.UInt64 && matrix.getLong(at) < 0
                                    ? Double.parseDouble(Long.toUnsignedString(matrix.getLong(at)))
                                    : matrix.getDouble(at),
                            imaginary == null ? 0 : matrix.getImaginaryDouble(at));
                }
            }
        }
        return NumberArray.table(points, imaginary);
    }

    private static FileParts.Part describe(Mat5Reader.EntryHeader header) {
        if (!NUMERIC.contains(header.getType())) {
            String kind = header.getType() == MatlabType.Character
                    ? "text"
                    : header.getType().name();
            return new FileParts.Part(header.getName(), kind.toLowerCase(Locale.ROOT), false);
        }
        FileParts.Part part = FileParts.Part.ofShape(
                header.getName(),
                Arrays.stream(header.getDimensions()).asLongStream().toArray());
        return header.isComplex() ? part.ofKind("complex") : part;
    }

    /** The library trusts the sizes that a file states, and does not read as far as a checksum. */
    private static void requireWhole(byte[] bytes) throws IOException {
        ByteBuffer file =
                ByteBuffer.wrap(bytes).order(bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        long unpacked = 0;
        for (int at = HEADER; at < bytes.length; ) {
            int length = file.getInt(at + 4);
            Objects.checkFromIndexSize(at + 8, length, bytes.length);
            boolean packed = file.getInt(at) == COMPRESSED;
            try (InputStream in = packed
                    ? new InflaterInputStream(new ByteArrayInputStream(bytes, at + 8, length))
                    : new ByteArrayInputStream(bytes, at, length + 8)) {
                ByteBuffer start = ByteBuffer.wrap(in.readNBytes(256)).order(file.order());
                long size = Integer.toUnsignedLong(start.getInt(4));
                unpacked += size;
                if (unpacked > WorkspaceFile.MOST_BYTES) {
                    throw new InputException("it unpacks to more than the limit of 1 GiB.");
                }
                requireShortTags(start, size);
                in.skipNBytes(size + 8 - start.limit());
                if (in.read() >= 0) {
                    throw new IOException("a variable is longer than it says");
                }
            }
            Checkpoint.pass();
            at += 8 + length;
        }
    }

    /** The flags, the dimensions and the name are read into arrays of the lengths that their tags give. */
    private static void requireShortTags(ByteBuffer start, long size) throws IOException {
        for (int tag = 0, at = 8; tag < 3 && at + 8 <= start.limit(); tag++) {
            long length = start.getInt(at) >>> 16 != 0 ? 0 : Integer.toUnsignedLong(start.getInt(at + 4));
            if (length > Math.min(size, 4096)) {
                throw new IOException("a tag is too long");
            }
            at += 8 + (int) (length + 7) / 8 * 8;
        }
    }

    private static Mat5Reader reader(byte[] bytes) {
        return Mat5.newReader(Sources.wrap(bytes))
                .disableSubsystemProcessing()
                .setBufferAllocator(new BufferAllocator() {
                    @Override
                    public ByteBuffer allocate(int size) {
                        Objects.checkIndex(size, 8 * PointTable.MOST_COORDINATES + 8);
                        return ByteBuffer.allocate(size);
                    }

                    @Override
                    public void release(ByteBuffer buffer) {
                        /* It is on the heap. */
                    }
                });
    }
}

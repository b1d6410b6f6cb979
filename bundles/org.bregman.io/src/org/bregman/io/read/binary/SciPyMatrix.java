package org.bregman.io.read.binary;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.bregman.base.InputException;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.numerics.Vectors;
import org.bregman.io.read.source.Archive;
import org.bregman.io.table.ReadLog;
import org.bregman.model.problems.Numbers;

/** Reads the sparse matrix that {@code scipy.sparse.save_npz} has written. */
public final class SciPyMatrix {
    private final Archive archive;

    private SciPyMatrix(Archive archive) {
        this.archive = archive;
    }

    public static boolean isOne(Archive archive) {
        return archive.names().containsAll(List.of("format.npy", "data.npy", "shape.npy"));
    }

    public static SparseMatrix read(Archive archive) throws IOException {
        try {
            return new SciPyMatrix(archive).matrix();
        } catch (IllegalArgumentException outside) {
            throw new InputException("this sparse matrix is damaged. " + outside.getMessage(), outside);
        }
    }

    private SparseMatrix matrix() throws IOException {
        String stored = archive.read(
                        "format.npy", (in, size) -> new String(in.readNBytes(1 << 12), StandardCharsets.ISO_8859_1))
                .replace("\0", "");
        String format = stored.substring(stored.lastIndexOf('\n') + 1);
        if (!List.of("csr", "csc", "coo").contains(format)) {
            throw new InputException("this sparse matrix is not stored as CSR, CSC or COO. Save its tocsr().");
        }
        double[] shape = list("shape");
        double[] entries = list("data");
        if (shape.length != 2) {
            throw new InputException("this sparse array does not have two dimensions.");
        }
        Numbers.requireSparseSize((long) shape[0], (long) shape[1], entries.length);
        double[] rows =
                format.equals("coo") ? list("row") : format.equals("csr") ? lines(entries.length) : list("indices");
        double[] columns =
                format.equals("coo") ? list("col") : format.equals("csc") ? lines(entries.length) : list("indices");
        if (rows.length != entries.length || columns.length != entries.length) {
            throw damaged();
        }
        SparseMatrix.Builder matrix = new SparseMatrix.Builder((int) shape[0], (int) shape[1]).reserve(entries.length);
        for (int k = 0; k < entries.length; k++) {
            matrix.add((int) rows[k], (int) columns[k], entries[k]);
        }
        return matrix.build();
    }

    /** The row or column of each entry, from where each of those begins. */
    private double[] lines(int count) throws IOException {
        double[] starts = list("indptr");
        double[] lines = new double[count];
        if (starts[0] != 0 || starts[starts.length - 1] != count) {
            throw damaged();
        }
        for (int i = 0; i + 1 < starts.length; i++) {
            if (starts[i] > starts[i + 1] || starts[i + 1] > count) {
                throw damaged();
            }
            Arrays.fill(lines, (int) starts[i], (int) starts[i + 1], i);
        }
        return lines;
    }

    private double[] list(String name) throws IOException {
        if (!archive.has(name + ".npy")) {
            throw damaged();
        }
        double[] values = NpyReader.read(archive, name + ".npy", new ReadLog())
                .rows()
                .getFirst()
                .values();
        if (!Vectors.isFinite(values)) {
            throw new InputException("this sparse matrix has an entry that is not a finite real number.");
        }
        return values;
    }

    private static InputException damaged() {
        return new InputException("this sparse matrix is damaged: its arrays do not fit together.");
    }
}

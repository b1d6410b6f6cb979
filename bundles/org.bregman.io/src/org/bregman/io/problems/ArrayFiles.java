package org.bregman.io.problems;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bregman.base.InputException;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.read.MatrixMarket;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.Reading;
import org.bregman.io.read.binary.MatReader;
import org.bregman.io.read.binary.SciPyMatrix;
import org.bregman.io.read.source.Archive;
import org.bregman.io.read.source.Input;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.files.ArrayJson;
import org.bregman.model.problems.Numbers;
import org.bregman.model.tables.PointLayout;

/** The arrays that a problem takes from files. Any file of points will do, and a sparse matrix stays sparse. */
public final class ArrayFiles implements ArrayJson.Source {
    private static final int START = 4096;

    private final Path beside;
    private final List<String> notes = new ArrayList<>();

    /** A path starts from the folder of this file. */
    public ArrayFiles(Path beside) {
        this.beside = beside;
    }

    /** What was in the files and is not in the arrays. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Numbers read(String file, Optional<String> part) {
        ReadLog log = new ReadLog();
        Numbers numbers;
        try {
            numbers = read(beside.resolveSibling(file), part, log);
        } catch (InvalidPathException e) {
            throw new InputException(InputException.quote(file) + " cannot be the name of a file.", e);
        }
        log.losses().forEach(note -> notes.add(file + ": " + note));
        return numbers;
    }

    /** Throws {@link InputException} that names the file. */
    public static Numbers read(Path file, Optional<String> part, ReadLog log) {
        try (Input input = Input.of(file)) {
            Optional<SparseMatrix> sparse = sparse(file, input, part, log);
            if (sparse.isPresent()) {
                return Numbers.of(sparse.get());
            }
            log.clear();
            Reading read = PointReader.read(file.toString(), input, ReadOptions.DETECT.withPart(part), log);
            if (read.complex()) {
                throw new InputException(
                        file
                                + " has complex numbers, but those of a problem are real. Give the real parts and the imaginary parts as separate coordinates.");
            }
            Numbers all = new Numbers(
                    read.points().rows().stream().map(row -> row.withLabel("")).toList());
            int size = read.stack() && read.points().count() == 1
                    ? PointLayout.MATRIX.size(read.points().dimension())
                    : 0;
            return size > 0 ? all.inRows(size) : all;
        } catch (IOException e) {
            Checkpoint.pass();
            throw InputException.of("read", file, e);
        }
    }

    private static String start(Input input) throws IOException {
        return new String(input.head(START), StandardCharsets.ISO_8859_1);
    }

    private static Optional<SparseMatrix> sparse(Path file, Input given, Optional<String> part, ReadLog log)
            throws IOException {
        try {
            Input input = start(given).startsWith("\u001f\u008b") ? given.unpacked() : given;
            String start = start(input);
            if (MatrixMarket.looksLike(start.replace("\0", ""))) {
                return SparseMarket.read(input, log);
            }
            if (MatReader.looksLike(start)) {
                return MatReader.sparse(input, part, log);
            }
            if (!start.startsWith("PK\u0003\u0004")) {
                return Optional.empty();
            }
            try (Archive archive = new Archive(input)) {
                return SciPyMatrix.isOne(archive) ? Optional.of(SciPyMatrix.read(archive)) : Optional.empty();
            }
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }
}

package org.bregman.io.problems;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import org.bregman.base.InputException;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.support.Decimals;
import org.bregman.io.read.MatrixMarket;
import org.bregman.io.read.source.Input;
import org.bregman.io.read.source.NumberScanner;
import org.bregman.io.read.source.TextDecoding;
import org.bregman.io.table.ReadLog;
import org.bregman.model.problems.Numbers;

/** Reads a Matrix Market file of real entries into a sparse matrix, as a stream. */
final class SparseMarket {
    /** A limit: no line of entries is so long, and no header. */
    private static final int BUFFER = 1 << 20;

    /** Derived: an entry has two digits, a blank and the end of its line. */
    private static final int LEAST_BYTES = 4;

    private final Reader in;
    private final NumberScanner scanner = new NumberScanner();
    private final char[] text = new char[BUFFER];
    private int at;

    /** Where the last whole line in the buffer ends, and where its text does. */
    private int whole;

    private int filled;
    private long line = 1;

    private SparseMarket(Reader in) {
        this.in = in;
    }

    /** Empty if the matrix is full or complex. */
    static Optional<SparseMatrix> read(Input input, ReadLog log) throws IOException {
        try (Reader in = TextDecoding.reader(input.open(), TextDecoding.of(input), false)) {
            SparseMarket file = new SparseMarket(in);
            MatrixMarket.Header header = file.header();
            if (!header.sparse() || header.field() == MatrixMarket.Field.COMPLEX) {
                return Optional.empty();
            }
            Numbers.requireSparseSize(header.rows(), header.columns(), header.entries());
            SparseMatrix.Builder matrix = new SparseMatrix.Builder(header.rows(), header.columns())
                    .reserve((int) Math.min(header.entries(), input.size() / LEAST_BYTES));
            file.entries(header, matrix);
            SparseMatrix built = matrix.build();
            if (matrix.repeats() > 0) {
                log.add("Summed " + matrix.repeats()
                        + (matrix.repeats() == 1 ? " repeated entry." : " repeated entries."));
            }
            return Optional.of(built);
        }
    }

    private MatrixMarket.Header header() throws IOException {
        StringBuilder start = new StringBuilder();
        boolean comment = true;
        long written = 1;
        while (comment && hasLine()) {
            int from = at;
            while (at < whole && !isBreak(text[at])) {
                at++;
            }
            String own = TextDecoding.tidy(new String(text, from, at - from));
            comment = own.stripLeading().startsWith("%");
            start.append("\n".repeat((int) (line - written)));
            written = line;
            start.append(start.isEmpty() || !comment ? own : "%");
        }
        return MatrixMarket.header(start.toString());
    }

    private void entries(MatrixMarket.Header header, SparseMatrix.Builder matrix) throws IOException {
        for (int left = header.entries(); left > 0; left--) {
            if (!hasLine()) {
                throw fault("it has fewer entries than its header says");
            }
            int i = index(header.rows());
            int j = index(header.columns());
            double value = header.field() == MatrixMarket.Field.PATTERN ? 1 : number();
            skipBlanks();
            if (at < whole && !isBreak(text[at])) {
                throw fault("this line has more numbers than an entry");
            }
            matrix.add(i, j, value);
            if (i != j && header.symmetry() != MatrixMarket.Symmetry.GENERAL) {
                matrix.add(j, i, header.symmetry() == MatrixMarket.Symmetry.SKEW_SYMMETRIC ? -value : value);
            }
        }
        if (hasLine()) {
            throw fault("it has more entries than its header says");
        }
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }

    /** Goes to the next character that is no blank and no line break, with the whole of its line in the buffer. */
    private boolean hasLine() throws IOException {
        char last = ' ';
        while (at < whole || refill()) {
            if (text[at] > ' ') {
                return true;
            }
            if (text[at] == '\r' || text[at] == '\n' && last != '\r') {
                line++;
            }
            last = text[at++];
        }
        return false;
    }

    private boolean refill() throws IOException {
        filled -= whole;
        System.arraycopy(text, whole, text, 0, filled);
        at = 0;
        int read = 0;
        while (filled < BUFFER && read >= 0) {
            read = in.read(text, filled, BUFFER - filled);
            filled += Math.max(0, read);
        }
        whole = filled;
        while (read >= 0 && whole > 0 && !isBreak(text[whole - 1])) {
            whole--;
        }
        if (whole == 0 && filled > 0) {
            throw fault("this line is too long");
        }
        return whole > 0;
    }

    private void skipBlanks() {
        while (at < whole && (text[at] == ' ' || text[at] == '\t')) {
            at++;
        }
    }

    private double number() {
        skipBlanks();
        if (at == whole || isBreak(text[at])) {
            throw fault("this line has too few numbers for an entry");
        }
        int from = at;
        at = scanner.scan(text, at, whole);
        if (Double.isNaN(scanner.value()) || at < whole && text[at] > ' ') {
            while (at < whole && text[at] > ' ') {
                at++;
            }
            throw fault(InputException.quote(new String(text, from, at - from)) + " is not a finite number");
        }
        return scanner.value();
    }

    private int index(int most) {
        double index = number();
        if (index < 1 || index > most || index != (int) index) {
            throw fault(Decimals.exact(index) + " is not a whole number from 1 to " + most);
        }
        return (int) index - 1;
    }

    private InputException fault(String why) {
        return new InputException("line " + line + " of this Matrix Market file: " + why + ".");
    }
}

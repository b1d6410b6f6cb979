package org.bregman.families;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.SinglePrecision;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Subscripts;

/** A symmetric matrix as people write it, row by row: the names of its entries, and what can be wrong with it. */
public final class TypedMatrix {
    /** A matrix that a program has computed is often symmetric only so far. */
    private static final double ASYMMETRY = 1e-12;

    private TypedMatrix() {}

    static List<String> names(String letter, int size) {
        if (size > Symmetric.MOST_SIZE) {
            throw new IllegalArgumentException("The matrices are " + size + " × " + size + ", and the limit is "
                    + Symmetric.MOST_SIZE + " × " + Symmetric.MOST_SIZE + ".");
        }
        List<String> places =
                IntStream.rangeClosed(1, size).mapToObj(Subscripts::of).toList();
        List<String> names = new ArrayList<>(size * size);
        for (String row : places) {
            String start = letter + row + (size > 9 ? "," : "");
            for (String column : places) {
                names.add(start.concat(column));
            }
        }
        return List.copyOf(names);
    }

    static int twin(int index, int size) {
        return index % size * size + index / size;
    }

    public static String number(double value) {
        return String.valueOf(new BigDecimal(value).round(new MathContext(6)).doubleValue())
                .replaceFirst("\\.0(?=E|$)", "")
                .replace('E', 'e');
    }

    /** The place of an entry that differs from its twin by more than the precision of the matrix explains. */
    static OptionalInt asymmetry(double[] entries, int from) {
        if (Symmetric.isSymmetric(Symmetric.rows(entries, from))) {
            return OptionalInt.empty();
        }
        int size = (int) Math.sqrt(entries.length - from);
        OptionalInt place = asymmetry(entries, from, size, ASYMMETRY);
        return place.isPresent() && SinglePrecision.holds(entries)
                ? asymmetry(entries, from, size, SinglePrecision.roundings(size * size))
                : place;
    }

    private static OptionalInt asymmetry(double[] entries, int from, int size, double allowed) {
        double[] units = Vectors.of(size, i -> Math.sqrt(Math.abs(entries[from + i * size + i])));
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                if (Math.abs(entries[from + i * size + j] - entries[from + j * size + i])
                        > allowed * units[i] * units[j]) {
                    return OptionalInt.of(i * size + j);
                }
            }
        }
        return OptionalInt.empty();
    }

    /** Why the matrix that starts at an index is not symmetric and definite, or semidefinite where that is enough. */
    static Optional<String> fault(
            double[] entries, int from, String letter, boolean balanced, boolean singularAllowed) {
        double[][] matrix = Symmetric.typed(entries, from);
        int size = matrix.length;
        OptionalInt place = asymmetry(entries, from);
        if (place.isPresent()) {
            int k = place.getAsInt();
            List<String> names = names(letter, size);
            return Optional.of("is not symmetric: " + names.get(k) + " is " + entries[from + k] + ", but "
                    + names.get(twin(k, size)) + " is " + entries[from + twin(k, size)]);
        }
        Location location = DefiniteMatrix.locate(matrix, null, balanced);
        if (location == Location.INTERIOR || location == Location.UNKNOWN && singularAllowed) {
            return Optional.empty();
        }
        double least = size == 1 ? entries[from] : Spectrum.of(matrix).least();
        return Optional.of(
                location == Location.OUTSIDE && least < 0
                        ? "is not positive " + (balanced ? "" : "semi") + "definite: " + letter + " has the eigenvalue "
                                + number(least)
                        : "is singular: " + letter + " has the eigenvalue 0 to within rounding"
                                + (balanced ? "" : ", and backward results need positive eigenvalues"));
    }
}

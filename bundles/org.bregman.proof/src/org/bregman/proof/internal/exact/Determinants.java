package org.bregman.proof.internal.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** Determinants of exact matrices, and proofs that one is 0. It remembers what it has expanded. */
public final class Determinants {
    private final Map<List<List<Exact>>, Exact> known = new HashMap<>();

    /** Whether the rows or the columns have a rational combination that is 0. That is quick, and settles most symmetric sets. */
    public static boolean isPlainlySingular(Exact[][] square) {
        return hasDependentRows(square)
                || hasDependentRows(Exact.matrix(square.length, square.length, (i, j) -> square[j][i]));
    }

    /** Eliminates with rational multipliers. A row's pivot is one monomial of its first entry that is not 0. */
    private static boolean hasDependentRows(Exact[][] square) {
        Exact[][] rows = square.clone();
        for (int i = 0; i < rows.length; i++) {
            Exact[] row = rows[i];
            OptionalInt column =
                    IntStream.range(0, row.length).filter(j -> !row[j].isZero()).findFirst();
            if (column.isEmpty()) {
                return true;
            }
            Map.Entry<Monomial, BigFraction> pivot =
                    row[column.getAsInt()].terms().lastEntry();
            for (int k = i + 1; k < rows.length; k++) {
                BigFraction share = rows[k][column.getAsInt()].terms().get(pivot.getKey());
                if (share != null) {
                    rows[k] = less(rows[k], Exact.of(share.divide(pivot.getValue())), row);
                }
            }
        }
        return false;
    }

    private static Exact[] less(Exact[] row, Exact factor, Exact[] other) {
        return Exact.all(row.length, j -> row[j].subtract(factor.multiply(other[j])));
    }

    public Exact of(Exact[][] square) {
        List<List<Exact>> key = Arrays.stream(square).map(List::of).toList();
        if (!known.containsKey(key)) {
            known.put(key, reduced(square));
        }
        return known.get(key);
    }

    /** Eliminates with rational pivots while there are any, since those need no division of polynomials. */
    private static Exact reduced(Exact[][] square) {
        for (int i = 0; i < square.length; i++) {
            for (int j = 0; j < square.length; j++) {
                if (!square[i][j].isZero() && square[i][j].rational().isPresent()) {
                    Exact minor = reduced(complement(square, i, j)).multiply(square[i][j]);
                    return (i + j) % 2 == 0 ? minor : minor.negate();
                }
            }
        }
        return expanded(square);
    }

    /** Schur's complement of a rational entry. */
    private static Exact[][] complement(Exact[][] square, int row, int column) {
        BigFraction inverse = square[row][column].rational().orElseThrow().reciprocal();
        Exact[][] cleared = IntStream.range(0, square.length)
                .filter(i -> i != row)
                .mapToObj(i -> less(square[i], square[i][column].multiply(inverse), square[row]))
                .toArray(Exact[][]::new);
        return Exact.matrix(cleared.length, cleared.length, (i, j) -> cleared[i][j < column ? j : j + 1]);
    }

    /** Laplace's expansion, row by row. It keeps the minor of the first rows for each set of columns, of which there are fewer than 64. */
    private static Exact expanded(Exact[][] square) {
        Map<Long, Exact> minors = Map.of(0L, Exact.ONE);
        for (Exact[] row : square) {
            Map<Long, Exact> larger = new HashMap<>();
            minors.forEach((columns, minor) -> {
                for (int j = 0; j < row.length; j++) {
                    if ((columns >> j & 1) == 0 && !row[j].isZero()) {
                        Exact entry = Long.bitCount(columns >> j) % 2 == 0 ? row[j] : row[j].negate();
                        larger.merge(columns | 1L << j, minor.multiply(entry), Exact::add);
                    }
                }
            });
            minors = larger;
        }
        return minors.values().stream().findFirst().orElse(Exact.ZERO);
    }
}

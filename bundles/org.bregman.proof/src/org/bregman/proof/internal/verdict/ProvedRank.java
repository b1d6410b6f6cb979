package org.bregman.proof.internal.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.work.Checkpoint;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.Imprecise;

/**
 * The rank of linear equations ⟨aᵢ, z⟩ = bᵢ, and whether they contradict each other. A regular minor shows that the rank is not less. Each
 * other row is written as a combination of the minor's rows, and what is left of it is proved to be 0.
 */
final class ProvedRank {
    private final Precision precision;
    private final Exact[][] normals;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();
    private SquareSystem transposed;

    /** Finds a regular minor, from the earliest rows that balls show to be independent. Nothing is proved of the others yet. */
    ProvedRank(Precision precision, Exact[][] normals) {
        this.precision = precision;
        this.normals = normals;
        transposed = new SquareSystem(precision, new Exact[0][]);
        for (int i = 0; i < normals.length; i++) {
            Checkpoint.pass();
            SquareSystem.Solution combination = combination(i);
            int row = i;
            Optional<Integer> pivot = otherColumns()
                    .filter(j -> rest(combination, row, k -> normals[k][j]).ball.sign() != 0)
                    .findFirst();
            if (pivot.isPresent()) {
                rows.add(i);
                columns.add(pivot.get());
                transposed = new SquareSystem(
                        precision,
                        Exact.matrix(rows.size(), rows.size(), (a, b) -> normals[rows.get(b)][columns.get(a)]));
            }
        }
    }

    List<Integer> rows() {
        return Collections.unmodifiableList(rows);
    }

    private Stream<Integer> otherColumns() {
        return IntStream.range(0, normals[0].length).boxed().filter(j -> !columns.contains(j));
    }

    /** The multipliers of the minor's rows that give row i in the minor's columns. */
    private SquareSystem.Solution combination(int i) {
        return transposed.solve(Exact.all(columns.size(), k -> normals[i][columns.get(k)]));
    }

    /** What the combination leaves of row i in one more column. */
    private SquareSystem.Quotient rest(SquareSystem.Solution combination, int i, IntFunction<Exact> column) {
        return combination.at(
                column.apply(i),
                Exact.all(rows.size(), k -> column.apply(rows.get(k)).negate()));
    }

    private boolean isCombination(SquareSystem.Solution combination, int i) {
        return otherColumns()
                .allMatch(j -> rest(combination, i, k -> normals[k][j]).isProvedZero());
    }

    /** A combination of the equations that reads 0 = b, where b is not 0. If there is none, all follow from those of {@link #rows}. */
    Optional<Conclusion.Combination> contradiction(Exact[] levels) {
        List<Integer> others = IntStream.range(0, normals.length)
                .boxed()
                .filter(i -> !rows.contains(i))
                .toList();
        List<SquareSystem.Solution> combinations =
                others.stream().map(this::combination).toList();
        List<SquareSystem.Quotient> rests = IntStream.range(0, others.size())
                .mapToObj(k -> rest(combinations.get(k), others.get(k), i -> levels[i]))
                .toList();
        for (int k = 0; k < others.size(); k++) {
            if (rests.get(k).ball.sign() != 0 && isCombination(combinations.get(k), others.get(k))) {
                return Optional.of(new Conclusion.Combination(
                        multipliers(combinations.get(k), others.get(k)),
                        rests.get(k).amount()));
            }
        }
        for (int k = 0; k < others.size(); k++) {
            if (!rests.get(k).isProvedZero() || !isCombination(combinations.get(k), others.get(k))) {
                throw new Imprecise(Imprecise.OPEN);
            }
        }
        return Optional.empty();
    }

    /** The rows of the minor, once all others are proved to be combinations of them. */
    List<Integer> basis() {
        contradiction(Exact.all(normals.length, i -> Exact.ZERO));
        return rows();
    }

    private List<Amount> multipliers(SquareSystem.Solution combination, int own) {
        return IntStream.range(0, normals.length)
                .mapToObj(i -> rows.contains(i)
                        ? combination.entry(rows.indexOf(i)).amount().negate()
                        : Amount.of(i == own ? Exact.ONE : Exact.ZERO, precision.bits()))
                .toList();
    }
}

package org.bregman.proof.internal.verdict;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.proof.internal.exact.Determinants;
import org.bregman.proof.internal.exact.Exact;
import org.junit.jupiter.api.Test;

/** The exact simplex method against Commons Math's, on small whole numbers, where ties abound. */
class FlatPlacementTest {
    private static final int N = 4;

    /** The greatest margin by which a solution is inside the unit cube. */
    private static double margin(double[][] rows, double[] levels) {
        List<LinearConstraint> all = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            all.add(new LinearConstraint(Arrays.copyOf(rows[i], N + 1), Relationship.EQ, levels[i]));
        }
        for (int j = 0; j < N; j++) {
            all.add(new LinearConstraint(
                    Vectors.plus(Vectors.unit(N + 1, j), -1, Vectors.unit(N + 1, N)), Relationship.GEQ, 0));
            all.add(new LinearConstraint(
                    Vectors.plus(Vectors.unit(N + 1, j), 1, Vectors.unit(N + 1, N)), Relationship.LEQ, 1));
        }
        return new SimplexSolver()
                .optimize(
                        new LinearObjectiveFunction(Vectors.unit(N + 1, N), 0),
                        new LinearConstraintSet(all),
                        GoalType.MAXIMIZE)
                .getValue();
    }

    @Test
    void aFlatMeetsTheCubeItsBoundaryAloneOrNeither() {
        Random random = new Random(1);
        Precision precision = new Precision(256, new Determinants());
        ExactRange closed = new ExactRange(
                List.of(new ExactRange.Bound(Exact.ZERO, 1, true), new ExactRange.Bound(Exact.ONE, -1, true)));
        Set<Double> kinds = new HashSet<>();
        for (int trial = 0; trial < 300; trial++) {
            double[][] rows = Matrices.of(1 + trial % 3, i -> Vectors.of(N, j -> random.nextInt(-2, 3)));
            double[] levels = Vectors.of(rows.length, i -> random.nextInt(-3, 4));
            Exact[][] exact = Exact.matrix(rows.length, N, (i, j) -> Exact.of((long) rows[i][j]));
            if (new ProvedRank(precision, exact).basis().size() == rows.length) {
                FlatPlacement flat = new FlatPlacement(
                        precision,
                        Exact.all(N, j -> Exact.ZERO),
                        Exact.matrix(N, N, (i, j) -> Exact.of(i.equals(j) ? 1 : 0)),
                        exact,
                        Exact.all(rows.length, i -> Exact.of((long) levels[i])));
                double side = Math.signum(Math.rint(1e6 * margin(rows, levels))) + 0.0;
                kinds.add(side);
                assertEquals(side < 0, flat.separation(closed).isPresent());
                Optional<Conclusion.Separation> witness = flat.separation(closed.interior());
                assertEquals(side <= 0, witness.isPresent());
                witness.ifPresentOrElse(FlatPlacementTest::assertSeparates, () -> {
                    double[] member = flat.member(closed).stream()
                            .mapToDouble(z -> z.ball.toDouble())
                            .toArray();
                    assertArrayEquals(levels, Matrices.times(rows, member), 1e-14);
                });
            }
        }
        assertEquals(3, kinds.size());
    }

    private static void assertSeparates(Conclusion.Separation witness) {
        double[] normal =
                witness.normal().stream().mapToDouble(d -> d.ball().toDouble()).toArray();
        double level = witness.level().ball().toDouble();
        assertTrue(level <= Arrays.stream(normal).filter(d -> d < 0).sum() + 1e-12
                || level >= Arrays.stream(normal).filter(d -> d > 0).sum() - 1e-12);
    }
}

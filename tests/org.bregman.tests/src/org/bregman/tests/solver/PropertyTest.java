package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.bregman.formula.Formulas;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Projection;
import org.bregman.solver.Solver;
import org.bregman.solver.Theory;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every answer, on seeded sets under each of the five functions. */
@ParameterizedClass
@MethodSource("org.bregman.tests.solver.RandomSets#ids")
class PropertyTest {
    private static final int SETS = 80;

    private final Solver solver = Solver.standard();
    private final Random random = new Random(7);
    private final SeparableFunction f;
    private final List<double[][]> sets = new ArrayList<>();

    PropertyTest(String id) {
        f = RandomSets.FUNCTIONS.get(id);
        for (int k = 0; k < SETS; k++) {
            int n = 1 + random.nextInt(6);
            sets.add(RandomSets.general(f, 2 + random.nextInt(n), n, random));
        }
    }

    private interface Property {
        void holds(double[][] points, Center.Unique center);
    }

    private void forEachCenter(Operator operator, Property property) {
        int seen = 0;
        for (double[][] points : sets) {
            if (solver.analyze(f, points).center(operator) instanceof Center.Unique center
                    && center.dualPoint().isEmpty()
                    && center.errorEstimate() < 1e-10) {
                property.holds(points, center);
                seen++;
            }
        }
        assertTrue(seen >= 10, "Only " + seen + " sets have a " + operator + " center");
    }

    private double[][] gradients(double[][] points) {
        return Stream.of(points).map(f::gradient).toArray(double[][]::new);
    }

    private static double plainDistance(LegendreFunction g, double[] x, double[] y) {
        return g.value(x) - g.value(y) - Vectors.dot(g.gradient(y), Vectors.minus(x, y));
    }

    @ParameterizedTest
    @EnumSource(Operator.class)
    void distancesAreEqual(Operator operator) {
        forEachCenter(operator, (points, center) -> {
            for (double[] q : points) {
                double[] c = center.point();
                double distance = switch (operator) {
                    case FORWARD, FORWARD_PSEUDO -> plainDistance(f, q, c);
                    case DUAL_BACKWARD_PSEUDO -> plainDistance(f.conjugate(), c, f.gradient(q));
                    default -> plainDistance(f, c, q);
                };
                assertEquals(
                        center.radius(),
                        distance,
                        1e-11 * (1 + distance) + 4 * center.errorEstimate() * gradientChange(operator, c));
            }
        });
    }

    /** Next to the boundary, rounding a forward center moves its distances far more than it moves itself. */
    private double gradientChange(Operator operator, double[] c) {
        return f == StandardFunctions.FERMI_DIRAC && operator.id().startsWith("forward")
                ? 1 / (1 - Vectors.maxAbs(c))
                : 0;
    }

    @ParameterizedTest
    @EnumSource(Operator.class)
    void theCenterIsInItsHull(Operator operator) {
        forEachCenter(operator, (points, center) -> {
            double[][] hull = operator == Operator.BACKWARD_PSEUDO || operator == Operator.DUAL_BACKWARD
                    ? gradients(points)
                    : points;
            boolean mapped = operator == Operator.FORWARD_PSEUDO || operator == Operator.DUAL_BACKWARD;
            double[] x = mapped ? f.gradient(center.point()) : center.point();
            RealMatrix edges = MatrixUtils.createRealMatrix(Stream.of(hull)
                            .skip(1)
                            .map(q -> Vectors.minus(q, hull[0]))
                            .toArray(double[][]::new))
                    .transpose();
            ArrayRealVector offset = new ArrayRealVector(Vectors.minus(x, hull[0]));
            double miss = edges.operate(new QRDecomposition(edges).getSolver().solve(offset))
                    .getDistance(offset);
            assertTrue(
                    miss
                            <= 1e-11 * (1 + Vectors.norm(x))
                                    + (mapped ? 4 * Vectors.norm(f.gradientNoise(center.point())) : 0),
                    "It is " + miss + " from the hull");
        });
    }

    @Test
    void orderAndRepetitionDoNotMatter() {
        for (double[][] points : sets) {
            List<double[]> mixed = new ArrayList<>(List.of(points));
            mixed.add(points[0].clone());
            mixed.add(points[points.length - 1].clone());
            Collections.shuffle(mixed, random);
            for (Operator operator : Operator.values()) {
                agree(
                        solver.analyze(f, points).center(operator),
                        solver.analyze(f, mixed.toArray(double[][]::new)).center(operator));
            }
        }
    }

    private static void agree(Center first, Center second) {
        assertEquals(first.status(), second.status());
        if (first instanceof Center.Unique a && second instanceof Center.Unique b && !a.overflows()) {
            assertTrue(Vectors.distance(a.point(), b.point()) <= a.errorEstimate() + b.errorEstimate());
        }
    }

    @Test
    void theGradientSwapsBackwardAndForward() {
        Map.of(
                        Operator.BACKWARD_PSEUDO,
                        Operator.FORWARD_PSEUDO,
                        Operator.FORWARD,
                        Operator.DUAL_BACKWARD,
                        Operator.DUAL_BACKWARD,
                        Operator.FORWARD)
                .forEach((here, there) -> forEachCenter(here, (points, center) -> {
                    double[] image = Expect.unique(solver.analyze(f.conjugate(), gradients(points))
                                    .center(there))
                            .point();
                    assertArrayEquals(center.point(), f.conjugate().gradient(image), 1e-9);
                }));
    }

    @Test
    void backwardProjectionsObeyPythagoras() {
        for (double[][] points : sets) {
            double[] y = RandomSets.general(f, 1, points[0].length, random)[0];
            Projection.Found z = assertInstanceOf(
                    Projection.Found.class, solver.projectBackward(f, y, new AffineSubspace.Through(points)));
            for (double[] x : points) {
                assertEquals(f.distance(x, y), f.distance(x, z.point()) + z.distance(), 1e-11);
            }
        }
    }

    @Test
    void forwardProjectionsAreLocalMinima() {
        for (double[][] points : sets) {
            double[] y = RandomSets.general(f, 1, points[0].length, random)[0];
            Projection.Found z = assertInstanceOf(
                    Projection.Found.class, solver.projectForward(f, y, new AffineSubspace.Through(points)));
            assertEquals(
                    !f.traits().contains(Trait.ALLOWS_FORWARD_PROJECTIONS) && points.length <= y.length,
                    z.onlyStationary());
            for (double[] x : points) {
                for (double step : new double[] {-1e-5, 1e-5}) {
                    assertTrue(z.distance()
                            <= f.distance(y, Vectors.plus(z.point(), step, Vectors.minus(x, z.point()))));
                }
            }
        }
    }

    @Test
    void theTheoremsRoutesLandOnTheCenters() {
        Set<String> taken = new TreeSet<>();
        for (double[][] points : sets) {
            Analysis analysis = solver.analyze(f, points);
            boolean tame = Stream.of(Operator.values())
                    .map(analysis::center)
                    .noneMatch(center -> center instanceof Center.Unique c
                            && (c.errorEstimate() > 1e-11 || c.dualPoint().isPresent()));
            for (Theory.Theorem theorem : tame ? analysis.theory().theorems() : List.<Theory.Theorem>of()) {
                theorem.routes().stream()
                        .flatMapToDouble(route -> route.gap().stream())
                        .forEach(gap -> {
                            assertTrue(gap < 1e-7, theorem + " on " + Arrays.deepToString(points));
                            taken.add(theorem.name());
                        });
            }
        }
        assertTrue(
                taken.containsAll(Set.of("Theorem 3.12", "Theorem 4.6", "Theorem 4.10", "Theorem 5.1")),
                taken::toString);
        assertEquals(f == StandardFunctions.ENERGY, taken.contains("Corollary 6.2"));
    }

    @Test
    void directionsOfTheEquidistantSetsKeepTheDistancesEqual() {
        for (double[][] points : sets) {
            Analysis analysis = solver.analyze(f, points);
            for (boolean backward : List.of(true, false)) {
                EquidistantSet set = backward ? analysis.backwardSet() : analysis.forwardSet();
                assertNotEquals(EquidistantSet.Status.UNDECIDED, set.status());
                for (double[] direction : set.directions()) {
                    assertEquals(points[0].length - points.length + 1, set.dimension());
                    double[][] normals = backward ? gradients(points) : points;
                    assertEquals(
                            Vectors.dot(direction, normals[0]),
                            Vectors.dot(direction, normals[points.length - 1]),
                            1e-11 * Vectors.norm(direction));
                }
            }
        }
    }

    /** The formula is not marked as Euclidean, so it takes the solver's general paths. */
    @Test
    void underTheEnergyTheFourCentersCoincide() {
        LegendreFunction typed = Formulas.compile("x^2/2", "R", Map.of());
        for (double[][] points : sets) {
            Center classical = solver.analyze(StandardFunctions.ENERGY, points).center(Operator.BACKWARD);
            for (Operator operator : Operator.FOUR) {
                agree(
                        classical,
                        solver.analyze(StandardFunctions.ENERGY, points).center(operator));
                agree(classical, solver.analyze(typed, points).center(operator));
            }
        }
    }
}

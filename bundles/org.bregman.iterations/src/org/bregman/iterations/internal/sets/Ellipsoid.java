package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Triangles;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Once;
import org.bregman.iterations.Constraint;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.jspecify.annotations.Nullable;

/** Balls and ellipsoids in a geometry. Under the energy, the projection onto an ellipsoid is one equation in its principal axes. */
public final class Ellipsoid {
    /** The principal axes of a matrix that is flatter than this have too few digits. */
    private static final double FLAT = 1e-4;

    private final BregmanGeometry geometry;
    private final Quadric shape;
    private final SublevelSet general;
    private final Once<Axes> axes = new Once<>(this::findAxes);

    /** The eigenvectors of Q, one a row, and the roots of its eigenvalues. */
    private record Axes(double[][] vectors, double[] roots) {}

    private Ellipsoid(BregmanGeometry geometry, Quadric shape) {
        this.geometry = geometry;
        this.shape = shape;
        general = new SublevelSet(geometry, shape, false);
    }

    /** The set (x − center)ᵀ Q (x − center) ≤ radius²; a ball has no matrix. */
    public static SetProjector of(
            BregmanGeometry geometry,
            double[] center,
            double @Nullable [][] matrix,
            double radius,
            boolean approximate) {
        Quadric shape = new Quadric(center, matrix, radius, approximate);
        if (approximate) {
            return new SublevelSet(geometry, shape, true);
        }
        if (radius == 0) {
            return matrix == null
                    ? new Box(geometry, center, center)
                    : new LinearEquations(geometry, LinearSystem.augmented(matrix, Matrices.times(matrix, center)));
        }
        Ellipsoid set = new Ellipsoid(geometry, shape);
        return geometry.isEuclidean() ? new ClosedForm(set.general, set::project) : set.general;
    }

    /** Throws {@link IllegalArgumentException} unless the matrix is symmetric and has no negative eigenvalue. */
    public static void requireSemidefinite(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(matrix[i][j] - matrix[j][i])
                        > 1e-12 * Math.sqrt(Math.abs(matrix[i][i])) * Math.sqrt(Math.abs(matrix[j][j]))) {
                    throw new IllegalArgumentException("The matrix is not symmetric: its entries " + (i + 1) + ","
                            + (j + 1) + " and " + (j + 1) + "," + (i + 1) + " differ.");
                }
            }
        }
        // With a unit diagonal and a little added to it, Cholesky's method fails only on a negative eigenvalue.
        double[][] unit = new double[matrix.length][matrix.length];
        for (int i = 0; i < unit.length; i++) {
            for (int j = 0; j <= i; j++) {
                unit[i][j] = matrix[i][j] == 0 ? 0 : matrix[i][j] / Math.sqrt(matrix[i][i]) / Math.sqrt(matrix[j][j]);
                unit[j][i] = unit[i][j];
            }
            unit[i][i] += 16 * unit.length * Vectors.EPS;
        }
        if (!Arrays.stream(unit).allMatch(Vectors::isFinite) || !Triangles.eliminate(unit, 0)) {
            throw new IllegalArgumentException("The matrix has a negative eigenvalue, so the set is not convex.");
        }
    }

    private ProjectionFoot project(PrimalDual from) {
        Constraint.Tangent tangent = shape.at(from.x());
        double excess = tangent.value();
        if (excess <= 0 || excess < 1e-6 * shape.radius() && excess <= SublevelSet.tolerance(geometry, from, tangent)) {
            return ProjectionFoot.inside(from);
        }
        if (shape.matrix() == null) {
            return ProjectionFoot.along(
                    geometry.at(Vectors.plus(shape.center(), shape.radius(), tangent.gradient())),
                    -excess,
                    tangent.gradient());
        }
        Axes principal = axes.get();
        return Vectors.min(principal.roots) > FLAT * Vectors.maxAbs(principal.roots)
                ? alongAxes(from, principal, excess)
                : general.project(from);
    }

    private Axes findAxes() {
        double[][] matrix = Objects.requireNonNull(shape.matrix());
        double size = Matrices.maxAbs(matrix);
        Spectrum eigen = Spectrum.of(Matrices.symmetricPart(Matrices.scaled(1 / size, matrix)));
        double[] roots = Vectors.map(eigen.values(), value -> Math.sqrt(Math.max(0, value)) * Math.sqrt(size));
        return new Axes(eigen.vectors(), roots);
    }

    /** In the axes the foot is vᵢ / (1 + t qᵢ). The reciprocal of its norm is nearly linear in t. */
    private ProjectionFoot alongAxes(PrimalDual from, Axes principal, double excess) {
        double[] away = Vectors.minus(from.x(), shape.center());
        double[] parts = Matrices.times(principal.vectors, away);
        double most = Vectors.maxAbs(principal.roots);
        double[] q = Vectors.map(principal.roots, root -> root / most * (root / most));
        DoubleFunction<Roots.Sample> secular = trial -> {
            double[] terms = Vectors.of(q.length, i -> principal.roots[i] * (parts[i] / (1 + trial * q[i])));
            double norm = Vectors.norm(terms);
            double rate = 0;
            for (int i = 0; i < q.length; i++) {
                rate += terms[i] / norm * (terms[i] / norm) * q[i] / (1 + trial * q[i]);
            }
            return new Roots.Sample(shape.radius() / norm - 1, shape.radius() / norm * rate, 2 * Vectors.EPS);
        };
        double t = Roots.positive(secular, excess / shape.radius(), Double.POSITIVE_INFINITY, 2 * Vectors.EPS);
        if (t == 0 || Double.isInfinite(t)) {
            return general.project(from);
        }
        // The shorter of the two legs is summed, since that rounds less.
        double[] shift = new double[q.length];
        double[] offset = new double[q.length];
        for (int i = 0; i < q.length; i++) {
            Vectors.add(shift, -parts[i] * (t * q[i] / (1 + t * q[i])), principal.vectors[i]);
            if (t > 1) {
                Vectors.add(offset, parts[i] / (1 + t * q[i]), principal.vectors[i]);
            }
        }
        double flatness = Vectors.min(q);
        return new ProjectionFoot(
                geometry.at(t > 1 ? Vectors.plus(shape.center(), 1, offset) : Vectors.plus(from.x(), 1, shift)),
                () -> shift,
                8 * Vectors.EPS * Vectors.norm(away) / flatness);
    }
}

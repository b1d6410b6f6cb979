package org.bregman.solver.internal.equations;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.linear.NoisyRows;
import org.bregman.solver.internal.linear.ReducedGram;
import org.bregman.solver.internal.linear.SquareMatrix;
import org.bregman.solver.internal.noise.Estimate;

/** Where the affine hull of S or of ∇f(S) meets the flat of E← or of ∇f(E→), given by its equations: nowhere, in a point, or in a flat. */
public final class HullIntersection {
    /** A limit: each direction of a structured error costs a Hessian product. */
    private static final int MOST_DIRECTIONS = 24;

    private final Hull hull;

    /** The directions of the hull. */
    private final Echelon hullBasis;
    /** The normals of the equations. */
    private final Echelon normals;
    /** The equations in the hull's own coordinates. */
    private final Echelon system;

    /** The system's transform, in a form whose products may be cheap. */
    private final SquareMatrix inverse;

    private final Once<double[][]> products;
    public final Estimate estimate;
    public final Echelon.Inconsistency inconsistency;
    /** The largest distance less the smallest. */
    public final double spread;

    public HullIntersection(Hull hull, DistanceEquations equations) {
        this.hull = hull;

        hullBasis = hull.echelon();
        normals = equations.hull.echelon();
        products = new Once<>(() -> Matrices.gram(normals.reduced(), hullBasis.reduced()));
        // A hull always crosses its own equations at right angles, so there is no rank to judge.
        Optional<ReducedGram.Crossed> regular = hullBasis == normals
                ? Optional.of(new ReducedGram.Crossed(ReducedGram.inverse(normals), Indices.upTo(normals.rank())))
                : ReducedGram.crossed(normals, hullBasis, productRounding());
        system = regular.isPresent() ? solvedBy(regular.get()) : Elimination.of(new Products());
        inverse = regular.isPresent() ? regular.get().inverse() : new SquareMatrix.Dense(system.transform());

        double[] z = hullBasis.point(hull.origin(), hullBasis.atPivots(equations.anchor()));
        z = corrected(z, equations.values(z));
        DistanceEquations.Residual residual = equations.at(z);
        for (int i = 0; i < DistanceEquations.MOST_REFINEMENTS && !residual.isSettled(normals.basis()); i++) {
            z = corrected(z, residual.values());
            residual = equations.at(z);
        }
        double[] hullError = hull.hullError(hullBasis, z);
        // What the error of the hull adds to each equation.
        double[] hullEffect = Matrices.absTimes(normals.reduced(), hullError);
        double[] bound = residual.bound(normals.basis());
        double[] noise = Matrices.absTimes(normals.transform(), Matrices.pick(residual.noise(), normals.basis()));
        Vectors.add(noise, 1, hullEffect);
        inconsistency = system.inconsistency(normals.reduce(residual.values()), noise, k -> products.get()[k]);
        estimate = estimate(z, hullError, hullEffect, bound);
        spread = equations.hull.tree.spread(residual.values());
        if (!Vectors.isFinite(z) || !Vectors.isFinite(estimate.error())) {
            throw new Undecidable("The solution of the equations overflows double precision.");
        }
    }

    /** A system of full rank needs no rows of its own. */
    private static Echelon solvedBy(ReducedGram.Crossed regular) {
        int[] all = Indices.upTo(regular.partners().length);
        double[][] unused = {};
        return new Echelon(
                NoisyRows.rounded(unused, all.length),
                all,
                regular.partners(),
                unused,
                regular.inverse().rows(),
                Double.POSITIVE_INFINITY,
                0);
    }

    private double productRounding() {
        return Vectors.EPS * (4 + Math.log(hull.width()));
    }

    private double[] corrected(double[] z, double[] residual) {
        return hullBasis.point(
                hull.origin(), Vectors.plus(hullBasis.atPivots(z), 1, system.solve(normals.reduce(residual))));
    }

    /** First-order propagation of every noise, doubled for the higher orders. */
    private Estimate estimate(double[] z, double[] hullError, double[] hullEffect, double[] bound) {
        double[][] used = Matrices.pick(normals.transform(), system.basis());
        double[] moved = Matrices.absTimes(inverse.times(used), bound);
        Vectors.add(moved, 1, Matrices.absTimes(system.transform(), Matrices.pick(hullEffect, system.basis())));
        double[] atPivots = system.onPivots(moved);
        double[] error = hullError.clone();
        Matrices.addAbs(error, atPivots, hullBasis.reduced());
        for (int j = 0; j < error.length; j++) {
            error[j] = 2 * (error[j] + Vectors.rounding(z[j]));
        }
        boolean few = !isFlat() && hullBasis.rank() <= MOST_DIRECTIONS;
        return hull.set.model.estimate(z, error, () -> few ? structure(z, hullError, atPivots) : null);
    }

    private Estimate.Structure structure(double[] z, double[] hullError, double[] atPivots) {
        double[][] directions = Matrices.of(
                atPivots.length, k -> Vectors.times(2 * atPivots[k], hullBasis.reduced()[k]));
        return new Estimate.Structure(
                List.of(directions), Estimate.doubled(z, hullError.clone()).error());
    }

    public boolean isFlat() {
        return system.rank() < hullBasis.rank();
    }

    public List<double[]> directions() {
        return system.nullSpace().stream().map(hullBasis::combine).toList();
    }

    public void addCloseCalls(Collection<String> closeCalls) {
        hull.addCloseCalls(closeCalls);
        if (system.margin() < Elimination.COMFORTABLE) {
            closeCalls.add("The points' hull is very nearly parallel to the flat of equidistant points.");
        }
        if (system.dependenceNoise() > 0 && isFlat()) {
            closeCalls.add(
                    "The points' hull is parallel to the flat of equidistant points to within rounding, and is taken to be exactly so.");
        }
        if (inconsistency.isReal() && inconsistency.ratio() < Elimination.COMFORTABLE) {
            closeCalls.add("The points' hull misses the equidistant points by little more than rounding.");
        }
    }

    /** Whether a loss of rank rests on data too coarse to show it. */
    public boolean isRankUnresolved() {
        return system.rank() < Math.min(hullBasis.rank(), normals.rank())
                && Math.min(hullBasis.margin(), normals.margin()) < Elimination.COMFORTABLE;
    }

    /** The inner products of the two hulls' reduced rows, with the noise that they inherit. */
    private final class Products implements NoisyRows {
        private final double rounding = productRounding();
        private final double bound;
        private final Once<double[][]> noise = new Once<>(this::findNoise);

        Products() {
            double a = Matrices.maxAbs(normals.reduced());
            double b = Matrices.maxAbs(hullBasis.reduced());
            bound = hull.width() * (normals.rowErrorBound(a) * b + hullBasis.rowErrorBound(b) * a + rounding * a * b);
        }

        private double[][] findNoise() {
            double[][] ofNormals = normals.rowErrors();
            for (int k = 0; k < count(); k++) {
                Vectors.addAbs(ofNormals[k], rounding, normals.reduced()[k]);
            }
            double[][] result = Matrices.absGram(ofNormals, hullBasis.reduced());
            double[][] ofHull = Matrices.absGram(normals.reduced(), hullBasis.rowErrors());
            IntStream.range(0, count()).forEach(k -> Vectors.add(result[k], 1, ofHull[k]));
            return result;
        }

        @Override
        public int count() {
            return normals.rank();
        }

        @Override
        public int width() {
            return hullBasis.rank();
        }

        @Override
        public double[] row(int k) {
            return products.get()[k].clone();
        }

        @Override
        public void addNoise(double[] target, double weight, int k) {
            Vectors.add(target, weight, noise.get()[k]);
        }

        @Override
        public double noiseBound(int k) {
            return bound;
        }
    }
}

package org.bregman.solver.internal;

import java.util.Collection;
import java.util.List;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Vectors;

/** Where the affine hull of one side meets the flat of a side's equations: nowhere, in a point, or in a flat. */
final class Intersection {
    private final Side hull;

    private final Echelon along;
    private final Echelon across;
    private final Echelon crossing;
    private final double[][] products;
    final Estimate estimate;
    final Echelon.Misfit misfit;
    /** The largest distance less the smallest. */
    final double spread;

    Intersection(Side hull, Equations equations) {
        this.hull = hull;

        along = hull.echelon();
        across = equations.side.echelon();
        products = Matrices.gram(across.reduced(), along.reduced());
        crossing = along == across ? definite() : Elimination.of(new Products());

        double[] z = along.point(hull.origin(), along.atPivots(equations.anchor()));
        z = corrected(z, equations.values(z));
        Equations.Residual residual = equations.at(z);
        for (int i = 0; i < Equations.MOST_REFINEMENTS && !residual.isSettled(across.basis()); i++) {
            z = corrected(z, residual.values());
            residual = equations.at(z);
        }
        double[] hullError = hull.hullError(along, z);
        double[] tilt = Matrices.absTimes(across.reduced(), hullError);
        double[] bound = residual.bound(across.basis());
        misfit = crossing.misfit(
                across.reduce(residual.values()),
                Vectors.plus(
                        tilt,
                        1,
                        Matrices.absTimes(across.transform(), Matrices.pick(residual.noise(), across.basis()))),
                k -> products[k]);
        estimate = new Estimate(z, error(z, hullError, tilt, bound));
        spread = equations.side.tree.spread(residual.values());
        if (!Vectors.isFinite(z) || !Vectors.isFinite(estimate.error())) {
            throw new Undecidable("The solution of the equations overflows double precision.");
        }
    }
    /** A hull always crosses its own equations at right angles, so there is no rank to judge. */
    private Echelon definite() {
        int[] all = new int[products.length];
        for (int k = 0; k < all.length; k++) {
            all[k] = k;
        }
        return new Echelon(
                NoisyRows.rounded(products, all.length),
                all,
                all,
                new double[0][],
                Matrices.invertDefinite(Matrices.copy(products)),
                Double.POSITIVE_INFINITY,
                0);
    }

    private double[] corrected(double[] z, double[] residual) {
        return along.point(hull.origin(), Vectors.plus(along.atPivots(z), 1, crossing.solve(across.reduce(residual))));
    }
    /** First-order propagation of every noise, doubled for the higher orders. */
    private double[] error(double[] z, double[] hullError, double[] tilt, double[] bound) {
        double[][] used = new double[crossing.rank()][];
        for (int k = 0; k < used.length; k++) {
            used[k] = across.transform()[crossing.basis()[k]];
        }
        double[] moved = Matrices.absTimes(Matrices.product(crossing.transform(), used, across.rank()), bound);
        Vectors.add(moved, 1, Matrices.absTimes(crossing.transform(), Matrices.pick(tilt, crossing.basis())));
        double[] atPivots = new double[along.rank()];
        for (int k = 0; k < moved.length; k++) {
            atPivots[crossing.pivots()[k]] = moved[k];
        }
        double[] error = hullError.clone();
        Matrices.addAbs(error, atPivots, along.reduced());
        for (int j = 0; j < error.length; j++) {
            error[j] = 2 * (error[j] + Vectors.rounding(z[j]));
        }
        return error;
    }

    boolean isFlat() {
        return crossing.rank() < along.rank();
    }

    List<double[]> directions() {
        return crossing.nullSpace().stream().map(along::combine).toList();
    }

    void addCloseCalls(Collection<String> closeCalls) {
        hull.addCloseCalls(closeCalls);
        if (crossing.margin() < Elimination.COMFORTABLE) {
            closeCalls.add("aff S is very nearly parallel to E←.");
        }
        if (crossing.blur() > 0 && isFlat()) {
            closeCalls.add("aff S is parallel to E← to within rounding, and is taken to be exactly so.");
        }
        if (misfit.isReal() && misfit.ratio() < Elimination.COMFORTABLE) {
            closeCalls.add("aff S misses E← by little more than rounding.");
        }
    }
    /** Whether a loss of rank rests on data too coarse to show it. */
    boolean isBlurred() {
        return crossing.rank() < Math.min(along.rank(), across.rank())
                && Math.min(along.margin(), across.margin()) < Elimination.COMFORTABLE;
    }

    /** The inner products of the two sides' reduced rows, with the noise that they inherit. */
    private final class Products implements NoisyRows {
        private final double rounding = Vectors.EPS * (4 + Math.log(hull.width()));
        private final double bound;
        private final Once<double[][]> noise = new Once<>(this::findNoise);

        Products() {
            double a = Matrices.maxAbs(across.reduced());
            double b = Matrices.maxAbs(along.reduced());
            bound = hull.width() * (across.driftBound(a) * b + along.driftBound(b) * a + rounding * a * b);
        }

        private double[][] findNoise() {
            double[][] result = new double[count()][];
            for (int k = 0; k < count(); k++) {
                Checkpoint.pass();
                double[] drift = across.drift(Vectors.unit(count(), k));
                Vectors.addAbs(drift, rounding, across.reduced()[k]);
                result[k] = Matrices.absTimes(along.reduced(), drift);
            }
            for (int l = 0; l < width(); l++) {
                Checkpoint.pass();
                double[] column = Matrices.absTimes(across.reduced(), along.drift(Vectors.unit(width(), l)));
                for (int k = 0; k < count(); k++) {
                    result[k][l] += column[k];
                }
            }
            return result;
        }

        @Override
        public int count() {
            return across.rank();
        }

        @Override
        public int width() {
            return along.rank();
        }

        @Override
        public double[] row(int k) {
            return products[k].clone();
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

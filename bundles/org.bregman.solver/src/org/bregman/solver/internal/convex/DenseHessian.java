package org.bregman.solver.internal.convex;

import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Gram;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Cores;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.noise.ErrorModel;

/** The {@link RestrictedHessian} of a function that is not separable, from one Hessian product a direction. */
public final class DenseHessian implements RestrictedHessian {
    private final ErrorModel model;
    private final double[] y;
    private final Echelon basis;
    private final double[][] images;
    private final double[][] inverse;

    public DenseHessian(ErrorModel model, double[] y, Echelon basis) {
        this.model = model;
        this.y = y;
        this.basis = basis;
        images = new double[basis.rank()][];
        Cores.forEach(
                images.length,
                Cores.STEPS_PER_NUMBER * images.length * y.length,
                k -> images[k] = model.f.hessianTimes(y, basis.reduced()[k]));
        inverse = Factorisations.invertDefinite(Gram.ofImages(basis.reduced(), images));
    }

    @Override
    public Echelon basis() {
        return basis;
    }

    @Override
    public Step step(double[] slope) {
        double[] step = Vectors.times(-1, Matrices.times(inverse, slope));
        return new Step(step, basis.atPivots(Matrices.combine(step, images, y.length)));
    }

    @Override
    public double[] slopeError(double[] pointError, double[] gradientError) {
        double[] rounded = pointError.clone();
        Vectors.addAbs(rounded, Vectors.EPS, y);
        return Vectors.plus(Matrices.absTimes(images, rounded), 1, Matrices.absTimes(basis.reduced(), gradientError));
    }

    @Override
    public Errors propagate(double[] equationError, double[] hullError, double[] gradientError, double[] gradient) {
        double[] moved = Matrices.absTimes(Matrices.product(inverse, basis.transform(), basis.rank()), equationError);
        Vectors.add(moved, 1, Matrices.absTimes(inverse, slopeError(hullError, gradientError)));
        double[] ofPoint = hullError.clone();
        Matrices.addAbs(ofPoint, moved, basis.reduced());
        double[] ofGradient = Vectors.plus(gradientError, 1, model.spread(y, hullError));
        Matrices.addAbs(ofGradient, moved, images);
        return new Errors(ofPoint, ofGradient);
    }
}

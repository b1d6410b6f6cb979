package org.bregman.study;

import java.util.List;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.functions.Bounded;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;

/** The values of a function itself, at points that are given one by one. Each comes with a bound on what rounding can do to it. */
public enum FunctionValue {
    /** D(x, y), which is infinite unless x is in the domain and y in its interior. */
    DISTANCE("distance") {
        @Override
        Bounded at(ErrorModel model, double[] x, double[] y) {
            Domain domain = model.f.domain();
            if (domain.locate(x) == Location.UNKNOWN || domain.locate(y) == Location.UNKNOWN) {
                throw new InputException("it cannot be told whether it lies in the domain.");
            }
            if (!domain.contains(x) || !domain.isInterior(y)) {
                return new Bounded(new double[] {Double.POSITIVE_INFINITY}, new double[1]);
            }
            double distance = model.f.distance(x, y);
            double error = model.distanceError(Estimate.rounded(x), Estimate.rounded(y), distance);
            return finite(new double[] {distance}, new double[] {error});
        }
    },
    GRADIENT("gradient") {
        @Override
        Bounded at(ErrorModel model, double[] x, double[] y) {
            return gradient(
                    model, x, "it is not known to lie in the interior of the domain, where alone there is a gradient.");
        }
    },
    /** The point whose gradient is x. */
    POINT_OF("pointOf") {
        @Override
        Bounded at(ErrorModel model, double[] x, double[] y) {
            return gradient(model.conjugate(), x, "no point was found that has this gradient.");
        }
    };

    public final String id;

    FunctionValue(String id) {
        this.id = id;
    }

    abstract Bounded at(ErrorModel model, double[] x, double[] y);

    private static Bounded gradient(ErrorModel model, double[] x, String outside) {
        if (!model.f.domain().isInterior(x)) {
            throw new InputException(outside);
        }
        Estimate image = model.gradient(Estimate.rounded(x));
        return finite(image.point(), image.error());
    }

    private static Bounded finite(double[] values, double[] errors) {
        if (!Vectors.isFinite(values) || !Vectors.isFinite(errors)) {
            throw new InputException("double precision cannot give the value there.");
        }
        return new Bounded(values, errors);
    }

    /** One value for each row. A single x or y is paired with each of the others; only the distance looks at y. */
    public List<Bounded> of(ChosenFunction function, double[][] xs, double[][] ys) {
        int count = Math.max(xs.length, ys.length);
        if (xs[0].length != ys[0].length || xs.length != ys.length && Math.min(xs.length, ys.length) > 1) {
            throw new InputException(
                    "x and y must have the same number of coordinates, and as many points or just one.");
        }
        if (function.form().isPresent()) {
            throw new InputException(
                    "Distributions and matrices are not evaluated point by point. Ask for their distances from a result (perPoint), or for a result's natural coordinates.");
        }
        LegendreFunction f = function.function();
        if (!function.run(() -> f.allows(xs[0].length))) {
            throw new InputException(function.title() + " is not defined for points of "
                    + Wording.count(xs[0].length, "coordinate") + ".");
        }
        if (this != POINT_OF) {
            function.requireLegendreAt(xs);
            function.requireLegendreAt(ys);
        }
        return function.run(() -> {
            ErrorModel model = ErrorModel.of(f);
            return IntStream.range(0, count)
                    .mapToObj(i -> numbered(i, model, xs[i % xs.length], ys[i % ys.length]))
                    .toList();
        });
    }

    private Bounded numbered(int index, ErrorModel model, double[] x, double[] y) {
        Checkpoint.pass();
        try {
            return at(model, x, y);
        } catch (InputException e) {
            throw new InputException("Point " + (index + 1) + ": " + e.getMessage(), e);
        }
    }
}

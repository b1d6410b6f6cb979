package org.bregman.study.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.functions.Bounded;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PointForm;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.study.ChosenFunction;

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

        @Override
        Bounded at(PointForm form, double[] x, double[] y) {
            require(form, x, "x", false);
            require(form, y, "y", true);
            double[][] pair = {x, y};
            PointForm.Chart chart = form.chartFor(pair, false);
            InputPoints input = InputPoints.inChart(chart, pair, PointSource.NUMBERS);
            double distance = input.f().distance(input.rows()[0], input.rows()[1]);
            double error =
                    chart.roundings() * input.model().distanceError(input.estimate(0), input.estimate(1), distance);
            return finite(new double[] {distance}, new double[] {error});
        }
    },
    GRADIENT("gradient") {
        @Override
        Bounded at(ErrorModel model, double[] x, double[] y) {
            return gradient(
                    model, x, "it is not known to lie in the interior of the domain, where alone there is a gradient.");
        }

        @Override
        Bounded at(PointForm form, double[] x, double[] y) {
            require(form, x, "it", true);
            Bounded natural = form.natural(new Bounded(x, Vectors.roundings(x)))
                    .orElseThrow(() -> new InputException("this family does not give its natural coordinates."));
            return finite(natural.values(), natural.errors());
        }
    },
    /** The point whose gradient is x. */
    POINT_OF("pointOf") {
        @Override
        Bounded at(ErrorModel model, double[] x, double[] y) {
            return gradient(model.conjugate(), x, "no point was found that has this gradient.");
        }

        @Override
        Bounded at(PointForm form, double[] x, double[] y) {
            throw new InputException(
                    "a distribution or a matrix cannot be given by its natural coordinates. Give it in its usual form.");
        }
    };

    public final String id;

    FunctionValue(String id) {
        this.id = id;
    }

    abstract Bounded at(ErrorModel model, double[] x, double[] y);

    /** The same for distributions or matrices as they are typed. */
    abstract Bounded at(PointForm form, double[] x, double[] y);

    private static void require(PointForm form, double[] typed, String name, boolean interior) {
        form.fault(typed, interior).ifPresent(why -> {
            throw new InputException(name + " " + why + ".");
        });
    }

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
        Optional<PointForm> form = function.form();
        if (form.isPresent()) {
            function.named(PointTable.of(new double[][] {xs[0]}));
            return function.run(() -> each(count, i -> at(form.get(), xs[i % xs.length], ys[i % ys.length])));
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
            return each(count, i -> at(model, xs[i % xs.length], ys[i % ys.length]));
        });
    }

    private static List<Bounded> each(int count, IntFunction<Bounded> value) {
        List<Bounded> values = new ArrayList<>();
        try {
            for (int i = 0; i < count; i++) {
                Checkpoint.pass();
                values.add(value.apply(i));
            }
        } catch (InputException | Undecidable e) {
            throw new InputException("Point " + (values.size() + 1) + ": " + e.getMessage(), e);
        }
        return values;
    }
}

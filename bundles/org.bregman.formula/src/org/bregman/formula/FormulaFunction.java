package org.bregman.formula;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.bregman.functions.Interval;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.DfpFields;
import org.bregman.functions.support.DfpNumbers;

/** A separable function whose summand is a formula in x. */
final class FormulaFunction extends SeparableFunction {
    private static final int RESCUE_DIGITS = 40;
    private final Node node;
    private final Map<String, Node> parameters;
    private final double atLower;
    private final double atUpper;

    FormulaFunction(Node node, Map<String, Node> parameters, Interval interval) {
        super(interval);
        this.node = node;
        this.parameters = parameters;
        atLower = interval.lowerClosed()
                ? DfpNumbers.toDouble(limit(decimal(interval.lower()), 1))
                : Double.POSITIVE_INFINITY;
        atUpper = interval.upperClosed()
                ? DfpNumbers.toDouble(limit(decimal(interval.upper()), -1))
                : Double.POSITIVE_INFINITY;
    }

    Optional<String> faultAtEnds() {
        boolean lower = interval().lowerClosed() && !Double.isFinite(atLower);
        return lower || interval().upperClosed() && !Double.isFinite(atUpper)
                ? Optional.of("it has no finite limit at x = "
                        + Decimals.pretty(
                                lower ? interval().lower() : interval().upper())
                        + ", so that end of the domain must be open")
                : Optional.empty();
    }

    private double order(int order, double t) {
        return Evaluator.differentiate(node, parameters, t, order).getPartialDerivative(order);
    }

    private static Dfp decimal(double t) {
        return DfpNumbers.of(DfpFields.of(RESCUE_DIGITS), BigDecimal.valueOf(t));
    }

    @Override
    public double value(double t) {
        if (!interval().isInterior(t)) {
            return t == interval().lower() ? atLower : t == interval().upper() ? atUpper : Double.POSITIVE_INFINITY;
        }
        double value = order(0, t);
        return needsRescue(value, t) ? DfpNumbers.toDouble(at(decimal(t))) : value;
    }

    @Override
    public double derivative(double t) {
        DerivativeStructure both = Evaluator.differentiate(node, parameters, t, 1);
        double slope = both.getPartialDerivative(1);
        // An overflow inside can also leave a slope that is finite and false: sqrt(1 + x^2) gets 0 far out.
        boolean doubtful = Math.abs(slope * t) < 1e290
                && Double.isInfinite(both.getValue())
                && interval().isInterior(t);
        return doubtful || needsRescue(slope, t) ? DfpNumbers.toDouble(slope(decimal(t))) : slope;
    }

    /** A part of the formula may overflow where the whole does not, as in log(1 + exp(x)); decimals reach further. */
    private boolean needsRescue(double result, double t) {
        return !Double.isFinite(result)
                && Math.abs(t) < 1e5
                && interval().isInterior(t)
                && (Double.isNaN(result) || Math.abs(t) > 1);
    }

    @Override
    public double curvature(double t) {
        double curvature = order(2, t);
        return Double.isFinite(curvature) || !Double.isFinite(derivative(t))
                ? Math.max(0, curvature)
                : super.curvature(t);
    }

    @Override
    public Optional<PreciseScalar> precise() {
        return Optional.of(new PreciseScalar() {
            @Override
            public Dfp value(Dfp t) {
                int side =
                        isEnd(t, interval().lower()) ? 1 : isEnd(t, interval().upper()) ? -1 : 0;
                return side == 0 ? at(t) : limit(t, side);
            }

            @Override
            public Dfp derivative(Dfp t) {
                return slope(t);
            }
        });
    }

    private static boolean isEnd(Dfp t, double end) {
        return Double.isFinite(end) && t.equals(DfpNumbers.of(t.getField(), BigDecimal.valueOf(end)));
    }

    private Dfp at(Dfp t) {
        return Evaluator.precisely(node, parameters, t.getField(), t);
    }

    private static Dfp convert(DfpField field, Dfp t) {
        return t.isNaN() || t.isInfinite() ? field.newDfp(t.toDouble()) : DfpNumbers.of(field, DfpNumbers.toDecimal(t));
    }

    /** A central difference whose step has half the digits of t, taken with more than half as many digits again. */
    private Dfp slope(Dfp t) {
        int digits = 4 * t.getRadixDigits();
        Dfp wide = convert(DfpFields.of(digits * 3 / 2 + 60), t);
        Dfp step = (t.isZero() ? wide.getOne() : wide.abs()).multiply(wide.power10(-digits / 2 - 20));
        return convert(
                t.getField(),
                at(wide.add(step)).subtract(at(wide.subtract(step))).divide(step.multiply(2)));
    }

    /** The value at an end of the interval, where the formula may read 0·log(0); NaN if two approaches disagree. */
    private Dfp limit(Dfp end, int inward) {
        Dfp direct = at(end);
        if (!direct.isNaN()) {
            return direct;
        }
        int digits = 4 * end.getRadixDigits();
        Dfp wide = convert(DfpFields.of(end.isZero() ? digits + 20 : 3 * digits + 20), end);
        Dfp near = at(
                wide.add(wide.power10(end.isZero() ? -50 * digits : -2 * digits).multiply(inward)));
        Dfp nearer = at(wide.add(
                wide.power10(end.isZero() ? -60 * digits : -5 * digits / 2).multiply(inward)));
        boolean settled = near.subtract(nearer)
                .abs()
                .lessThan(wide.power10(-digits / 2).multiply(nearer.abs().add(wide.getOne())));
        return settled ? convert(end.getField(), nearer) : end.newInstance((byte) 1, Dfp.QNAN);
    }
}

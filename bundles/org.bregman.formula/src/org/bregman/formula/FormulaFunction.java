package org.bregman.formula;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.bregman.formula.program.Doubled;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Expression;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.internal.conformance.Finding;
import org.bregman.functions.internal.conformance.SelfChecking;
import org.bregman.functions.internal.derived.ScalarConjugate;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;
import org.bregman.functions.support.Sketchable;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.OwnFunction;
import org.bregman.functions.work.Remembered;

/**
 * A separable function whose summand is a formula in x. Each number comes from its definition, with an error bound that
 * is carried through the formula, in as many bits as it takes to be right to a few ulps.
 */
final class FormulaFunction extends SeparableFunction implements OwnFunction, Sketchable, SelfChecking {
    private static final double FEW_ULPS = 4 * Vectors.EPS;
    private static final double SKETCH = 1e-8;

    /** φ and φ′ at one place. */
    private record Jet(Real value, Real slope) {}

    /** The same in pairs of doubles, which are tried before proved arithmetic is. */
    private record PairedJet(Doubled value, Doubled slope) {}

    private final Remembered<PairedJet> pairedJets = new Remembered<>(t -> findPaired(t[0]));
    private final Summand summand;
    private final double tolerance;
    /** A point's jet is wanted for each of its neighbours. The key is the place and the number of bits. */
    private final Remembered<Jet> jets = new Remembered<>(key -> findJet(key[0], (int) key[1]));

    /** Each inversion starts at one place, which may be a 0/0. */
    private final Remembered<Double> slowMetrics = new Remembered<>(t -> findMetric(t[0]));

    private final FormulaCheck check;
    private final Once<SeparableFunction> conjugate;
    private final Once<FormulaFunction> sketch;

    FormulaFunction(Summand summand) {
        this(summand, new FormulaCheck(summand), FEW_ULPS);
    }

    private FormulaFunction(Summand summand, FormulaCheck check, double tolerance) {
        super(summand.interval);
        this.summand = summand;
        this.check = check;
        this.tolerance = tolerance;
        conjugate = new Once<>(() -> new ScalarConjugate(this, check.slopeLimits()));
        sketch = new Once<>(() -> new FormulaFunction(summand, check, SKETCH));
    }

    @Override
    public Set<Trait> traits() {
        return tolerance == FEW_ULPS ? Set.of(Trait.CAREFUL) : Set.of();
    }

    @Override
    public LegendreFunction sketch() {
        return sketch.get();
    }

    @Override
    public List<Finding> findings() {
        return check.findings();
    }

    @Override
    public SeparableFunction conjugate() {
        return conjugate.get();
    }

    private PairedJet findPaired(double t) {
        Doubled[] steps = summand.both.doubled(interval().isInterior(t) ? Doubled.of(t) : Doubled.UNKNOWN);
        return new PairedJet(steps[summand.value.step()], steps[summand.slope.step()]);
    }

    private Jet findJet(double t, int bits) {
        if (!interval().isInterior(t)) {
            End end = t == interval().lower() ? summand.lower : summand.upper;
            return new Jet(end.valueOf(summand.value, bits), Real.UNDEFINED);
        }
        Real x = Real.of(t, bits);
        Real[] steps = summand.both.exact(bits, x);
        Real value = steps[summand.value.step()];
        Real slope = steps[summand.slope.step()];
        return new Jet(
                value.isNumber() ? value : summand.value.continued(x),
                slope.isNumber() ? slope : summand.slope.continuedDerivative(x));
    }

    @Override
    public double value(double t) {
        if (interval().isInterior(t)) {
            return summand.value.at(t, tolerance);
        }
        return interval().locate(t) == Location.OUTSIDE
                ? Double.POSITIVE_INFINITY
                : atEnd(bits -> jets.at(t, bits).value());
    }

    /** A limit's radius need not shrink with the precision, so a value of 0 there is known only so far. */
    private static double atEnd(IntFunction<Real> at) {
        return RealMath.resolve(at, 56, -400, 1024).toDouble();
    }

    @Override
    public double derivative(double t) {
        Evaluation.Quick quick = summand.slope.evaluation().quick(t);
        if (quick.isWithin(summand.slope.step(), tolerance)) {
            return quick.value(summand.slope.step());
        }
        Doubled slope = pairedJets.at(t).slope();
        return slope.isWithin(Vectors.EPS)
                ? slope.value()
                : Expression.resolve(bits -> jets.at(t, bits).slope());
    }

    @Override
    public double curvature(double t) {
        double root = metric(t);
        return root * root;
    }

    @Override
    public double metric(double t) {
        Evaluation.Quick quick = summand.curvature.evaluation().quick(t);
        int step = summand.curvature.step();
        if (quick.isWithin(step, Math.max(tolerance, 1e-13))) {
            return Math.sqrt(Math.max(0, quick.value(step)));
        }
        return slowMetrics.at(t);
    }

    private double findMetric(double t) {
        IntFunction<Real> exact = bits -> summand.curvature.continuedDerivative(Real.of(t, bits));
        Real curvature = RealMath.resolve(exact, 45, 2 * Expression.VANISHING, Expression.MOST_BITS / 2);
        return curvature.sign() > 0
                ? curvature.sqrt().toDouble()
                : curvature.isNumber() ? 0 : Math.sqrt(Math.max(0, super.curvature(t)));
    }

    @Override
    public double derivativeDifference(double s, double t) {
        if (s == t || tolerance == SKETCH && Math.abs(s - t) > 1e-3 * Math.abs(t)) {
            return s == t ? 0 : derivative(s) - derivative(t);
        }
        Doubled difference = pairedJets.at(s).slope().subtract(pairedJets.at(t).slope());
        return difference.isWithin(Vectors.EPS)
                ? difference.value()
                : Expression.resolve(bits ->
                        jets.at(s, bits).slope().subtract(jets.at(t, bits).slope()));
    }

    @Override
    public double distance(double s, double t) {
        if (s == t) {
            return 0;
        }
        Evaluation.Quick from = summand.value.evaluation().quick(s);
        Evaluation.Quick to = summand.both.quick(t);
        int value = summand.value.step();
        int slope = summand.slope.step();
        double rise = from.value(value) - to.value(value);
        double tangent = to.value(slope) * (s - t);
        double error = from.error(value)
                + to.error(value)
                + to.error(slope) * Math.abs(s - t)
                + Vectors.EPS * (Math.abs(rise) + 2 * Math.abs(tangent));
        if (error < 1.5 * tolerance * (rise - tangent) && interval().isInterior(s)) {
            return rise - tangent;
        }
        PairedJet base = pairedJets.at(t);
        Doubled alongTangent = base.slope().multiply(Doubled.of(s).subtract(Doubled.of(t)));
        Doubled above = pairedJets.at(s).value().subtract(base.value()).subtract(alongTangent);
        if (above.isWithin(Vectors.EPS)) {
            return Math.max(0, above.value());
        }
        IntFunction<Real> exact = bits -> {
            Jet at = jets.at(t, bits);
            Real step = Real.of(s, bits).subtract(Real.of(t, bits));
            return jets.at(s, bits)
                    .value()
                    .subtract(at.value())
                    .subtract(at.slope().multiply(step));
        };
        return Math.max(0, interval().isInterior(s) ? Expression.resolve(exact) : atEnd(exact));
    }

    @Override
    public Optional<PreciseScalar> precise() {
        return Optional.of(new Precise());
    }

    private final class Precise implements LongScalar {
        @Override
        public Real value(Real t) {
            for (End end : List.of(summand.lower, summand.upper)) {
                if (end.isAt(t)) {
                    return RealMath.accurately(x -> end.valueOf(summand.value, x.bits()), t);
                }
            }
            return RealMath.accurately(summand.value::continued, t);
        }

        @Override
        public Real derivative(Real t) {
            return RealMath.accurately(x -> summand.slope.continuedDerivative(x), t);
        }

        @Override
        public Real curvature(Real t) {
            return RealMath.accurately(x -> summand.curvature.continuedDerivative(x), t);
        }

        @Override
        public boolean isProven() {
            return true;
        }
    }
}

package org.bregman.formula;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.internal.conformance.Finding;
import org.bregman.functions.internal.conformance.SelfChecking;
import org.bregman.functions.internal.derived.ScalarConjugate;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.DfpNumbers;
import org.bregman.functions.support.Proven;
import org.bregman.functions.support.Real;
import org.bregman.functions.support.RealMath;
import org.bregman.functions.support.Sketchable;
import org.jspecify.annotations.Nullable;

/**
 * A separable function whose summand is a formula in x. Each number comes from its definition, with an error bound that
 * is carried through the formula, in as many bits as it takes to be right to a few ulps.
 */
final class FormulaFunction extends SeparableFunction implements Sketchable, SelfChecking {
    private static final double FEW_ULPS = 4 * Vectors.EPS;
    private static final double SKETCH = 1e-8;
    private static final int REMEMBERED = 1024;

    /** φ and φ′ at one place. */
    private record Jet(double t, int bits, Real value, Real slope) {}

    /** The same in pairs of doubles, which are tried before proved arithmetic is. */
    private record PairedJet(double t, Doubled value, Doubled slope) {}

    private final @Nullable PairedJet[] pairedJets = new PairedJet[REMEMBERED];
    private final Summand summand;
    private final double tolerance;
    /** A point's jet is wanted for each of its neighbours. Threads may overwrite each other's entries. */
    private final @Nullable Jet[] jets = new Jet[REMEMBERED];

    private final FormulaCheck check;
    private volatile @Nullable SeparableFunction conjugate;
    private volatile @Nullable FormulaFunction sketch;

    FormulaFunction(Summand summand) {
        this(summand, new FormulaCheck(summand), FEW_ULPS);
    }

    private FormulaFunction(Summand summand, FormulaCheck check, double tolerance) {
        super(summand.interval);
        this.summand = summand;
        this.check = check;
        this.tolerance = tolerance;
    }

    @Override
    public Set<Trait> traits() {
        return tolerance == FEW_ULPS ? Set.of(Trait.CAREFUL) : Set.of();
    }

    @Override
    public LegendreFunction sketch() {
        FormulaFunction known = sketch;
        if (known == null) {
            known = new FormulaFunction(summand, check, SKETCH);
            sketch = known;
        }
        return known;
    }

    @Override
    public List<Finding> findings() {
        return check.findings();
    }

    @Override
    public SeparableFunction conjugate() {
        SeparableFunction known = conjugate;
        if (known == null) {
            known = new ScalarConjugate(this, check.slopeLimits());
            conjugate = known;
        }
        return known;
    }

    private PairedJet paired(double t) {
        int slot = Math.floorMod(Double.hashCode(t * Math.PI), REMEMBERED);
        PairedJet known = pairedJets[slot];
        if (known == null || known.t() != t) {
            Doubled[] steps = summand.both.doubled(interval().isInterior(t) ? Doubled.of(t) : Doubled.UNKNOWN);
            known = new PairedJet(t, steps[summand.value.step()], steps[summand.slope.step()]);
            pairedJets[slot] = known;
        }
        return known;
    }

    private Jet jet(double t, int bits) {
        int slot = Math.floorMod(Double.hashCode(t * Math.PI) + bits, REMEMBERED);
        Jet known = jets[slot];
        if (known == null || known.t() != t || known.bits() != bits) {
            Real x = Real.of(t, bits);
            if (interval().isInterior(t)) {
                Real[] steps = summand.both.exact(bits, x);
                Real slope = steps[summand.slope.step()];
                known = new Jet(
                        t,
                        bits,
                        steps[summand.value.step()],
                        slope.isNumber() ? slope : Summand.continued(summand.slope, x));
            } else {
                known = new Jet(
                        t,
                        bits,
                        (t == interval().lower() ? summand.lower : summand.upper).valueOf(summand.value, bits),
                        Real.UNDEFINED);
            }
            jets[slot] = known;
        }
        return known;
    }

    @Override
    public double value(double t) {
        if (interval().isInterior(t)) {
            return summand.value.at(t, tolerance);
        }
        return interval().locate(t) == Location.OUTSIDE
                ? Double.POSITIVE_INFINITY
                : atEnd(bits -> jet(t, bits).value());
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
        Doubled slope = paired(t).slope();
        return slope.isWithin(Vectors.EPS)
                ? slope.value()
                : Expression.resolve(bits -> jet(t, bits).slope());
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
        Real curvature = RealMath.resolve(
                bits -> Summand.continued(summand.curvature, Real.of(t, bits)),
                45,
                2 * Expression.VANISHING,
                Expression.MOST_BITS / 2);
        return curvature.sign() > 0
                ? curvature.sqrt().toDouble()
                : curvature.isNumber() ? 0 : Math.sqrt(Math.max(0, super.curvature(t)));
    }

    @Override
    public double derivativeDifference(double s, double t) {
        if (s == t || tolerance == SKETCH && Math.abs(s - t) > 1e-3 * Math.abs(t)) {
            return s == t ? 0 : derivative(s) - derivative(t);
        }
        Doubled difference = paired(s).slope().subtract(paired(t).slope());
        return difference.isWithin(Vectors.EPS)
                ? difference.value()
                : Expression.resolve(
                        bits -> jet(s, bits).slope().subtract(jet(t, bits).slope()));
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
        PairedJet base = paired(t);
        Doubled above = paired(s)
                .value()
                .subtract(base.value())
                .subtract(base.slope().multiply(Doubled.of(s).subtract(Doubled.of(t))));
        if (above.isWithin(Vectors.EPS)) {
            return Math.max(0, above.value());
        }
        IntFunction<Real> exact = bits -> {
            Jet at = jet(t, bits);
            return jet(s, bits)
                    .value()
                    .subtract(at.value())
                    .subtract(at.slope().multiply(Real.of(s, bits).subtract(Real.of(t, bits))));
        };
        return Math.max(0, interval().isInterior(s) ? Expression.resolve(exact) : atEnd(exact));
    }

    @Override
    public Optional<PreciseScalar> precise() {
        return Optional.of(new Precise());
    }

    private final class Precise implements PreciseScalar, Proven {
        @Override
        public Dfp value(Dfp t) {
            End end = isAt(t, summand.lower) ? summand.lower : isAt(t, summand.upper) ? summand.upper : null;
            return DfpNumbers.apply(x -> end == null ? summand.value.at(x) : end.valueOf(summand.value, x.bits()), t);
        }

        /** Whether t is the end to all its digits. */
        private boolean isAt(Dfp t, End end) {
            if (t.isNaN() || t.isInfinite() || DfpNumbers.toDouble(t) != end.value()) {
                return false;
            }
            int bits = 14 * t.getRadixDigits();
            Real x = DfpNumbers.toReal(t, bits + 64);
            return x.subtract(end.exact().apply(bits + 64)).magnitude() <= x.magnitude() - 11 * t.getRadixDigits()
                    || t.isZero();
        }

        @Override
        public Dfp derivative(Dfp t) {
            return DfpNumbers.apply(x -> Summand.continued(summand.slope, x), t);
        }

        @Override
        public Dfp curvature(Dfp t) {
            return DfpNumbers.apply(x -> Summand.continued(summand.curvature, x), t);
        }
    }
}

package org.bregman.functions.internal.builtin;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.Interval;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.support.Proven;

/** What the built-in functions and their conjugates share: they are careful, and have closed forms in any precision. */
abstract class PaperFunction extends SeparableFunction {
    private final Set<Trait> traits;

    PaperFunction(Interval interval, Trait... more) {
        super(interval);
        traits = Collections.unmodifiableSet(EnumSet.of(Trait.CAREFUL, more));
    }

    @Override
    public final Set<Trait> traits() {
        return traits;
    }

    @Override
    public final double curvature(double t) {
        double root = metric(t);
        return root * root;
    }

    @Override
    public abstract double metric(double t);

    @Override
    public abstract PaperFunction conjugate();

    abstract Dfp preciseValue(Dfp t);

    abstract Dfp preciseDerivative(Dfp t);

    @Override
    public final Optional<PreciseScalar> precise() {
        return Optional.of(new Precise());
    }

    private final class Precise implements PreciseScalar, Proven {
        @Override
        public Dfp value(Dfp t) {
            return preciseValue(t);
        }

        @Override
        public Dfp derivative(Dfp t) {
            return preciseDerivative(t);
        }

        @Override
        public Dfp inverseDerivative(Dfp s, double guess) {
            return conjugate().preciseDerivative(s);
        }
    }
}

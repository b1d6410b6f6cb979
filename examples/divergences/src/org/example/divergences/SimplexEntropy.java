package org.example.divergences;

import java.util.Arrays;
import java.util.List;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;

/** The entropy of the probability simplex, whose domain is not a box. It supplies only what is required. */
public final class SimplexEntropy implements LegendreFunction {
    private static final Domain SIMPLEX = Domain.polyhedron(
            "{x ≥ 0, Σ xᵢ ≤ 1}",
            Interval.NON_NEGATIVE,
            n -> List.of(new Domain.HalfSpace(filled(n, 1), 1, true)),
            n -> filled(n, 1.0 / (n + 1)));

    @Override
    public double value(double[] x) {
        return Arrays.stream(x).map(SimplexEntropy::tLogT).sum() + tLogT(rest(x));
    }

    @Override
    public double[] gradient(double[] x) {
        double rest = rest(x);
        return Arrays.stream(x).map(t -> Math.log(t / rest)).toArray();
    }

    @Override
    public Domain domain() {
        return SIMPLEX;
    }

    private static double rest(double[] x) {
        return 1 - Arrays.stream(x).sum();
    }

    private static double tLogT(double t) {
        return t > 0 ? t * Math.log(t) : 0;
    }

    private static double[] filled(int n, double value) {
        double[] x = new double[n];
        Arrays.fill(x, value);
        return x;
    }
}

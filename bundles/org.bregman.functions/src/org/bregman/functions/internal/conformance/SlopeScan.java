package org.bregman.functions.internal.conformance;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;

/** Follows a plug-in's φ′ across all magnitudes, to find a loss of convexity, a kink or a flat piece. */
record SlopeScan(SeparableFunction f) {
    Optional<String> failure() {
        double[] grid =
                ScalarGrid.of(f.interval(), 12).stream().mapToDouble(t -> t).toArray();
        double[] slopes = Vectors.map(grid, f::derivative);
        if (Arrays.stream(slopes).allMatch(slope -> slope == slopes[0])) {
            return Optional.of(
                    "f is not strictly convex" + ScalarGrid.at(f.interval().interiorPoint()));
        }
        for (int k = 1; k < grid.length; k++) {
            Checkpoint.pass();
            double t = grid[k];
            if (Math.abs(t) <= 20 && Double.isNaN(f.value(t))) {
                return Optional.of("f is not defined" + ScalarGrid.at(t));
            }
            if (slopes[k] < slopes[k - 1] - 1e-9 * (1 + Math.abs(slopes[k - 1]))
                    && slopes[k] < slopes[k - 1] - 100 * (noise(t) + noise(grid[k - 1]))) {
                return Optional.of("f is not convex" + ScalarGrid.at(t));
            }
            boolean flatBelow = k > 1 && slopes[k - 2] == slopes[k - 1] && grid[k - 1] - grid[k - 2] > 1e-6;
            boolean flatAbove = k + 1 < grid.length && slopes[k] == slopes[k + 1] && grid[k + 1] - t > 1e-6;
            Optional<String> fault =
                    slopes[k] <= slopes[k - 1] || Math.abs(t) > 1e6 ? Optional.empty() : kink(grid[k - 1], t);
            if (fault.isEmpty()
                    && slopes[k] > slopes[k - 1]
                    && (flatBelow && endsSharply(grid[k - 1], t) || flatAbove && endsSharply(t, grid[k - 1]))) {
                fault = Optional.of("f is not strictly convex" + ScalarGrid.at(flatBelow ? grid[k - 2] : grid[k + 1]));
            }
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private double noise(double t) {
        return f.gradientNoise(new double[] {t})[0];
    }

    /** Whether a flat piece is real. A slope that only doubles cannot follow, as tanh's, leaves its level imperceptibly. */
    private boolean endsSharply(double flat, double beyond) {
        double level = f.derivative(flat);
        double edge = Roots.edge(t -> f.derivative(t) == level, flat, beyond).inside();
        double near = edge + 0.05 * (beyond - flat);
        return f.interval().isInterior(near)
                && Math.abs(f.derivative(near) - level) > 1e-9 * (1 + Math.abs(level)) + 100 * noise(near);
    }

    /** Narrows in on the largest rise. Across a kink it stays the same, where that of |t|^1.25 keeps falling. */
    private Optional<String> kink(double from, double to) {
        double a = from;
        double b = to;
        double low = f.derivative(a);
        double high = f.derivative(b);
        double whole = high - low;
        double earlier = whole;
        for (int i = 0; i < 36; i++) {
            if (!(high - low > 1e-3 * whole + 1e-6 * (1 + Math.abs(high)))) {
                return Optional.empty();
            }
            if (i == 26) {
                earlier = high - low;
            }
            double middle = (a + b) / 2;
            double slope = f.derivative(middle);
            if (slope - low > high - slope) {
                b = middle;
                high = slope;
            } else {
                a = middle;
                low = slope;
            }
        }
        return high - low > (1 - 1e-4) * earlier && high - low > 100 * Math.min(noise(from), noise(to))
                ? Optional.of("f is not differentiable" + ScalarGrid.at(Math.abs(a) < 1e-9 ? 0 : (float) a))
                : Optional.empty();
    }
}

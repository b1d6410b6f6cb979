package org.bregman.figure.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.jspecify.annotations.Nullable;

/** Sampling, thinning and clipping of curves. */
public final class Polylines {
    /** How far, in pixels, a thinned curve may stray. */
    private static final double TOLERANCE = 0.08;

    private Polylines() {}

    public static double[] flatten(List<double[]> places) {
        double[] xy = new double[2 * places.size()];
        for (int k = 0; k < places.size(); k++) {
            xy[2 * k] = places.get(k)[0];
            xy[2 * k + 1] = places.get(k)[1];
        }
        return xy;
    }

    /** Samples a curve over an interval, and breaks it where it has no place. */
    public static List<double[]> sample(
            DoubleFunction<double @Nullable []> curve, double from, double to, int steps, Viewport viewport) {
        List<double[]> lines = new ArrayList<>();
        List<double[]> run = new ArrayList<>();
        double previous = from;
        for (int k = 0; k <= steps + 1; k++) {
            Checkpoint.pass();
            double t = k == steps ? to : from + (to - from) * k / steps;
            double[] place = k > steps ? null : curve.apply(t);
            if (k > 0 && k <= steps && (place == null) != run.isEmpty()) {
                run.add(place == null ? end(curve, previous, t) : end(curve, t, previous));
            }
            if (place != null) {
                run.add(place);
            } else if (!run.isEmpty()) {
                lines.add(simplify(run, viewport));
                run.clear();
            }
            previous = t;
        }
        return lines;
    }

    private static double[] end(DoubleFunction<double @Nullable []> curve, double defined, double undefined) {
        double in = defined;
        double out = undefined;
        for (int k = 0; k < 20; k++) {
            double t = (in + out) / 2;
            if (curve.apply(t) == null) {
                out = t;
            } else {
                in = t;
            }
        }
        return Objects.requireNonNull(curve.apply(in));
    }

    /** Douglas–Peucker. */
    public static double[] simplify(List<double[]> line, Viewport viewport) {
        List<double[]> kept = new ArrayList<>(List.of(line.get(0)));
        double sx = viewport.width() / (viewport.right() - viewport.left());
        double sy = viewport.height() / (viewport.top() - viewport.bottom());
        Deque<Integer> ends = new ArrayDeque<>(List.of(line.size() - 1));
        for (int from = 0; !ends.isEmpty(); ) {
            int to = ends.peek();
            double[] a = line.get(from);
            double dx = (line.get(to)[0] - a[0]) * sx;
            double dy = (line.get(to)[1] - a[1]) * sy;
            int worst = -1;
            double most = TOLERANCE * TOLERANCE;
            for (int k = from + 1; k < to; k++) {
                double px = (line.get(k)[0] - a[0]) * sx;
                double py = (line.get(k)[1] - a[1]) * sy;
                double t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy + 1e-30)));
                double off = (px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy);
                if (off > most) {
                    most = off;
                    worst = k;
                }
            }
            if (worst >= 0) {
                ends.push(worst);
            } else {
                from = ends.pop();
                kept.add(line.get(from));
            }
        }
        return flatten(kept);
    }

    /** The parts of a polyline, in pixels, that are inside a rectangle at the origin. */
    static List<double[]> clip(double[] xy, double width, double height) {
        List<double[]> parts = new ArrayList<>();
        List<double[]> run = new ArrayList<>();
        for (int k = 0; k + 3 < xy.length; k += 2) {
            double[] t = {0, 1};
            double dx = xy[k + 2] - xy[k];
            double dy = xy[k + 3] - xy[k + 1];
            narrow(t, xy[k], dx, 0, width);
            narrow(t, xy[k + 1], dy, 0, height);
            if (t[0] <= t[1] && Double.isFinite(dx + dy)) {
                if (run.isEmpty()) {
                    run.add(new double[] {xy[k] + t[0] * dx, xy[k + 1] + t[0] * dy});
                }
                run.add(new double[] {xy[k] + t[1] * dx, xy[k + 1] + t[1] * dy});
            }
            if (!run.isEmpty() && (!(t[0] <= t[1]) || t[1] < 1 || k + 5 >= xy.length)) {
                parts.add(flatten(run));
                run.clear();
            }
        }
        return parts;
    }

    /** Narrows the range of t to where low ≤ start + t·step ≤ high. */
    static void narrow(double[] t, double start, double step, double low, double high) {
        if (step == 0) {
            if (!(start >= low && start <= high)) {
                t[1] = Double.NEGATIVE_INFINITY;
            }
            return;
        }
        t[0] = Math.max(t[0], ((step > 0 ? low : high) - start) / step);
        t[1] = Math.min(t[1], ((step > 0 ? high : low) - start) / step);
    }

    /** The part of a convex polygon, in any dimension, whose first coordinates lie between the bounds. */
    public static List<double[]> clip(List<double[]> polygon, double[] low, double[] high) {
        List<double[]> current = polygon;
        for (int side = 0; side < 2 * low.length; side++) {
            int axis = side / 2;
            List<double[]> next = new ArrayList<>();
            for (int k = 0; k < current.size(); k++) {
                double[] a = current.get(k);
                double[] b = current.get((k + 1) % current.size());
                double inA = side % 2 == 0 ? a[axis] - low[axis] : high[axis] - a[axis];
                double inB = side % 2 == 0 ? b[axis] - low[axis] : high[axis] - b[axis];
                if (inA >= 0) {
                    next.add(a);
                }
                if (inA >= 0 != inB >= 0) {
                    next.add(Vectors.plus(a, inA / (inA - inB), Vectors.minus(b, a)));
                }
            }
            current = next;
        }
        return current;
    }

    /** Follows a curve over [0, 1] with as few vertices as its bends need, and breaks it where it has no place. */
    public static List<double[]> follow(DoubleFunction<double @Nullable []> curve, Viewport viewport) {
        double[] first = curve.apply(0);
        double[] last = curve.apply(1);
        List<double[]> line = new ArrayList<>();
        if (first == null || last == null || !halve(curve, 0, first, 1, last, viewport, line)) {
            return sample(curve, 0, 1, 200, viewport);
        }
        line.addFirst(first);
        return List.of(simplify(line, viewport));
    }

    private static boolean halve(
            DoubleFunction<double @Nullable []> curve,
            double from,
            double[] start,
            double to,
            double[] end,
            Viewport v,
            List<double[]> line) {
        double t = (from + to) / 2;
        double[] middle = curve.apply(t);
        if (middle == null) {
            return false;
        }
        double pixels = Math.hypot(v.pixelX(end[0]) - v.pixelX(start[0]), v.pixelY(end[1]) - v.pixelY(start[1]));
        if (pixels < 4
                || to - from < 1e-9
                || pixels < 30
                        && simplify(List.of(start, middle, end), v).length == 4
                        && Vectors.distance(start, middle) < 0.7 * Vectors.distance(start, end)
                        && Vectors.distance(middle, end) < 0.7 * Vectors.distance(start, end)) {
            return line.add(end);
        }
        return (to - from > 1e-3 || pixels < 1e4)
                && halve(curve, from, start, t, middle, v, line)
                && halve(curve, t, middle, to, end, v, line);
    }

    /** How many pixels a curve is from a pixel. */
    public static double distance(double[] xy, boolean closed, Viewport v, double px, double py) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < xy.length - (closed ? 0 : 2); k += 2) {
            double x = v.pixelX(xy[k]) - px;
            double y = v.pixelY(xy[k + 1]) - py;
            double dx = v.pixelX(xy[(k + 2) % xy.length]) - px - x;
            double dy = v.pixelY(xy[(k + 3) % xy.length]) - py - y;
            double t = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy + 1e-30)));
            least = Math.min(least, Math.hypot(x + t * dx, y + t * dy));
        }
        return least;
    }

    /** Whether a polygon holds a place, by the even-odd rule. */
    public static boolean encloses(double[] xy, double x, double y) {
        boolean inside = false;
        for (int k = 0; k < xy.length; k += 2) {
            int l = (k + 2) % xy.length;
            inside ^= xy[k + 1] > y != xy[l + 1] > y
                    && x < xy[k] + (y - xy[k + 1]) / (xy[l + 1] - xy[k + 1]) * (xy[l] - xy[k]);
        }
        return inside;
    }
}

package org.bregman.figure.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;

/**
 * Traces the zeros of a function across a viewport, cell by cell on a fine grid, so that a curve is as smooth at any
 * zoom and costs only as much as it is long. The function is NaN where it is not defined; a curve ends there.
 */
public final class Contour {
    private static final double CELL = 4;
    /** Every so many grid lines are searched for curves. */
    private static final int STRIDE = 6;

    private final DoubleBinaryOperator field;
    private final Viewport region;
    private final int columns;
    private final int rows;
    private final double[] values;
    private final BitSet known = new BitSet();
    private final BitSet visited = new BitSet();
    private final List<double[]> lines = new ArrayList<>();

    private Contour(DoubleBinaryOperator field, Viewport region) {
        this.field = field;
        this.region = region;
        columns = STRIDE * (int) Math.max(1, Math.ceil(region.width() / CELL / STRIDE));
        rows = STRIDE * (int) Math.max(1, Math.ceil(region.height() / CELL / STRIDE));
        values = new double[(columns + 1) * (rows + 1)];
    }

    /** A curve too small for the search to find is still found if it passes one of the hints. */
    public static List<double[]> trace(DoubleBinaryOperator field, Viewport region, List<double[]> hints) {
        Contour contour = new Contour(field, region);
        contour.search();
        for (double[] hint : hints) {
            double i = (hint[0] - region.left()) / (region.right() - region.left()) * contour.columns;
            double j = (hint[1] - region.bottom()) / (region.top() - region.bottom()) * contour.rows;
            for (int k = 0; k < 32 && i >= 0 && i <= contour.columns && j >= 0 && j <= contour.rows; k++) {
                contour.start((int) i - 1 + k % 4, (int) j - 1 + k / 4 % 4, k < 16);
            }
        }
        return contour.lines;
    }

    private void search() {
        for (int j = 0; j <= rows; j += STRIDE) {
            Checkpoint.pass();
            for (int i = 0; i <= columns; i += STRIDE) {
                for (int k = 0; k < STRIDE && i < columns && differ(at(i, j), at(i + STRIDE, j)); k++) {
                    start(i + k, j, true);
                }
                for (int k = 0; k < STRIDE && j < rows && differ(at(i, j), at(i, j + STRIDE)); k++) {
                    start(i, j + k, false);
                }
            }
        }
    }

    private static boolean differ(double a, double b) {
        return a > 0 != b > 0 || Double.isNaN(a) != Double.isNaN(b);
    }

    private double x(double i) {
        return i == columns ? region.right() : region.left() + i / columns * (region.right() - region.left());
    }

    private double y(double j) {
        return j == rows ? region.top() : region.bottom() + j / rows * (region.top() - region.bottom());
    }

    private double at(int i, int j) {
        int node = j * (columns + 1) + i;
        if (!known.get(node)) {
            known.set(node);
            values[node] = field.applyAsDouble(x(i), y(j));
        }
        return values[node];
    }

    /** An edge runs from a node to the right (flat) or upwards. */
    private int edge(int i, int j, boolean flat) {
        return 2 * (j * (columns + 1) + i) + (flat ? 1 : 0);
    }

    private boolean crosses(int i, int j, boolean flat) {
        if (i < 0 || j < 0 || i + (flat ? 1 : 0) > columns || j + (flat ? 0 : 1) > rows) {
            return false;
        }
        double a = at(i, j);
        double b = flat ? at(i + 1, j) : at(i, j + 1);
        return a > 0 && b <= 0 || a <= 0 && b > 0;
    }

    private void start(int i, int j, boolean flat) {
        if (!crosses(i, j, flat) || visited.get(edge(i, j, flat))) {
            return;
        }
        visited.set(edge(i, j, flat));
        List<double[]> line = new ArrayList<>(List.of(crossing(i, j, flat)));
        if (!follow(i, j, flat, 0, line)) {
            Collections.reverse(line);
            follow(i, j, flat, -1, line);
        }
        if (line.size() > 1) {
            lines.add(Polylines.simplify(line, region));
        }
    }

    /** Walks on from an edge into the cell after it (0) or before it (−1). Returns whether the curve closed. */
    private boolean follow(int i, int j, boolean flat, int side, List<double[]> line) {
        int home = edge(i, j, flat);
        int from = home;
        int ci = flat ? i : i + side;
        int cj = flat ? j + side : j;
        while (ci >= 0 && cj >= 0 && ci < columns && cj < rows) {
            int exit = -1;
            for (int k = 0; k < 4 && exit < 0; k++) {
                int next = edge(ci + (k == 3 ? 1 : 0), cj + (k == 1 ? 1 : 0), k < 2);
                if (next == home && from != home) {
                    line.add(line.get(0));
                    return true;
                }
                exit = !visited.get(next) && crosses(ci + (k == 3 ? 1 : 0), cj + (k == 1 ? 1 : 0), k < 2) ? k : -1;
            }
            if (exit < 0) {
                extend(line);
                break;
            }
            from = edge(ci + (exit == 3 ? 1 : 0), cj + (exit == 1 ? 1 : 0), exit < 2);
            visited.set(from);
            line.add(crossing(ci + (exit == 3 ? 1 : 0), cj + (exit == 1 ? 1 : 0), exit < 2));
            ci += exit == 2 ? -1 : exit == 3 ? 1 : 0;
            cj += exit == 0 ? -1 : exit == 1 ? 1 : 0;
        }
        return false;
    }

    /** Halves the edge three times, which puts the zero within half a pixel, and then interpolates. */
    private double[] crossing(int i, int j, boolean flat) {
        double low = 0;
        double high = 1;
        double a = at(i, j);
        double b = flat ? at(i + 1, j) : at(i, j + 1);
        for (int k = 0; k < 3; k++) {
            double t = (low + high) / 2;
            double value = field.applyAsDouble(x(flat ? i + t : i), y(flat ? j : j + t));
            if (value > 0 == a > 0) {
                low = t;
                a = value;
            } else {
                high = t;
                b = value;
            }
        }
        double t = low + (high - low) * (Double.isFinite(a / (a - b)) ? a / (a - b) : 0.5);
        return new double[] {x(flat ? i + t : i), y(flat ? j : j + t)};
    }

    /** Carries a curve that ran into an undefined cell straight on to the edge of the domain, if that is near. */
    private void extend(List<double[]> line) {
        double[] last = line.getLast();
        double[] step = Vectors.minus(last, line.get(Math.max(0, line.size() - 3)));
        double pixels = Math.hypot(step[0] / (x(1) - x(0)), step[1] / (y(1) - y(0)));
        double inside = 0;
        double outside = 1.5 / pixels;
        if (pixels == 0
                || !Double.isNaN(field.applyAsDouble(last[0] + outside * step[0], last[1] + outside * step[1]))) {
            return;
        }
        for (int k = 0; k < 8; k++) {
            double t = (inside + outside) / 2;
            if (Double.isNaN(field.applyAsDouble(last[0] + t * step[0], last[1] + t * step[1]))) {
                outside = t;
            } else {
                inside = t;
            }
        }
        line.add(Vectors.plus(last, inside, step));
    }
}

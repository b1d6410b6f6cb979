package org.bregman.figure.scene;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.support.Decimals;

/** A rectangle of the plane, shown on so many pixels. */
public record Viewport(double left, double right, double bottom, double top, int width, int height) {
    /** Holds the places (x, y) with a margin. */
    public static Viewport around(List<double[]> places, int width, int height, boolean equalScale) {
        double[] x = range(places, 0);
        double[] y = range(places, 1);
        double larger = Math.max(x[1], y[1]);
        double dx = x[1] > 0 ? x[1] : larger > 0 && equalScale ? larger : x[0] == 0 ? 1 : Math.abs(x[0]);
        double dy = y[1] > 0 ? y[1] : larger > 0 && equalScale ? larger : y[0] == 0 ? 1 : Math.abs(y[0]);
        dx = Math.clamp(dx, Math.min(1e300, Math.max(1e-300, 1e-12 * Math.abs(x[0]))), 1e300);
        dy = Math.clamp(dy, Math.min(1e300, Math.max(1e-300, 1e-12 * Math.abs(y[0]))), 1e300);
        Viewport plain =
                new Viewport(x[0] - 1.2 * dx, x[0] + 1.2 * dx, y[0] - 1.2 * dy, y[0] + 1.2 * dy, width, height);
        return equalScale ? plain.resized(width, height, true) : plain;
    }

    /** The middle and the half-length of the finite values of a coordinate. */
    public static double[] range(List<double[]> places, int axis) {
        DoubleSummaryStatistics all = places.stream()
                .mapToDouble(place -> place[axis])
                .filter(t -> Math.abs(t) < 1e300)
                .summaryStatistics();
        return all.getCount() == 0
                ? new double[] {0, 1}
                : new double[] {all.getMin() / 2 + all.getMax() / 2, all.getMax() / 2 - all.getMin() / 2};
    }

    /** The same rectangle on other pixels, widened if need be to give both axes one scale. */
    public Viewport resized(int newWidth, int newHeight, boolean equalScale) {
        double unit = Math.max((right - left) / newWidth, (top - bottom) / newHeight);
        double dx = equalScale ? (unit * newWidth - (right - left)) / 2 : 0;
        double dy = equalScale ? (unit * newHeight - (top - bottom)) / 2 : 0;
        return new Viewport(left - dx, right + dx, bottom - dy, top + dy, newWidth, newHeight);
    }

    public double pixelX(double x) {
        return (x - left) / (right - left) * width;
    }

    public double pixelY(double y) {
        return (top - y) / (top - bottom) * height;
    }

    public double x(double pixel) {
        return left + pixel / width * (right - left);
    }

    public double y(double pixel) {
        return top - pixel / height * (top - bottom);
    }

    /** Whether a pixel is within. */
    boolean holds(double px, double py) {
        return px >= 0 && px <= width && py >= 0 && py <= height;
    }

    public Viewport panned(double dx, double dy) {
        return new Viewport(x(-dx), x(width - dx), y(height - dy), y(-dy), width, height);
    }

    /** Magnifies about a pixel, as far as doubles can tell pixels apart. */
    public Viewport zoomed(double factor, double px, double py) {
        Viewport next = new Viewport(
                x(px - px / factor),
                x(px + (width - px) / factor),
                y(py + (height - py) / factor),
                y(py - py / factor),
                width,
                height);
        boolean resolved = next.right - next.left > 1e-12 * Math.abs(left) + 1e-300
                && next.top - next.bottom > 1e-12 * Math.abs(top) + 1e-300;
        return (resolved || factor < 1) && next.right - next.left < 1e300 && next.top - next.bottom < 1e300
                ? next
                : this;
    }

    /** Round values between the ends, about so many of them. */
    public static List<BigDecimal> ticks(double from, double to, int about) {
        double rough = (to - from) / Math.max(1, about);
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading <= 1.2 ? 1 : leading <= 2.5 ? 2 : leading <= 6 ? 5 : 10)
                .scaleByPowerOfTen(exponent);
        BigDecimal first =
                BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
        return Stream.iterate(first, tick -> tick.doubleValue() <= to, tick -> tick.add(step))
                .limit(40)
                .map(BigDecimal::stripTrailingZeros)
                .toList();
    }

    /** A tick's number, with all its digits and a true minus sign. */
    public static String label(BigDecimal tick) {
        return Decimals.text(tick, Math.max(6, tick.precision())).replace('-', '−');
    }

    /** Slides the rectangle towards a box domain, until little of it is outside or the places would leave it. */
    public Viewport within(Interval domain, List<double[]> places) {
        double dx = slide(left, right, domain, range(places, 0));
        double dy = slide(bottom, top, domain, range(places, 1));
        return new Viewport(left + dx, right + dx, bottom + dy, top + dy, width, height);
    }

    /** How far to move a stretch that must hold a range, given by its middle and half-length. */
    public static double slide(double from, double to, Interval domain, double[] range) {
        double margin = 0.06 * (to - from);
        double below = domain.lower() - margin - from;
        double above = to - domain.upper() - margin;
        double wanted = below > 0 && above > 0
                ? (below - above) / 2
                : below > 0 ? Math.min(below, -above) : above > 0 ? Math.max(-above, below) : 0;
        return wanted > 0
                ? Math.max(0, Math.min(wanted, range[0] - range[1] - margin - from))
                : Math.min(0, Math.max(wanted, range[0] + range[1] + margin - to));
    }
}

package org.bregman.iterations.internal.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.jspecify.annotations.Nullable;

/** What one iteration did, written down as it goes. */
public final class StepLog implements Run.Step {
    private final double[] from;
    private final List<double[][]> projections = new ArrayList<>();
    private final List<double[][]> reflections = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();
    private final Map<String, double[]> named = new LinkedHashMap<>();
    private double @Nullable [] next;

    StepLog(PrimalDual from) {
        this.from = from.x();
    }

    void projected(PrimalDual point, PrimalDual foot) {
        projections.add(new double[][] {point.x(), foot.x()});
    }

    void reflected(PrimalDual foot, PrimalDual image) {
        reflections.add(new double[][] {foot.x(), image.x()});
    }

    void visited(double[] point) {
        if (points.stream().noneMatch(known -> Arrays.equals(known, point))) {
            points.add(point);
        }
    }

    /** The point (x, …, x), and where it goes in the product of the sets and then in the diagonal: a stretch of 1 projects, 2 reflects. */
    public void visitedInProduct(double[] x, List<double[]> feet, double[] meanShift, int stretch) {
        List<double[]> first = feet.stream()
                .map(foot -> Vectors.plus(x, stretch, Vectors.minus(foot, x)))
                .toList();
        double[] mean = Vectors.plus(x, stretch, meanShift);
        Stream.of(
                        feet.stream().map(foot -> x),
                        first.stream(),
                        first.stream().map(part -> Vectors.plus(part, stretch, Vectors.minus(mean, part))))
                .forEach(parts -> visited(parts.flatMapToDouble(Arrays::stream).toArray()));
        for (int i = 0; i < feet.size(); i++) {
            if (stretch == 2 && feet.get(i) != x) {
                reflections.add(new double[][] {feet.get(i), first.get(i)});
            }
        }
    }

    void arrived(PrimalDual point) {
        next = point.x();
    }

    private static List<double[][]> copy(List<double[][]> pairs) {
        return pairs.stream()
                .map(pair -> new double[][] {pair[0].clone(), pair[1].clone()})
                .toList();
    }

    @Override
    public double[] from() {
        return from.clone();
    }

    @Override
    public List<double[][]> projections() {
        return copy(projections);
    }

    @Override
    public List<double[][]> reflections() {
        return copy(reflections);
    }

    @Override
    public List<double[]> points() {
        return points.stream().map(double[]::clone).toList();
    }

    @Override
    public Optional<double[]> next() {
        return Optional.ofNullable(next).map(double[]::clone);
    }

    public void named(String name, PrimalDual point) {
        named.put(name, point.x());
    }

    @Override
    public Map<String, double[]> named() {
        Map<String, double[]> copy = new LinkedHashMap<>();
        named.forEach((name, point) -> copy.put(name, point.clone()));
        return copy;
    }
}

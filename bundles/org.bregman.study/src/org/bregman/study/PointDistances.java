package org.bregman.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bregman.functions.Bounded;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PointForm;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Cores;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;

/**
 * The distance between one result and each point, in the result's own direction, with the points' weights if it is a ball.
 *
 * @param distances one for each point that was solved, or for each probe; NaN where it could not be had
 * @param errors how far the result's own error, and the rounding of that point, can have moved each
 * @param weights empty unless the result is a ball
 */
public record PointDistances(ResultKind kind, double[] distances, double[] errors, Optional<Bounded> weights) {
    /** How often a center in a form is moved by its error, to see what that does in the chart. */
    private static final int TRIALS = 3;

    /** Empty unless the result is unique. */
    public static Optional<PointDistances> of(Study study, Result result) {
        if (!(result.center() instanceof Center.Unique center)) {
            return Optional.empty();
        }
        int count = study.points().length;
        PointDistances found = measured(study, result.kind(), center, study.points());
        double[] distances = found.distances;
        double[] errors = found.errors;
        double[] weights = new double[count];
        double[] weightErrors = new double[count];
        for (Result.Member member : result.support()) {
            weights[study.prepared().point(member.row())] = member.weight();
            weightErrors[study.prepared().point(member.row())] = member.weightError();
        }
        for (int i = 0; i < count; i++) {
            // A point that is known to lie on the sphere is at the radius.
            if (!Double.isFinite(distances[i] + errors[i])) {
                boolean onSphere = !result.isSummary() || weights[i] > 0;
                distances[i] = onSphere ? center.radius() : Double.NaN;
                errors[i] = onSphere ? center.radiusError() + center.residual() : Double.NaN;
            }
        }
        return Optional.of(new PointDistances(
                result.kind(), distances, errors, result.enclosure().map(ball -> new Bounded(weights, weightErrors))));
    }

    /** The same for the probes. Empty unless there are some, and the result is unique. */
    public static Optional<PointDistances> ofProbes(Study study, Result result) {
        if (!(result.center() instanceof Center.Unique center) || study.probes().isEmpty()) {
            return Optional.empty();
        }
        double[][] all = study.probes().get().table().values();
        boolean anywhere = result.kind() instanceof ResultKind.Classical;
        boolean interior = result.kind().direction() == Direction.BACKWARD;
        int[] inside = study.function()
                .run(() -> Indices.where(
                        all.length, i -> anywhere || study.function().holds(all[i], interior)));
        PointDistances some = measured(study, result.kind(), center, Matrices.pick(all, inside));
        PointDistances found = unknown(result.kind(), all.length);
        for (int k = 0; k < inside.length; k++) {
            if (Double.isFinite(some.distances[k] + some.errors[k])) {
                found.distances[inside[k]] = some.distances[k];
                found.errors[inside[k]] = some.errors[k];
            }
        }
        return Optional.of(found);
    }

    private static PointDistances unknown(ResultKind kind, int count) {
        return new PointDistances(
                kind, Vectors.filled(count, Double.NaN), Vectors.filled(count, Double.NaN), Optional.empty());
    }

    private static PointDistances measured(Study study, ResultKind kind, Center.Unique center, double[][] points) {
        PointDistances found = unknown(kind, points.length);
        // That center is a point of the dual space, and one that overflows has lost the digits that matter.
        if (kind.equals(new ResultKind.Circumcenter(Operator.DUAL_BACKWARD_PSEUDO))
                || center.overflows()
                || points.length == 0) {
            return found;
        }
        return study.function()
                .run(() -> Undecidable.guard(
                        () -> {
                            found.measure(study, center, points);
                            return found;
                        },
                        why -> found));
    }

    private void measure(Study study, Center.Unique center, double[][] points) {
        boolean backward = kind.direction() == Direction.BACKWARD;
        LegendreFunction typed = kind instanceof ResultKind.Classical
                ? StandardFunctions.ENERGY
                : study.function().function();
        Optional<PointForm.Chart> chart = typed.form().map(form -> form.chartFor(study.points(), backward));
        LegendreFunction f = chart.map(PointForm.Chart::function).orElse(typed);
        UnaryOperator<double[]> coordinates =
                x -> chart.map(own -> own.coordinates(x)).orElse(x);
        List<double[]> centers = IntStream.rangeClosed(0, chart.isPresent() ? TRIALS : 0)
                .mapToObj(k -> coordinates.apply(k == 0 ? center.point() : moved(center, typed, k)))
                .toList();
        List<double[]> usable = centers.stream()
                .filter(c -> backward ? f.domain().contains(c) : f.domain().isInterior(c))
                .toList();
        if (usable.isEmpty() || usable.getFirst() != centers.getFirst()) {
            return;
        }
        InputPoints input = chart.map(own -> InputPoints.inChart(own, points, PointSource.NUMBERS))
                .orElseGet(() -> new InputPoints(ErrorModel.of(f), points));
        Estimate uncertain = new Estimate(
                center.point(), Vectors.plus(center.coordinateErrors(), 1, Vectors.roundings(center.point())));
        long work = 2 * Cores.STEPS_PER_NUMBER * points.length * points[0].length;
        Cores.forEachInRuns(points.length, work, i -> {
            double[] q = input.rows()[i];
            double[] found = Vectors.of(
                    usable.size(), k -> backward ? f.distance(usable.get(k), q) : f.distance(q, usable.get(k)));
            distances[i] = found[0];
            if (chart.isEmpty()) {
                errors[i] = input.model()
                        .distanceError(
                                backward ? uncertain : input.estimate(i),
                                backward ? input.estimate(i) : uncertain,
                                found[0]);
                return;
            }
            double moved = Arrays.stream(found)
                    .map(other -> Math.abs(other - found[0]))
                    .filter(Double::isFinite)
                    .reduce(0, Math::max);
            errors[i] = center.radiusError()
                    + 2 * Math.sqrt(q.length) * moved
                    + chart.get().roundings()
                            * input.model().distanceNoise(input, i, usable.getFirst(), kind.direction(), found[0]);
        });
    }

    /** Each coordinate moves by its error, up or down. Entries that must be equal stay so, and a 0 stays 0. */
    private static double[] moved(Center.Unique center, LegendreFunction f, int seed) {
        double[] x = center.point();
        double[] moved = new double[x.length];
        SplittableRandom random = new SplittableRandom(seed);
        for (int j = 0; j < x.length; j++) {
            int index = j;
            int twin = f.form().map(form -> form.twin(index, x.length)).orElse(j);
            moved[j] = twin < j
                    ? Math.signum(x[j] * x[twin]) * moved[twin]
                    : x[j] == 0
                            ? 0
                            : x[j] + (random.nextBoolean() ? 1 : -1) * (center.coordinateError(j) + 2 * Math.ulp(x[j]));
        }
        return moved;
    }
}

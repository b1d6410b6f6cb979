package org.bregman.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.model.tables.Row;

/** Finds the remedies for a point that is not where a result needs it. Each is tried before it is offered. */
final class RemedySearch {
    /** A remedy is tried on the point at fault, and on the first others up to about so many numbers. */
    private static final int TRIED_NUMBERS = 20_000;

    private final PreparedPoints points;
    private final boolean interior;
    private final Scenario sample;
    private final double[][] values;

    /** The flag says whether the points must be inside the domain, and not only in it. */
    RemedySearch(Scenario source, PreparedPoints points, int atFault, boolean interior) {
        this.points = points;
        this.interior = interior;
        int count =
                Math.min(points.table().count(), TRIED_NUMBERS / points.table().dimension());
        List<Integer> tried = IntStream.concat(IntStream.range(0, count), IntStream.of(atFault))
                .distinct()
                .boxed()
                .toList();
        sample = source.withPoints(
                source.points().only(tried.stream().map(points::row).toList()));
        values = points.table().values();
    }

    List<Remedy> find() {
        Stream<Stream<Remedy>> kinds = points.layout().hasMatrix() ? ofMatrices() : ofVectors();
        return kinds.flatMap(alike -> alike.filter(this::works).limit(1))
                .limit(3)
                .toList();
    }

    private boolean works(Remedy remedy) {
        try {
            return holds(remedy.edit().apply(sample), interior);
        } catch (InputException unfit) {
            return false;
        }
    }

    /** Whether the function's domain, or its interior, holds all points of a scenario. */
    static boolean holds(Scenario scenario, boolean interior) {
        ChosenFunction function = ChosenFunction.of(scenario.function());
        double[][] rows = function.named(
                        PreparedPoints.of(scenario.points(), function.layout()).table())
                .values();
        return function.run(() -> Arrays.stream(rows).allMatch(row -> function.holds(row, interior)));
    }

    private Stream<Stream<Remedy>> ofVectors() {
        boolean probabilities =
                points.layout() == PointLayout.PROBABILITIES || points.table().areProbabilities();
        boolean plain = points.source().preparation().add().isEmpty();
        boolean signed = Arrays.stream(values).flatMapToDouble(Arrays::stream).anyMatch(t -> t < 0);
        Stream<Remedy> scaling =
                points.layout() == PointLayout.PROBABILITIES ? Stream.of(Remedy.scaling()) : Stream.of();
        return Stream.of(
                zeroColumns(),
                Stream.concat(
                        scaling,
                        plain && !signed ? Stream.of(Remedy.pseudoCount(pseudoCount(), probabilities)) : Stream.of()),
                interior && !signed
                        ? Stream.of()
                        : Stream.of("negative-entropy", "energy")
                                .map(FunctionChoice::of)
                                .map(Remedy::choosing));
    }

    /** Half a count for counts, and otherwise a power of ten below the least positive number. */
    private String pseudoCount() {
        double[] cells = sample.points().rows().stream()
                .flatMapToDouble(row ->
                        IntStream.range(0, points.table().dimension()).mapToDouble(j -> row.values()[points.column(j)]))
                .filter(t -> t > 0)
                .toArray();
        boolean counts = Arrays.stream(cells).allMatch(t -> t == Math.rint(t)) && Vectors.maxAbs(cells) > 1;
        return counts
                ? "0.5"
                : powerOfTen(Math.floor(Math.log10(Arrays.stream(cells).min().orElse(1))) - 2);
    }

    private static String powerOfTen(double exponent) {
        return Decimals.text(BigDecimal.ONE.scaleByPowerOfTen((int) Math.clamp(exponent, -300, 300)), 6);
    }

    private Stream<Remedy> zeroColumns() {
        List<Integer> columns = IntStream.range(0, points.table().dimension())
                .filter(j -> Arrays.stream(values).allMatch(row -> row[j] == 0))
                .mapToObj(points::column)
                .toList();
        // A file's column of labels is not in the table, so the numbers of the others would be off.
        boolean nameless =
                columns.stream().anyMatch(j -> points.source().names().get(j).isEmpty())
                        && !points.source().rows().getFirst().label().isEmpty();
        return columns.isEmpty() || nameless
                ? Stream.of()
                : Stream.of(Remedy.dropping(
                        columns, columns.stream().map(this::optionName).toList()));
    }

    /** A column's name, or its number where the name would be misread. */
    private String optionName(int column) {
        String name = points.source().names().get(column);
        return name.isEmpty() || name.matches(".*[,()].*|\\d{1,3}") ? String.valueOf(column + 1) : name;
    }

    private Stream<Stream<Remedy>> ofMatrices() {
        PointLayout layout = points.layout();
        double least = 0;
        double largest = 0;
        int from = layout.before(points.table().dimension());
        for (Row row : sample.points().rows()) {
            double[] entries = IntStream.range(from, points.table().dimension())
                    .mapToDouble(j -> row.values()[points.column(j)])
                    .toArray();
            Spectrum spectrum = MatrixRepair.spectrum(entries, layout);
            least = Math.min(least, spectrum.least());
            largest = Math.max(largest, spectrum.values()[0]);
        }
        String ridge = powerOfTen(Math.ceil(Math.log10(Math.max(-2 * least, largest > 0 ? 1e-6 * largest : 1e-6))));
        return Stream.of(
                Stream.of(
                                new MatrixRepair(true, false, ""),
                                new MatrixRepair(false, true, ""),
                                new MatrixRepair(false, false, ridge),
                                new MatrixRepair(true, true, ""),
                                new MatrixRepair(true, false, ridge))
                        .map(Remedy::repairing),
                layout == PointLayout.GAUSSIAN || interior
                        ? Stream.of()
                        : Stream.of(Remedy.choosing(ChosenFunction.family(
                                layout == PointLayout.HERMITIAN ? "von-neumann-complex" : "von-neumann"))));
    }
}

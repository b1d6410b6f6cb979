package org.bregman.io.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.Wording;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.model.problems.Statement;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.RaceDetail;

/** The runs of a race as text, one a row, for the window, a terminal and LaTeX. Only digits that rounding supports are shown. */
public record RaceTable(Race race, int digitsShown, RaceDetail detail) {
    /** A value, or a bound on one that rounding hides. */
    record Cell(String text, boolean isBound) {
        static Cell of(String text) {
            return new Cell(text, false);
        }

        String plain() {
            return isBound ? "< " + text : text;
        }

        String latex() {
            return (isBound ? "$<$\\," : "") + ResultLatex.cell(text);
        }
    }

    public RaceTable(Race race, int digitsShown) {
        this(race, digitsShown, RaceDetail.NONE);
    }

    public List<RaceColumn> columns() {
        boolean affine = race.runs().stream()
                .anyMatch(run -> race.distanceToProjection(run).isPresent());
        return Stream.of(RaceColumn.values())
                .filter(column -> affine || column != RaceColumn.FROM_PROJECTION)
                .toList();
    }

    public String cell(int row, int column) {
        return at(row, column).plain();
    }

    private Cell at(int row, int column) {
        Run run = race.runs().get(row);
        return switch (columns().get(column)) {
            case STATUS -> Cell.of(run.status());
            case ITERATIONS -> Cell.of(String.valueOf(run.iterations()));
            case PROJECTIONS -> Cell.of(String.valueOf(run.projections()));
            case GAP -> run.gap().map(RaceTable::small).orElse(Cell.of("?"));
            case RATE ->
                Cell.of(run.rate().map(RaceTable::rate).or(() -> otherLaw(run)).orElse(""));
            case TIME ->
                Cell.of(
                        run.seconds() < 1e-4
                                ? "< 0.1 ms"
                                : run.seconds() < 0.995
                                        ? Decimals.digits(1000 * run.seconds(), 2) + " ms"
                                        : Decimals.digits(run.seconds(), 2) + " s");
            case FROM_PROJECTION ->
                race.distanceToProjection(run).map(RaceTable::small).orElse(Cell.of(""));
        };
    }

    /** A length that rounding hides is given as a bound. */
    private static Cell small(Run.Measure length) {
        if (length.value() > 4 * length.error()) {
            return Cell.of(Decimals.supported(length.value(), length.error(), 3));
        }
        if (!Double.isFinite(length.error())) {
            return Cell.of("?");
        }
        BigDecimal bound = BigDecimal.valueOf(length.value() + length.error());
        return new Cell(Decimals.text(bound.round(new MathContext(1, RoundingMode.UP)), 6), true);
    }

    /** A rate near 1 gets the digits that show how near. */
    private static String rate(Run.Measure rate) {
        return Decimals.supported(rate.value(), rate.error(), (int) Math.clamp(
                2 - Math.floor(Math.log10(Math.abs(1 - rate.value()) + 1e-17)), 3, 12));
    }

    public String point(int row, int mostCoordinates) {
        Run run = race.runs().get(row);
        // Beside a boundary a tiny coordinate has digits of its own. Elsewhere it is what rounding left of 0.
        double noise = race.function().domain().interval().isInterior(0)
                ? run.gap().map(Run.Measure::error).filter(Double::isFinite).orElse(0.0)
                : 0;
        double least = Math.min(noise, Roundings.UNPROMISED * Vectors.maxAbs(run.point()));
        double[] x = Vectors.map(run.point(), t -> Math.abs(t) <= least ? 0 : t);
        return Arrays.stream(x)
                .limit(mostCoordinates)
                .mapToObj(t -> Decimals.digits(t, Math.min(digitsShown, 15)))
                .collect(Collectors.joining(", ", "(", x.length > mostCoordinates ? ", …)" : ")"));
    }

    /** Each message and note once, after the methods that it is about unless it is about all. */
    public List<String> remarks() {
        return remarks(Method::id);
    }

    /** The same, with the methods under other names. */
    public List<String> remarks(Function<Method, String> name) {
        Map<String, List<String>> about = new LinkedHashMap<>();
        Stream.<Function<Run, Stream<String>>>of(
                        run -> Stream.of(run.message()).filter(message -> !message.isEmpty()),
                        run -> race.notes(run).stream(),
                        run -> lawInWords(run).stream(),
                        run -> detail.hasDistances(run) ? DescentText.of(run).stream() : Stream.empty())
                .forEach(said -> race.runs()
                        .forEach(run -> said.apply(run)
                                .forEach(text -> about.computeIfAbsent(text, key -> new ArrayList<>())
                                        .add(name.apply(run.method())))));
        return Stream.of(
                        race.leftOut().stream().map(why -> "Left out. " + why),
                        about.entrySet().stream()
                                .map(entry ->
                                        (entry.getValue().size() == race.runs().size()
                                                        ? ""
                                                        : String.join(", ", entry.getValue()) + ": ")
                                                + entry.getKey()),
                        race.function().doubt().stream())
                .flatMap(lines -> lines)
                .toList();
    }

    /** The header and the rows, each beginning with the method. */
    List<List<Cell>> rows() {
        return IntStream.range(-1, race.runs().size())
                .mapToObj(row -> Stream.concat(
                                Stream.of(Cell.of(
                                        row < 0
                                                ? "Method"
                                                : race.runs().get(row).method().id())),
                                IntStream.range(0, columns().size())
                                        .mapToObj(column ->
                                                row < 0 ? Cell.of(columns().get(column).title) : at(row, column)))
                        .toList())
                .toList();
    }

    String title() {
        Statement statement = race.problem().statement();
        return race.problem().name() + ": "
                + Stream.of(
                                Wording.count(statement.setCount(), "set"),
                                Wording.count(statement.maps().size(), "map"))
                        .skip(statement.sets().isEmpty() ? 1 : 0)
                        .limit(statement.maps().isEmpty() ? 1 : 2)
                        .collect(Collectors.joining(" and "))
                + " in dimension " + statement.dimension()
                + " under " + race.function().title();
    }

    /** Such as "power 1" or "order 2"; empty if the run has a rate, or no law. */
    static Optional<String> otherLaw(Run run) {
        Function<Run.Measure, String> shown = number -> Decimals.supported(number.value(), number.error(), 3);
        return run.power()
                .map(p -> "power " + shown.apply(p))
                .or(() -> run.order().map(q -> "order " + shown.apply(q)));
    }

    /** The same as a sentence. */
    static Optional<String> lawInWords(Run run) {
        Function<Run.Measure, String> shown = number -> Decimals.supported(number.value(), number.error(), 3);
        return run.power()
                .map(p -> "Over this run the gap fell like 1/k^p in the count k of iterations, with p = "
                        + shown.apply(p) + ". That is slower than any rate.")
                .or(() -> run.order()
                        .map(q -> "Each of the last gaps was about the one before to the power " + shown.apply(q)
                                + ". That is faster than any rate."));
    }
}

package org.bregman.model.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.formula.Coordinates;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Preparation;
import org.bregman.model.tables.Row;

/** Tables with too many points for a circumcenter, on which the balls, centroids and best fits are the answer. */
final class DataExamples {
    private static final String LETTERS =
            "Counts of a to z, accents removed, in 20 translations of the Universal Declaration of Human Rights.";

    private DataExamples() {}

    static List<Scenario> all() {
        PointTable letters = table("letters.csv", 0).withPreparation(Preparation.NONE.and("", MatrixRepair.NONE, true));
        Set<Integer> consonants = IntStream.range(0, letters.dimension())
                .filter(j -> !"aeiou".contains(letters.name(j)))
                .boxed()
                .collect(Collectors.toSet());
        return List.of(
                example(
                        "irises",
                        "Irises",
                        "negative-entropy",
                        table("iris.csv", 4),
                        "Two of the 150 flowers hold both balls; compare the species by label. Edgar Anderson's measurements, as in R. A. Fisher (1936), The use of multiple measurements in taxonomic problems."),
                example(
                                "letters",
                                "Letters of 20 languages",
                                "negative-entropy",
                                letters,
                                "Seven languages hold the forward ball; the zeros leave the backward one undefined. "
                                        + LETTERS)
                        .withView(Map.of("results", "balls")),
                example(
                        "vowels",
                        "Vowels of 20 languages",
                        "negative-entropy",
                        letters.withPreparation(letters.preparation().withUnused(consonants)),
                        "The same table with only a, e, i, o and u switched on: see which languages are the most extreme. "
                                + LETTERS),
                example(
                                "z-channel",
                                "Z-channel",
                                "negative-entropy",
                                channel(List.of("0", "1"), "1 0", "1/2 1/2"),
                                "Each row is an input's distribution of outputs. The capacity is log₂ 1.25 bits, reached by sending 0 with probability 0.6.")
                        .withView(Map.of("results", "balls")),
                example(
                        "noisy-channel",
                        "Channel with 3 outputs",
                        "negative-entropy",
                        channel(List.of("A", "B", "C"), "0.8 0.15 0.05", "0.1 0.7 0.2", "0.15 0.1 0.75", "0.4 0.4 0.2"),
                        "The fourth input lies inside the forward ball, so the best input never sends it. Drag it outwards until it counts."),
                example(
                        "survey",
                        "Surveyed circle",
                        "energy",
                        PointTable.typed(
                                        "151.96 88.74",
                                        "149.52 93.14",
                                        "145.51 96.14",
                                        "138.91 97.50",
                                        "134.00 95.98",
                                        "130.71 93.43",
                                        "128.18 89.13",
                                        "127.77 82.34",
                                        "129.78 77.76",
                                        "132.51 75.08",
                                        "137.43 72.81",
                                        "143.75 73.13")
                                .withName(0, "east")
                                .withName(1, "north"),
                        "Made-up measurements of a circle of radius 12.5 about (140, 85), with errors of some centimetres. No circumcenter exists; the best fit finds the middle, and the centroid does not."));
    }

    private static Scenario example(String id, String name, String function, PointTable points, String notes) {
        return new Scenario("example:" + id, name, "", notes, FunctionChoice.of(function), points, Map.of());
    }

    private static PointTable channel(List<String> outputs, String... inputs) {
        return new PointTable(
                outputs.stream().map(output -> "output " + output).toList(),
                IntStream.range(0, inputs.length)
                        .mapToObj(i -> Row.of("input " + i, List.of(inputs[i].split(" "))))
                        .toList());
    }

    private static PointTable table(String resource, int labelColumn) {
        try (InputStream in = DataExamples.class.getResourceAsStream("data/" + resource)) {
            List<Row> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> {
                        List<String> cells = new ArrayList<>(List.of(line.split(",")));
                        return Row.of(
                                cells.remove(labelColumn),
                                cells,
                                cells.stream().mapToDouble(Coordinates::plain).toArray());
                    })
                    .toList();
            return new PointTable(lines.get(0).cells(), lines.subList(1, lines.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

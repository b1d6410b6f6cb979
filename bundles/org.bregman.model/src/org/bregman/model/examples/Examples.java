package org.bregman.model.examples;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;

/** The paper's examples, a few sets that show the other verdicts, and real tables. No edit can harm them. */
public final class Examples {
    private static final String ENTROPY = "negative-entropy";
    private static final String[] CORNER = {"1 1 1", "1 2 1", "1 1 2"};
    private static final List<Scenario> SMALL = List.of(
            example(
                    "6.4",
                    "Four different centers (6.4)",
                    ENTROPY,
                    "The four centers all differ: (1, 1/ln 2, 1/ln 2), (0, 1/ln 2, 1/ln 2), (1, 4/e, 4/e) and (e, 4/e, 4/e). Also Examples 3.8(i)(c) and 4.7(i)(b).",
                    CORNER),
            example(
                    "6.4-energy",
                    "All four coincide (6.4)",
                    "energy",
                    "Under the energy all four centers are the classical one, (1, 3/2, 3/2).",
                    CORNER),
            example(
                    "3.8",
                    "Within a cube (3.8, 4.7)",
                    "fermi-dirac",
                    "The forward center is (1/4, 16/43, 16/43).",
                    "1/4 1/4 1/4",
                    "1/4 1/2 1/4",
                    "1/4 1/4 1/2"),
            example(
                    "3.11",
                    "Two points in space (3.11)",
                    ENTROPY,
                    "Two points, for which Examples 3.8(i)(a) and 3.11 give closed forms.",
                    "1 2 3",
                    "3 1 2"),
            example(
                    "3.9",
                    "Three on a line (3.9)",
                    ENTROPY,
                    "Three distinct points on the line have no center, backward or forward (Example 4.8).",
                    "1",
                    "2",
                    "4"),
            example(
                    "4.8",
                    "Two on a line (4.8)",
                    ENTROPY,
                    "Two points on the line; the forward center is 4/e.",
                    "1",
                    "2"),
            example(
                    "6.3",
                    "Outside the domain (6.3)",
                    "burg",
                    "The paper prints a backward pseudo-center here, but the equations' only solution is outside the domain.",
                    "1 2 1",
                    "0.5 1.5 0.5",
                    "1.5 2.5 1.5"),
            example(
                    "6.3-mended",
                    "Collinear in the plane (6.3)",
                    "burg",
                    "Collinear, with no classical circumcenter, yet with the backward pseudo-center 3 ln(4/3)·(1, 1).",
                    "1 3",
                    "2 2",
                    "3 1"),
            example(
                            "collinear",
                            "Collinear in space",
                            "burg",
                            "A collinear set in space that has a backward pseudo-center, as the paper's first figure means to show.",
                            "1.5 2 3.5",
                            "2 3 2.5",
                            "2.5 4 1.5")
                    .withView(Map.of("center", "backward-pseudo")),
            example(
                    "triangle",
                    "Triangle in the plane",
                    ENTROPY,
                    "In the plane a triangle's hull is everything, so each center is its pseudo-center. Drag a point.",
                    "1 1",
                    "4 1.5",
                    "2 4"),
            example(
                    "family",
                    "A family of centers",
                    ENTROPY,
                    "The backward centers fill a segment.",
                    "1 2 1",
                    "4 2 2",
                    "2 1 2",
                    "2 4 1"));

    private static final List<Scenario> TABLES = DataExamples.all();
    private static final List<Scenario> FAMILIES = FamilyExamples.all();
    private static final List<Scenario> FIGURES = FigureExamples.all();

    public static final List<Scenario> ALL =
            Stream.of(SMALL, FIGURES, TABLES, FAMILIES).flatMap(List::stream).toList();

    public static final List<Problem> PROBLEMS = ProblemExamples.all();

    /** Some examples that show one thing. */
    public record Topic(String title, List<Item> items) {}

    /** Every example, in one of these. */
    public static final List<Topic> TOPICS = List.of(
            topic("The four centers", "6.4", "6.4-energy", "triangle", "3.8", "3.11", "4.8"),
            topic("No center, or many", "3.9", "6.3", "6.3-mended", "collinear", "family"),
            new Topic("Figures for a paper", List.copyOf(FIGURES)),
            new Topic("Tables and channels", List.copyOf(TABLES)),
            new Topic("Distributions, matrices", List.copyOf(FAMILIES)),
            new Topic("Feasibility problems", List.copyOf(PROBLEMS)));

    private Examples() {}

    private static Topic topic(String title, String... ids) {
        return new Topic(
                title,
                Stream.of(ids).map(id -> item("example:" + id).orElseThrow()).toList());
    }

    /** What a new problem starts as. */
    public static Problem newProblem() {
        return Problem.of("New problem", FunctionChoice.of("energy"), ProblemExamples.discs());
    }

    public static Optional<Item> item(String id) {
        return Stream.<Item>concat(ALL.stream(), PROBLEMS.stream())
                .filter(example -> example.id().equals(id))
                .findFirst();
    }

    private static Scenario example(String id, String name, String function, String notes, String... points) {
        return new Scenario(
                "example:" + id, name, "", notes, FunctionChoice.of(function), PointTable.typed(points), Map.of());
    }

    public static Scenario first() {
        return ALL.get(0);
    }
}

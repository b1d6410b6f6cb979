package org.bregman.model.examples;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;

/** One small scenario for each family of distributions or matrices, and for each way of drawing them. */
final class FamilyExamples {
    private FamilyExamples() {}

    static List<Scenario> all() {
        return List.of(
                example(
                        "dice",
                        "Three loaded dice",
                        "categorical",
                        "The forward ball's radius is the most that one throw can tell about which die was used.",
                        "0.4 0.2 0.1 0.1 0.1 0.1",
                        "0.1 0.1 0.3 0.3 0.1 0.1",
                        "0.05 0.05 0.1 0.1 0.2 0.5"),
                example(
                        "normals",
                        "Three Gaussians",
                        "gaussian",
                        "Drag a point of the half-plane, or switch the picture to the densities.",
                        "0 1",
                        "2 2",
                        "1 4"),
                example(
                                "chernoff",
                                "Chernoff information",
                                "gaussian",
                                "The backward ball of N(0, 1) and N(1, 2) has the radius 0.11554.",
                                "0 1",
                                "1 2")
                        .withView(Map.of("results", "balls", "picture", "densities")),
                example(
                        "bivariate",
                        "Two bivariate Gaussians",
                        "gaussian",
                        "Each row is a mean and then a covariance, row by row.",
                        "0 1 1 0.5 0.5 2",
                        "3 2 2 -1 -1 1"),
                example(
                        "covariances",
                        "Three covariances",
                        "log-det",
                        "Edit an entry off the diagonal, and its twin follows.",
                        "2 1 1 1",
                        "1 -0.5 -0.5 1",
                        "1 0 0 3"),
                example(
                                "states",
                                "Two pure states",
                                "von-neumann",
                                "The forward ball's radius is the Holevo capacity of |0⟩ and |+⟩, 0.60088 bits.",
                                "1 0 0 0",
                                "0.5 0.5 0.5 0.5")
                        .withView(Map.of("results", "balls")),
                example(
                                "six-states",
                                "Six qubit states",
                                "von-neumann-complex",
                                "The eigenstates of the three Pauli matrices, in the Bloch ball. Their Holevo capacity is 1 bit, and the forward ball's center is the fully mixed state.",
                                "1 0 0 0 0 0 0 0",
                                "0 0 0 1 0 0 0 0",
                                "0.5 0.5 0.5 0.5 0 0 0 0",
                                "0.5 -0.5 -0.5 0.5 0 0 0 0",
                                "0.5 0 0 0.5 0 -0.5 0.5 0",
                                "0.5 0 0 0.5 0 0.5 -0.5 0")
                        .withView(Map.of("results", "balls")));
    }

    private static Scenario example(String id, String name, String family, String notes, String... points) {
        return new Scenario(
                "example:" + id,
                name,
                "",
                notes,
                FunctionChoice.of(family)
                        .withPlugin(Optional.of(new FunctionChoice.Origin(FunctionChoice.FAMILIES, "1.1"))),
                PointTable.typed(points),
                Map.of());
    }
}

package org.bregman.model.examples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.model.problems.BallSet;
import org.bregman.model.problems.DiagonalSet;
import org.bregman.model.problems.InequalitySet;
import org.bregman.model.problems.LinearText;
import org.bregman.model.problems.MapChoice;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.RowsSet;
import org.bregman.model.problems.RunSettings;
import org.bregman.model.problems.SemidefiniteSet;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;
import org.bregman.model.problems.SumsSet;
import org.bregman.model.tables.Row;

/** The feasibility problems that are shipped. */
final class ProblemExamples {
    private static final String ENTROPY = "negative-entropy";
    private static final int BINS = 24;

    private ProblemExamples() {}

    static Statement discs() {
        return Statement.of(
                "2.1 -2.8",
                ProblemSet.typed(BallSet.KIND, "-0.8 0", "1"),
                ProblemSet.typed(BallSet.KIND, "0.8 0", "1"));
    }

    static List<Problem> all() {
        return List.of(
                example(
                        "discs",
                        "Two discs",
                        "energy",
                        "Drag the start or a disc. The four counts, 6, 8, 7 and 3, are those that Behling, Bello-Cruz, Santos and their co-authors published.",
                        discs().withMethods(List.of("cyclic", "douglas-rachford", "crm", "product-crm"))
                                .withStop(StopPart.STEP, Numbers.typed("1e-6"))),
                example(
                        "parabola",
                        "Tangent parabola",
                        "energy",
                        "A parabola that only touches a line. Projections need a quarter of a million steps to come within 0.001 of the common point, and circumcenters ten.",
                        Statement.of(
                                        "1.1 0",
                                        ProblemSet.typed(InequalitySet.KIND, "x1^2 - x2"),
                                        ProblemSet.typed(RowsSet.EQUATIONS, "0 1 0"))
                                .withStop(StopPart.TARGET, Numbers.typed("0 0"))
                                .withStop(StopPart.WITHIN, Numbers.typed("0.001"))
                                .withStop(StopPart.ITERATIONS, Numbers.typed("300000"))),
                example(
                        "planes",
                        "Two planes, all centers",
                        ENTROPY,
                        "Total 1 and mean 2. Each of the paper's centers takes the step in turn; see which reach the projection of the start, which reach another point, and which never arrive.",
                        Statement.of(
                                        "1 2 5",
                                        ProblemSet.typed(RowsSet.EQUATIONS, "1 1 1 1"),
                                        ProblemSet.typed(RowsSet.EQUATIONS, "1 2 3 2"))
                                .withMethods(List.of(
                                        "cyclic",
                                        "crm",
                                        "crm:backward",
                                        "crm:backward-pseudo",
                                        "crm:forward",
                                        "crm:forward-pseudo"))),
                example(
                        "raking",
                        "Raking a table",
                        ENTROPY,
                        "Made-up counts, scaled to given row and column totals. The empty cell stays empty. Here cyclic is iterative proportional fitting.",
                        Statement.of(
                                        "40 30 20 10; 35 50 100 75; 30 80 70 0",
                                        ProblemSet.typed(SumsSet.OF_ROWS, "150 300 250"),
                                        ProblemSet.typed(SumsSet.OF_COLUMNS, "120 200 280 100"))
                                .withKeepZeros(true)),
                example(
                        "transport",
                        "Entropic transport",
                        ENTROPY,
                        "Moves one bump of mass onto two, at the cost (i − j)². The start is the kernel exp(−(i − j)²/8) to four digits, and cyclic is Sinkhorn's scaling.",
                        transport()),
                example(
                        "correlation",
                        "Nearest correlation matrix",
                        "energy",
                        "Higham's (2002) example. Both methods end at a correlation matrix, but only Dykstra's is the nearest: its first row is 1, −0.8084, 0.1916, 0.1068.",
                        Statement.of(
                                        "2 -1 0 0; -1 2 -1 0; 0 -1 2 -1; 0 0 -1 2",
                                        ProblemSet.typed(SemidefiniteSet.KIND),
                                        ProblemSet.typed(DiagonalSet.KIND, "1 1 1 1"))
                                .withMethods(List.of("dykstra", "cyclic"))),
                example(
                        "swap-and-shift",
                        "A typed method: swap and shift",
                        ENTROPY,
                        "No sets, only two permutations. Each step goes to the forward center of x and its two images, and the iterates tend to the constant (4, 4, 4, 4).",
                        Statement.of("1 2 4 9")
                                .withMaps(List.of(MapChoice.typed("x2, x1, x3, x4"), MapChoice.typed("x2, x3, x4, x1")))
                                .withMethods(List.of(Statement.ofMaps(2)))),
                example(
                        "sharp-transport",
                        "Sharp transport",
                        ENTROPY,
                        "The same transport with ε = 0.5. The corners of the kernel exp(−(i − j)²/ε) are too small for a double, so the start is given by its gradient, −(i − j)²/ε.",
                        transport()
                                .withStart(cells((i, j) -> String.valueOf(-2 * (i - j) * (i - j))))
                                .withSettings(RunSettings.USUAL.withStartAsGradient(true))
                                .withMethods(List.of("cyclic"))),
                example(
                        "tomography",
                        "Tomography",
                        ENTROPY,
                        "An image of 12 × 12 pixels, from its sums along rays in eight directions. Each ray is a row of a sparse matrix, and cyclic is MART. Open the Sweep view to find the best relaxation a.",
                        tomography()));
    }

    private static Numbers cells(BiFunction<Integer, Integer, String> cell) {
        return Numbers.ofCells(IntStream.range(0, BINS)
                .mapToObj(i ->
                        IntStream.range(0, BINS).mapToObj(j -> cell.apply(i, j)).toList())
                .toList());
    }

    /** In each direction (p, q), a pixel lies on the ray with its value of p·row + q·column. The image is a ring with a spot. */
    private static Statement tomography() {
        int side = 12;
        int[][] directions = {{1, 0}, {0, 1}, {1, 1}, {1, -1}, {1, 2}, {2, 1}, {1, -2}, {2, -1}};
        Map<List<Integer>, List<Integer>> rays = new LinkedHashMap<>();
        for (int[] way : directions) {
            for (int pixel = 0; pixel < side * side; pixel++) {
                rays.computeIfAbsent(
                                List.of(way[0], way[1], way[0] * (pixel / side) + way[1] * (pixel % side)),
                                ray -> new ArrayList<>())
                        .add(pixel);
            }
        }
        double[] image = Vectors.of(side * side, pixel -> {
            double radius = StrictMath.hypot(pixel / side - 5.5, pixel % side - 5.5);
            return radius > 3.6 && radius < 5.2
                    ? 4
                    : StrictMath.hypot(pixel / side - 4.5, pixel % side - 6.5) < 1 ? 7 : 1;
        });
        SparseMatrix.Builder entries = new SparseMatrix.Builder(rays.size(), side * side);
        List<List<Integer>> pixels = List.copyOf(rays.values());
        IntStream.range(0, pixels.size()).forEach(i -> pixels.get(i).forEach(pixel -> entries.add(i, pixel, 1)));
        SparseMatrix matrix = entries.build();
        Numbers sums = new Numbers(List.of(Row.of("", Vectors.of(matrix.rows(), i -> matrix.dot(i, image)))));
        return Statement.of(
                        ("1 ".repeat(side) + ";").repeat(side),
                        new ProblemSet(new RowsSet(LinearText.EQUATIONS, Numbers.of(matrix), sums), false, true))
                .withMethods(List.of("cyclic", "a = 1; i = next; dual((1-a)*x + a*Pi x)"))
                .withStop(StopPart.GAP, Numbers.typed("0.01"))
                .withStop(StopPart.ITERATIONS, Numbers.typed("100000"));
    }

    private static Statement transport() {
        Numbers kernel = cells((i, j) -> Decimals.digits(StrictMath.exp(-(i - j) * (i - j) / 8.0), 4));
        return Statement.of(
                        "",
                        ProblemSet.typed(
                                SumsSet.OF_ROWS, "1 1 2 3 5 8 12 16 20 24 26 28 28 26 24 20 16 12 8 5 3 2 1 1"),
                        ProblemSet.typed(
                                SumsSet.OF_COLUMNS, "3 8 16 25 30 25 16 8 4 2 1 1 1 2 4 9 18 28 33 28 18 8 3 1"))
                .withStart(kernel);
    }

    private static Problem example(String id, String name, String function, String notes, Statement statement) {
        return new Problem("example:" + id, name, "", notes, FunctionChoice.of(function), statement, Map.of());
    }
}

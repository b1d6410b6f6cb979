package org.bregman.proof.internal.verdict;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bregman.formula.program.Node;
import org.bregman.functions.Location;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;

/** The points uᵢ as typed, with the values φ and the slopes vᵢ of their coordinates. */
public final class ExactPoints {
    public final KnownFunction function;
    public final ExactField field;
    public final Exact[][] points;

    final ExactSummand summand;
    final Optional<ExactSummand> conjugate;
    private final Location[][] locations;
    private final Once<Exact[][]> values;
    private final Once<Exact[][]> gradients;

    /**
     * The equations ⟨normalᵢ, z⟩ = levelᵢ of an equidistant set, one for each point after the first. The normals are the edges of a hull.
     *
     * @param corner the point or the gradient that they start from
     */
    public record Equations(Exact[] corner, Exact[][] normals, Exact[] levels) {}

    private ExactPoints(KnownFunction function, Node[][] cells, ExactField field) {
        this.function = function;
        this.field = field;
        summand = new ExactSummand(function.typed(), field);
        conjugate = function.conjugate().map(typed -> new ExactSummand(typed, field));
        points = Exact.matrix(cells.length, cells[0].length, (i, j) -> field.of(cells[i][j]));
        locations = Arrays.stream(points)
                .map(point -> Arrays.stream(point).map(summand.range::locate).toArray(Location[]::new))
                .toArray(Location[][]::new);
        values = new Once<>(() -> each(summand::value));
        gradients = new Once<>(() -> each(summand::slope));
    }

    /** A first pass meets the whole numbers under logarithms and roots, and the second writes them in coprime factors. */
    public static ExactPoints of(KnownFunction function, Node[][] cells) {
        ExactPoints draft = new ExactPoints(function, cells, new ExactField());
        if (draft.misplaced(false).isEmpty()) {
            Undecidable.attempt(draft.values::get);
        }
        if (draft.misplaced(true).isEmpty()) {
            Undecidable.attempt(draft.gradients::get);
        }
        return new ExactPoints(function, cells, draft.field.refined());
    }

    private Exact[][] each(UnaryOperator<Exact> rule) {
        Map<Exact, Exact> known = new HashMap<>();
        return Exact.matrix(points.length, dimension(), (i, j) -> known.computeIfAbsent(points[i][j], rule));
    }

    public int dimension() {
        return points[0].length;
    }

    /** The first point outside the domain, or else the first on its boundary if the interior is needed. */
    Optional<Conclusion> misplaced(boolean needsInterior) {
        for (Location fault :
                needsInterior ? List.of(Location.OUTSIDE, Location.BOUNDARY) : List.of(Location.OUTSIDE)) {
            for (int i = 0; i < points.length; i++) {
                int j = Arrays.asList(locations[i]).indexOf(fault);
                if (j >= 0) {
                    return Optional.of(new Conclusion.Misplaced(i, j, fault == Location.OUTSIDE));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether all points have the same polynomial in a coordinate. */
    boolean isFixed(int j) {
        return Arrays.stream(points).allMatch(point -> point[j].equals(points[0][j]));
    }

    Optional<Conclusion> inFace() {
        return IntStream.range(0, dimension())
                .filter(j -> isFixed(j) && locations[0][j] == Location.BOUNDARY)
                .<Conclusion>mapToObj(Conclusion.InFace::new)
                .findFirst();
    }

    /** The points, or their gradients. */
    Exact[][] rows(boolean dual) {
        return dual ? gradients.get() : points;
    }

    /** φ at a coordinate of a point, or φ* at that of its gradient. */
    Exact height(boolean dual, int i, int j) {
        return dual ? points[i][j].multiply(gradients.get()[i][j]).subtract(values.get()[i][j]) : values.get()[i][j];
    }

    /** Those of E← in x if dual, and those of E→ in θ otherwise. */
    public Equations equations(boolean dual) {
        Exact[][] rows = rows(dual);
        Exact[] heights = Exact.all(
                rows.length,
                i -> Arrays.stream(Exact.all(dimension(), j -> height(dual, i, j)))
                        .reduce(Exact.ZERO, Exact::add));
        return new Equations(
                rows[0],
                Exact.matrix(rows.length - 1, dimension(), (i, j) -> rows[i + 1][j].subtract(rows[0][j])),
                Exact.all(rows.length - 1, i -> heights[i + 1].subtract(heights[0])));
    }
}

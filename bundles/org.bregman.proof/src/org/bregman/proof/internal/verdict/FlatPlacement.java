package org.bregman.proof.internal.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.bregman.functions.work.Checkpoint;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.Imprecise;

/**
 * Decides whether the flat {o + C t : A t = b} meets a box, by the simplex method with Bland's rule, which needs only signs. As many
 * coordinates as the flat has dimensions are held at an end of the box; at an open end, an infinitesimal ε inside it. A coordinate that then
 * lies outside is exchanged for a held one that can bring it in. If none can, its equation is the witness.
 */
final class FlatPlacement {
    private final Precision precision;
    private final Exact[] origin;
    private final Exact[][] coordinates;
    private final Exact[][] equations;
    private final Exact[] levels;

    /** The coordinates that are held, each with its end. In a box without ends they are held at 0. */
    private final SortedMap<Integer, ExactRange.Bound> held = new TreeMap<>();

    private SquareSystem system;

    /** The equations A are independent, and so are the columns of C. */
    FlatPlacement(Precision precision, Exact[] origin, Exact[][] coordinates, Exact[][] equations, Exact[] levels) {
        this.precision = precision;
        this.origin = origin;
        this.coordinates = coordinates;
        this.equations = equations;
        this.levels = levels;
        system = new SquareSystem(precision, dimension() == 0 ? equations : new Exact[0][]);
    }

    int dimension() {
        return coordinates[0].length - equations.length;
    }

    /** An equation ⟨d, z⟩ = b that holds on the flat and nowhere in the box; empty if the two meet. */
    Optional<Conclusion.Separation> separation(ExactRange box) {
        start(box);
        while (true) {
            Checkpoint.pass();
            SquareSystem.Solution corner = corner();
            SquareSystem.Solution drift = drift();
            Optional<Map.Entry<Integer, ExactRange.Bound>> violated = IntStream.range(0, origin.length)
                    .boxed()
                    .filter(j -> !held.containsKey(j))
                    .flatMap(j -> box.bounds().stream()
                            .filter(end -> isBeyond(corner, drift, j, end))
                            .map(end -> Map.entry(j, end)))
                    .findFirst();
            if (violated.isEmpty()) {
                return Optional.empty();
            }
            int stray = violated.get().getKey();
            ExactRange.Bound end = violated.get().getValue();
            Optional<Integer> helping = held.keySet().stream()
                    .filter(k -> response(k).at(Exact.ZERO, coordinates[stray]).sign()
                                    * held.get(k).inward()
                            == end.inward())
                    .findFirst();
            if (helping.isEmpty()) {
                return Optional.of(witness(stray));
            }
            held.remove(helping.get());
            held.put(stray, end);
            factorise();
        }
    }

    private void start(ExactRange box) {
        if (dimension() == 0) {
            return;
        }
        List<Integer> chosen = new ProvedRank(
                        precision,
                        Stream.of(equations, coordinates)
                                .flatMap(Arrays::stream)
                                .toArray(Exact[][]::new))
                .rows();
        held.clear();
        ExactRange.Bound first = box.bounds().stream().findFirst().orElse(new ExactRange.Bound(Exact.ZERO, 1, true));
        chosen.stream().filter(row -> row >= equations.length).forEach(row -> held.put(row - equations.length, first));
        if (held.size() != dimension()) {
            throw new Imprecise(Imprecise.OPEN);
        }
        factorise();
    }

    private void factorise() {
        system = new SquareSystem(
                precision,
                Stream.concat(Arrays.stream(equations), held.keySet().stream().map(j -> coordinates[j]))
                        .toArray(Exact[][]::new));
    }

    private SquareSystem.Solution solve(boolean withLevels, Function<Integer, Exact> ofHeld) {
        Stream<Exact> ofEquations = Arrays.stream(levels).map(level -> withLevels ? level : Exact.ZERO);
        return system.solve(
                Stream.concat(ofEquations, held.keySet().stream().map(ofHeld)).toArray(Exact[]::new));
    }

    /** The point is the corner plus ε times the drift. */
    private SquareSystem.Solution corner() {
        return solve(true, j -> held.get(j).value().subtract(origin[j]));
    }

    private SquareSystem.Solution drift() {
        return solve(false, j -> margin(held.get(j)));
    }

    private static Exact margin(ExactRange.Bound end) {
        return Exact.of(end.isClosed() ? 0 : end.inward());
    }

    /** How the point moves when one held coordinate does. */
    private SquareSystem.Solution response(int moved) {
        return solve(false, j -> j == moved ? Exact.ONE : Exact.ZERO);
    }

    private boolean isBeyond(SquareSystem.Solution corner, SquareSystem.Solution drift, int j, ExactRange.Bound end) {
        int side = corner.at(origin[j], coordinates[j]).minus(end.value()).sign();
        if (side == 0) {
            side = drift.at(margin(end).negate(), coordinates[j]).sign();
        }
        return side == -end.inward();
    }

    private Conclusion.Separation witness(int stray) {
        List<Amount> normal = IntStream.range(0, origin.length)
                .mapToObj(j -> held.containsKey(j)
                        ? response(j)
                                .at(Exact.ZERO, coordinates[stray])
                                .amount()
                                .negate()
                        : Amount.of(j == stray ? Exact.ONE : Exact.ZERO, precision.bits()))
                .toList();
        return new Conclusion.Separation(
                stray,
                normal,
                solve(true, j -> origin[j].negate())
                        .at(origin[stray], coordinates[stray])
                        .amount());
    }

    /** The coordinates of a flat that is one point. */
    List<SquareSystem.Quotient> point() {
        return along(corner(), true);
    }

    private List<SquareSystem.Quotient> along(SquareSystem.Solution t, boolean fromOrigin) {
        return IntStream.range(0, origin.length)
                .mapToObj(j -> t.at(fromOrigin ? origin[j] : Exact.ZERO, coordinates[j]))
                .toList();
    }

    /** A member in the interior of a box that the flat has been found to meet, for a power of ½ as ε. */
    List<SquareSystem.Quotient> member(ExactRange box) {
        for (int halvings = 0; halvings < precision.bits(); halvings += 1 + halvings / 4) {
            BigFraction step = BigFraction.ONE_HALF.pow(halvings);
            List<SquareSystem.Quotient> member = along(
                    solve(
                            true,
                            j -> held.get(j)
                                    .value()
                                    .subtract(origin[j])
                                    .add(margin(held.get(j)).multiply(step))),
                    true);
            if (member.stream().allMatch(z -> box.isInterior(z.ball))) {
                return member;
            }
        }
        throw new Imprecise(Imprecise.OPEN);
    }

    /** A basis of the flat's directions, rounded. */
    List<double[]> directions() {
        return held.keySet().stream()
                .map(j -> along(response(j), false).stream()
                        .mapToDouble(z -> z.ball.toDouble())
                        .toArray())
                .toList();
    }
}

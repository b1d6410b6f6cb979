package org.bregman.proof.internal.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.bregman.functions.Location;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Undecidable;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.Imprecise;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;

/**
 * Proves the verdict of one operator at one precision. E← is linear in x, and E→ in θ = ∇f(y); that variable is called z here. The
 * equations are first tested by themselves, then within the operator's hull, and last against the domain.
 */
public final class OperatorProof {
    private static final String NOT_INVERTED =
            "The equations have one solution θ, but no point was shown to have θ as its gradient. To rule one out takes the range of φ′, which is not proved for a typed formula.";

    private final Precision precision;
    private final ExactPoints set;
    private final Operator operator;
    private final Function<Operator, Center> guesses;
    private final int n;

    /** Whether the equations are those of E←, whose normals are differences of gradients. */
    private final boolean dual;

    /** The coordinates in which the points differ. The others have no part in the equations. */
    private final int[] free;

    /** The equations that are independent, and how many. */
    private List<Integer> independentRows = List.of();

    private int rank;

    /** The guesses are only starts for Newton's method. */
    public OperatorProof(Precision precision, ExactPoints set, Operator operator, Function<Operator, Center> guesses) {
        this.precision = precision;
        this.set = set;
        this.operator = operator;
        this.guesses = guesses;
        n = set.dimension();
        dual = isBackward(operator);
        free = IntStream.range(0, n).filter(j -> !set.isFixed(j)).toArray();
    }

    /** Whether the operator's equidistant set is E←. */
    public static boolean isBackward(Operator operator) {
        return operator == Operator.BACKWARD
                || operator == Operator.BACKWARD_PSEUDO
                || operator == Operator.DUAL_BACKWARD;
    }

    /** How many of the equations are independent, once a conclusion has been reached from them. */
    public int rank() {
        return rank;
    }

    /** Throws {@link Imprecise} if more bits may help, and {@link Undecidable} if they will not. */
    public Conclusion conclude() {
        Optional<Conclusion> unfit = set.misplaced(dual || operator == Operator.DUAL_BACKWARD_PSEUDO);
        if (unfit.isPresent()) {
            return unfit.get();
        }
        ExactPoints.Equations all = set.equations(dual);
        ProvedRank independent = new ProvedRank(precision, all.normals());
        Optional<Conclusion.Combination> contradiction = independent.contradiction(all.levels());
        if (contradiction.isPresent()) {
            return new Conclusion.Contradiction(contradiction.get(), false);
        }
        List<Integer> rows = independent.rows();
        independentRows = rows;
        rank = rows.size();
        ExactPoints.Equations kept = new ExactPoints.Equations(
                all.corner(), pick(all.normals(), rows), Exact.all(rank, k -> all.levels()[rows.get(k)]));
        return switch (operator) {
            case BACKWARD -> {
                Exact[][] edges = set.equations(false).normals();
                yield linear(kept, set.points[0], pick(edges, new ProvedRank(precision, edges).basis()));
            }
            case BACKWARD_PSEUDO, FORWARD_PSEUDO, DUAL_BACKWARD_PSEUDO -> linear(kept, kept.corner(), kept.normals());
            case FORWARD, DUAL_BACKWARD -> set.inFace().orElseGet(() -> curved(kept));
        };
    }

    private static Exact[][] pick(Exact[][] rows, List<Integer> chosen) {
        return chosen.stream().map(i -> rows[i]).toArray(Exact[][]::new);
    }

    /** Where z must lie. The range of a typed formula's φ′ is not known, and nothing is assumed of it. */
    private ExactRange range() {
        ExactRange whole = dual
                ? set.summand.range
                : set.conjugate.map(conjugate -> conjugate.range).orElse(ExactRange.REALS);
        boolean needsGradient = operator == Operator.FORWARD
                || operator == Operator.FORWARD_PSEUDO
                || operator == Operator.DUAL_BACKWARD;
        return needsGradient ? whole.interior() : whole;
    }

    private Exact[][] freeAxes() {
        return Exact.matrix(free.length, n, (k, j) -> j == free[k] ? Exact.ONE : Exact.ZERO);
    }

    /** For z in the flat through a corner along independent edges. */
    private Conclusion linear(ExactPoints.Equations kept, Exact[] corner, Exact[][] edges) {
        boolean spans = edges.length == free.length;
        Exact[][] directions = spans ? freeAxes() : edges;
        Exact[] origin = Exact.all(n, j -> spans && !set.isFixed(j) ? Exact.ZERO : corner[j]);
        Exact[][] matrix = Exact.matrix(rank, directions.length, (i, k) -> Exact.dot(kept.normals()[i], directions[k]));
        Exact[] right = Exact.all(rank, i -> kept.levels()[i].subtract(Exact.dot(kept.normals()[i], origin)));
        ProvedRank onHull = new ProvedRank(precision, matrix);
        Optional<Conclusion.Combination> contradiction = onHull.contradiction(right);
        if (contradiction.isPresent()) {
            return new Conclusion.Contradiction(amongAll(contradiction.get()), true);
        }
        List<Integer> rows = onHull.rows();
        FlatPlacement flat = new FlatPlacement(
                precision,
                origin,
                Exact.matrix(n, directions.length, (j, k) -> directions[k][j]),
                pick(matrix, rows),
                Exact.all(rows.size(), k -> right[rows.get(k)]));
        Optional<Conclusion.Separation> separation = flat.separation(range());
        if (flat.dimension() == 0) {
            return separation.isPresent()
                    ? new Conclusion.Outside(
                            amounts(flat.point()), separation.get().coordinate())
                    : placed(flat.point());
        }
        if (separation.isPresent()) {
            return new Conclusion.Separated(separation.get());
        }
        if (flat.separation(range().interior()).isPresent()) {
            throw new Undecidable(
                    "There is a center, but all centers lie on the boundary, and it was not told whether there is more than one.");
        }
        return new Conclusion.Many(amounts(flat.member(range())), flat.directions());
    }

    /** From multipliers of the independent equations to those of all. */
    private Conclusion.Combination amongAll(Conclusion.Combination ofKept) {
        List<Amount> all = IntStream.range(0, set.points.length - 1)
                .mapToObj(i -> independentRows.contains(i)
                        ? ofKept.multipliers().get(independentRows.indexOf(i))
                        : known(Exact.ZERO))
                .toList();
        return new Conclusion.Combination(all, ofKept.value());
    }

    private static List<Amount> amounts(List<SquareSystem.Quotient> z) {
        return z.stream().map(SquareSystem.Quotient::amount).toList();
    }

    private Amount known(Exact value) {
        return Amount.of(value, precision.bits());
    }

    /** The center whose z is the one solution, which lies in its range. */
    private Conclusion placed(List<SquareSystem.Quotient> solution) {
        List<Amount> z = new ArrayList<>();
        Map<Integer, Exact> ends = new TreeMap<>();
        for (SquareSystem.Quotient entry : solution) {
            Optional<Exact> end = range().bounds().stream()
                    .map(ExactRange.Bound::value)
                    .filter(value -> entry.minus(value).sign() == 0)
                    .findFirst();
            end.ifPresent(value -> ends.put(z.size(), value));
            z.add(end.map(this::known).orElseGet(() -> entry.isProvedZero() ? known(Exact.ZERO) : entry.amount()));
        }
        Optional<ExactSummand> own = dual ? Optional.of(set.summand) : set.conjugate;
        if (own.isEmpty()) {
            return byInversion(z);
        }
        boolean mapped = !dual && operator != Operator.DUAL_BACKWARD_PSEUDO && !set.function.isItsOwnConjugate();
        List<Amount> center = IntStream.range(0, n)
                .mapToObj(j ->
                        isKept(j) ? known(set.points[0][j]) : mapped ? own.get().slope(z.get(j)) : z.get(j))
                .toList();
        Amount radius = radius(
                z,
                j -> ends.containsKey(j)
                        ? known(own.get().value(ends.get(j)))
                        : own.get().value(z.get(j)));
        return new Conclusion.One(center, radius, z, List.of(), List.copyOf(ends.keySet()));
    }

    /** Whether the center has the points' own value in a coordinate, as it has where they agree, unless it is a pseudo-center. */
    private boolean isKept(int j) {
        return set.isFixed(j)
                && (operator == Operator.BACKWARD
                        || operator == Operator.FORWARD
                        || operator == Operator.DUAL_BACKWARD);
    }

    /** The distance from the first point is Σ g(zⱼ) − aⱼzⱼ + g*(aⱼ), where g is φ and a is v₀ backward, and g is φ* and a is u₀ forward. */
    private Amount radius(List<Amount> z, IntFunction<Amount> height) {
        boolean isThePoint =
                free.length == 0 && IntStream.range(0, n).allMatch(j -> isKept(j) || isItsOwnSlope(set.points[0][j]));
        Amount sum = known(Exact.ZERO);
        for (int j = 0; j < n && !isThePoint; j++) {
            if (!isKept(j)) {
                sum = sum.add(height.apply(j))
                        .add(z.get(j).multiply(set.rows(dual)[0][j].negate()))
                        .add(known(set.height(dual, 0, j)));
            }
        }
        return sum;
    }

    private boolean isItsOwnSlope(Exact t) {
        return set.summand.range.locate(t) == Location.INTERIOR
                && Undecidable.attempt(() -> set.summand.slope(t)).equals(Optional.of(t));
    }

    /** Under a typed formula. A point that has θ as its gradient also proves that θ is in the range. */
    private Conclusion byInversion(List<Amount> theta) {
        int[] moving = IntStream.range(0, n).filter(j -> !isKept(j)).toArray();
        Real[] start = start(operator == Operator.FORWARD ? operator : Operator.FORWARD_PSEUDO);
        List<Amount> y =
                new ArrayList<>(Arrays.stream(set.points[0]).map(this::known).toList());
        try {
            for (int j : moving) {
                if (theta.get(j).ball().isZero() && isItsOwnSlope(Exact.ZERO)) {
                    y.set(j, known(Exact.ZERO));
                    continue;
                }
                Krawczyk inversion = new Krawczyk(
                        precision,
                        set.summand,
                        set.conjugate,
                        true,
                        new Real[] {theta.get(j).ball()},
                        new Real[0][],
                        new Real[0]);
                y.set(j, Amount.of(inversion.enclose(new Real[] {start[j]})[0]));
            }
        } catch (Undecidable notFound) {
            throw new Undecidable(NOT_INVERTED);
        } catch (Imprecise notEnclosed) {
            throw new Imprecise(NOT_INVERTED);
        }
        Amount radius = radius(theta, j -> conjugateAt(y.get(j), theta.get(j)));
        return new Conclusion.One(
                operator == Operator.DUAL_BACKWARD_PSEUDO ? theta : y, radius, theta, balls(y), List.of());
    }

    /** φ*(θ) = yθ − φ(y), where θ = φ′(y). */
    private Amount conjugateAt(Amount y, Amount theta) {
        return Amount.of(y.ball().multiply(theta.ball()))
                .add(set.summand.value(Amount.of(y.ball())).negate());
    }

    /**
     * For the forward center, which lies in the hull of the points, and the dual backward one, whose gradient lies in that of the gradients.
     * Two such centers would have ⟨∇f(x) − ∇f(x′), x − x′⟩ = 0, which strict convexity forbids.
     */
    private Conclusion curved(ExactPoints.Equations kept) {
        if (set.function.isItsOwnConjugate()) {
            return linear(kept, kept.corner(), kept.normals());
        }
        if (rank == free.length) {
            return linear(
                    kept,
                    Exact.all(n, j -> !set.isFixed(j) || dual ? set.points[0][j] : set.summand.slope(set.points[0][j])),
                    freeAxes());
        }
        Exact[][] normals = Exact.matrix(rank, free.length, (i, k) -> kept.normals()[i][free[k]]);

        if (!(guesses.apply(operator) instanceof Center.Unique guess
                && guess.closeCalls().isEmpty())) {
            Optional<Conclusion.Separation> separation = new FlatPlacement(
                            precision,
                            Exact.all(free.length, k -> Exact.ZERO),
                            Exact.identity(free.length),
                            normals,
                            kept.levels())
                    .separation(range());
            if (separation.isPresent()) {
                Conclusion.Separation found = separation.get();
                return new Conclusion.Separated(new Conclusion.Separation(
                        free[found.coordinate()], spread(found.normal(), j -> Exact.ZERO), found.level()));
            }
        }
        Real[] corner = Real.all(free.length, k -> kept.corner()[free[k]].value(precision.bits()));
        Real[][] edges = precision.balls(normals);
        Real[] levels = precision.balls(kept.levels());
        Real[] start = start(operator);
        if (!dual && set.conjugate.isPresent() && range().bounds().isEmpty()) {
            // Where every vector is a gradient, θ is the better unknown: it keeps its digits however near the boundary
            // y is.
            ExactSummand conjugate = set.conjugate.get();
            Optional<double[]> given = guess(operator).flatMap(Center.Unique::dualPoint);
            Real[] first = Real.all(
                    free.length,
                    k -> given.map(theta -> precision.of(theta[free[k]]))
                            .orElseGet(() -> set.summand.slope(start[free[k]])));
            List<Amount> theta = spread(
                    new Krawczyk(precision, conjugate, Optional.of(set.summand), true, corner, edges, levels)
                            .enclose(first),
                    j -> Exact.ZERO);
            List<Amount> y = IntStream.range(0, n)
                    .mapToObj(j -> isKept(j) ? known(set.points[0][j]) : conjugate.slope(theta.get(j)))
                    .toList();
            return new Conclusion.One(
                    y, radius(theta, j -> conjugate.value(theta.get(j))), List.of(), balls(theta), List.of());
        }
        Krawczyk test = new Krawczyk(precision, set.summand, set.conjugate, dual, corner, edges, levels);
        List<Amount> x = spread(test.enclose(Real.all(free.length, k -> start[free[k]])), j -> set.points[0][j]);
        List<Amount> z = dual ? x : x.stream().map(set.summand::slope).toList();
        return new Conclusion.One(
                x,
                radius(z, j -> dual ? set.summand.value(x.get(j)) : conjugateAt(x.get(j), z.get(j))),
                List.of(),
                balls(x),
                List.of());
    }

    private static List<Real> balls(List<Amount> amounts) {
        return amounts.stream().map(Amount::ball).toList();
    }

    private List<Amount> spread(Real[] ofFree, IntFunction<Exact> ofFixed) {
        return spread(Stream.of(ofFree).map(Amount::of).toList(), ofFixed);
    }

    private Optional<Center.Unique> guess(Operator guessed) {
        return Optional.of(guesses.apply(guessed))
                .filter(Center.Unique.class::isInstance)
                .map(Center.Unique.class::cast);
    }

    /** From the free coordinates to all. */
    private List<Amount> spread(List<Amount> ofFree, IntFunction<Exact> ofFixed) {
        return IntStream.range(0, n)
                .mapToObj(j -> set.isFixed(j) ? known(ofFixed.apply(j)) : ofFree.get(Arrays.binarySearch(free, j)))
                .toList();
    }

    /** The solver's center, or in a coordinate in which that is not interior, the point of its gradient or the mean of the points. */
    private Real[] start(Operator guessed) {
        Optional<Center.Unique> guess = guess(guessed);
        return Real.all(n, j -> {
            Exact sum = Arrays.stream(set.points).map(point -> point[j]).reduce(Exact.ZERO, Exact::add);
            Stream<Optional<Real>> offers = Stream.of(
                    guess.map(c -> precision.of(c.coordinate(j))),
                    guess.flatMap(Center.Unique::dualPoint)
                            .flatMap(theta -> set.conjugate.map(own -> own.slope(precision.of(theta[j])))),
                    Optional.of(
                            sum.multiply(new BigFraction(1, set.points.length)).value(precision.bits())));
            Stream<Real> nearEnds = set.summand.range.bounds().stream()
                    .map(end -> end.value()
                            .value(precision.bits())
                            .add(precision.of(end.inward()).scaled(-Byte.SIZE)));
            return Stream.concat(offers.flatMap(Optional::stream), nearEnds)
                    .filter(set.summand.range::isInterior)
                    .findFirst()
                    .orElseThrow(() -> new Imprecise(Imprecise.OPEN));
        });
    }
}

package org.bregman.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.PointForm;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.NoReturnException;
import org.bregman.functions.support.Vectors;
import org.bregman.model.FunctionChoice;
import org.bregman.model.PointTable;
import org.bregman.model.PreparedPoints;
import org.bregman.model.Row;
import org.bregman.model.Scenario;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.jspecify.annotations.Nullable;

/** A scenario whose cells and function are usable, with its results, each computed when it is first asked for. */
public final class Study {
    /** When a comparison goes on to the balls, centroids and fits. */
    public enum Summaries {
        NEVER,
        FOR_WANT_OF_CENTERS,
        ALWAYS
    }

    private final Scenario source;
    private final PreparedPoints prepared;
    private final Optional<String> group;
    private final Scenario scenario;
    private final ChosenFunction function;
    private final double[][] points;
    private final Optional<PointForm.Look> look;
    /** Null if the function has a fault. */
    private final @Nullable Analysis analysis;

    private volatile @Nullable String failure;

    private Study(Scenario source, PreparedPoints prepared, Optional<String> group) {
        this.source = source;
        this.prepared = prepared;
        this.group = group;
        function = ChosenFunction.of(source.function());
        scenario = source.withPoints(function.named(prepared.table()));
        look = function.look();
        points = scenario.points().values();
        failure = function.fault().orElse(null);
        try {
            analysis = failure != null
                    ? null
                    : function.run(() -> Solver.standard().analyze(function.function(), points));
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    /** Throws {@link InputException} if a cell has no value or the function cannot be had. */
    public static Study of(Scenario scenario) {
        return new Study(scenario, PreparedPoints.of(scenario.points()), Optional.empty());
    }

    /** One study for each label, in order of appearance. */
    public List<Study> byLabel() {
        Map<String, List<Integer>> groups = prepared.byLabel();
        if (groups.keySet().equals(Set.of(""))) {
            throw new InputException("The points have no labels. Name their column with --label-column.");
        }
        return groups.entrySet().stream()
                .map(each -> new Study(source, prepared.only(each.getValue()), Optional.of(each.getKey())))
                .toList();
    }

    /** The scenario as the user has it, with all its cells. */
    public Scenario source() {
        return source;
    }

    public PreparedPoints prepared() {
        return prepared;
    }

    public Optional<String> group() {
        return group;
    }

    /** The scenario with just the points that are solved. */
    public Scenario scenario() {
        return scenario;
    }

    public ChosenFunction function() {
        return function;
    }

    /** How the points are drawn, if they are typed in a form of their own. */
    public Optional<PointForm.Look> look() {
        return look;
    }

    public double[][] points() {
        return points;
    }

    /** Runs work on the analysis. After a function has hung, the analysis is locked for good and is not touched again. */
    public <T> T with(Function<Analysis, T> work) {
        String known = failure;
        if (known != null) {
            throw new InputException(known);
        }
        try {
            return function.run(() -> work.apply(Objects.requireNonNull(analysis)));
        } catch (InputException e) {
            failure = e.getCause() instanceof NoReturnException ? e.getMessage() : null;
            throw e;
        }
    }

    public Map<Operator, Center> centers(Collection<Operator> operators) {
        try {
            Map<Operator, Center> centers = new EnumMap<>(Operator.class);
            centers.putAll(with(a -> a.centers(operators)));
            centers.replaceAll((operator, center) -> new Numbering(prepared).apply(center));
            return centers;
        } catch (InputException e) {
            Map<Operator, Center> spoiled = new EnumMap<>(Operator.class);
            operators.forEach(operator -> spoiled.put(operator, new Center.Undecided(e.getMessage())));
            return spoiled;
        }
    }

    /** The centers, with digits if that is above 0, and with the classical circumcenter if wanted. */
    public Comparison compare(Collection<Operator> operators, int digits, boolean withClassical, Summaries summaries) {
        Map<Operator, Center> centers = centers(operators);
        Map<Operator, Digits> precise = new EnumMap<>(Operator.class);
        centers.forEach((operator, center) -> {
            if (digits > 0 && center instanceof Center.Unique) {
                precise.put(operator, with(a -> a.digits(operator, prepared::exact, digits)));
            }
        });
        Comparison comparison = new Comparison(
                scenario,
                function,
                centers,
                precise,
                withClassical && look.isEmpty()
                        ? Optional.of(Solver.standard()
                                .analyze(StandardFunctions.ENERGY, points)
                                .center(Operator.FORWARD_PSEUDO))
                        : Optional.empty(),
                List.of(),
                group);
        return summaries == Summaries.ALWAYS || summaries == Summaries.FOR_WANT_OF_CENTERS && comparison.lacksCenters()
                ? comparison.with(Arrays.stream(Summary.Kind.values())
                        .map(kind -> summary(kind, digits))
                        .toList())
                : comparison;
    }

    /** A ball, a centroid or a fit, with digits if that is above 0. */
    public Summary summary(Summary.Kind kind, int digits) {
        try {
            return with(a -> new Summariser(a, prepared, function.function()).find(kind, digits));
        } catch (InputException e) {
            return new Summary(kind, new Center.Undecided(e.getMessage()), Optional.empty(), Optional.empty());
        }
    }

    /** A new scenario of the points that support a ball. */
    public Scenario support(Direction direction) {
        Summary ball = summary(Summary.Kind.ball(direction), 0);
        if (ball.support().isEmpty()) {
            throw new InputException(
                    "There is no " + direction.id() + " ball. " + ball.center().message());
        }
        return source.ofPoints(ball.support().stream().map(Summary.Member::row).toList(), "Support of " + source.name())
                .withNotes("The support of the " + direction.id() + " ball of " + source.name()
                        + ". That ball's center is "
                        + (direction == Direction.FORWARD
                                ? "their forward center."
                                : "their dual backward center, which Dual operators shows."));
    }

    public Explanation explain() {
        return with(a -> new Explanation(a.backwardSet(), a.forwardSet(), a.theory()));
    }

    /** The scenario (f*, ∇f(S)). */
    public Scenario dual() {
        if (look.isPresent()) {
            throw new InputException(
                    "A family has no dual scenario. The Comparison view can show its results in natural coordinates.");
        }
        double[][] gradients = with(a -> IntStream.range(0, points.length)
                .mapToObj(i -> {
                    Checkpoint.pass();
                    double[] gradient = function.domain().isInterior(points[i])
                            ? function.function().gradient(points[i])
                            : null;
                    if (gradient == null || !Vectors.isFinite(gradient)) {
                        throw new InputException("There is no dual scenario: f has no finite gradient at point "
                                + (prepared.row(i) + 1) + ".");
                    }
                    return gradient;
                })
                .toArray(double[][]::new));
        List<Row> rows = IntStream.range(0, points.length)
                .mapToObj(i -> Row.of(scenario.points().rows().get(i).label(), gradients[i]))
                .toList();
        return Scenario.of(
                        "Dual of " + scenario.name(),
                        scenario.function().withConjugate(!scenario.function().conjugate()),
                        PointTable.of(rows))
                .withGroup(scenario.group())
                .withNotes(
                        "The gradients of " + scenario.name() + ", rounded to doubles, under the conjugate function.");
    }

    private static Optional<PointForm.Look> lookOf(FunctionChoice choice) {
        try {
            return ChosenFunction.of(choice).look();
        } catch (InputException unusable) {
            return Optional.empty();
        }
    }

    /** The four centers under each function; a function whose domain does not hold the points is left out. */
    public static List<Comparison> underEach(
            Scenario scenario, List<FunctionChoice> functions, Consumer<String> leftOut) {
        List<Comparison> all = new ArrayList<>();
        PreparedPoints.of(scenario.points()).table().values();
        Optional<PointForm.Look> look = lookOf(scenario.function());
        for (FunctionChoice choice : functions) {
            try {
                // The same numbers mean something else in another form.
                if (!lookOf(choice).equals(look)) {
                    continue;
                }
                Comparison comparison = of(scenario.withFunction(
                                choice.isSameFamily(scenario.function())
                                        ? scenario.function().withConjugate(false)
                                        : choice))
                        .compare(Operator.FOUR, 0, false, Summaries.NEVER);
                if (comparison.centers().get(Operator.FORWARD) instanceof Center.Undefined why) {
                    throw new InputException(why.message());
                }
                all.add(comparison);
            } catch (InputException e) {
                leftOut.accept(ChosenFunction.nameOf(choice) + ": " + e.getMessage());
            }
        }
        return all;
    }
}

package org.bregman.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.NoReturnException;
import org.bregman.functions.support.Vectors;
import org.bregman.model.FunctionChoice;
import org.bregman.model.PointTable;
import org.bregman.model.Row;
import org.bregman.model.Scenario;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.jspecify.annotations.Nullable;

/** A scenario whose cells and function are usable, with its results, each computed when it is first asked for. */
public final class Study {
    private final Scenario scenario;
    private final ChosenFunction function;
    private final double[][] points;
    /** Null if the function has a fault. */
    private final @Nullable Analysis analysis;

    private volatile @Nullable String failure;

    private Study(Scenario scenario) {
        this.scenario = scenario;
        function = ChosenFunction.of(scenario.function());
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
        return new Study(scenario);
    }

    public Scenario scenario() {
        return scenario;
    }

    public ChosenFunction function() {
        return function;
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
            return with(a -> a.centers(operators));
        } catch (InputException e) {
            Map<Operator, Center> spoiled = new EnumMap<>(Operator.class);
            operators.forEach(operator -> spoiled.put(operator, new Center.Undecided(e.getMessage())));
            return spoiled;
        }
    }

    /** The centers, with digits if that is above 0, and with the classical circumcenter if wanted. */
    public Comparison compare(Collection<Operator> operators, int digits, boolean withClassical) {
        Map<Operator, Center> centers = centers(operators);
        Map<Operator, Digits> precise = new EnumMap<>(Operator.class);
        centers.forEach((operator, center) -> {
            if (digits > 0 && center instanceof Center.Unique) {
                precise.put(operator, with(a -> a.digits(operator, scenario.points()::exact, digits)));
            }
        });
        return new Comparison(
                scenario,
                function,
                centers,
                precise,
                withClassical
                        ? Optional.of(Solver.standard()
                                .analyze(StandardFunctions.ENERGY, points)
                                .center(Operator.FORWARD_PSEUDO))
                        : Optional.empty());
    }

    public Explanation explain() {
        return with(a -> new Explanation(a.backwardSet(), a.forwardSet(), a.theory()));
    }

    /** The scenario (f*, ∇f(S)). */
    public Scenario dual() {
        double[][] gradients = with(a -> IntStream.range(0, points.length)
                .mapToObj(i -> {
                    Checkpoint.pass();
                    double[] gradient = function.domain().isInterior(points[i])
                            ? function.function().gradient(points[i])
                            : null;
                    if (gradient == null || !Vectors.isFinite(gradient)) {
                        throw new InputException(
                                "There is no dual scenario: f has no finite gradient at point " + (i + 1) + ".");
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

    /** The four centers under each function; a function whose domain does not hold the points is left out. */
    public static List<Comparison> underEach(
            Scenario scenario, List<FunctionChoice> functions, Consumer<String> leftOut) {
        List<Comparison> all = new ArrayList<>();
        scenario.points().values();
        for (FunctionChoice choice : functions) {
            try {
                Comparison comparison = of(scenario.withFunction(
                                choice.isSameFamily(scenario.function())
                                        ? scenario.function().withConjugate(false)
                                        : choice))
                        .compare(Operator.FOUR, 0, false);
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

package org.bregman.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bregman.base.Defects;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.NoReturnException;
import org.bregman.functions.work.Once;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.model.tables.Row;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.solver.internal.work.Reusable;
import org.jspecify.annotations.Nullable;

/** A scenario whose cells and function are usable, with its results, each computed when it is first asked for. */
public final class Study {
    /** Is told of each result before and after it is found, on the thread that finds it. */
    public interface Listener {
        default void starting(ResultKind kind) {}

        /** All results so far. */
        default void found(Comparison soFar) {}
    }

    /** Measured: the results of so few coordinates are found before another thread could start. */
    private static final int SMALL = 1000;

    private final Scenario source;
    private final PreparedPoints prepared;
    private final Once<Optional<PreparedPoints>> probes =
            new Once<>(() -> prepared().probes());
    private final Once<List<Study>> ofLabels = new Once<>(this::split);
    private final Optional<String> group;
    private final Scenario scenario;
    private final ChosenFunction function;
    private final double[][] points;
    private final PointLayout layout;
    private final TableSource names;
    private final DomainAdvice advice;
    /** Null if the function has a fault. */
    private final @Nullable Analysis analysis;

    private final Map<ResultKind, Result> known = new ConcurrentHashMap<>();
    private volatile @Nullable String failure;

    private Study(Scenario source, PreparedPoints prepared, Optional<String> group) {
        this.source = source;
        this.prepared = prepared;
        this.group = group;
        function = ChosenFunction.of(source.function());
        scenario = source.withPoints(function.named(prepared.table()));
        layout = function.layout();
        names = new TableSource(prepared);
        advice = new DomainAdvice(source, prepared, function, names);
        points = scenario.points().values();
        failure = function.fault().orElse(null);
        function.requireLegendreAt(points);
        try {
            analysis = failure != null
                    ? null
                    : function.run(() -> Solver.standard().analyze(function.function(), points, names));
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    /** Throws {@link InputException} if a cell has no value or the function cannot be had. */
    public static Study of(Scenario scenario) {
        return new Study(
                scenario,
                PreparedPoints.of(scenario.points(), ChosenFunction.layoutOf(scenario.function())),
                Optional.empty());
    }

    /** One study for each label, in order of appearance. */
    public List<Study> byLabel() {
        return ofLabels.get();
    }

    private List<Study> split() {
        Map<String, List<Integer>> groups = prepared.byLabel();
        if (groups.keySet().equals(Set.of(""))) {
            throw new InputException("The points have no labels. Choose a column of labels (--label-column).");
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

    /** The points that are only measured against the results. Throws {@link InputException} if one cannot be prepared. */
    public Optional<PreparedPoints> probes() {
        return probes.get();
    }

    /** The point or the probe that comes from a row of the scenario's table. */
    public double[] pointOf(int row) {
        PreparedPoints own = prepared.point(row) >= 0 ? prepared : probes().orElseThrow();
        return own.table().rows().get(own.point(row)).values();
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

    /** What was made of the points, that the results do not show. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(DataNotes.of(prepared));
        probes().filter(any -> failure == null).flatMap(this::misplacedProbe).ifPresent(notes::add);
        return notes;
    }

    private Optional<String> misplacedProbe(PreparedPoints all) {
        double[][] rows = all.table().values();
        int[] misplaced = function.run(() -> Indices.where(rows.length, i -> !function.holds(rows[i], true)));
        if (misplaced.length == 0) {
            return Optional.empty();
        }
        String others = misplaced.length == 1
                ? ""
                : ", as " + (misplaced.length == 2 ? "is " : "are ") + Wording.count(misplaced.length - 1, "other");
        return Optional.of("The probe " + InputException.quote(all.table().label(misplaced[0]))
                + " is outside the domain or on its boundary" + others
                + ". Where the distance is not defined, none is given.");
    }

    public PointLayout layout() {
        return layout;
    }

    public double[][] points() {
        return points;
    }

    /** Runs work on the analysis. After a function has hung, the analysis is locked for good and is not touched again. */
    public <T> T with(Function<Analysis, T> work) {
        String why = failure;
        if (why != null) {
            throw new InputException(why);
        }
        try {
            return function.run(() -> work.apply(Objects.requireNonNull(analysis)));
        } catch (InputException e) {
            failure = e.getCause() instanceof NoReturnException ? e.getMessage() : null;
            throw e;
        }
    }

    public Map<Operator, Center> centers(Collection<Operator> operators) {
        return compare(ResultRequest.of(operators, 0)).centers();
    }

    /** The results, as soon as all can be had: a large set's operators are shared between two threads. */
    public Comparison compare(ResultRequest request) {
        List<Operator> operators = new ArrayList<>();
        for (ResultKind kind : request.kinds()) {
            if (kind instanceof ResultKind.Circumcenter(Operator operator)) {
                operators.add(operator);
            }
        }
        try {
            if (layout == PointLayout.VECTOR
                    && operators.size() > 1
                    && (long) points.length * points[0].length > SMALL) {
                with(a -> a.centers(operators));
            }
        } catch (RuntimeException metAgainByItsResult) {
            return compare(request, new Listener() {});
        }
        return compare(request, new Listener() {});
    }

    /** The results one by one, so that none waits for a later one. */
    public Comparison compare(ResultRequest request, Listener listener) {
        Comparison found = extend(
                new Comparison(scenario, function, List.of(), group), request.kinds(), request.digits(), listener);
        if (!request.forWantOfCenters().isEmpty() && found.lacksCenters()) {
            found = extend(found, request.forWantOfCenters(), request.digits(), listener);
        }
        return request.prove() ? Proving.of(this, found, request.digits()) : found;
    }

    private Comparison extend(Comparison before, List<ResultKind> kinds, int digits, Listener listener) {
        Comparison soFar = before;
        for (ResultKind kind : kinds) {
            listener.starting(kind);
            soFar = soFar.with(result(kind, digits));
            listener.found(soFar);
        }
        return soFar;
    }

    /** One result, with digits if that is above 0. Nothing is computed that it does not need. */
    public Result result(ResultKind kind, int digits) {
        try {
            return find(kind, digits);
        } catch (RuntimeException failure) {
            return Result.ofDefect(kind, Defects.contained(failure));
        }
    }

    private Result find(ResultKind kind, int digits) {
        if (kind instanceof ResultKind.Classical) {
            if (layout.isForm()) {
                throw new InputException("The classical circumcenter is not offered for distributions or matrices.");
            }
            Analysis euclidean = analysis instanceof Reusable known
                    ? known.underEnergy()
                    : Solver.standard().analyze(StandardFunctions.ENERGY, points);
            return Result.of(kind, kind.center(euclidean));
        }
        try {
            Result result = digits == 0 ? known.get(kind) : null;
            if (result == null) {
                result = with(a -> new ResultFinder(a, prepared, function.function(), advice).find(kind, digits));
            }
            if (digits == 0) {
                known.put(kind, result);
            }
            return result;
        } catch (InputException e) {
            return Result.of(kind, new Center.Undecided(e.getMessage()));
        }
    }

    /** A new scenario of the points that support a ball. */
    public Scenario support(Direction direction) {
        Result ball = result(SummaryShape.BALL.in(direction), 0);
        if (ball.support().isEmpty()) {
            throw new InputException(
                    "There is no " + direction.id() + " ball. " + ball.center().message());
        }
        return source.ofPoints(ball.support().stream().map(Result.Member::row).toList(), "Support of " + source.name())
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
        if (layout.isForm()) {
            throw new InputException(
                    "Distributions and matrices have no dual scenario. The Comparison view can show their results in natural coordinates.");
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
                .mapToObj(i -> Row.of(scenario.points().rows().get(i).label(), gradients[i])
                        .withRole(scenario.points().rows().get(i).role()))
                .toList();
        return Scenario.of(
                        "Dual of " + scenario.name(),
                        scenario.function().withConjugate(!scenario.function().conjugate()),
                        PointTable.of(rows))
                .withGroup(scenario.group())
                .withNotes(
                        "The gradients of " + scenario.name() + ", rounded to doubles, under the conjugate function.");
    }

    /** The four centers under each function; a function whose domain does not hold the points is left out. Where double precision is in doubt, a proof decides. */
    public static List<Comparison> underEach(
            Scenario scenario, List<FunctionChoice> functions, Consumer<String> leftOut) {
        List<Comparison> all = new ArrayList<>();
        PointLayout layout = ChosenFunction.layoutOf(scenario.function());
        PreparedPoints.of(scenario.points(), layout).table().values();
        for (FunctionChoice choice : functions) {
            try {
                // The same numbers mean something else in another form.
                if (ChosenFunction.layoutOf(choice) != layout) {
                    continue;
                }
                Study study = of(scenario.withFunction(
                        choice.isSameFamily(scenario.function())
                                ? scenario.function().withConjugate(false)
                                : choice));
                Comparison comparison = study.compare(ResultRequest.of(Operator.FOUR, 0));
                if (study.prepared.hasTypedDigits()
                        || comparison.centers().values().stream().anyMatch(Study::isInDoubt)) {
                    comparison = Proving.of(study, comparison, 0);
                }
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

    /** Whether double precision has left a verdict open, or calls it close. */
    public static boolean isInDoubt(Center center) {
        return center instanceof Center.Undecided || !center.closeCalls().isEmpty();
    }
}

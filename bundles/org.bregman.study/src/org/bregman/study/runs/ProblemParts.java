package org.bregman.study.runs;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
import org.bregman.iterations.PointMap;
import org.bregman.iterations.StopRule;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.RunSettings;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;
import org.bregman.study.ChosenFunction;

/** The typed parts of a problem as the library takes them. Each throws {@link InputException} with the place of a fault. */
public final class ProblemParts {
    private ProblemParts() {}

    static <T> T refusing(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(place + e.getMessage(), e);
        } catch (InputException e) {
            throw place.isEmpty() ? e : new InputException(place + e.getMessage(), e);
        }
    }

    static double[] start(Statement statement) {
        int rows = statement.start().rows().size();
        int wanted = statement.matrixRows().orElse(rows);
        if (rows > 1 && rows < statement.dimension() && rows != wanted) {
            throw new InputException(
                    "The start has " + rows + " rows, but the sets are about a matrix with " + wanted + ".");
        }
        if (statement.settings().startIsGradient()) {
            return statement.start().bounds("The start's gradient", Double.NEGATIVE_INFINITY);
        }
        return statement.start().vector("The start");
    }

    /** The problem as the library takes it. Its parts are read at once, and it is to be got within {@link ChosenFunction#run}. */
    static Supplier<Feasibility> feasibility(Statement statement, ChosenFunction function) {
        double[] start = start(statement);
        List<ConvexSet> sets = sets(statement);
        List<PointMap> maps = maps(statement);
        RunSettings settings = statement.settings();
        if (settings.startIsGradient()) {
            return () -> Feasibility.ofGradient(function.function(), sets, maps, start, settings.keepZeros())
                    .withSeed(settings.seed());
        }
        function.requireLegendreAt(new double[][] {start});
        return () -> Feasibility.of(function.function(), sets, maps, start, settings.keepZeros())
                .withSeed(settings.seed());
    }

    static List<ConvexSet> sets(Statement statement) {
        return IntStream.range(0, statement.sets().size())
                .mapToObj(i -> {
                    ProblemSet set = statement.sets().get(i);
                    return refusing(
                            "Set " + (i + 1) + " (" + set.kind().id() + "): ",
                            () -> set.toConvexSets(statement.dimension()));
                })
                .flatMap(List::stream)
                .toList();
    }

    static List<PointMap> maps(Statement statement) {
        return IntStream.range(0, statement.maps().size())
                .mapToObj(i -> refusing(
                        "Map T" + (i + 1) + ": ", () -> statement.maps().get(i).toPointMap(statement.dimension())))
                .toList();
    }

    /** The built-in method of this name, or the one that a text spells. One word is taken for a name. */
    public static Method method(String id) {
        return Method.of(id).orElseGet(() -> {
            if (id.matches("[\\p{L}\\d:_-]*") && !id.matches("([PRT]_?\\d+)*x")) {
                throw new InputException("There is no method " + InputException.quote(id) + ". There are: "
                        + Method.all().stream().map(Method::id).collect(Collectors.joining(", "))
                        + ". Or type one, such as forward(x, P1 x, P2 x).");
            }
            return refusing(InputException.quote(id) + ": ", () -> Method.typed(id));
        });
    }

    /** The problem's methods, but for the texts that are none. */
    public static List<Method> soundMethods(Statement statement) {
        return statement.methods().stream()
                .flatMap(id -> {
                    try {
                        return Stream.of(method(id));
                    } catch (InputException noMethod) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    static List<Method> methods(Statement statement) {
        if (statement.methods().isEmpty()) {
            throw new InputException("The problem has no method.");
        }
        return statement.methods().stream().map(ProblemParts::method).toList();
    }

    static StopRule stop(Statement statement) {
        Map<StopPart, Numbers> parts = statement.stop();
        if (parts.containsKey(StopPart.TARGET) != parts.containsKey(StopPart.WITHIN)) {
            throw new InputException("In the stop rule, \"target\" and \"within\" go together.");
        }
        StopRule rule = StopRule.DEFAULT;
        for (StopPart part :
                Stream.of(StopPart.values()).filter(parts::containsKey).toList()) {
            double value = part == StopPart.TARGET ? 0 : parts.get(part).number("The stop rule's \"" + part.id + "\"");
            rule = switch (part) {
                case GAP -> rule.withGap(value);
                case STEP -> rule.withStep(value);
                case PRODUCT_GAP -> rule.withProductGap(value);
                case TARGET -> rule;
                case WITHIN -> rule.withTarget(parts.get(StopPart.TARGET).vector("The target"), value);
                case ITERATIONS -> rule.withIterations(value == Math.rint(value) ? (int) value : 0);
            };
        }
        return rule;
    }
}

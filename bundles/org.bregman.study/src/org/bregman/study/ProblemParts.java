package org.bregman.study;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.formula.Inequality;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Method;
import org.bregman.iterations.StopRule;
import org.bregman.model.Numbers;
import org.bregman.model.SetChoice;
import org.bregman.model.Statement;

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
                    "The start has " + rows + " rows, but the sums are those of a matrix with " + wanted + ".");
        }
        return statement.start().vector("The start");
    }

    static List<ConvexSet> sets(Statement statement) {
        return IntStream.range(0, statement.sets().size())
                .mapToObj(i -> {
                    SetChoice set = statement.sets().get(i);
                    return refusing(
                            "Set " + (i + 1) + " (" + set.kind().id() + "): ",
                            () -> set.approximate()
                                    ? exact(set, statement.dimension()).approximate()
                                    : exact(set, statement.dimension()));
                })
                .toList();
    }

    /** The lower (0) or upper (1) bounds of a box; where none are given there are none. */
    public static double[] bounds(SetChoice box, int side, int dimension) {
        double none = side == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        Numbers given = box.fields().get(side);
        return given.count() == 0 || given.isNull()
                ? DoubleStream.generate(() -> none).limit(dimension).toArray()
                : given.bounds(side == 0 ? "The lower bound" : "The upper bound", none);
    }

    private static ConvexSet exact(SetChoice set, int dimension) {
        List<Numbers> fields = set.fields();
        return switch (set.kind()) {
            case EQUATIONS -> ConvexSet.equations(set.only().matrix("The matrix"));
            case HALFSPACE -> {
                if (set.only().rows().size() > 1) {
                    throw new InputException("A half-space has one row; give each its own set.");
                }
                yield ConvexSet.halfSpace(set.only().vector("The row"));
            }
            case BOX -> ConvexSet.box(bounds(set, 0, dimension), bounds(set, 1, dimension));
            case BALL ->
                ConvexSet.ball(fields.get(0).vector("The center"), fields.get(1).number("The radius"));
            case ELLIPSOID ->
                ConvexSet.ellipsoid(
                        fields.get(0).vector("The center"),
                        fields.get(1).matrix("The matrix"),
                        fields.get(2).number("The bound"));
            case CONE -> ConvexSet.cone();
            case ROW_SUMS -> ConvexSet.rowSums(set.only().vector("The list of sums"));
            case COLUMN_SUMS -> ConvexSet.columnSums(set.only().vector("The list of sums"));
            case INEQUALITY -> ConvexSet.inequality(new Inequality(set.formula(), dimension));
        };
    }

    public static String noSuchMethod(String id) {
        return "There is no method " + InputException.quote(id) + ". There are: "
                + Method.all().stream().map(Method::id).collect(Collectors.joining(", ")) + ".";
    }

    static List<Method> methods(Statement statement) {
        if (statement.methods().isEmpty()) {
            throw new InputException("The problem has no method.");
        }
        return statement.methods().stream()
                .map(id -> Method.of(id).orElseThrow(() -> new InputException(noSuchMethod(id))))
                .toList();
    }

    static StopRule stop(Statement statement) {
        Map<String, Numbers> parts = statement.stop();
        if (parts.containsKey("target") != parts.containsKey("within")) {
            throw new InputException("In the stop rule, \"target\" and \"within\" go together.");
        }
        StopRule rule = StopRule.DEFAULT;
        for (String name : Statement.STOP.stream()
                .filter(part -> parts.containsKey(part) && !part.equals("target"))
                .toList()) {
            double value = parts.get(name).number("The stop rule's \"" + name + "\"");
            rule = switch (name) {
                case "gap" -> rule.withGap(value);
                case "step" -> rule.withStep(value);
                case "productGap" -> rule.withProductGap(value);
                case "within" -> rule.withTarget(parts.get("target").vector("The target"), value);
                default -> rule.withIterations(value == Math.rint(value) ? (int) value : 0);
            };
        }
        return rule;
    }
}

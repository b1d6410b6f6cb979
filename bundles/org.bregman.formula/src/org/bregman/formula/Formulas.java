package org.bregman.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.functions.Conformance;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.support.Real;

/** Makes Legendre functions from formulas, and refuses those that are not. */
public final class Formulas {
    private static final Pattern INTERVAL = Pattern.compile("([\\[(\\]])(.+),(.+)([\\])\\[])");

    private Formulas() {}

    /** Throws {@link InputException} with the column, or with the point that shows the fault. */
    public static SeparableFunction compile(String formula, String domain, Map<String, String> parameters) {
        Map<String, Node> values = new HashMap<>();
        parameters.forEach((name, value) -> {
            if (!Parser.isFreeName(name)) {
                throw new InputException(InputException.quote(name)
                        + " cannot name a parameter: use a word that is not x, e, pi or a function.");
            }
            Coordinates.parse(value);
            values.put(name, Parser.parse(value, Set.of()));
        });
        Set<String> names = new HashSet<>(values.keySet());
        names.add("x");
        Node node = Parser.parse(formula, names);
        for (String name : values.keySet()) {
            if (!node.mentions(name)) {
                throw new InputException("The formula does not use the parameter " + name + ".");
            }
        }
        Interval interval = interval(domain);
        Matcher ends = INTERVAL.matcher(domain.strip());
        IntFunction<IntFunction<Real>> exactEnd = group -> ends.matches() && Double.isFinite(end(ends.group(group)))
                ? Evaluation.ofConstant(Parser.parse(ends.group(group), Set.of()))
                : bits -> Real.UNDEFINED;
        FormulaFunction f =
                new FormulaFunction(new Summand(node, values, interval, exactEnd.apply(2), exactEnd.apply(3)));
        Conformance.of(f).firstFailure().ifPresent(fault -> {
            throw new InputException(InputException.quote(formula) + " on " + f.interval()
                    + " is not a Legendre function: " + fault.replace("f is not Legendre: ", "") + ".");
        });
        return f;
    }

    /** Reads [0,inf), (0, 1), ]0,1[ or R. */
    public static Interval interval(String text) {
        String trimmed = text.strip();
        if (Set.of("R", "ℝ", "reals").contains(trimmed)) {
            return Interval.REALS;
        }
        Matcher matcher = INTERVAL.matcher(trimmed);
        if (trimmed.length() > 200 || !matcher.matches()) {
            throw new InputException(
                    "The domain " + InputException.quote(text) + " is not an interval such as [0,inf) or (0,1).");
        }
        double lower = end(matcher.group(2));
        double upper = end(matcher.group(3));
        if (!(lower < upper)) {
            throw new InputException("The domain " + InputException.quote(text)
                    + " has no interior: its lower end must be below its upper end.");
        }
        return new Interval(
                lower, matcher.group(1).equals("["), upper, matcher.group(4).equals("]"));
    }

    private static double end(String text) {
        String end = text.strip().replace('−', '-');
        if (end.matches("(?i)[-+]?(inf|infinity|∞)")) {
            return end.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Coordinates.parse(end) + 0.0;
    }
}

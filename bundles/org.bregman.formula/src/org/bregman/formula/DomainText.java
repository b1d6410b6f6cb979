package org.bregman.formula;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Expression;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Parser;
import org.bregman.formula.program.Program;
import org.bregman.formula.program.SyntaxException;
import org.bregman.functions.Interval;
import org.bregman.functions.internal.conformance.ScalarGrid;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.reals.Real;
import org.bregman.functions.support.Decimals;

/**
 * A domain as it is typed: one interval for all coordinates, or inequalities with commas between them.
 *
 * @param conditions those that are not about each coordinate by itself
 * @param dimension the last coordinate that is named; 0 if none is
 */
record DomainText(
        String text,
        Interval interval,
        IntFunction<Real> lower,
        IntFunction<Real> upper,
        List<Condition> conditions,
        int dimension) {
    static final Pattern INTERVAL = Pattern.compile("([\\[(\\]])(.+),(.+)([\\])\\[])");
    static final Pattern RELATION = Pattern.compile("<=|>=|[<>≤≥]");
    private static final IntFunction<Real> NO_END = bits -> Real.UNDEFINED;

    /** The points at which an expression is below 0, or at most 0. Its x outside a sum, if it has one, is each coordinate. */
    record Condition(Node excess, boolean closed, int bareAt, int nestedAt) {}

    static boolean hasInequality(String text) {
        return RELATION.matcher(text).find();
    }

    /** Throws {@link InputException} with the column of a fault. */
    static DomainText of(String text, Map<String, Node> parameters, Map<String, List<List<Node>>> matrices) {
        if (!hasInequality(text)) {
            Interval interval = interval(text);
            Matcher ends = INTERVAL.matcher(text.strip());
            IntFunction<IntFunction<Real>> exact = group -> ends.matches() && Double.isFinite(end(ends.group(group)))
                    ? Evaluation.ofConstant(Parser.parse(ends.group(group), Set.of()))
                    : NO_END;
            return new DomainText(text, interval, exact.apply(2), exact.apply(3), List.of(), 0);
        }
        DomainText domain = new DomainText(text, Interval.REALS, NO_END, NO_END, List.of(), 0);
        int from = 0;
        for (String part : text.split(",", -1)) {
            List<MatchResult> signs = RELATION.matcher(text)
                    .region(from, from + part.length())
                    .results()
                    .toList();
            if (signs.isEmpty()) {
                throw new SyntaxException("An inequality such as x1 < x2 is expected", text, from);
            }
            for (int k = 0; k < signs.size(); k++) {
                MatchResult sign = signs.get(k);
                int start = k == 0 ? from : signs.get(k - 1).end();
                int end = k + 1 < signs.size() ? signs.get(k + 1).start() : from + part.length();
                Parser.Several left = Parser.parseSeveral(text, start, sign.start(), parameters.keySet(), matrices);
                Parser.Several right = Parser.parseSeveral(text, sign.end(), end, parameters.keySet(), matrices);
                boolean below = "<≤".indexOf(sign.group().charAt(0)) >= 0;
                boolean closed = !Set.of("<", ">").contains(sign.group());
                domain = domain.and(below ? left : right, below ? right : left, closed, parameters);
            }
            from += part.length() + 1;
        }
        return domain;
    }

    private DomainText and(Parser.Several less, Parser.Several more, boolean closed, Map<String, Node> parameters) {
        Node excess = new Node.Binary('-', less.node(), more.node());
        int named = Math.max(less.dimension(), more.dimension());
        if (named == 0 && !excess.hasSum()) {
            return narrowed(excess, closed, parameters);
        }
        Condition condition = new Condition(
                excess, closed, Math.max(less.bareAt(), more.bareAt()), Math.max(less.nestedAt(), more.nestedAt()));
        List<Condition> all =
                Stream.concat(conditions.stream(), Stream.of(condition)).toList();
        return new DomainText(text, interval, lower, upper, all, Math.max(dimension, named));
    }

    /** An inequality in x alone is an interval. Its ends are found by bisection, and then to any precision. */
    private DomainText narrowed(Node excess, boolean closed, Map<String, Node> parameters) {
        Program program = new Program();
        Expression side = Expression.of(program, program.add(excess, List.of("x"), parameters));
        DoublePredicate holds = t -> side.at(t, 0.1) < 0;
        List<Double> grid = List.copyOf(ScalarGrid.of(Interval.REALS, 300));
        int[] inside = Indices.where(grid.size(), k -> holds.test(grid.get(k)));
        if (inside.length == 0) {
            throw new InputException("No coordinate was found that satisfies the domain " + InputException.quote(text)
                    + ". Type it as an interval, such as (0,1).");
        }
        int first = inside[0];
        int last = inside[inside.length - 1];
        for (int k = first; k < last; k++) {
            if (side.at(grid.get(k), 0.1) > 0 || !closed && !holds.test(grid.get(k))) {
                throw new InputException("The domain " + InputException.quote(text)
                        + " is not convex: it holds the coordinates " + Decimals.pretty(grid.get(first)) + " and "
                        + Decimals.pretty(grid.get(last)) + ", but not " + Decimals.pretty(grid.get(k)) + ".");
            }
        }
        double low = first == 0 ? Double.NEGATIVE_INFINITY : edge(side, holds, grid.get(first), grid.get(first - 1));
        double high = last == grid.size() - 1
                ? Double.POSITIVE_INFINITY
                : edge(side, holds, grid.get(last), grid.get(last + 1));
        if (!(Math.max(low, interval.lower()) < Math.min(high, interval.upper()))) {
            throw new InputException("The domain " + InputException.quote(text) + " has no interior.");
        }
        boolean raised = low > interval.lower();
        boolean lowered = high < interval.upper();
        Interval both = new Interval(
                Math.max(low, interval.lower()),
                raised ? closed : interval.lowerClosed(),
                Math.min(high, interval.upper()),
                lowered ? closed : interval.upperClosed());
        IntFunction<Real> below = raised ? bits -> root(side, low, bits) : lower;
        IntFunction<Real> above = lowered ? bits -> root(side, high, bits) : upper;
        return new DomainText(text, both, below, above, conditions, dimension);
    }

    private static double edge(Expression side, DoublePredicate holds, double inside, double outside) {
        double out = Roots.edge(holds, inside, outside).outside();
        double exact = root(side, out, 128).toDouble();
        return (Math.abs(exact - out) <= 4 * Math.ulp(out) ? exact : out) + 0.0;
    }

    private static Real root(Expression side, double near, int bits) {
        return near == 0
                ? Real.of(0, bits)
                : Secant.root(side::at, Real.of(near, bits), Real.of(near * (1 + 0x1p-48), bits));
    }

    /** Reads [0,inf), (0, 1), ]0,1[ or R. */
    static Interval interval(String text) {
        String trimmed = text.strip();
        if (Set.of("R", "ℝ", "reals").contains(trimmed)) {
            return Interval.REALS;
        }
        Matcher matcher = INTERVAL.matcher(trimmed);
        if (trimmed.length() > 200 || !matcher.matches()) {
            throw new InputException("The domain " + InputException.quote(text)
                    + " is not an interval such as [0,inf) or (0,1), nor inequalities such as x>=0, sum(x)<=1.");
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

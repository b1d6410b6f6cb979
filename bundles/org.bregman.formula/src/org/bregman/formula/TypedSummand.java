package org.bregman.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Parser;
import org.bregman.functions.Interval;

/**
 * A separable function as it was typed, for exact arithmetic. Its parameters have been put in.
 *
 * @param summand φ, in x
 * @param lower the lower end of its interval; empty for −∞
 * @param upper the upper end; empty for +∞
 */
public record TypedSummand(
        Node summand, Optional<Node> lower, boolean lowerClosed, Optional<Node> upper, boolean upperClosed) {
    private static final Node X = new Node.Name("x");

    /** For a formula that {@link Formulas#compile} accepts. Empty if its domain is given by inequalities that do not name its ends. */
    public static Optional<TypedSummand> of(String formula, String domain, Map<String, String> parameters) {
        Function<Node, Node> filled =
                node -> node.replaced(part -> part instanceof Node.Name(String name) && parameters.containsKey(name)
                        ? Optional.of(Parser.parse(parameters.get(name), Set.of()))
                        : Optional.empty());
        Function<String, Node> parse =
                text -> filled.apply(Parser.parseSeveral(text, 0, text.length(), parameters.keySet(), Map.of())
                        .node());
        Node whole = parse.apply(formula);
        Node summand = whole.hasSum() ? whole.summand().orElseThrow() : whole;
        if (DomainText.hasInequality(domain)) {
            return between(summand, domain, parse);
        }
        Interval interval = DomainText.interval(domain);
        Matcher ends = DomainText.INTERVAL.matcher(domain.strip());
        BiFunction<Double, Integer, Optional<Node>> end = (value, group) -> ends.matches() && Double.isFinite(value)
                ? Optional.of(parse.apply(ends.group(group)))
                : Optional.empty();
        return Optional.of(new TypedSummand(
                summand,
                end.apply(interval.lower(), 2),
                interval.lowerClosed(),
                end.apply(interval.upper(), 3),
                interval.upperClosed()));
    }

    private static Optional<TypedSummand> between(Node summand, String domain, Function<String, Node> parse) {
        TypedSummand found = new TypedSummand(summand, Optional.empty(), false, Optional.empty(), false);
        for (String part : domain.split(",")) {
            String[] sides = DomainText.RELATION.split(part);
            List<String> signs = DomainText.RELATION
                    .matcher(part)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            for (int k = 0; k < signs.size(); k++) {
                boolean rising = "<≤".indexOf(signs.get(k).charAt(0)) >= 0;
                boolean closed = !Set.of("<", ">").contains(signs.get(k));
                Node less = parse.apply(sides[rising ? k : k + 1]);
                Node more = parse.apply(sides[rising ? k + 1 : k]);
                if (more.equals(X) && isConstant(less) && found.lower.isEmpty()) {
                    found = new TypedSummand(summand, Optional.of(less), closed, found.upper, found.upperClosed);
                } else if (less.equals(X) && isConstant(more) && found.upper.isEmpty()) {
                    found = new TypedSummand(summand, found.lower, found.lowerClosed, Optional.of(more), closed);
                } else {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(found);
    }

    private static boolean isConstant(Node node) {
        return node.at(0).equals(node);
    }
}

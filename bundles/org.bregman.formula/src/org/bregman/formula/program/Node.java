package org.bregman.formula.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A parsed expression. It can hold only arithmetic. */
public sealed interface Node {
    /** The function that adds its argument up over the coordinates. */
    String SUM = "sum";

    /** A decimal number. */
    record Literal(BigDecimal exact, double value) implements Node {}

    /** The variable, a parameter or a constant. */
    record Name(String name) implements Node {}

    /** One of + - * / ^. */
    record Binary(char operator, Node left, Node right) implements Node {}

    /** A function of one argument; "-" negates. */
    record Call(String function, Node argument) implements Node {}

    static Name coordinate(int index) {
        return new Name("x" + (index + 1));
    }

    /** xᵀ A x, from the upper triangle and its mirror image. */
    static Node quadratic(List<List<Node>> a) {
        return total(IntStream.range(0, a.size()).mapToObj(i -> new Binary('*', coordinate(i), upperRow(a, i))));
    }

    private static Node upperRow(List<List<Node>> a, int i) {
        IntFunction<Node> entry = j -> i == j
                ? a.get(i).get(i)
                : new Binary('+', a.get(i).get(j), a.get(j).get(i));
        return total(IntStream.range(i, a.size()).mapToObj(j -> new Binary('*', entry.apply(j), coordinate(j))));
    }

    private static Node total(Stream<Node> terms) {
        return terms.reduce((sum, term) -> new Binary('+', sum, term)).orElseThrow();
    }

    /** The same with each outermost part that the rule knows replaced. */
    default Node replaced(Function<Node, Optional<Node>> rule) {
        return rule.apply(this).orElseGet(() -> switch (this) {
            case Binary(char operator, Node left, Node right) ->
                new Binary(operator, left.replaced(rule), right.replaced(rule));
            case Call(String function, Node argument) -> new Call(function, argument.replaced(rule));
            default -> this;
        });
    }

    /** What a sum adds up, if this is one. */
    default Optional<Node> term() {
        return this instanceof Call(String function, Node argument) && function.equals(SUM)
                ? Optional.of(argument)
                : Optional.empty();
    }

    /** The same with one coordinate for each x that is outside every sum. */
    default Node at(int index) {
        return replaced(part -> part.term().isPresent()
                ? Optional.of(part)
                : Optional.<Node>of(coordinate(index)).filter(own -> part.equals(new Name("x"))));
    }

    /** The same with every sum written out. */
    default Node unrolled(int dimension) {
        return replaced(part -> part.term()
                .map(term -> term.unrolled(dimension))
                .map(term -> total(IntStream.range(0, dimension).mapToObj(term::at))));
    }

    default boolean hasSum() {
        return !replaced(part -> part.term().map(term -> new Name(SUM))).equals(this);
    }

    /** The φ for which this is Σ φ(xᵢ), if it is made of sums and constant factors alone. */
    default Optional<Node> summand() {
        if (this instanceof Call(String function, Node argument)) {
            return function.equals("-") ? argument.summand().map(own -> new Call("-", own)) : term();
        }
        if (!(this instanceof Binary(char operator, Node left, Node right)) || operator == '^') {
            return Optional.empty();
        }
        if (operator == '+' || operator == '-') {
            return left.summand().flatMap(a -> right.summand().map(b -> new Binary(operator, a, b)));
        }
        if (!right.hasSum()) {
            return left.summand().map(own -> new Binary(operator, own, right));
        }
        return right.summand().filter(own -> operator == '*' && !left.hasSum()).map(own -> new Binary('*', left, own));
    }
}

package org.bregman.formula.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.functions.support.Grammar;
import org.jspecify.annotations.Nullable;

/** Reads a formula into a {@link Node}. */
public final class Parser extends Grammar<Node> {
    static final int MOST_DEPTH = 100;
    public static final int MOST_LENGTH = 2000;

    private final String typed;

    private final Set<String> names;
    private static final Pattern COORDINATE = Pattern.compile("x[1-9]\\d{0,8}");

    /** The matrices that quad can take; null unless the expression may be in several variables. */
    private @Nullable Map<String, List<List<Node>>> matrices;

    private int sums;
    private int dimension;
    private int bareAt = -1;
    private int nestedAt = -1;

    /**
     * An expression in several variables.
     *
     * @param dimension the last coordinate that it names; 0 if it names none
     * @param bareAt where it first has an x outside every sum; −1 if nowhere
     * @param nestedAt where it first has a sum within a sum; −1 if nowhere
     */
    public record Several(Node node, int dimension, int bareAt, int nestedAt) {}

    private Parser(String typed, int end, Set<String> names) {
        super(typed.substring(0, end), MOST_DEPTH);
        this.typed = typed;
        this.names = names;
    }

    public static Node parse(String text, Set<String> names) {
        return new Parser(text, text.length(), names).whole();
    }

    /** Reads a stretch of a text, which may also have x1, x2, …, sum(…) and quad(A). A name of the user's own keeps its meaning. */
    public static Several parseSeveral(
            String text, int from, int to, Set<String> names, Map<String, List<List<Node>>> matrices) {
        Parser parser = new Parser(text, to, names);
        parser.matrices = matrices;
        parser.at = from;
        return new Several(parser.whole(), parser.dimension, parser.bareAt, parser.nestedAt);
    }

    private Node whole() {
        if (typed.length() > MOST_LENGTH) {
            throw new SyntaxException("The limit of " + MOST_LENGTH + " characters is passed", typed, MOST_LENGTH);
        }
        Node node = sum();
        if (peek() != -1) {
            throw unexpected("An operator such as * or +");
        }
        return node;
    }

    public static boolean isFreeName(String name) {
        return NAME.matcher(name).matches()
                && !FUNCTIONS.contains(name)
                && !CONSTANTS.contains(name)
                && !name.equals("x");
    }

    @Override
    protected SyntaxException fault(String what, int place) {
        return new SyntaxException(what, typed, place);
    }

    @Override
    protected SyntaxException unexpected(String wanted) {
        if (peek() == -1) {
            return new SyntaxException(wanted + " is missing", typed, at);
        }
        String found = InputException.quote(typed.substring(at, at + 1));
        return new SyntaxException(wanted + " is expected, not " + found + ",", typed, at);
    }

    @Override
    protected Node literal(String digits) {
        return new Node.Literal(new BigDecimal(digits), Double.parseDouble(digits));
    }

    @Override
    protected Node binary(char operator, Node left, Node right, int place) {
        return new Node.Binary(operator, left, right);
    }

    @Override
    protected Node call(String function, Node argument, int place) {
        return new Node.Call(function, argument);
    }

    @Override
    protected Node named(String name) {
        int from = at;
        at += name.length();
        Map<String, List<List<Node>>> known = matrices;
        if (known != null
                && !names.contains(name)
                && (Set.of("x", Node.SUM, "quad").contains(name)
                        || COORDINATE.matcher(name).matches())) {
            return ofCoordinates(name, from, known);
        }
        if (!CONSTANTS.contains(name) && !names.contains(name)) {
            throw fault("The name " + InputException.quote(name) + " is not known", from);
        }
        return new Node.Name(name);
    }

    private Node ofCoordinates(String name, int from, Map<String, List<List<Node>>> known) {
        if (name.equals(Node.SUM)) {
            if (sums > 0 && nestedAt < 0) {
                nestedAt = from;
            }
            sums++;
            Node term = bracketed();
            sums--;
            return new Node.Call(Node.SUM, term);
        }
        if (name.equals("quad")) {
            Matcher inside = take("(") && peek() != -1 ? NAME.matcher(text).region(at, text.length()) : null;
            List<List<Node>> matrix = inside != null && inside.lookingAt() ? known.get(inside.group()) : null;
            if (inside == null || matrix == null) {
                throw new SyntaxException(
                        "quad takes a parameter that is a matrix, as quad(A) does with A = [2 1; 1 2]. There is none",
                        typed,
                        at);
            }
            at = inside.end();
            if (!take(")")) {
                throw unexpected("\")\"");
            }
            dimension = Math.max(dimension, matrix.size());
            return Node.quadratic(matrix);
        }
        if (!name.equals("x")) {
            dimension = Math.max(dimension, Integer.parseInt(name.substring(1)));
        } else if (sums == 0 && bareAt < 0) {
            bareAt = from;
        }
        return new Node.Name(name);
    }
}

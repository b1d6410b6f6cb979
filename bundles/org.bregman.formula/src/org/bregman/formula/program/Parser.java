package org.bregman.formula.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.functions.support.Subscripts;
import org.jspecify.annotations.Nullable;

/** Recursive descent over the usual grammar. A power binds tighter than a sign, and groups to the right. */
public final class Parser {
    static final int MOST_DEPTH = 100;
    public static final int MOST_LENGTH = 2000;
    static final Set<String> FUNCTIONS = Set.of(
            "log", "ln", "log2", "log10", "log1p", "exp", "expm1", "sqrt", "abs", "sin", "cos", "tan", "asin", "acos",
            "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh");
    static final Set<String> CONSTANTS = Set.of("e", "pi", "π");
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
    private final String typed;
    private final String text;
    private final Set<String> names;
    private static final Pattern COORDINATE = Pattern.compile("x[1-9]\\d{0,8}");

    /** The matrices that quad can take; null unless the expression may be in several variables. */
    private @Nullable Map<String, List<List<Node>>> matrices;

    private int at;
    private int depth;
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
        this.typed = typed;
        this.names = names;
        text = Subscripts.plain(typed.substring(0, end))
                .replace('−', '-')
                .replace('–', '-')
                .replace('×', '*')
                .replace('·', '*')
                .replace('÷', '/')
                .replace('\u00a0', ' ');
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

    private int peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private boolean take(String token) {
        boolean found = peek() != -1 && text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private SyntaxException unexpected(String wanted) {
        if (peek() == -1) {
            return new SyntaxException(wanted + " is missing", typed, at);
        }
        String found = InputException.quote(typed.substring(at, at + 1));
        return new SyntaxException(wanted + " is expected, not " + found + ",", typed, at);
    }

    private Node sum() {
        Node node = product();
        while (peek() == '+' || peek() == '-') {
            node = new Node.Binary(text.charAt(at++), node, product());
        }
        return node;
    }

    private Node product() {
        Node node = signed();
        while (peek() == '*' || peek() == '/') {
            node = new Node.Binary(text.charAt(at++), node, signed());
        }
        return node;
    }

    private Node signed() {
        if (++depth > MOST_DEPTH) {
            throw new SyntaxException("The limit of " + MOST_DEPTH + " levels of nesting is passed", typed, at);
        }
        Node node;
        if (take("-")) {
            node = new Node.Call("-", signed());
        } else if (take("+")) {
            node = signed();
        } else if (take("√")) {
            node = new Node.Call("sqrt", signed());
        } else {
            node = atom();
            if (take("^") || take("**")) {
                node = new Node.Binary('^', node, signed());
            } else if (take("²")) {
                node = new Node.Binary('^', node, new Node.Literal(BigDecimal.TWO, 2));
            }
        }
        depth--;
        return node;
    }

    private Node atom() {
        if (peek() == '(') {
            return bracketed();
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            if (number.group(2) != null && number.group(2).length() > 6) {
                throw new SyntaxException("The exponent is too large", typed, at);
            }
            at = number.end();
            return new Node.Literal(new BigDecimal(number.group()), Double.parseDouble(number.group()));
        }
        Matcher word = NAME.matcher(text).region(at, text.length());
        if (!word.lookingAt()) {
            throw unexpected("A number, a name or \"(\"");
        }
        String name = word.group();
        Map<String, List<List<Node>>> known = matrices;
        if (known != null
                && !names.contains(name)
                && (Set.of("x", Node.SUM, "quad").contains(name)
                        || COORDINATE.matcher(name).matches())) {
            int from = at;
            at = word.end();
            return ofCoordinates(name, from, known);
        }
        if (!FUNCTIONS.contains(name) && !CONSTANTS.contains(name) && !names.contains(name)) {
            throw new SyntaxException("The name " + InputException.quote(name) + " is not known", typed, at);
        }
        at = word.end();
        return FUNCTIONS.contains(name) ? new Node.Call(name, bracketed()) : new Node.Name(name);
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

    private Node bracketed() {
        if (!take("(")) {
            throw unexpected("\"(\"");
        }
        Node node = sum();
        if (!take(")")) {
            throw unexpected("\")\" or an operator");
        }
        return node;
    }
}

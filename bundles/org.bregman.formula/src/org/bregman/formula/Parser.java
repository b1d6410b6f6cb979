package org.bregman.formula;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;

/** Recursive descent over the usual grammar. A power binds tighter than a sign, and groups to the right. */
final class Parser {
    static final int MOST_DEPTH = 100;
    static final int MOST_LENGTH = 2000;
    static final Set<String> FUNCTIONS = Set.of(
            "log", "ln", "log2", "log10", "log1p", "exp", "expm1", "sqrt", "abs", "sin", "cos", "tan", "asin", "acos",
            "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh");
    static final Set<String> CONSTANTS = Set.of("e", "pi", "π");
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
    private final String typed;
    private final String text;
    private final Set<String> names;
    private int at;
    private int depth;

    private Parser(String typed, Set<String> names) {
        this.typed = typed;
        this.names = names;
        text = typed.replace('−', '-')
                .replace('–', '-')
                .replace('×', '*')
                .replace('·', '*')
                .replace('÷', '/')
                .replace('\u00a0', ' ');
    }

    static Node parse(String text, Set<String> names) {
        if (text.length() > MOST_LENGTH) {
            throw new SyntaxException("The limit of " + MOST_LENGTH + " characters is passed", text, MOST_LENGTH);
        }
        Parser parser = new Parser(text, names);
        Node node = parser.sum();
        if (parser.peek() != -1) {
            throw parser.unexpected("An operator such as * or +");
        }
        return node;
    }

    static boolean isFreeName(String name) {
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
        return new SyntaxException(
                wanted
                        + (peek() == -1
                                ? " is missing"
                                : " is expected, not " + InputException.quote(typed.substring(at, at + 1)) + ","),
                typed,
                at);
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
        if (!FUNCTIONS.contains(name) && !CONSTANTS.contains(name) && !names.contains(name)) {
            throw new SyntaxException("The name " + InputException.quote(name) + " is not known", typed, at);
        }
        at = word.end();
        return FUNCTIONS.contains(name) ? new Node.Call(name, bracketed()) : new Node.Name(name);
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

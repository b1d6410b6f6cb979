package org.bregman.functions.support;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recursive descent over the usual grammar of arithmetic, which formulas and typed methods share. A power binds tighter than a sign,
 * and groups to the right.
 *
 * @param <N> what a piece of the text is read as
 */
public abstract class Grammar<N> {
    public static final Set<String> FUNCTIONS = Set.of(
            "log", "ln", "log2", "log10", "log1p", "exp", "expm1", "sqrt", "abs", "sin", "cos", "tan", "asin", "acos",
            "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh");
    public static final Set<String> CONSTANTS = Set.of("e", "pi", "π");
    protected static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** The text with plain signs and digits, each in the place where it was typed. */
    protected final String text;

    protected int at;
    private final int mostDepth;
    private int depth;

    protected Grammar(String typed, int mostDepth) {
        this.mostDepth = mostDepth;
        text = Subscripts.plain(typed)
                .replace('−', '-')
                .replace('–', '-')
                .replace('×', '*')
                .replace('·', '*')
                .replace('÷', '/')
                .replace('\u00a0', ' ');
    }

    protected abstract N literal(String digits);

    /** One of + - * / ^, which stands at that place. */
    protected abstract N binary(char operator, N left, N right, int place);

    /** One of the {@link #FUNCTIONS}, or "-", which negates. */
    protected abstract N call(String function, N argument, int place);

    /** Reads what begins with this word, at whose first letter the reading stands. */
    protected abstract N named(String word);

    /** The exception for a fault at a place. */
    protected abstract RuntimeException fault(String what, int place);

    /** The exception for what stands here, or for the end of the text, in place of what is wanted. */
    protected abstract RuntimeException unexpected(String wanted);

    /** The next character that is no blank; −1 at the end. */
    protected final int peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    protected final boolean take(String token) {
        boolean found = peek() != -1 && text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    protected final N sum() {
        N node = product();
        while (peek() == '+' || peek() == '-') {
            int place = at++;
            node = binary(text.charAt(place), node, product(), place);
        }
        return node;
    }

    private N product() {
        N node = signed();
        while (peek() == '*' || peek() == '/') {
            int place = at++;
            node = binary(text.charAt(place), node, signed(), place);
        }
        return node;
    }

    private N signed() {
        if (++depth > mostDepth) {
            throw fault("The limit of " + mostDepth + " levels of nesting is passed", at);
        }
        peek();
        int place = at;
        N node;
        if (take("-")) {
            node = call("-", signed(), place);
        } else if (take("+")) {
            node = signed();
        } else if (take("√")) {
            node = call("sqrt", signed(), place);
        } else {
            node = power();
        }
        depth--;
        return node;
    }

    private N power() {
        N base = atom();
        peek();
        int place = at;
        if (take("^") || take("**")) {
            return binary('^', base, signed(), place);
        }
        return take("²") ? binary('^', base, literal("2"), place) : base;
    }

    protected final N atom() {
        if (peek() == '(') {
            return bracketed();
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            if (number.group(2) != null && number.group(2).length() > 6) {
                throw fault("The exponent is too large", at);
            }
            at = number.end();
            return literal(number.group());
        }
        Matcher word = NAME.matcher(text).region(at, text.length());
        if (!word.lookingAt()) {
            throw unexpected("A number, a name or \"(\"");
        }
        String name = word.group();
        if (!FUNCTIONS.contains(name)) {
            return named(name);
        }
        at = word.end();
        return call(name, bracketed(), word.start());
    }

    protected final N bracketed() {
        if (!take("(")) {
            throw unexpected("\"(\"");
        }
        N node = sum();
        if (!take(")")) {
            throw unexpected("\")\" or an operator");
        }
        return node;
    }
}

package org.bregman.iterations.internal.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.functions.support.Subscripts;
import org.bregman.solver.Operator;

/**
 * A method as it is written on paper: an operator, and the points whose center it takes, such as forward(x, T1 x, P2 R1 x).
 *
 * @param words the points, each once
 */
public record MethodText(String text, Operator operator, List<Word> words) {
    private static final int MOST_LENGTH = 20_000;
    private static final int MOST_FACTORS = 200;
    private static final Pattern HEAD = Pattern.compile("\\s*([\\p{L}_ -]*?)\\s*\\(");
    private static final Pattern FACTOR = Pattern.compile("([PRT])_?([0-9]{1,9})");

    /** What is applied to a point. */
    public enum Action {
        /** The projection onto a set. */
        P,
        /** The reflection in a set. */
        R,
        /** One of the problem's maps. */
        T
    }

    /** One action with its set or map, counted from 0. */
    public record Factor(Action action, int index) {
        @Override
        public String toString() {
            return action.name() + (index + 1);
        }
    }

    /** Factors that are applied to x, the last first. */
    public record Word(List<Factor> factors) {
        Word inner() {
            return new Word(factors.subList(1, factors.size()));
        }

        @Override
        public String toString() {
            return factors.stream().map(factor -> factor + " ").collect(Collectors.joining()) + "x";
        }
    }

    /** The text of the center of x and some more points. */
    static String write(Operator operator, Stream<String> more) {
        return operator.id() + Stream.concat(Stream.of("x"), more).collect(Collectors.joining(", ", "(", ")"));
    }

    /** Throws {@link IllegalArgumentException} with the column of the fault. */
    public static MethodText parse(String text) {
        if (text.length() > MOST_LENGTH) {
            throw new IllegalArgumentException("A method may have at most 20,000 characters.");
        }
        StringBuilder plain = new StringBuilder(Subscripts.plain(text));
        for (int k = 0; k < plain.length(); k++) {
            char c = plain.charAt(k);
            plain.setCharAt(k, "∘·*\u00a0".indexOf(c) >= 0 ? ' ' : c);
        }
        Matcher head = HEAD.matcher(plain);
        String name = head.lookingAt() ? head.group(1).toLowerCase(Locale.ROOT).replaceAll("[_ ]+", "-") : "";
        List<String> ids = Stream.of(Operator.values()).map(Operator::id).toList();
        if (!ids.contains(name)) {
            throw fault(
                    0,
                    "it must begin with a center and a bracket, as in forward(x, P1 x). The centers are "
                            + String.join(", ", ids));
        }
        Operator operator = Operator.values()[ids.indexOf(name)];
        Scanner scanner = new Scanner(plain.toString(), head.end());
        List<Word> words = new ArrayList<>();
        do {
            words.add(scanner.word());
        } while (scanner.take(','));
        scanner.require(')', "a comma or \")\"");
        if (scanner.skip() < text.length()) {
            throw fault(scanner.at, "nothing may follow the closing bracket");
        }
        return new MethodText(text, operator, words.stream().distinct().toList());
    }

    private static IllegalArgumentException fault(int at, String why) {
        return new IllegalArgumentException("At column " + (at + 1) + " of the method, " + why + ".");
    }

    /** Reads the points. */
    private static final class Scanner {
        private final String text;
        private int at;

        Scanner(String text, int at) {
            this.text = text;
            this.at = at;
        }

        int skip() {
            while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
                at++;
            }
            return at;
        }

        boolean take(char wanted) {
            boolean found = skip() < text.length() && text.charAt(at) == wanted;
            at += found ? 1 : 0;
            return found;
        }

        void require(char wanted, String what) {
            if (!take(wanted)) {
                throw fault(at, what + (at < text.length() ? " is expected" : " is missing"));
            }
        }

        Word word() {
            List<Factor> factors = new ArrayList<>();
            int open = 0;
            Matcher factor = FACTOR.matcher(text);
            while (factor.region(skip(), text.length()).lookingAt()) {
                int number = Integer.parseInt(factor.group(2));
                if (number == 0 || factors.size() == MOST_FACTORS) {
                    throw fault(
                            at, number == 0 ? "sets and maps are counted from 1" : "a point has more than 200 factors");
                }
                factors.add(new Factor(Action.valueOf(factor.group(1)), number - 1));
                at = factor.end();
                open += take('(') ? 1 : 0;
            }
            require('x', "x or a factor such as P1, R2 or T1");
            for (; open > 0; open--) {
                require(')', "\")\"");
            }
            return new Word(List.copyOf(factors));
        }
    }
}

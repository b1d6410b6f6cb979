package org.bregman.study.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Parser;
import org.bregman.formula.program.Program;
import org.bregman.formula.program.SyntaxException;
import org.bregman.proof.internal.CenterMeasure;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.solver.internal.paper.PaperTheorem;

/** Reads a condition. "not" binds tighter than "and", and that tighter than "or". A fault is a {@link SyntaxException} with its place. */
final class ConditionText {
    private static final Pattern MEASURE = Pattern.compile("\\b(radius|apart)\\s*\\(([^(),]*+)(?:,([^(),]*+))?\\)");
    private static final Pattern PREDICATE = Pattern.compile("(inside|applies)\\s*\\(([^()]*+)\\)");
    private static final Pattern RELATION = Pattern.compile("<=|>=|==|!=|[<>=≤≥≠]");
    private static final Pattern OR = Pattern.compile("\\bor\\b");
    private static final Pattern AND = Pattern.compile("\\band\\b");
    private static final Pattern NOT = Pattern.compile("not\\b");

    /** A limit on brackets and "not" within each other. */
    private static final int DEEPEST = 100;

    private final String typed;

    /** The same with a name of equal length for each measure, so that the formula parser can read it. */
    private final String masked;

    private final Map<String, CenterMeasure> measures = new LinkedHashMap<>();

    private ConditionText(String typed) {
        this.typed = typed;
        masked = MEASURE.matcher(typed).replaceAll(this::mask);
    }

    /** An empty text holds for every set. */
    static Condition parse(String text) {
        if (text.length() > Parser.MOST_LENGTH) {
            throw new SyntaxException(
                    "The limit of " + Parser.MOST_LENGTH + " characters is passed", text, Parser.MOST_LENGTH);
        }
        requireBalanced(text);
        return text.isBlank()
                ? new Condition.Joined(List.of(), Theory.Verdict.FAILS)
                : new ConditionText(text).read(0, text.length(), 0);
    }

    private static void requireBalanced(String text) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '(') {
                open.push(at);
            } else if (text.charAt(at) == ')' && open.poll() == null) {
                throw new SyntaxException("There is a \")\" too many", text, at);
            }
        }
        if (!open.isEmpty()) {
            throw new SyntaxException("No \")\" closes the \"(\"", text, open.peek());
        }
    }

    private String mask(MatchResult found) {
        boolean pair = found.group(1).equals("apart");
        if (pair != (found.group(3) != null)) {
            throw new SyntaxException(
                    pair
                            ? "apart takes two centers, as in apart(forward, backward),"
                            : "radius takes one center, as in radius(forward),",
                    typed,
                    found.start());
        }
        Operator first = operator(found.start(2), found.end(2));
        String name = "q" + measures.size();
        name += "_".repeat(found.group().length() - name.length());
        measures.put(
                name,
                pair
                        ? new CenterMeasure.Apart(first, operator(found.start(3), found.end(3)))
                        : new CenterMeasure.Radius(first));
        return name;
    }

    private Operator operator(int from, int to) {
        String id = typed.substring(from, to).strip();
        return Stream.of(Operator.values())
                .filter(operator -> operator.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new SyntaxException(
                        "One of "
                                + Stream.of(Operator.values()).map(Operator::id).collect(Collectors.joining(", "))
                                + " is expected, not " + InputException.quote(id) + ",",
                        typed,
                        from));
    }

    /** The matches within a stretch that are outside all of its brackets. */
    private List<MatchResult> outermost(Pattern pattern, int from, int to) {
        return pattern.matcher(masked)
                .region(from, to)
                .useTransparentBounds(true)
                .results()
                .filter(found -> depth(from, found.start()) == 0)
                .toList();
    }

    private int depth(int from, int to) {
        return masked.substring(from, to)
                .chars()
                .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
                .sum();
    }

    private Condition read(int start, int end, int level) {
        String stretch = masked.substring(start, end);
        int from = end - stretch.stripLeading().length();
        int to = start + stretch.stripTrailing().length();
        if (from >= to || level > DEEPEST) {
            throw new SyntaxException(
                    level > DEEPEST
                            ? "The limit of " + DEEPEST + " levels of nesting is passed"
                            : "A condition, such as forward, is missing",
                    typed,
                    from);
        }
        for (Pattern word : List.of(OR, AND)) {
            List<MatchResult> words = outermost(word, from, to);
            if (!words.isEmpty()) {
                return new Condition.Joined(
                        between(words, from, to, (a, b) -> read(a, b, level + 1)), Condition.of(word == OR));
            }
        }
        Matcher not = NOT.matcher(masked).region(from, to);
        if (not.lookingAt()) {
            return new Condition.Not(read(not.end(), to, level + 1));
        }
        List<MatchResult> relations = outermost(RELATION, from, to);
        if (!relations.isEmpty()) {
            return compared(relations, from, to);
        }
        boolean bracketed =
                masked.charAt(from) == '(' && IntStream.range(from + 1, to).allMatch(at -> depth(from, at) > 0);
        return bracketed ? read(from + 1, to - 1, level + 1) : simple(from, to);
    }

    private static <T> List<T> between(
            List<MatchResult> signs, int from, int to, BiFunction<Integer, Integer, T> reading) {
        return IntStream.rangeClosed(0, signs.size())
                .mapToObj(k -> reading.apply(
                        k == 0 ? from : signs.get(k - 1).end(),
                        k == signs.size() ? to : signs.get(k).start()))
                .toList();
    }

    private Condition simple(int from, int to) {
        if (measures.keySet().stream().anyMatch(masked.substring(from, to)::contains)) {
            throw new SyntaxException(
                    "A number needs a comparison, such as radius(forward) > 1. That is missing", typed, to);
        }
        Matcher call = PREDICATE.matcher(masked).region(from, to);
        if (!call.matches()) {
            return new Condition.Exists(operator(from, to));
        }
        if (call.group(1).equals("inside")) {
            return new Condition.Inside(operator(call.start(2), call.end(2)));
        }
        Function<PaperTheorem, String> number =
                theorem -> theorem.citation.substring(theorem.citation.indexOf(' ') + 1);
        return Stream.of(PaperTheorem.values())
                .filter(theorem -> number.apply(theorem).equals(call.group(2).strip()))
                .findFirst()
                .map(Condition.Applies::new)
                .orElseThrow(() -> new SyntaxException(
                        "One of the theorems "
                                + Stream.of(PaperTheorem.values()).map(number).collect(Collectors.joining(", "))
                                + " is expected",
                        typed,
                        call.start(2)));
    }

    /** A chain such as a &lt; b &lt; c is each of its links. */
    private Condition compared(List<MatchResult> relations, int from, int to) {
        List<Node> sides = between(relations, from, to, this::formula);
        List<Condition> links = new ArrayList<>();
        for (int k = 0; k < relations.size(); k++) {
            Node difference = new Node.Binary('-', sides.get(k), sides.get(k + 1));
            List<String> names = measures.keySet().stream()
                    .filter(name -> mentions(difference, name))
                    .toList();
            Program program = new Program();
            int step = program.add(difference, names, Map.of());
            links.add(new Condition.Compared(
                    program,
                    step,
                    new Evaluation(program, step),
                    names.stream().map(measures::get).toList(),
                    test(relations.get(k).group())));
        }
        return new Condition.Joined(links, Theory.Verdict.FAILS);
    }

    private static boolean mentions(Node node, String name) {
        return !node.replaced(
                        part -> Optional.<Node>of(new Node.Name("")).filter(other -> part.equals(new Node.Name(name))))
                .equals(node);
    }

    private Node formula(int from, int to) {
        try {
            return Parser.parse(" ".repeat(from) + masked.substring(from, to), measures.keySet());
        } catch (SyntaxException e) {
            throw e.in(typed);
        }
    }

    private static IntPredicate test(String relation) {
        return switch (relation) {
            case "<" -> sign -> sign < 0;
            case ">" -> sign -> sign > 0;
            case "<=", "≤" -> sign -> sign <= 0;
            case ">=", "≥" -> sign -> sign >= 0;
            case "!=", "≠" -> sign -> sign != 0;
            default -> sign -> sign == 0;
        };
    }
}

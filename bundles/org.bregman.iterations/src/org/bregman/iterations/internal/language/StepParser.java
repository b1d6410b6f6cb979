package org.bregman.iterations.internal.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.functions.reals.Unary;
import org.bregman.functions.support.Grammar;
import org.bregman.solver.Operator;

/** Reads any number of definitions {@code name = …;} and then the next iterate. */
final class StepParser extends Grammar<Piece> {
    private static final int MOST_LENGTH = 20_000;
    private static final int MOST_FACTORS = 200;

    /** A limit, which lets each of those factors have its bracket. */
    private static final int MOST_DEPTH = MOST_FACTORS + 20;

    /** A limit on the work of one iteration, and of reading: a long sum that is scaled again and again grows as a square. */
    private static final int MOST_STAGES = 100_000;

    private static final Pattern DEFINITION = Pattern.compile("(" + NAME.pattern() + ")\\s*=");
    private static final Pattern NUMBERED = Pattern.compile("([PRT])_?([0-9]{1,9})");
    private static final Pattern INDEXED = Pattern.compile("([PRT])_?(" + NAME.pattern() + ")");
    private static final Pattern CENTER =
            Pattern.compile("(?i)((?:dual[-_ ]+)?(?:backward|forward)(?:[-_ ]+pseudo)?)\\s*\\(");
    private static final String ALL = "all";
    private static final Set<String> RESERVED =
            Set.of("x", "x0", "xprev", "k", "dual", "mean", ALL, "next", "random", "farthest", "backward", "forward");
    private static final String CENTERS =
            "The centers are " + Stream.of(Operator.values()).map(Operator::id).collect(Collectors.joining(", "));

    private final StageList list = new StageList();
    private final Map<String, Piece> names = new HashMap<>();
    private final Map<String, Integer> points = new LinkedHashMap<>();
    private final Map<String, StepProgram.Definition> numbers = new LinkedHashMap<>();
    private int picks;

    /** P, R or T, with the stage of its index; without one it stands for all sets or maps. */
    private record Factor(Stage.Action action, OptionalInt index, int from) {}

    private StepParser(String typed) {
        super(typed, MOST_DEPTH);
    }

    static StepProgram parse(String typed) {
        if (typed.length() > MOST_LENGTH) {
            throw new IllegalArgumentException("A method may have at most 20,000 characters.");
        }
        return new StepParser(typed).program(typed);
    }

    private StepProgram program(String typed) {
        for (Matcher name = here(DEFINITION); name.lookingAt(); name = here(DEFINITION)) {
            define(name);
        }
        if (peek() == -1) {
            throw unexpected("The next iterate");
        }
        int result = point(this::sum, false);
        take(";");
        if (peek() != -1) {
            throw unexpected("An operator such as + or *, or the end,");
        }
        boolean keepsTotal = list.stages.get(result) instanceof Stage.Sum sum && list.addUpTo(sum.terms(), 1);
        return new StepProgram(
                typed, List.copyOf(list.stages), List.copyOf(list.spans), result, points, numbers, keepsTotal);
    }

    private Matcher here(Pattern pattern) {
        return pattern.matcher(text).region(place(), text.length());
    }

    /** Where the next piece begins. */
    private int place() {
        peek();
        return at;
    }

    private void define(Matcher head) {
        String name = head.group(1);
        if (RESERVED.contains(name)
                || FUNCTIONS.contains(name)
                || CONSTANTS.contains(name)
                || NUMBERED.matcher(name).lookingAt()) {
            throw fault("The name \"" + name + "\" has a meaning of its own. Choose another, such as z or a", at);
        }
        at = head.end();
        int from = place();
        Piece value = sum();
        if (value instanceof Piece.Combination sum && !list.isDifference(sum)) {
            int point = list.point(sum, false, from, at);
            points.put(name, point);
            value = list.alone(point);
        } else if (value instanceof Piece.Weight(int number)) {
            numbers.putIfAbsent(name, new StepProgram.Definition(new StepProgram.Span(from, at), list.first(number)));
        }
        names.put(name, value);
        if (!take(";")) {
            throw unexpected("\";\" with the next iterate after it");
        }
    }

    /** Reads a piece that must be a point, and gives its stage. */
    private int point(Supplier<Piece> reading, boolean ofGradients) {
        int from = place();
        return list.point(combination(reading.get(), from), ofGradients, from, at);
    }

    private Piece.Combination combination(Piece piece, int place) {
        if (piece instanceof Piece.Combination sum) {
            return sum;
        }
        String remedy = piece instanceof Piece.Listed ? ". Put the list into a center or into mean(…)" : "";
        throw fault("There is " + piece.what() + " where a point belongs" + remedy, place);
    }

    @Override
    protected Piece literal(String digits) {
        return new Piece.Weight(list.constant(Double.parseDouble(digits)));
    }

    @Override
    protected Piece binary(char operator, Piece left, Piece right, int place) {
        if (list.stages.size() > MOST_STAGES) {
            throw fault("The limit of 100,000 operations is passed", place);
        }
        if (left instanceof Piece.Weight(int a) && right instanceof Piece.Weight(int b)) {
            return new Piece.Weight(list.arithmetic(operator, a, b));
        }
        if (left instanceof Piece.Weight(int a) && right instanceof Piece.Combination sum && operator == '*') {
            return list.scaled(sum, operator, a);
        }
        if (left instanceof Piece.Combination sum
                && right instanceof Piece.Weight(int b)
                && (operator == '*' || operator == '/')) {
            return list.scaled(sum, operator, b);
        }
        if (left instanceof Piece.Combination first
                && right instanceof Piece.Combination second
                && (operator == '+' || operator == '-')) {
            return list.plus(first, operator == '+' ? second : list.scaled(second, '*', list.constant(-1)));
        }
        throw fault(
                "\"" + operator + "\" cannot stand between " + left.what() + " and " + right.what()
                        + ". Points can be added, and multiplied or divided by numbers",
                place);
    }

    @Override
    protected Piece call(String function, Piece argument, int place) {
        if (function.equals("-")) {
            return binary('*', literal("-1"), argument, place);
        }
        if (!(argument instanceof Piece.Weight(int number))) {
            throw fault(function + " takes a number, not " + argument.what(), place);
        }
        boolean logarithm = Set.of("ln", "log2", "log10").contains(function);
        int value = list.add(
                new Stage.Applied(logarithm ? Unary.LOG : Unary.valueOf(function.toUpperCase(Locale.ROOT)), number));
        if (logarithm && !function.equals("ln")) {
            value = list.arithmetic(
                    '/', value, list.constant(Math.log(Integer.parseInt(function.substring("log".length())))));
        }
        return new Piece.Weight(value);
    }

    @Override
    protected Piece named(String word) {
        int from = at;
        Matcher center = here(CENTER);
        if (center.lookingAt()) {
            return center(center);
        }
        List<Factor> factors = factors();
        if (!factors.isEmpty()) {
            return image(factors);
        }
        at += word.length();
        return switch (word) {
            case "x" -> list.alone(list.add(Stage.Given.ITERATE));
            case "x0" -> list.alone(list.add(Stage.Given.START));
            case "xprev" -> list.alone(list.add(Stage.Given.PREVIOUS));
            case "k" -> new Piece.Weight(list.add(Stage.Count.ITERATIONS));
            case "e" -> new Piece.Weight(list.constant(Math.E));
            case "pi", "π" -> new Piece.Weight(list.constant(Math.PI));
            case "next", "random", "farthest" ->
                new Piece.Pick(Stage.Rule.valueOf(word.toUpperCase(Locale.ROOT)), picks++);
            case "dual" -> list.alone(list.point(combination(bracketed(), from + word.length() + 1), true, from, at));
            case "mean" -> mean();
            default -> defined(word, from);
        };
    }

    private Piece defined(String name, int place) {
        Piece known = names.get(name);
        if (known != null) {
            return known;
        }
        String help = peek() == '('
                ? CENTERS
                : "A name is defined before it is used, as in a = 0.5; or i = random;, and the factors are P1, R1, T1 and so on";
        throw fault("The name \"" + name + "\" is not known. " + help, place);
    }

    /** Reads factors, which may be written with ∘ or a product sign between them. */
    private List<Factor> factors() {
        List<Factor> factors = new ArrayList<>();
        for (Optional<Factor> next = factor(); next.isPresent(); next = factor()) {
            if (factors.size() == MOST_FACTORS) {
                throw fault("A point has more than " + MOST_FACTORS + " factors", next.get().from);
            }
            factors.add(next.get());
            while (peek() == '∘' || peek() == '*') {
                at++;
            }
        }
        return factors;
    }

    private Optional<Factor> factor() {
        Matcher numbered = here(NUMBERED);
        if (numbered.lookingAt()) {
            int number = Integer.parseInt(numbered.group(2));
            if (number == 0) {
                throw fault("Sets and maps are counted from 1", at);
            }
            return Optional.of(taken(numbered, OptionalInt.of(list.constant(number - 1))));
        }
        Matcher indexed = here(INDEXED);
        if (!indexed.lookingAt() || names.containsKey(indexed.group())) {
            return Optional.empty();
        }
        if (names.get(indexed.group(2)) instanceof Piece.Pick(Stage.Rule rule, int serial)) {
            boolean ofMaps = Stage.Action.valueOf(indexed.group(1)) == Stage.Action.T;
            return Optional.of(taken(indexed, OptionalInt.of(list.add(new Stage.Choice(rule, serial, ofMaps)))));
        }
        return indexed.group(2).equals(ALL) ? Optional.of(taken(indexed, OptionalInt.empty())) : Optional.empty();
    }

    private Factor taken(Matcher factor, OptionalInt index) {
        at = factor.end();
        return new Factor(Stage.Action.valueOf(factor.group(1)), index, factor.start());
    }

    private Piece image(List<Factor> factors) {
        int from = place();
        Piece piece = atom();
        for (Factor factor : factors.reversed()) {
            int point = list.point(combination(piece, from), false, from, at);
            from = factor.from;
            piece = factor.index.isPresent()
                    ? list.alone(list.add(new Stage.Image(factor.action, factor.index.getAsInt(), point), from, at))
                    : new Piece.Listed(list.add(new Stage.Images(factor.action, point), from, at));
        }
        return piece;
    }

    private Piece center(Matcher head) {
        String id = head.group(1).toLowerCase(Locale.ROOT).replaceAll("[-_ ]+", "-");
        Operator operator = Stream.of(Operator.values())
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> fault("There is no center " + id + ". " + CENTERS, head.start()));
        at = head.end();
        TreeSet<Integer> members = new TreeSet<>();
        arguments((piece, from) -> members.add(
                piece instanceof Piece.Listed(int stage)
                        ? stage
                        : list.point(combination(piece, from), false, from, at)));
        return list.alone(list.add(new Stage.Circumcenter(operator, List.copyOf(members)), head.start(), at));
    }

    private Piece mean() {
        if (!take("(")) {
            throw unexpected("\"(\"");
        }
        List<Piece.Combination> members = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        arguments((piece, from) -> {
            members.add(piece instanceof Piece.Listed(int stage) ? list.alone(stage) : combination(piece, from));
            sizes.add(piece instanceof Piece.Listed(int stage) ? list.size(stage) : list.constant(1));
        });
        int count = sizes.stream().reduce((a, b) -> list.arithmetic('+', a, b)).orElseThrow();
        return list.scaled(members.stream().reduce(list::plus).orElseThrow(), '/', count);
    }

    /** Reads up to the closing bracket, and hands over each piece with the place where it begins. */
    private void arguments(BiConsumer<Piece, Integer> each) {
        do {
            int from = place();
            each.accept(sum(), from);
        } while (take(","));
        if (!take(")")) {
            throw unexpected("A comma or \")\"");
        }
    }

    @Override
    protected IllegalArgumentException fault(String what, int place) {
        return new IllegalArgumentException("At column " + (place + 1) + " of the method, "
                + Character.toLowerCase(what.charAt(0)) + what.substring(1) + ".");
    }

    @Override
    protected IllegalArgumentException unexpected(String wanted) {
        return fault(wanted + (peek() == -1 ? " is missing" : " is expected"), at);
    }
}

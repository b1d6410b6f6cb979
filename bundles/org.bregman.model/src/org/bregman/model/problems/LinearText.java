package org.bregman.model.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.tables.Row;

/** Linear equations or inequalities as people write them, such as x₁ + 2x₂ = 3, and as rows of coefficients with b last. */
public enum LinearText {
    EQUATIONS("="),
    AT_MOST("≤");

    /** With more terms than this, the rows are easier to read as numbers. */
    private static final int MOST_TERMS = 60;

    private static final Pattern RELATION = Pattern.compile("<=|>=|==|[=≤≥<>]");
    private static final Pattern TERM = Pattern.compile("(?s)(.*?) ?[*·]? ?x_?([1-9]\\d{0,8}) ?(/.+)?");
    private final String sign;

    LinearText(String sign) {
        this.sign = sign;
    }

    /** Whether a text is meant as this notation, and not as rows of numbers. */
    public static boolean isUsedIn(String text) {
        return RELATION.matcher(text).find();
    }

    /** One text for each row; empty if the rows are too long for that, or a cell has no value. */
    public Optional<List<String>> write(Numbers rows) {
        boolean fits = rows.count() <= 100_000
                && rows.rows().stream().allMatch(row -> row.size() > 1 && Vectors.isFinite(row.values()))
                && rows.rows().stream()
                                .flatMapToDouble(row -> Arrays.stream(row.values()))
                                .filter(t -> t != 0)
                                .count()
                        <= MOST_TERMS;
        return fits ? Optional.of(rows.rows().stream().map(this::write).toList()) : Optional.empty();
    }

    private String write(Row row) {
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < row.size() - 1; j++) {
            if (row.values()[j] != 0) {
                String cell = MathText.plain(row.cell(j));
                boolean simple = !Double.isNaN(Coordinates.plain(cell));
                boolean negative = simple && cell.startsWith("-");
                String size = simple ? cell.replaceFirst("^[-+]", "") : "(" + cell + ")";
                text.append(text.isEmpty() ? negative ? "−" : "" : negative ? " − " : " + ")
                        .append(size.equals("1") ? "" : size)
                        .append(MathText.variable(j));
            }
        }
        return (text.isEmpty() ? "0" : text) + " " + sign + " "
                + row.cell(row.size() - 1).replaceFirst("^-", "−");
    }

    /** One row for each line. Throws {@link InputException} with the line and the term that cannot be read. */
    public Numbers read(String text, int dimension) {
        return Numbers.ofCells(Stream.of(text.split("[;\\r\\n]"))
                .filter(line -> !line.isBlank())
                .map(line -> {
                    try {
                        return row(MathText.plain(line).replaceAll("\\s+", " "), dimension);
                    } catch (InputException e) {
                        throw new InputException("In " + InputException.quote(line.strip()) + ": " + e.getMessage(), e);
                    }
                })
                .toList());
    }

    private List<String> row(String line, int dimension) {
        List<MatchResult> signs = RELATION.matcher(line).results().toList();
        if (signs.size() != 1 || signs.getFirst().group().startsWith("=") != (this == EQUATIONS)) {
            throw new InputException(
                    this == EQUATIONS
                            ? "an equation has one \"=\", as in x1 + 2 x2 = 3."
                            : "a half-space has one \"<=\" or \">=\", as in x1 + 2 x2 <= 3.");
        }
        MatchResult relation = signs.getFirst();
        boolean turned = ">≥".indexOf(relation.group().charAt(0)) >= 0;
        String[] cells = new String[dimension + 1];
        Arrays.fill(cells, "");
        collect(line.substring(0, relation.start()), turned, cells);
        collect(line.substring(relation.end()), !turned, cells);
        return Stream.of(cells).map(cell -> cell.isEmpty() ? "0" : cell).toList();
    }

    /** Adds the terms of one side to the coefficients, and its numbers to b. */
    private static void collect(String side, boolean negated, String[] cells) {
        for (String signed : terms(side)) {
            String term = signed.replaceFirst("^[-+]", "").strip();
            Matcher variable = TERM.matcher(term);
            boolean linear = variable.matches();
            int place = linear ? Integer.parseInt(variable.group(2)) - 1 : cells.length - 1;
            if (linear && place >= cells.length - 1) {
                throw new InputException("there is no x" + (place + 1) + ", since the start has " + (cells.length - 1)
                        + " coordinates.");
            }
            String size = linear
                    ? (variable.group(1).isEmpty() ? "1" : variable.group(1))
                            + Objects.requireNonNullElse(variable.group(3), "")
                    : term;
            if (Double.isNaN(Coordinates.orNaN(size))) {
                throw new InputException(
                        term.isEmpty()
                                ? "a term is missing."
                                : InputException.quote(term)
                                        + " is neither a number nor a multiple of one coordinate. A set that is not linear is an Inequality.");
            }
            boolean minus = signed.startsWith("-") ^ negated ^ !linear;
            if (Coordinates.orNaN(size) != 0) {
                cells[place] += (minus ? "-" : cells[place].isEmpty() ? "" : "+")
                        + (minus ? size : size.replaceFirst("^\\(([^()]*)\\)$", "$1"));
            }
        }
    }

    /** Splits before each sign that is outside brackets and belongs to no exponent or factor. */
    private static List<String> terms(String side) {
        List<String> terms = new ArrayList<>();
        String text = side.strip();
        int depth = 0;
        int from = 0;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if ((c == '+' || c == '-')
                    && depth == 0
                    && k > 0
                    && !text.substring(Math.max(from, k - 2), k).matches(".?[*/^] ?|[\\d.][eE]")) {
                terms.add(text.substring(from, k));
                from = k;
            }
        }
        terms.add(text.substring(from));
        return terms;
    }
}

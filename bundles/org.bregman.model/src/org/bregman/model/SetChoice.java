package org.bregman.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Inequality;

/**
 * One set of a problem, as it was typed.
 *
 * @param fields one for each field of the kind
 * @param formula empty except for an inequality
 */
public record SetChoice(SetKind kind, List<Numbers> fields, String formula, boolean approximate) {
    public SetChoice {
        fields = List.copyOf(fields);
    }

    public static SetChoice typed(SetKind kind, String... texts) {
        return kind == SetKind.INEQUALITY
                ? new SetChoice(kind, List.of(), texts[0], false)
                : new SetChoice(kind, Stream.of(texts).map(Numbers::typed).toList(), "", false);
    }

    /** A set of this kind to start from, which fits the problem's dimension and lies near its start. */
    public static SetChoice sample(SetKind kind, Statement statement) {
        int n = Math.max(1, statement.dimension());
        int rows = statement.matrixRows().orElse(statement.start().rows().size());
        int lines = Math.max(1, kind == SetKind.ROW_SUMS ? rows : n / Math.max(1, rows));
        if (kind == SetKind.ELLIPSOID && n > 1000) {
            throw new InputException("An ellipsoid in more than 1,000 dimensions must come from a problem file.");
        }
        return switch (kind) {
            case EQUATIONS, HALFSPACE -> typed(kind, "1 ".repeat(n + 1));
            case BOX -> typed(kind, "0 ".repeat(n), "1 ".repeat(n));
            case BALL -> typed(kind, "0.5 ".repeat(n), "1");
            case ELLIPSOID ->
                typed(
                        kind,
                        "0.5 ".repeat(n),
                        IntStream.range(0, n)
                                .mapToObj(i -> "0 ".repeat(i) + (i + 1) + " 0".repeat(n - 1 - i))
                                .collect(Collectors.joining(";")),
                        "1");
            case CONE -> typed(kind);
            case ROW_SUMS, COLUMN_SUMS -> typed(kind, (lines == 1 ? "1" : "1/" + lines + " ").repeat(lines));
            case INEQUALITY -> typed(kind, n == 1 ? "x1^2 - 1" : "x1^2 - x2");
        };
    }

    /** The fields as a form shows them: where a file has null for no bound of a box, a person reads an infinity. */
    public List<Numbers> legibleFields() {
        return kind == SetKind.BOX
                ? List.of(withNullAs("-inf", fields.get(0)), withNullAs("inf", fields.get(1)))
                : fields;
    }

    private static Numbers withNullAs(String infinity, Numbers bounds) {
        if (bounds.isNull()) {
            return Numbers.NONE;
        }
        return bounds.rows().stream().noneMatch(row -> row.cells().contains("null"))
                ? bounds
                : Numbers.ofCells(bounds.rows().stream()
                        .map(row -> row.cells().stream()
                                .map(cell -> cell.equals("null") ? infinity : cell)
                                .toList())
                        .toList());
    }

    /** The numbers of a kind that has one field. */
    public Numbers only() {
        return fields.getFirst();
    }

    public SetChoice withField(int index, Numbers value) {
        List<Numbers> changed = new ArrayList<>(fields);
        changed.set(index, value);
        return new SetChoice(kind, changed, formula, approximate);
    }

    public SetChoice withFormula(String value) {
        return new SetChoice(kind, fields, value, approximate);
    }

    public SetChoice withApproximate(boolean value) {
        return new SetChoice(kind, fields, formula, value);
    }

    /** The same set moved in the plane, with the changed numbers in the given writing. A cone stays where it is. */
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return switch (kind) {
            case BALL, ELLIPSOID -> withField(0, fields.get(0).shifted(j -> by[j % 2], text));
            case BOX ->
                withField(0, fields.get(0).shifted(j -> by[j % 2], text))
                        .withField(1, fields.get(1).shifted(j -> by[j % 2], text));
            case EQUATIONS, HALFSPACE -> {
                double[] all = only().vector("The set");
                yield withField(0, only().shifted(j -> j % 3 == 2 ? all[j - 2] * by[0] + all[j - 1] * by[1] : 0, text));
            }
            case ROW_SUMS, COLUMN_SUMS ->
                withField(0, only().shifted(j -> only().count() == 1 ? by[0] + by[1] : by[j % 2], text));
            case INEQUALITY -> withFormula(Inequality.moved(formula, by, text));
            case CONE -> this;
        };
    }
}

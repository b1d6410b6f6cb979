package org.bregman.io.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.formula.ComplexCell;
import org.bregman.formula.Coordinates;
import org.bregman.formula.MatrixText;
import org.bregman.functions.support.Decimals;
import org.bregman.model.tables.Row;
import org.jspecify.annotations.Nullable;

/** The values of cells in a file, where a comma may be a decimal mark or group thousands. One file has one convention. */
public final class CellValues {
    private static final Pattern COMMA_DECIMAL =
            Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}([. ']\\d{3}){1,9}),\\d+([eE][-+]?\\d+)?");
    private static final Pattern COMMA_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d*)?");
    private static final Pattern POINT_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,9}");
    private static final Pattern SPACE_GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(['\u202f\u2009\u00a0]\\d{3}){1,9}(\\.\\d*)?");
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}([ T].*)?|\\d{1,2}\\.?[ -]\\p{L}{3,9}\\.?[ -]\\d{2,4}|\\d+-\\d+|\\d{1,2}:\\d\\d.*");
    private static final Pattern MISSING =
            Pattern.compile("(?i)|[-+]?(nan|inf|infinity|∞)|na|n/a|<na>|null|none|missing|[-?.]|#[a-z/0]+[!?]?");
    private static final Pattern BRACKETED = Pattern.compile("\\(\\s*[\\d.,]+\\s*\\)");
    private static final Pattern FORTRAN = Pattern.compile("([-+]?\\d*\\.\\d+)[dD]([-+]\\d+)");
    private final Optional<Boolean> chosen;
    private final boolean commaIsUsual;
    /** The columns with a cell that may only look like arithmetic, with a percentage, and with a plain number other than 0. */
    final BitSet lookalikes = new BitSet();

    private final BitSet percentages = new BitSet();
    private final BitSet plain = new BitSet();
    /** The first line may be a header, whose numbers say nothing of their columns. */
    private boolean counted;

    private @Nullable String commaAt;
    private @Nullable String pointAt;
    private @Nullable String eitherAt;

    /** Between semicolons, 1,234 is taken as a decimal. */
    CellValues(Optional<Boolean> decimalComma, boolean commaIsUsual) {
        chosen = decimalComma;
        this.commaIsUsual = commaIsUsual;
    }

    /** Also of a cell that holds an infinity or a spreadsheet's error, which are no words either. */
    public static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    static boolean isDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    public static String trim(String cell) {
        String text = cell.strip();
        return !text.isEmpty() && (text.charAt(0) > '~' || text.charAt(text.length() - 1) > '~')
                ? text.replaceAll("^[\\h\u200b\ufeff]+|[\\h\u200b\ufeff]+$", "")
                : text;
    }

    /**
     * Turns the cells into a row. Numbers are rewritten with a decimal point; other text is kept, with the value NaN. A value
     * that is not NaN is known already.
     */
    Row row(List<String> cells, double[] values, IntFunction<String> place) {
        for (int j = 0; j < values.length; j++) {
            String cell = cells.get(j);
            if (!Double.isNaN(values[j])) {
                continue;
            }
            values[j] = Coordinates.plain(cell);
            if (Double.isNaN(values[j]) || chosen.orElse(false) && cell.indexOf('.') >= 0) {
                String number = cell.length() > 2000
                        ? cell
                        : cell.endsWith("%") ? fraction(cell, place, j) : normalise(cell, place, j);
                values[j] = value(number);
                cells.set(j, Double.isNaN(values[j]) ? cell : number);
                if (Double.isNaN(values[j])) {
                    // A complex cell keeps its text. For telling what a column is, it counts as its real part.
                    values[j] = ComplexCell.inFile(cell)
                            .map(z -> Coordinates.orNaN(z.real()))
                            .orElse(Double.NaN);
                }
                if (!Double.isNaN(values[j]) && Lookalikes.isOne(number)) {
                    lookalikes.set(j);
                }
            } else if (cell.indexOf('.') >= 0) {
                sawPoint(place, j, () -> cell);
            }
            if (Math.abs(values[j]) > 0 && !cell.endsWith("%") && counted) {
                plain.set(j);
            }
        }
        counted = true;
        return Row.of("", cells, values);
    }

    void sawPoint(IntFunction<String> place, int j, Supplier<String> cell) {
        if (pointAt == null) {
            pointAt = place.apply(j) + " has " + InputException.quote(cell.get());
        }
    }

    /** 70% as 0.70. */
    private String fraction(String cell, IntFunction<String> place, int j) {
        String number = normalise(trim(cell.substring(0, cell.length() - 1)), place, j);
        if (Double.isNaN(Coordinates.plain(number))) {
            return cell;
        }
        percentages.set(j);
        return Decimals.text(new BigDecimal(number).movePointLeft(2).stripTrailingZeros(), 20);
    }

    boolean mixesPercentages(int j) {
        return percentages.get(j) && plain.get(j);
    }

    private static double value(String number) {
        double plain = Coordinates.plain(number);
        // Spreadsheets write −0.25 as (0.25), which as an expression would lose its sign.
        return !Double.isNaN(plain)
                        || !mayBeExpression(number)
                        || BRACKETED.matcher(number).matches()
                        || isDate(number)
                        || MatrixText.isGlued(number)
                ? plain
                : Coordinates.orNaN(number);
    }

    /** Spares labels, of which there may be millions, the cost of failing to parse. */
    private static boolean mayBeExpression(String text) {
        return !text.isEmpty()
                && (!Character.isLetter(text.charAt(0))
                        || text.indexOf('(') > 0
                        || text.startsWith("e")
                        || text.startsWith("pi")
                        || text.startsWith("π"));
    }

    private String normalise(String typed, IntFunction<String> place, int j) {
        String cell = typed.replace('−', '-').replace('–', '-');
        if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
            return typed;
        }
        if (chosen.orElse(false) && POINT_GROUPED.matcher(cell).matches()) {
            return cell.replace(".", "");
        }
        if (cell.indexOf(',') < 0) {
            return SPACE_GROUPED.matcher(cell).matches()
                    ? cell.replaceAll("['\\h]", "")
                    : FORTRAN.matcher(cell).matches() ? cell.replaceAll("[dD]", "e") : cell;
        }
        cell = cell.replaceAll("\\h", " ");
        boolean decimal = chosen.orElse(true) && COMMA_DECIMAL.matcher(cell).matches();
        boolean grouped = !chosen.orElse(false) && COMMA_GROUPED.matcher(cell).matches();
        if (decimal && grouped && eitherAt == null) {
            eitherAt = place.apply(j) + " has " + InputException.quote(typed);
        }
        if (decimal && !grouped && commaAt == null) {
            commaAt = place.apply(j) + " has " + InputException.quote(typed);
        }
        if (grouped && !decimal && pointAt == null) {
            pointAt = place.apply(j) + " has " + InputException.quote(typed);
        }
        return decimal ? cell.replaceAll("[. ']", "").replace(',', '.') : grouped ? cell.replace(",", "") : typed;
    }

    /** Throws if the file's commas cannot be told for certain. */
    void settle(ReadLog notes) {
        String comma = commaAt != null ? commaAt : eitherAt;
        if (chosen.isEmpty() && comma != null && pointAt != null) {
            throw new InputException(comma + " but " + pointAt
                    + ", so the decimal mark is unclear. Say which it is (--decimal point or comma).");
        }
        if (chosen.isEmpty() && commaAt == null && eitherAt != null && !commaIsUsual) {
            throw new InputException(
                    eitherAt
                            + ", in which the comma may be a decimal mark or group thousands. Say which the decimal mark is (--decimal point or comma).");
        }
        if (!percentages.isEmpty()) {
            notes.add("Took percentages as fractions of 1.");
        }
        notes.decimalComma = Optional.of(chosen.orElse(comma != null));
        if (comma != null) {
            notes.add("Took commas in numbers as decimal marks.");
        }
    }
}

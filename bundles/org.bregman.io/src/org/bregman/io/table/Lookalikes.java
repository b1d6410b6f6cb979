package org.bregman.io.table;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.functions.work.Checkpoint;

/**
 * Cells that parse as arithmetic and may be something else: months, seasons, ranges, Fortran's exponents without an E, and
 * columns that touch. The rest of the column tells.
 */
final class Lookalikes {
    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern SUM = Pattern.compile("([-+]?" + NUMBER + ")(?: ?([-+]) ?" + NUMBER + ")+");
    /** People type 1-1e-9 for a point near the boundary, and no program prints it. */
    private static final Pattern NUDGE = Pattern.compile("-?\\d(\\.\\d{1,2})? ?[-+] ?\\d(\\.\\d{1,2})?[eE]-\\d+");

    private static final Pattern FORTRAN = Pattern.compile("([-+]?\\d?\\.\\d+)([-+][1-3]\\d\\d)");
    private static final Pattern SLASHED = Pattern.compile("(\\d{1,4})/(\\d{1,4})");
    private static final Pattern TIME = Pattern.compile("(?i).*(date|day|week|month|quarter|season|year|period).*");

    private final List<Line> data;
    private final boolean blankSeparated;
    private final BiFunction<Long, Integer, String> place;
    private final ReadLog notes;

    /** The lines are changed in place. */
    Lookalikes(List<Line> data, boolean blankSeparated, BiFunction<Long, Integer, String> place, ReadLog notes) {
        this.data = data;
        this.blankSeparated = blankSeparated;
        this.place = place;
        this.notes = notes;
    }

    static boolean isOne(String cell) {
        return cell.length() < 200
                && (cell.indexOf('/') > 0
                        ? SLASHED.matcher(cell).matches()
                        : SUM.matcher(cell).matches() && !NUDGE.matcher(cell).matches());
    }

    /** Returns whether the column holds periods or ranges, which are then no longer numbers. */
    boolean settle(int j, String name, boolean mayBeText) {
        boolean slashed = all(j, cell -> SLASHED.matcher(cell).matches());
        if (mayBeText
                && (slashed && (TIME.matcher(name).matches() || all(j, Lookalikes::isPeriod) && !areAllFractions())
                        || !blankSeparated && data.get(0).size() > 1 && all(j, Lookalikes::isRange))) {
            data.replaceAll(line -> line.isNumber(j) ? line.with(j, line.cell(j), Double.NaN) : line);
            return true;
        }
        if (slashed && mayBeText && all(j, Lookalikes::isPeriod)) {
            notes.add("Took the cells of column " + (j + 1) + " as fractions, although they look like dates.");
        }
        boolean exponents = false;
        boolean typedByHand = data.stream()
                .limit(1000)
                .anyMatch(line -> line.isNumber(j) && line.cell(j).matches(".*([*^(]|pi|(?<![\\d.])e).*"));
        for (int i = 0; i < data.size(); i++) {
            Checkpoint.pass();
            Line line = data.get(i);
            String cell = line.cell(j);
            if (line.isNumber(j) && cell.indexOf('/') < 0 && isOne(cell) && !typedByHand) {
                Matcher fortran = FORTRAN.matcher(cell);
                if (!fortran.matches() || !isFortran()) {
                    throw new InputException(
                            place.apply(line.number(), j + 1) + ": " + InputException.quote(cell)
                                    + " may be a range, numbers that touch, or an exponent without its E. Separate or correct them. To have the cell calculated, put it in brackets.");
                }
                String number = fortran.group(1) + "e" + fortran.group(2);
                data.set(i, line.with(j, number, Coordinates.plain(number)));
                exponents = true;
            }
        }
        if (exponents) {
            notes.add("Took the three digits after a sign in column " + (j + 1)
                    + " as an exponent, as Fortran writes it.");
        }
        return false;
    }

    private boolean all(int j, Predicate<String> test) {
        return data.stream().allMatch(line -> test.test(line.cell(j)));
    }

    private boolean areAllFractions() {
        Line first = data.get(0);
        return IntStream.range(0, first.size())
                .allMatch(j -> !first.isNumber(j) || first.cell(j).contains("/"));
    }

    private boolean isFortran() {
        return data.stream()
                .limit(100)
                .flatMap(line -> line.row().cells().stream())
                .anyMatch(cell -> cell.matches("[-+]?\\d?\\.\\d+[eE][-+]\\d\\d"));
    }

    /** 10/2024, 2024/10, 2023/24, 2023/2024 or 03/14. */
    private static boolean isPeriod(String cell) {
        Matcher parts = SLASHED.matcher(cell);
        if (!parts.matches()) {
            return false;
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(2));
        IntPredicate year = value -> value >= 1700 && value <= 2200;
        return year.test(second) && (first >= 1 && first <= 53 || second == first + 1)
                || year.test(first) && (second >= 1 && second <= 53 || second == (first + 1) % 100)
                || cell.matches("0\\d/.*|.*/0\\d")
                || cell.matches("\\d\\d/\\d\\d") && second == first + 1;
    }

    private static boolean isRange(String cell) {
        String[] ends = cell.split(" ?- ?");
        return ends.length == 2 && Coordinates.plain(ends[0]) < Coordinates.plain(ends[1]);
    }
}

package org.bregman.model.problems;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bregman.functions.support.Subscripts;

/** Typed numbers as they are written in mathematics, for the window. */
public final class MathText {
    private static final int MOST_LISTED = 8;

    private MathText() {}

    /** x₁ for coordinate 0. */
    public static String variable(int coordinate) {
        return "x" + Subscripts.of(coordinate + 1);
    }

    /** With subscripts, real minus signs and squares. */
    public static String formula(String typed) {
        return Pattern.compile("(?<![\\p{L}\\d_])x([1-9]\\d{0,8})(?![\\p{L}\\d_])")
                .matcher(typed)
                .replaceAll(name -> variable(Integer.parseInt(name.group(1)) - 1))
                .replaceAll("\\^2(?![\\d.^])", "²")
                .replaceAll("(?<![\\d.][eE])-", "−");
    }

    /** The same text as the parser takes it. */
    public static String plain(String written) {
        return Subscripts.plain(written).replace('−', '-');
    }

    /** One number as it is, and several in brackets; a long list is cut short. */
    public static String tuple(Numbers numbers) {
        List<String> cells = numbers.rows().stream()
                .limit(MOST_LISTED)
                .flatMap(row ->
                        IntStream.range(0, Math.min(row.size(), MOST_LISTED)).mapToObj(row::cell))
                .limit(MOST_LISTED)
                .toList();
        String text = formula(String.join(", ", cells)).replace("inf", "∞");
        return numbers.count() == 1 ? text : "(" + text + (numbers.count() > cells.size() ? ", …)" : ")");
    }
}

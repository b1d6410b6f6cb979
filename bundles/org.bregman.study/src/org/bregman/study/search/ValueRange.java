package org.bregman.study.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.formula.Formulas;
import org.bregman.functions.Interval;
import org.bregman.functions.support.Decimals;

/** The values that a coordinate can take, each by its number from 0. */
sealed interface ValueRange {
    /** A limit on a list. */
    int MOST_LISTED = 100_000;

    long count();

    double value(long index);

    /** Exactly the value. */
    String text(long index);

    /** Throws {@link InputException} if the text is neither a list nor an interval. */
    static ValueRange of(String text) {
        return text.matches("\\s*[\\[(][^,]*,[^,]*[\\])]\\s*") && !Listed.isTwoValues(text)
                ? Stretch.of(Formulas.interval(text))
                : Listed.of(text);
    }

    /**
     * A list, with the simplest values first: whole numbers by their size, then fractions by their height, then others by their length.
     *
     * @param exceedsDoubles whether double precision could take two different sets of them for the same
     */
    record Listed(List<String> texts, double[] values, boolean exceedsDoubles) implements ValueRange {
        private static final Pattern WHOLES = Pattern.compile("([-+]?\\d{1,9})\\s*\\.\\.\\s*([-+]?\\d{1,9})");

        /** Derived: two numbers of up to so many characters differ in a double, and by far more than its rounding. */
        private static final int SHORT = 12;

        /** Values that agree to so many digits are taken to be one. */
        private static final int DIGITS = 200;

        /** As "(1),(2)" is. */
        private static boolean isTwoValues(String text) {
            return Stream.of(text.split(",")).noneMatch(part -> Double.isNaN(Coordinates.orNaN(part)));
        }

        private static Listed of(String list) {
            Map<BigDecimal, String> distinct = new TreeMap<>();
            for (String part : list.split(",", -1)) {
                for (String text : members(part.strip())) {
                    distinct.putIfAbsent(Coordinates.exact(text, DIGITS).round(new MathContext(DIGITS)), text);
                }
                if (distinct.size() > MOST_LISTED) {
                    throw tooMany();
                }
            }
            List<String> texts = distinct.entrySet().stream()
                    .map(entry -> Map.entry(height(entry.getKey()), entry.getValue()))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
            double[] values = texts.stream().mapToDouble(Coordinates::parse).toArray();
            double[] rising = DoubleStream.of(values).sorted().toArray();
            boolean crowded = IntStream.range(1, rising.length)
                    .anyMatch(k -> rising[k] - rising[k - 1] < Math.pow(10, -SHORT) * Math.abs(rising[k]));
            return new Listed(texts, values, crowded || texts.stream().anyMatch(text -> text.length() > SHORT));
        }

        private static InputException tooMany() {
            return new InputException(
                    "A list has at most 100,000 values. Sample from an interval instead, such as [0.5,3].");
        }

        private static List<String> members(String part) {
            Matcher range = WHOLES.matcher(part);
            if (!range.matches()) {
                if (Double.isNaN(Coordinates.orNaN(part))) {
                    throw new InputException(
                            "The value " + InputException.quote(part)
                                    + " is not a number. Give a list such as 1/5,1/3,1/2, whole numbers such as 1..5, or an interval such as [0.5,3].");
                }
                return List.of(part);
            }
            long from = Long.parseLong(range.group(1));
            long to = Long.parseLong(range.group(2));
            if (from > to) {
                throw new InputException("The range " + part + " runs backwards.");
            }
            if (to - from >= MOST_LISTED) {
                throw tooMany();
            }
            return LongStream.rangeClosed(from, to).mapToObj(String::valueOf).toList();
        }

        /** Only for the order of the examples, so doubles will do. A denominator counts most, and a negative number follows its opposite. */
        private static double height(BigDecimal exact) {
            double value = exact.doubleValue();
            int below = IntStream.rangeClosed(1, 1000)
                    .filter(q -> Math.abs(q * value - Math.rint(q * value)) <= 4 * Math.ulp(q * value))
                    .findFirst()
                    .orElse(1001);
            double size = Math.abs(value) + (value < 0 ? 1e-6 : 0);
            return below + size / (size + 1000);
        }

        @Override
        public long count() {
            return texts.size();
        }

        @Override
        public double value(long index) {
            return values[(int) index];
        }

        @Override
        public String text(long index) {
            return texts.get((int) index);
        }
    }

    /** The decimals (first + index) · 10^−scale, of which there are at least a billion strictly inside an interval. */
    record Stretch(long first, long count, int scale) implements ValueRange {
        /** Derived: so fine a grid meets a coincidence less than once in the largest sample. */
        private static final int DIGITS = 9;

        /** Derived: whole numbers and powers of ten up to these are doubles, so that their quotient is rounded once. */
        private static final double LARGEST_WHOLE = 1e15;

        private static final double[] TENS = IntStream.rangeClosed(0, 22)
                .mapToDouble(k -> Double.parseDouble("1e" + k))
                .toArray();

        private static Stretch of(Interval interval) {
            double width = interval.upper() - interval.lower();
            if (!Double.isFinite(width)) {
                throw new InputException("An interval to sample from needs two finite ends.");
            }
            int scale = DIGITS - (int) Math.floor(Math.log10(width));
            BigDecimal low = BigDecimal.valueOf(interval.lower())
                    .scaleByPowerOfTen(scale)
                    .setScale(0, RoundingMode.FLOOR)
                    .add(BigDecimal.ONE);
            BigDecimal high = BigDecimal.valueOf(interval.upper())
                    .scaleByPowerOfTen(scale)
                    .setScale(0, RoundingMode.CEILING);
            if (Math.max(low.abs().doubleValue(), high.abs().doubleValue()) > LARGEST_WHOLE) {
                throw new InputException(
                        "The interval is too narrow for where it lies. Make it at least 1e-5 of its ends wide.");
            }
            return new Stretch(low.longValue(), high.longValue() - low.longValue(), scale);
        }

        @Override
        public double value(long index) {
            return scale >= 0 && scale < TENS.length
                    ? (first + index) / TENS[scale]
                    : BigDecimal.valueOf(first + index, scale).doubleValue();
        }

        @Override
        public String text(long index) {
            return Decimals.text(BigDecimal.valueOf(first + index, scale).stripTrailingZeros(), DIGITS);
        }

        /** The nearest value that has so many digits fewer, if the interval holds it. */
        OptionalLong rounded(long index, int fewer) {
            long unit = (long) TENS[fewer];
            long other = Math.floorDiv(first + index + unit / 2, unit) * unit - first;
            return other >= 0 && other < count ? OptionalLong.of(other) : OptionalLong.empty();
        }

        /** How many digits can go. */
        int spareDigits() {
            return DIGITS + 1;
        }
    }
}

package org.bregman.io.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Whether a first row of numbers is a point or names the columns, as years, wavelengths and doses do. It is judged by how it
 * differs from the rows below it.
 */
final class FirstRow {
    /** What the row is taken for. */
    enum Verdict {
        POINT,
        DOUBTFUL_POINT,
        HEADER
    }

    private static final int SAMPLE = 200;

    private final Line row;
    private final List<Line> rest;
    private final int[] numbers;

    private FirstRow(Line row, List<Line> below) {
        this.row = row;
        rest = below.subList(0, Math.min(below.size(), SAMPLE));
        numbers = IntStream.range(0, row.size())
                .filter(row::isSurelyNumber)
                .limit(SAMPLE)
                .toArray();
    }

    static Verdict of(Line row, List<Line> below) {
        return row.size() != below.get(0).size() ? Verdict.POINT : new FirstRow(row, below).judge();
    }

    private Verdict judge() {
        if (numbers.length == 0) {
            return Verdict.POINT;
        }
        boolean axis = isAxis();
        long wordsAboveNumbers = IntStream.range(0, Math.min(row.size(), SAMPLE))
                .filter(j -> row.isText(j) && !row.isNumber(j) && rest.stream().allMatch(line -> line.isNumber(j)))
                .count();
        boolean years =
                Arrays.stream(numbers).allMatch(j -> isYear(row, j)) && cells().anyMatch(value -> !isYear(value));
        // One word among numbers may be a slip of the finger, which is for the user to see.
        if (wordsAboveNumbers > 0
                && row.isText(0)
                && (wordsAboveNumbers > 1 || axis && (numbers.length > 1 || years))) {
            return Verdict.HEADER;
        }
        boolean apart = Arrays.stream(numbers).allMatch(this::standsApart);
        boolean whole = Arrays.stream(numbers).allMatch(row::isWhole)
                && cells().filter(value -> value != Math.rint(value)).count() >= 0.7 * cells().count();
        boolean even = hasEvenSteps();
        boolean oddWord = hasOddWord();
        int signs = (years ? 2 : 0) + (oddWord ? 2 : 0) + (apart ? 1 : 0) + (whole ? 1 : 0) + (even ? 1 : 0);
        boolean labelled = numbers[0] > 0;
        boolean several = numbers.length > 1;
        boolean ofYears = signs > 2 && (several || oddWord);
        boolean evenScale =
                even && (numbers.length > 4 || !Arrays.stream(numbers).allMatch(row::isWhole));
        boolean ofAnotherSize = (signs > 2 || evenScale) && (several || whole);
        boolean ofCounts = even && oddWord && whole;
        if (axis && (years ? ofYears : apart ? ofAnotherSize : ofCounts)) {
            return Verdict.HEADER;
        }
        boolean unlikeTheRest =
                signs > 1 && (years || apart || whole) || labelled && (apart || whole && rest.size() > 2);
        return axis && several && unlikeTheRest || years || oddWord && (apart || whole)
                ? Verdict.DOUBTFUL_POINT
                : Verdict.POINT;
    }

    private DoubleStream cells() {
        return rest.stream()
                .flatMapToDouble(line -> Arrays.stream(numbers).mapToDouble(line::value))
                .filter(value -> !Double.isNaN(value));
    }

    private static boolean isYear(Line line, int j) {
        return isYear(line.value(j));
    }

    private static boolean isYear(double value) {
        return value >= 1700 && value <= 2200 && value == Math.rint(value);
    }

    private double step(int k) {
        return row.value(numbers[k]) - row.value(numbers[k - 1]);
    }

    private boolean isAxis() {
        return IntStream.range(1, numbers.length).allMatch(k -> step(k) * step(1) > 0);
    }

    private boolean hasEvenSteps() {
        return numbers.length > 2
                && IntStream.range(2, numbers.length)
                        .allMatch(k -> Math.abs(step(k) - step(1)) <= 0.05 * Math.abs(step(1)));
    }

    /** Whether the cell is much farther from the rest of its column than they are from each other. */
    private boolean standsApart(int j) {
        DoubleSummaryStatistics column =
                rest.stream().mapToDouble(line -> line.value(j)).summaryStatistics();
        double gap = Math.max(column.getMin() - row.value(j), row.value(j) - column.getMax());
        return gap
                > (rest.size() > 4 ? 4 : 10)
                        * (rest.size() > 1 ? column.getMax() - column.getMin() : Math.abs(column.getMax()));
    }

    /** Whether the labels are all built alike, or repeat, and the word above them is not one of their kind. */
    private boolean hasOddWord() {
        if (!row.isText(0) || row.isNumber(0) || rest.size() < 2) {
            return false;
        }
        Set<String> shapes = rest.stream().map(line -> shape(line.cell(0))).collect(Collectors.toSet());
        Set<String> labels = rest.stream().map(line -> line.cell(0)).collect(Collectors.toSet());
        return shapes.size() == 1 && !shapes.contains(shape(row.cell(0)))
                || 2 * labels.size() <= rest.size() && !labels.contains(row.cell(0));
    }

    /** Of "Site 12", "Aa 9". */
    private static String shape(String label) {
        return label.replaceAll("\\p{Lu}{2,}", "AA")
                .replaceAll("\\p{Lu}", "A")
                .replaceAll("\\p{Ll}{2,}", "aa")
                .replaceAll("\\p{Ll}", "a")
                .replaceAll("\\d+", "9");
    }
}

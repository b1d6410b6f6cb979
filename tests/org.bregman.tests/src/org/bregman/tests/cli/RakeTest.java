package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Matrices;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code bregman rake} on tables as people have them. */
class RakeTest {
    private static Run rake(String file, String options) {
        return Run.cli(Stream.concat(
                        Stream.of("rake", Checkout.data("faults/rake-" + file + ".csv"), "--format", "csv"),
                        Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private static double[][] numbers(String csv) {
        return csv.lines()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] list(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "not-at-all||,Very,Somewhat,Not at all|23 30|17 23 13",
                "all-other||,north,south|20 20 5|19 26",
                "target-column||,north,south|30 30 10 10 10|45 45",
                "summe||,Nord,Süd|30 10|20 20",
                "numbered-rows||,own,rent|30 10 10|25 25",
                "numbered-columns||,1,2,3|30 10|15 15 10",
                "years||,2019,2020|30 10|20 20",
                "crosstab||,f,m|20 20|17 23",
                "dash|--missing-as-zero --column-sums=35,5|,north,south|30 10|35 5"
            })
    void theTableGetsItsSums(String file, String options, String header, String rows, String columns) {
        String csv = rake(file, Objects.toString(options, "")).ok();
        assertEquals(header, csv.lines().findFirst().orElseThrow());
        double[][] table = numbers(csv);
        assertArrayEquals(
                list(rows),
                Stream.of(table).mapToDouble(row -> Arrays.stream(row).sum()).toArray(),
                1e-4);
        assertArrayEquals(
                list(columns),
                Stream.of(Matrices.transpose(table))
                        .mapToDouble(row -> Arrays.stream(row).sum())
                        .toArray(),
                1e-4);
    }

    /** Raking keeps the odds ratio 4.5, so the first cell solves a(a − 10) = 4.5 (30 − a)(20 − a). */
    @Test
    void theCellsAreThoseOfTheClosedForm() {
        Run run = rake("summe", "");
        assertEquals((215 - Math.sqrt(215 * 215 - 4 * 3.5 * 2700)) / 7, numbers(run.ok())[0][0], 1e-6);
        Expect.mentions(
                run.err(),
                "the last column as the wanted sums of the rows",
                "the last row as the wanted sums of the columns");
    }

    @Test
    void aBadCellIsNamed() {
        rake("suppressed-cell", "").refused(1, "Row 2, column 2", "\"<5\" is not a number");
        rake("dash", "").refused(1, "Row 2, column 3", "missing value", "--missing-as-zero");
        rake("dash", "--missing-as-zero").refused(1, "did not reach its sums");
        rake("summe", "--row-sums=30,20").refused(1, "add up to 50", "to 40");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "age,None,Some,All;young,12,8,3;old,5,15,10|--last-column-sums",
                "ikä,a,b,Yhteensä;nuori,12,8,20;vanha,5,15,20|--last-column-sums",
                "age,a,b;young,12,8;mid,5,15;Total 2020,3,9|--last-row-sums",
                "size,own,rent;1,12,8;2,5,15|--labels",
                "region,2019,2020;north,12,8;south,5,15|--header"
            })
    void whatTheFileLeavesOpenIsAsked(String table, String option) {
        String text = table.replace(';', '\n');
        Run.piped(text, "rake", "-").refused(1, option + " yes or no");
        assertFalse(Run.piped(text, "rake", "-", option, "yes").err().contains(option + " yes or no"));
    }
}

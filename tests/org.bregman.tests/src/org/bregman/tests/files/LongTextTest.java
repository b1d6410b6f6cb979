package org.bregman.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.Reading;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.PointTable;
import org.bregman.tests.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts of several buffers, which the cores read in pieces. What is unusual stands far down, at every kind of place in a piece. */
class LongTextTest {
    private static final int LINES = 60_000;

    private static Reading read(String end, IntFunction<String> line) {
        return PointReader.read(
                "long",
                String.join(end, IntStream.range(0, LINES).mapToObj(line).toList()),
                ReadOptions.DETECT);
    }

    private static String plain(int i) {
        return (i % 97) + ".25," + -i + ".5";
    }

    private static void assertPlain(PointTable table, int count) {
        assertEquals(count, table.count());
        double[][] values = table.values();
        for (int i = 0; i < count; i++) {
            assertArrayEquals(new double[] {i % 97 + 0.25, i == 0 ? 0.5 : -i - 0.5}, values[i]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void eachLineIsOnePointWhateverEndsIt(String end) {
        Reading reading = read(end, LongTextTest::plain);
        assertPlain(reading.points(), LINES);
        assertEquals(List.of(), reading.notes());
    }

    /** Wherever the first line ends, some buffer ends between a return and its line feed. */
    @Test
    void aLineEndMayBeCutInTwo() {
        for (int blanks = 0; blanks < 9; blanks++) {
            String first = "1.5,2.5" + " ".repeat(blanks);
            Reading reading = read("\r\n", i -> i == 0 ? first : i % 2 == 0 ? "3.5,1.5" : "2.5,7.5");
            assertEquals(LINES, reading.points().count());
            assertEquals(List.of(), reading.notes());
        }
    }

    @Test
    void commentsEmptyLinesAndFractionsKeepTheirPlaces() {
        Reading reading = read("\n", i -> switch (i) {
            case 30_000 -> "# halfway\n" + plain(i);
            case 40_000 -> "\n" + plain(i);
            case 50_000 -> (4 * (i % 97) + 1) + "/4," + -i + ".5";
            default -> plain(i);
        });
        assertPlain(reading.points(), LINES);
        Expect.mentions(reading.notes().toString(), "comments on line 30001", "empty line 40002");
    }

    @ParameterizedTest
    @ValueSource(ints = {20_000, 33_333, LINES - 1})
    void aFaultNamesItsLine(int at) {
        Expect.refusal(() -> read("\r\n", i -> i == at ? "1.5,1e999" : plain(i)), "line " + (at + 1) + ", column 2");
    }

    /** The lines inside the quote would each pass for a point. */
    @Test
    void numbersInsideAnOpenQuoteAreNoPoints() {
        Expect.refusal(
                () -> read("\n", i -> i == 20_000 ? "1.5,\"2" : i == 50_000 ? "3\"" : plain(i)), "line 20001", "quote");
    }

    @Test
    void aLateDecimalPointContradictsADecimalComma() {
        Expect.refusal(
                () -> read("\n", i -> i == 0 ? "1,5;2,5" : i == 45_000 ? "3.25;4" : i % 89 + ";" + i % 83),
                "line 45001");
    }
}

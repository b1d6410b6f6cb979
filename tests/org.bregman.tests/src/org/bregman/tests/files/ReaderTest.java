package org.bregman.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.Reading;
import org.bregman.io.table.ReadOptions;
import org.bregman.io.write.CsvText;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Mutations;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Point files as people and their programs write them. */
class ReaderTest {
    private static final double[][] POINTS = {{1.5, 2, -.25}, {3, .001, 4}, {2.5, 7, 1}};
    private static final String CLEAN = "1.5,2,-0.25\n3,0.001,4\n2.5,7,1\n";

    private static Reading read(byte[] bytes) {
        return PointReader.read("file", bytes, ReadOptions.DETECT);
    }

    private static Reading read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Arguments form(String name, String text, String note) {
        return Arguments.of(name, text.getBytes(StandardCharsets.UTF_8), note);
    }

    private static Arguments encoded(String charset, String mark) {
        return Arguments.of(
                charset + mark,
                (mark + "Größe;é;z\r\n"
                                + CLEAN.replace(',', ';').replace('.', ',').replace("\n", "\r\n"))
                        .getBytes(Charset.forName(charset)),
                "decimal");
    }

    private static Arguments stored(String name, String note) throws IOException {
        return Arguments.of(name, Files.readAllBytes(Checkout.data(name)), note);
    }

    static Stream<Arguments> forms() throws IOException {
        return Stream.of(
                form("plain", CLEAN, ""),
                form("header", "x,y,z\n" + CLEAN, "header"),
                form(
                        "title, empty rows, trailing separators",
                        "My points,,,\n,,,\nx,y,z,\n" + CLEAN.replace("\n", ",\n,,,\n"),
                        "title"),
                form("comments", "# made by hand\n" + CLEAN + "% the end\n", "comments"),
                form("tabs", CLEAN.replace(',', '\t'), ""),
                form("spaces", " " + CLEAN.replace(",", "   "), ""),
                form("old Mac lines", CLEAN.replace('\n', '\r'), ""),
                form("Excel's hint", "sep=;\n" + CLEAN.replace(',', ';'), ""),
                form("quoted decimal commas", "\"1,5\",2,\"-0,25\"\n3,\"0,001\",4\n\"2,5\",7,1\n", "decimal"),
                form("pandas", ",x,y,z\n0,1.5,2.0,-0.25\n1,3.0,0.001,4.0\n2,2.5,7.0,1.0\n", "labels"),
                form("pandas without names", ",0,1,2\n0,1.5,2.0,-0.25\n1,3.0,0.001,4.0\n2,2.5,7.0,1.0\n", "labels"),
                form(
                        "R write.csv",
                        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1.5,2,-0.25\n\"2\",3,0.001,4\n\"3\",2.5,7,1\n",
                        "labels"),
                form(
                        "R write.table",
                        "\"V1\" \"V2\" \"V3\"\n\"1\" 1.5 2 -0.25\n\"2\" 3 0.001 4\n\"3\" 2.5 7 1\n",
                        "labels"),
                form(
                        "savetxt",
                        "# x y z\n1.500000e+00 2.000000e+00 -2.500000e-01\n3.000000e+00 1.000000e-03 4.000000e+00\n2.500000e+00 7.000000e+00 1.000000e+00\n",
                        "comments"),
                form("labels", "\"a, first\",1.5,2,-0.25\nb,3,0.001,4\nc,2.5,7,1\n", "labels"),
                form(
                        "a last row that may be a sum",
                        "a,1.5,2,-0.25\nb,3,0.001,4\nTotal,2.5,7,1\n",
                        "labelled \"Total\""),
                form("id column", "id,x,y,z\n17,1.5,2,-0.25\n4,3,0.001,4\n9,2.5,7,1\n", "labels"),
                form("fractions and the Unicode minus", "3/2,2,−1/4\n3,1e-3,4\n5/2,7,1", ""),
                form("count and dimension", "3 3\n" + CLEAN.replace(',', ' '), "number of points"),
                form("MATLAB", "A = [1.5 2 -0.25; 3 1e-3 4\n 2.5 7 1];", ""),
                form("Python", "np.array([[1.5, 2, -0.25],\n [3, 0.001, 4],\n [2.5, 7, 1]])", ""),
                form("JSON", "[[1.5,2,-0.25],[3,0.001,4],[2.5,7,1]]", ""),
                form("JSON object", "{\"points\": [[1.5,2,-0.25],[3,0.001,4],[\"5/2\",7,1]]}", ""),
                form("paper", "{(1.5,2,−1/4), (3,0.001,4), (2.5,7,1)}", ""),
                form("LaTeX", "\\{(\\frac{3}{2},2,-0.25), (3,0.001,4), (2.5,7,1)\\}", ""),
                encoded("UTF-8", "\ufeff"),
                encoded("UTF-16LE", "\ufeff"),
                encoded("UTF-16BE", ""),
                encoded("windows-1252", ""),
                stored("points.xlsx", "title"),
                stored("points.npy", ""),
                stored("points-fortran-big-endian.npy", ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void eachFormGivesTheSamePointsAndSaysWhatItSkipped(String name, byte[] bytes, String note) {
        Reading reading = read(bytes);
        assertArrayEquals(POINTS, reading.points().values(), name);
        Expect.mentions(String.join(" ", reading.notes()), note);
        Mutations.areReadOrRefused(bytes, damaged -> read(damaged).points().values());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2,3~4,5~6,7,8|line 2, column 3",
                "1,2~4,5,6~6,7|line 2, column 3",
                "1,2,3~4,,6|line 2, column 2",
                "x,y~1,2~NaN,3|line 3, column 1",
                "1.5,NA~4,5|line 1, column 2",
                "5,2~4,oops~7,1|line 2, column 2",
                "3,2~4,1e999|line 2, column 2",
                "1,5;2~3.5;4|decimal mark is unclear",
                "0,1.5,2.5~1,3.5,4.5~2,5.5,1.5|row index",
                "[1 2; 3]|line 1, column 7",
                "[[1,2],[3,4]|never closed",
                "x,y|not a number",
                "x,y~3,(0.25)~2,1|line 2, column 2"
            })
    void aFaultIsNamedWithItsPlace(String lines, String message) {
        Expect.refusal(() -> read(lines.replace('~', '\n')), message);
    }

    @Test
    void whereCommasAreTheOnlySeparatorTheySeparate() {
        assertArrayEquals(
                new double[][] {{1, 5}, {2, 25}}, read("1,5\n2,25\n").points().values());
    }

    @Test
    void optionsSettleWhatTheFileCannot() {
        Tree result = Run.piped(
                        "0,1.5,2.5\n1,3.5,4.5\n2,5.5,1.5\n",
                        "solve",
                        "-",
                        "--labels",
                        "yes",
                        "--columns",
                        "--format",
                        "json")
                .json();
        assertEquals(2, result.number("pointCount"));
        assertEquals(3, result.number("dimension"));
        Run.cli("solve", Checkout.data("points.xlsx"), "--sheet", "Gaps").refused(1, "cell B2", "empty");
    }

    @Test
    void inputPastALimitIsRefused() throws IOException {
        Expect.refusal(() -> read("[".repeat(100_000)), "limit of 64");
        Expect.refusal(() -> read("1\n".repeat(53_000_000)), "25 million");
        byte[] npy = Files.readAllBytes(Checkout.data("points.npy"));
        Expect.refusal(
                () -> read(new String(npy, StandardCharsets.ISO_8859_1)
                        .replace("(3, 3), }       ", "(99999, 9999), }")
                        .getBytes(StandardCharsets.ISO_8859_1)),
                "25 million");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            for (int k = 0; k <= 1024; k++) {
                zip.write(new byte[1 << 20]);
            }
        }
        Expect.refusal(() -> read(packed.toByteArray()), "1 GiB");
    }

    @Test
    void exportedPointsReadBackWithTheirLabels() throws IOException {
        List<String> labels = List.of("=1+1", "a_b & 50%", "\"q\", r", "#1", "12");
        PointTable points = PointTable.of(labels.stream()
                        .map(label -> Row.of(label, List.of("1/3", "-1e-300")))
                        .toList())
                .withName(0, "@x");
        StringWriter csv = new StringWriter();
        CsvText.writePoints(points, csv);
        Expect.mentions(csv.toString(), "'=1+1", "'@x");
        PointTable back = read(csv.toString()).points();
        assertArrayEquals(points.values(), back.values());
        assertEquals(labels, back.rows().stream().map(Row::label).toList());
        assertEquals("@x", back.name(0));
    }
}

package org.bregman.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.Reading;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are easy to misread, and the formats of other programs. In the tables, ; parts points and ¶ lines. */
class FormatTest {
    private static final String THREE = "1.5 2.25;3.5 1.25;2.75 4.5";

    private static Path file(String name) {
        return Checkout.data("files/" + name);
    }

    private static Reading text(String text) {
        return PointReader.read("t", text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8), ReadOptions.DETECT);
    }

    private static void expect(String points, @Nullable String note, Reading reading) {
        assertArrayEquals(
                PointTable.typed(points.split(";")).values(), reading.points().values(), reading.notes()::toString);
        if (note == null) {
            assertFalse(reading.notes().toString().contains("(--"), reading.notes()::toString);
        } else {
            Expect.mentions(reading.notes().toString(), note);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 pivot.csv|0.7 0.3;0.1 0.9|--header no
 bands.csv|400 450;0.7 0.3;0.1 0.9|--header yes
 class.csv|1 2;3 4|class codes
 month.csv|0.7 0.3;0.4 0.6|("month") as labels
 fortran-exp.txt|1 0.25e-100;3 2|as an exponent
 sparse.mtx|4 0;0 6|Matrix Market
 dense.mtx|1.5 2.25;3.5 1.25|
 date-format-31.xlsx|1 1;4 1.5;2 4|as labels
 dates-1904.xlsx|1 1;4 1.5;2 4|as labels
 hidden-row.xlsx|1.5 2.25;9 9;3.5 1.25;2.75 4.5|hidden line 3
 percent.csv|0.7 0.3;0.1 0.9|percentages
 pandas-default.json|1.5 2.25;3.5 1.25|
 julia.txt|1.5 2.25;3.5 1.25|
 r-dput.txt|1.5 2.25;3.5 1.25|
 rbox.txt|1.5 2.25;3.5 1.25|qhull
 matlab-scale.txt|1500 2250;3500 1250|1e3
 matlab-wide.txt|1.5 2.25 1;3.5 1.25 2|
 mathematica.txt|1.5 2.5e-7;3.5 1.25|
 units-dash.csv|1 2;3 4|line 1 as the header
 second-sheet.xlsx|1 2;3 4|the sheet "Data"
 chart-sheet-first.xlsx|1 1;4 1.5;2 4|
 padded-formats.xlsx|1.5 2.25;3.5 1.25;2.75 4.5|("day") as labels
 points.mat|1.5 2.25;3.5 1.25;2.75 4.5|
 points.npz|1.5 2.25;3.5 1.25;2.75 4.5|
 with-pickle.npz|1.5 2.25;3.5 1.25;2.75 4.5|the variable "A"
 points.csv.gz|1.5 2.25;3.5 1.25;2.75 4.5|
 """)
    void aFileGivesItsPoints(String name, String points, @Nullable String note) {
        expect(points, note, PointReader.read(file(name), ReadOptions.DETECT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 octave-two.txt||"A" (2 × 2), "B" (1 × 2). Say which (--variable NAME)
 octave-two.txt|C|there is no variable "C"
 uncomputed-formulas.xlsx||cell B2 has a formula that was never calculated
 points.ods||OpenDocument file (.ods). Save it as CSV
 several.mat||"A" (3 × 2), "S" (3 × 2), "n" (1 × 1), "note" (text), "z" (3 × 2, complex), "cell" (cell)
 several.mat|z|The numbers are complex
 with-pickle.npz|names|a pickle is code
 """)
    void orIsRefusedWithTheCause(String name, @Nullable String variable, String why) {
        (variable == null ? Run.cli("solve", file(name)) : Run.cli("solve", file(name), "--variable", variable))
                .refused(1, why);
    }

    @ParameterizedTest
    @CsvSource({"octave-two.txt,A,2", "octave-two.txt,B,7", "several.mat,S,7.75/3", "several.mat,A,7.75/3"})
    void aVariableCanBeChosen(String name, String variable, String mean) {
        assertEquals(
                Coordinates.parse(mean),
                Run.cli(
                                "solve",
                                file(name),
                                "--variable",
                                variable,
                                "--function",
                                "energy",
                                "--balls",
                                "--format",
                                "json")
                        .json()
                        .numbers("centroids", "forward", "point")[0],
                1e-14);
    }

    @ParameterizedTest
    @CsvSource({"dates-1904.xlsx", "date-format-31.xlsx", "padded-formats.xlsx"})
    void aDateIsTheDayThatWasTyped(String name) {
        assertEquals(
                "2024-03-01",
                PointReader.read(file(name), ReadOptions.DETECT).points().label(0));
    }

    @Test
    void everyOrientationOfPandasIsOneTable() throws IOException {
        for (String json : Files.readAllLines(file("pandas.txt"))) {
            Reading reading = text(json);
            assertArrayEquals(
                    PointTable.typed(THREE.split(";")).values(),
                    (json.startsWith("{\"p\"") ? reading.points().transposed() : reading.points()).values(),
                    json);
            assertEquals(
                    json.contains("\"p\"") ? "p" : "q1",
                    (json.startsWith("{\"p\"") ? reading.points().transposed() : reading.points()).label(0),
                    json);
            assertEquals(
                    json.matches("\\{\"[px]\".*"), reading.notes().toString().contains("--columns"), json);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
 1990,1991,1992¶12,7,40¶3,9,11|12 7 40;3 9 11|--header no
 country,2019,2020¶Chad,1500,2300¶Peru,170,5200|1500 2300;170 5200|--header
 400,402.5,405¶0.7,0.3,0.2¶0.1,0.9,0.4|0.7 0.3 0.2;0.1 0.9 0.4|--header
 sample,400,450,500¶leaf,0.7,0.3,0.2¶bark,0.1,0.9,0.4|0.7 0.3 0.2;0.1 0.9 0.4|--header no
 dose,1,2,3¶m1,0.7,0.3,0.2¶m2,0.1,0.9,0.4|0.7 0.3 0.2;0.1 0.9 0.4|--header no
 depth,10,20¶5.5,0.7,0.3¶7.5,0.1,0.9|5.5 0.7 0.3;7.5 0.1 0.9|--header no
 origin,0,0¶p1,1.5,2.5¶p2,3.5,0.5|0 0;1.5 2.5;3.5 0.5|--header yes
 a,1,2¶b,3.5,4.5¶c,2.5,1.5|1 2;3.5 4.5;2.5 1.5|
 1856,1943¶1879,1955|1856 1943;1879 1955|
 2023/24,1,2¶2024/25,3,5|1 2;3 5|as labels
 age,x,y¶0.5-1.5,1,2¶1.5-2.5,3,5|1 2;3 5|as labels
 1/3,4/e¶1/2000,1-1e-9|1/3 4/e;0.0005 0.999999999|
 sqrt(2),1¶1-0.25,2|sqrt(2) 1;0.75 2|
 x,target,y¶1.5,0,2¶3,1,4|1.5 2;3 4|class codes
 x,target¶1.5,0.25¶3,1|1.5 0.25;3 1|
 a;b¶70,5 %;29,5 %¶10%;90%|0.705 0.295;0.1 0.9|percentages
 %%MatrixMarket matrix coordinate integer skew-symmetric¶%¶2 2 1¶2 1 5|0 -5;5 0|
 %%MatrixMarket matrix array real symmetric¶2 2¶1¶2¶3|1 2;2 3|
 ~# name: n¶# type: scalar¶3¶¶# name: A¶# type: int32 matrix¶# ndims: 2¶ 2 2¶ 1¶ 2¶ 3¶ 4~|1 3;2 4|"A"
 3¶2¶1 2 3¶4 5 7|1 2 3;4 5 7|qhull
 NAME : t¶TYPE : TSP¶DIMENSION: 2¶EDGE_WEIGHT_TYPE : EUC_2D¶NODE_COORD_SECTION¶1 565.0 575¶2 25 185¶EOF|565 575;25 185|TSPLIB
 2¶-76.4¶O 0 0 0.12¶H 0 0.76 -0.47|0 0 0.12;0 0.76 -0.47|xyz
 2¶¶8 0 0 0.12¶1 0 0.76 -0.47|0 0 0.12;0 0.76 -0.47|xyz
 >> A¶¶A =¶¶ 1.0e-03 *¶¶ Columns 1 through 2¶¶ 1.5 2¶ 3 4¶¶ Column 3¶¶ 5¶ 6|0.0015 0.002 0.005;0.003 0.004 0.006|1e-3
 2-element Vector{Vector{Float64}}:¶ [1.0, 2.0]¶ [3.0, 4.5]|1 2;3 4.5|
 ~ [,1] [,2]¶[1,] 1 2¶[2,] 3 4¶ [,3]¶[1,] 5¶[2,] 6~|1 2 5;3 4 6|
 m <- matrix(c(1, 2, 3, 4, 5, 6), ncol = 3, byrow = TRUE)|1 2 3;4 5 6|
 structure(1:6, .Dim = 2:3)|1 3 5;2 4 6|
 [[np.float64(1.5), np.int64(2)], [np.float64(-3e-05), np.float32(4.0)]]|1.5 2;-3e-5 4|
 Out[3]= {{1.5`, 2.5`20.*^-7}, {1/3, 2*^3}}|1.5 2.5e-7;1/3 2000|
 {"id":"a","x":1,"y":2}¶{"id":"b","y":4,"x":3}¶|1 2;3 4|
 {"0":{"x":1,"y":2},"1":{"x":3,"y":4}}|1 2;3 4|
 """)
    void aTextGivesItsPoints(String text, String points, @Nullable String note) {
        expect(points, note, text(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
 1.0000-2.0000 3.0¶4.0000-5.0000 6.0|line 1, column 1: "1.0000-2.0000" may be a range, numbers that touch
 1,0.25-100¶3,2|line 1, column 2: "0.25-100" may be
 x,month,y¶1,10/2024,2¶3,soon,4¶5,6,7|line 3, column 2: "soon" is not a finite number
 a,b¶70%,1¶30,2|with and without a percent sign
 l.5,2¶3,4|"l.5" is not a finite number
 %%MatrixMarket matrix coordinate quaternion general¶1 1 1¶1 1 2 3|its kind of number
 %%MatrixMarket matrix coordinate real general¶2 2 3¶1 1 2|it has fewer entries than its header says
 %%MatrixMarket matrix coordinate real general¶90000 90000 1¶1 1 2|25 million
 2 rbox 3 D2¶3¶1 2¶3 4|of this qhull file
 TYPE: TSP¶DIMENSION: 1¶EDGE_WEIGHT_TYPE: GEO¶NODE_COORD_SECTION¶1 16.47 96.10|degrees and minutes
 1¶a¶H 0 0 0¶1¶b¶H 0 0 1|a second frame
 30×2 Matrix{Float64}:¶ 1.0 2.0¶ ⋮¶ 3.0 4.0|has left numbers out
 array([[1, 2], ..., [3, 4]], shape=(2000, 2))|has left rows out
 structure(list(x = c(1, 2)), class = "data.frame")|write.csv
 OFF¶3 1 0¶0 0 0¶1 0 0¶0 1 0¶3 0 1 2|an OFF mesh
 {"x":{"0":1,"1":null},"y":{"0":2,"1":3}}|point 2, field "x": "null"
 """)
    void orSaysWhatItCannotTell(String text, String why) {
        Expect.refusal(() -> text(text), why);
    }

    @Test
    void batchDecodesAsThePointReaderDoes(@TempDir Path folder) throws IOException {
        assertEquals("café", Run.cli("batch", file("batch-cp1252.jsonl")).json().text("id"));
        String line = Files.readString(file("batch-cp1252.jsonl"), Charset.forName("windows-1252"));
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "X-UTF-32LE-BOM")) {
            assertEquals(
                    "café",
                    Run.cli("batch", Files.writeString(folder.resolve("cases"), line, Charset.forName(encoding)))
                            .json()
                            .text("id"),
                    encoding);
        }
        assertEquals(
                "2.0000000000000000000",
                Run.cli("batch", file("batch-digits.jsonl"))
                        .json()
                        .at("centers", "forward")
                        .items("digits")
                        .get(0)
                        .text());
    }

    @Test
    void aSheetMayHaveManyEntities(@TempDir Path folder) throws IOException {
        Path copy = Files.copy(file("hidden-row.xlsx"), folder.resolve("many.xlsx"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(
                    zip.getPath("xl/worksheets/sheet1.xml"),
                    "<worksheet><sheetData>"
                            + "<row><c><v>1.5</v></c><c><f>IF(AND(A1&gt;0,A1&gt;1),2,3)</f><v>2</v></c></row>"
                                    .repeat(51_000)
                            + "</sheetData></worksheet>");
        }
        assertEquals(51_000, PointReader.read(copy, ReadOptions.DETECT).points().count());
    }

    @Test
    void theSizeLimitIsOnWhatIsUnpacked() throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(" ".repeat(1 << 24).getBytes(StandardCharsets.UTF_8));
        }
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        for (int k = 0; k < 65; k++) {
            member.writeTo(bomb);
        }
        Expect.refusal(() -> PointReader.read("t", bomb.toByteArray(), ReadOptions.DETECT), "limit of 1 GiB");
    }

    /** Past its first lines a table takes a quicker way, which must read the same, and keep what was typed. */
    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", " "})
    void aLongTableIsReadLikeAShortOne(String separator) {
        List<String> cells = List.of(
                "1.50",
                "-0.0",
                "+3",
                "1e-3",
                "0.1234567890123456789",
                "1/3",
                "007",
                "2.",
                "1E5",
                "−2",
                "12345678.5",
                "0");
        List<String> labels = List.of("a", "\"b c\"", "é1", "e", "x-1", "\"q\"\"" + separator + "r\"");
        Random random = new Random(1);
        List<String> lines = Stream.generate(() -> labels.get(random.nextInt(labels.size()))
                        + separator
                        + random.ints(3, 0, cells.size()).mapToObj(cells::get).collect(Collectors.joining(separator))
                        + (random.nextBoolean() ? "\r\n" : "\n"))
                .limit(12_000)
                .toList();
        String header = String.join(separator, "name", "x", "y", "z\n");
        List<Row> all = text(header + String.join("", lines)).points().rows();
        assertEquals(
                text(header + String.join("", lines.subList(11_000, 12_000)))
                        .points()
                        .rows(),
                all.subList(11_000, 12_000));
        for (int i = 0; i < all.size(); i++) {
            Expect.mentions(
                    lines.get(i).replace('−', '-'),
                    String.join(separator, all.get(i).cells()));
        }
        Expect.refusal(
                () -> text(header + String.join("", lines) + String.join(separator, "a", "1", "1e-400", "2")),
                "line 12002, column 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "points.mat",
                "several.mat",
                "with-pickle.npz",
                "points.csv.gz",
                "sparse.mtx",
                "octave-two.txt",
                "matlab-wide.txt",
                "r-dput.txt",
                "rbox.txt",
                "julia.txt",
                "pandas-default.json"
            })
    void aDamagedFileIsReadOrRefusedButNeverCrashes(String name) throws IOException {
        byte[] whole = Files.readAllBytes(file(name));
        Random random = new Random(1);
        int refused = 0;
        for (int k = 0; k < 300; k++) {
            byte[] bytes = Arrays.copyOf(whole, k % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            bytes[random.nextInt(bytes.length)] =
                    (byte) (k % 2 == 0 ? random.nextInt() : whole[random.nextInt(whole.length)]);
            try {
                PointReader.read(name, bytes, ReadOptions.DETECT).points().values();
            } catch (InputException e) {
                refused++;
            }
        }
        assertTrue(refused > 30);
    }

    @Test
    void theQuickWayRoundsEveryNumberAsJavaDoes() {
        Random random = new Random(1);
        List<String> cells = new ArrayList<>();
        for (int k = 0; k < 40_000; k++) {
            double t = Math.scalb(
                    random.nextGaussian(), k % 2 == 0 ? random.nextInt(-1000, 1000) : random.nextInt(-10, 70));
            BigDecimal tie = new BigDecimal(t).add(new BigDecimal(Math.ulp(t) / 2));
            Stream.of(new BigDecimal(t), tie)
                    .forEach(exact -> cells.add(
                            exact.round(new MathContext(random.nextInt(15, 22))).toString()));
        }
        assertArrayEquals(
                cells.stream()
                        .map(cell -> new double[] {Double.parseDouble(cell)})
                        .toArray(),
                text(String.join("¶", cells)).points().values());
    }
}

package org.bregman.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.bregman.functions.support.Decimals;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.Reading;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.study.data.FunctionSuggestion;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and arrays as people have them: with text between the numbers, gaps, zeros and complex entries. */
class RealTableTest {
    private static final double[][] SPARSE = {{1, 0, 2}, {0, 3, 0}, {4, 0, 5.5}};
    private static final double[][] STATES = {{1, 0, 0, 0, 0, 0, 0, 0}, {.5, 0, 0, .5, 0, -.5, .5, 0}};
    private static final ReadOptions SKIPPING = ReadOptions.DETECT.with(DataChoice.ALL.withRows("", true));

    private static Reading file(String name) {
        return PointReader.read(Checkout.data(name), ReadOptions.DETECT);
    }

    private static Reading text(String text, ReadOptions options) {
        return PointReader.read("text", text.replace('|', '\n'), options);
    }

    private static String used(Reading reading) {
        return Arrays.stream(PreparedPoints.of(reading.points()).table().values())
                .map(row -> Arrays.stream(row).mapToObj(Decimals::exact).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("|"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"faults/sparse.mat", "faults/version4.mat", "files/sparse-4.mat"})
    void aMatlabMatrixWithZerosIsRead(String name) {
        assertArrayEquals(SPARSE, file(name).points().values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            files/sparse-empty-rows.mat; 0 0 0|0 3 0|0 0 0;
            files/booleans.npy; 1 0 1|0 1 0|1 0 1;
            files/booleans.mat; 1 0 1|0 1 0|1 0 1;
            files/booleans-sparse.mat; 1 0 1|0 1 0|1 0 1;
            faults/other-header.mat; 1 2|3 1|2 5;
            faults/unsigned.mtx; 1 2|3 1|2 5;
            faults/duplicate-entry.mtx; 1 0|0 5; Summed 1 repeated entry
            faults/gas-NO.csv; 12 30 41|7 22 55|12 41 18|30 52 9; ("NO") as a coordinate
            faults/text-in-middle.csv; 39.5 18.5|41 17|46.5 14.5; ("sex"), which holds no numbers
            faults/empty-labels.csv; 1 2|3 5|4 1; ("site"), which holds no numbers
            """)
    void aFileGivesItsNumbers(String name, String points, @Nullable String note) {
        assertEquals(points, used(file(name)));
        Expect.mentions(file(name).notes().toString(), Objects.requireNonNullElse(note, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            site,number,mass|a,5,1.5|b,12,2|c,3,4; 5 1.5|12 2|3 4; as a coordinate
            no,x,y|1,5,6|2,7,9|3,1,1; 5 6|7 9|1 1; --use
            x,y,price index|5,6,101|7,9,99|1,1,104; 5 6 101|7 9 99|1 1 104;
            index,x|1.33,5|1.5,7|1.0,1; 1.33 5|1.5 7|1 1;
            x,y,target|5,6,151|7,9,75|1,1,141; 5 6 151|7 9 75|1 1 141;
            x,when,y|1,2024-01-05,2|3,2024-02-01,4; 1 2|3 4; ("when") as labels
            x,month,y|1,10/2024,2|3,11/2024,4; 1 2|3 4; ("month") as labels
            name,x|Ada,1|Bob,2|Cy,3|Di,4|1984,5; 1|2|3|4|5; as labels
            kind,x,y|p,NA,NA|q,1,2|r,3,?|s,5,6; 1 2|5 6; 2 points with a missing value: 1, 3
            kind,x,y|p,,|q,1,2|r,3,|s,5,6; 1 2|5 6; 2 points with a missing value: 1, 3
            x,y,z|1,2,|3,4,5|6,7,8|NaN,NaN,NaN; 3 4 5|6 7 8; 2 points
            1,2,|3,4,5|6,7,9; 3 4 5|6 7 9; 1 point
            ```csv|x,y|1,2|3,5|```; 1 2|3 5; Markdown
            [[1,2],[3,5]]; 1 2|3 5;
            """)
    void aColumnIsJudgedByItsValuesAndAGapSwitchesItsPointOff(String text, String points, @Nullable String note) {
        assertEquals(points, used(text(text, SKIPPING)));
        Expect.mentions(text(text, SKIPPING).notes().toString(), Objects.requireNonNullElse(note, ""));
    }

    @Test
    void aBadCellIsAnErrorWithItsPlaceUnlessItIsNotUsed() {
        String table = "x,y|1,2|3,oops|5,6|7,8";
        Expect.refusal(() -> text(table, SKIPPING), "line 3, column 2", "\"oops\"", "--drop");
        assertEquals("1 2|5 6", used(text(table, ReadOptions.DETECT.with(DataChoice.ALL.withRows("1,3", false)))));
        assertEquals("1|3|5|7", used(text(table, ReadOptions.DETECT.with(DataChoice.ALL.withColumns("x", "", "")))));
        Expect.refusal(() -> text("x,y|1,2|3,inf|5,6", SKIPPING), "line 3, column 2");
        Expect.refusal(() -> file("faults/missing-row.csv"), "line 3, column 2", "1 point of 4", "--skip-missing");
    }

    @Test
    void theOtherPointsKeepTheirNumbers() {
        for (String option : List.of("--skip-missing", "--rows=1,3,4")) {
            Tree result = Run.cli(
                            "solve",
                            Checkout.data("faults/missing-row.csv"),
                            option,
                            "--only=forward-ball",
                            "--format=json")
                    .json();
            assertEquals(3, result.number("pointCount"));
            assertEquals(
                    4, result.items("balls", "forward", "support").getLast().number("pointNumber"));
        }
        Tree columns = Run.piped(
                        "1,NA,3\n4,5,7\n",
                        "solve",
                        "-",
                        "--columns",
                        "--skip-missing",
                        "--only=forward-centroid",
                        "--format=json")
                .json();
        assertArrayEquals(new double[] {2, 5.5}, columns.numbers("centroids", "forward", "point"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "files/complex-stack.mat",
                "files/complex-stack.npz",
                "files/complex-sparse.mat",
                "files/complex-sparse-4.mat",
                "files/complex-4.mat",
                "files/complex-savetxt.txt",
                "files/complex.mtx"
            })
    void aComplexArrayIsItsRealPartsAndThenItsImaginaryParts(String name) {
        assertTrue(file(name).complex());
        assertEquals(
                used(new Reading(PointTable.of(STATES), List.of(), true, false)),
                used(file(name)).replace("-0 ", "0 "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,0,0,0|0.5,-0.5i,0.5i,0.5",
                "(1+0j),0j,0j,0j|(0.5+0j),-0.5j,(0+0.5j),(0.5-0j)",
                "state,a,b,c,d|zero,1,0,0,0|plus,1/2,0 - 0.5im,0.5*I,0.5+0i",
                "[[1. +0.j  0. +0.j  0. +0.j  0. +0.j ]| [0.5+0.j  0. -0.5j 0. +0.5j 0.5+0.j ]]",
                "[[[1,0],[0,0]],[[0.5,\"-0.5i\"],[\"0.5i\",0.5]]]"
            })
    void soAreComplexCells(String text) {
        assertArrayEquals(STATES, text(text, ReadOptions.DETECT).points().values());
    }

    @Test
    void aRefusalNamesItsTrueCause() {
        Expect.refusal(() -> file("files/strings.mat"), "no variable holds a table of numbers", "\"a\" (text)");
        Expect.refusal(
                () -> PointReader.read(
                        "new.mat",
                        (" ".repeat(124) + "\0\2IM").getBytes(StandardCharsets.ISO_8859_1),
                        ReadOptions.DETECT),
                "version 7.3",
                "-v7");
    }

    private static Reading repacked(UnaryOperator<String> name, Charset sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile old =
                        new ZipFile(Checkout.data("faults/escaped-header.xlsx").toFile());
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(old.entries())) {
                Charset charset = entry.getName().contains("worksheets") ? sheets : StandardCharsets.UTF_8;
                zip.putNextEntry(new ZipEntry(name.apply(entry.getName())));
                zip.write(new String(old.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .replace("UTF-8", charset.name())
                        .getBytes(charset));
            }
        }
        return PointReader.read("book", bytes.toByteArray(), ReadOptions.DETECT);
    }

    @Test
    void aWorkbookMayUseAllThatItsStandardAllows() throws IOException {
        Reading plain = file("faults/escaped-header.xlsx");
        assertEquals(List.of("mass\n(kg)", "b_x0041_", "c"), plain.points().names());
        assertEquals(used(plain), used(file("faults/relative-target.xlsx")));
        assertEquals(plain, repacked(name -> name.toUpperCase(Locale.ROOT), StandardCharsets.UTF_8));
        assertEquals(plain, repacked(name -> name.replace('/', '\\'), StandardCharsets.UTF_8));
        assertEquals(plain, repacked(name -> name, StandardCharsets.UTF_16));
    }

    @Test
    void aProblemMayBeInTheWindowsCodePage(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.json"),
                "{\"id\": \"Größe\", \"function\": \"energy\", \"start\": [1], \"sets\": [{\"equations\": [[1, 2]]}]}",
                Charset.forName("windows-1252"));
        assertEquals("Größe", Run.cli("iterate", file, "--format=json").json().text("id"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1,2|3,-1; energy; negative
            0.2,0.8|0.5,0.5; categorical; sums to 1
            2,1,1,2|3,0,0,1; log-det; 2 × 2 matrix
            1,0,0,0|0.5,-0.5i,0.5i,0.5; von-neumann-complex; trace 1
            1,2|3,0; negative-entropy; no number is negative
            """)
    void aFunctionIsSuggestedWithItsReason(String text, String id, String reason) {
        FunctionSuggestion suggestion = text(text, ReadOptions.DETECT).suggestion();
        assertEquals(id, suggestion.function().id());
        Expect.mentions(suggestion.reason(), reason);
    }
}

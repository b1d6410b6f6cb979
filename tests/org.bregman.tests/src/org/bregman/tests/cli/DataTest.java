package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Choosing and preparing data, and what the commands say about a table that has no circumcenter. */
@Tag("product")
class DataTest {
    private static final String TABLE =
            "site,a,remark,e,i,kind\nnorth,8,old,0,5,1\nsouth,0,,8,x,2\nnorth,4,new,4,1,1\nsouth,3,new,5,2,2\n";
    private static final Path IRIS =
            Checkout.ROOT.resolve("bundles/org.bregman.model/src/org/bregman/model/examples/data/iris.csv");

    private static Run solve(String options) {
        return Run.piped(TABLE, (Object[]) ("solve - --balls --format json " + options).split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--use a,e",
                "--use 2,4",
                "--use a-e --drop remark",
                "--drop 3,5-",
                "--drop remark,I --label-column kind"
            })
    void columnsAreChosenByNameOrNumberAndTheOthersNeedNotBeNumbers(String options) {
        assertArrayEquals(new double[] {3.75, 4.25}, solve(options).json().numbers("centroids", "forward", "point"));
    }

    @Test
    void pointsAreShiftedThenScaledAndKeepTheirNumbers() {
        Tree ball = solve("--use e,a --rows 2-4 --add 1 --normalize --digits 3")
                .json()
                .at("balls", "forward");
        assertEquals(
                "[2, 3]",
                ball.items("support").stream()
                        .map(member -> member.at("pointNumber"))
                        .toList()
                        .toString());
        assertEquals(
                0.531004406410719,
                solve("--use a,e --add 1 --normalize").json().number("balls", "forward", "capacity", "bits"),
                1e-15);
        Tree undefined = solve("--use a,e --rows 2,3").json().at("centers", "backward");
        assertEquals(2, undefined.number("pointNumber"));
        Expect.mentions(undefined.text("message"), "south has 0 in column a");
        assertEquals(
                "[0.33333333333333333333, 0.66666666666666666667]",
                Run.piped("0.1 0.2\n", "solve", "-", "--normalize", "--digits", 20, "--format", "json")
                        .json()
                        .items("centers", "forward", "digits")
                        .toString());
    }

    @Test
    void eachLabelGetsItsOwnResult() {
        List<Tree> groups =
                solve("--use a,e --by-label").ok().lines().map(Tree::parse).toList();
        assertEquals(
                List.of("north", "south"),
                groups.stream().map(group -> group.text("group")).toList());
        assertArrayEquals(new double[] {1.5, 6.5}, groups.get(1).numbers("centroids", "forward", "point"));
        assertEquals(
                "2",
                solve("--use a,e --label-column kind --by-label")
                        .ok()
                        .lines()
                        .map(Tree::parse)
                        .toList()
                        .get(1)
                        .text("group"));
        Expect.mentions(
                Run.cli("solve", IRIS, "--by-label", "--balls", "--format", "csv")
                        .ok(),
                ",x4,radiusLower,radiusUpper,support,weights,group\n",
                ",forward-ball,unique,",
                ",versicolor\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--use a,z|no column \"z\". The columns are 1 to 6: site, a",
                "--use 4-2|backwards",
                "--use a,i|line 3, column 5",
                "--use a --rows 9|no point \"9\"",
                "--use a --drop a|no column is left",
                "--use a --normalize|Point 2 cannot be scaled",
                "--use a --label-column 1,3|only one column"
            })
    void aChoiceThatDoesNotFitIsNamed(String options, String message) {
        solve(options).refused(1, message);
    }

    @Test
    void theOptionsWorkOnArraysAndOnWorkspaces(@TempDir Path folder) {
        Path workspace = folder.resolve("w.bregman");
        Run.cli("import", Checkout.data("points.npy"), "--use", "1-2", "--rows", "1,3", "--into", workspace)
                .ok();
        assertArrayEquals(
                new double[] {2, 4.5},
                Run.cli("solve", workspace, "--balls", "--format", "json")
                        .json()
                        .numbers("centroids", "forward", "point"));
        assertArrayEquals(
                new double[] {2.25},
                Run.cli("solve", workspace, "--use", "x1", "--rows", "1-2", "--balls", "--format", "json")
                        .json()
                        .numbers("centroids", "forward", "point"));
    }

    @Test
    void aRealTableGetsAnAnswerWithNoOptionButScriptsSeeNoChange(@TempDir Path folder) throws IOException {
        String table = Run.cli("solve", IRIS).ok();
        Expect.mentions(
                table, "both empty", "the distances differ by 2.35", "2.08808259897", "on point 119 (virginica)");
        assertEquals(1, table.lines().filter(line -> line.contains("empty")).count());
        assertFalse(Run.cli("solve", IRIS, "--format", "json").json().has("balls"));
        assertFalse(Run.cli("solve", IRIS, "--format", "csv").ok().contains("ball"));
        assertFalse(Run.cli("solve", IRIS, "--format", "latex").ok().contains("ball"));
        Expect.mentions(
                Run.cli("solve", IRIS, "--balls", "--format", "json").json().text("centers", "forward", "message"),
                "differ by 2.35");
        Expect.compiles(Files.writeString(
                folder.resolve("t.tex"),
                Run.piped("a_b,1,0\n&c,.5,.5\n", "solve", "-", "--balls", "--format", "latex")
                        .ok()));
        Expect.mentions(
                Run.piped("1,0\n.5,.5\n", "solve", "-", "--balls").ok(),
                "Capacity, bits",
                "0.321928094887",
                "The best input puts 0.6 on point 1");
    }
}

package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What scripts written for each release rely on. The files in data/release-… were made by that release, and are never edited. */
@Tag("product")
class ReleaseTest {
    /** Sentences, and times by the clock. */
    private static final Set<String> FREE =
            Set.of("message", "error", "text", "closeCalls", "digitsUnavailable", "notes", "seconds");

    private static final String NUMBER = "-?\\d[-\\d.E]*";
    private static final int NAMING_CELLS = 4;

    static Stream<Path> releases() {
        return Stream.of("1.0.0", "1.1.0", "1.2.0").map(version -> Checkout.data("release-" + version));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyCommandKeepsItsOptions(Path kept) throws IOException {
        for (String line : Files.readAllLines(kept.resolve("options.txt"))) {
            String[] sides = line.split(":");
            String help = Run.cli((Object[]) (sides[0] + " --help").strip().split(" "))
                    .ok();
            for (String option : sides[1].strip().split(" ")) {
                assertTrue(
                        Pattern.compile("(?<![-\\w])" + option + "(?![-\\w])")
                                .matcher(help)
                                .find(),
                        sides[0] + " lacks " + option);
            }
        }
    }

    static Stream<Arguments> runs() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path kept : releases().toList()) {
            lines.addAll(Files.readAllLines(kept.resolve("runs.jsonl")));
        }
        return lines.stream()
                .map(Tree::parse)
                .map(run -> Arguments.of(run.items("args").toString(), run));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void exitCodesFieldsAndColumnsStay(String name, Tree then) {
        Run now = Run.piped(
                then.text("in"), then.items("args").stream().map(Tree::text).toArray());
        assertEquals(then.number("code"), now.code(), now.err());
        List<String> was = then.text("out").lines().toList();
        List<String> is = now.out().lines().toList();
        assertEquals(was.size(), is.size());
        for (int k = 0; k < was.size(); k++) {
            if (was.get(k).startsWith("{")) {
                keeps(Tree.parse(was.get(k)), Tree.parse(is.get(k)), "");
            } else {
                keepsCells(was.getFirst(), was.get(k), is.get(k), k == 0);
            }
        }
    }

    /** A header stays whole; a row keeps the cells that name it and its verdict. Release 1.0.0 dropped the mark of a close call. */
    private static void keepsCells(String header, String was, String is, boolean whole) {
        String[] before = was.split(",");
        String[] now = is.replace(
                        ",unique,close-call,", was.contains(",close-call,") ? ",unique,close-call," : ",unique,,")
                .split(",");
        String[] names = header.split(",");
        int kept = whole ? Math.max(before.length, now.length) : NAMING_CELLS;
        assertEquals(Math.min(kept, before.length), Math.min(kept, now.length), is);
        for (int j = 0; j < Math.min(kept, before.length); j++) {
            if (!whole && j < names.length && names[j].endsWith("-error")) {
                keepsNumber(Double.parseDouble(before[j]), Double.parseDouble(now[j]), names[j]);
            } else {
                assertEquals(before[j], now[j], is);
            }
        }
    }

    private static Tree matrix(Tree text) {
        return Tree.parse("{\"rows\": [" + text.text().replace(";", "],[") + "]}");
    }

    private static void keepsNumber(double was, double is, String field) {
        assertEquals(was, is, 1e-9 * (1 + Math.abs(was)), field);
    }

    /** The fields of a run in which release 1.2.0 was wrong: a rate where the gap follows another law, and an error that left out the rate's drift. */
    private static boolean isCorrected(Tree was, Tree is, String key) {
        if (is.has("power") || is.has("order")) {
            return key.equals("rate") || key.equals("rateError");
        }
        return key.equals("rateError") && was.text(key).matches(NUMBER) && is.number(key) >= was.number(key);
    }

    /** Every field is still there with a value of its kind. Only sentences and estimates of error may change. */
    private static void keeps(Tree was, Tree is, String field) {
        switch (was.value()) {
            // A close call is there only while rounding is near to deciding, which better arithmetic can end.
            case Map<?, ?> fields ->
                fields.keySet().stream()
                        .filter(key -> !key.equals("closeCalls") || is.has("closeCalls"))
                        .filter(key -> !(is.has((String) key) && isCorrected(was, is, (String) key)))
                        .forEach(key -> keeps(was.at((String) key), is.at((String) key), (String) key));
            case List<?> items -> {
                assertEquals(items.size(), is.items().size(), field);
                IntStream.range(0, items.size())
                        .forEach(k -> keeps(was.items().get(k), is.items().get(k), field));
            }
            default -> {
                if (FREE.contains(field)) {
                    assertFalse(is.text().isBlank(), field);
                } else if (was.text().matches(NUMBER)) {
                    keepsNumber(was.number(), is.number(), field);
                } else if (field.equals("A") && !was.text().equals(is.text())) {
                    // The inverse covariance is now given to more digits.
                    keeps(matrix(was), matrix(is), "an entry of A");
                } else {
                    assertEquals(was.text(), is.text(), field);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1.1.0, 2", "1.2.0, 3"})
    void aSavedWorkspaceGivesWhatItGave(String release, int format) throws IOException {
        Path kept = Checkout.data("release-" + release);
        Path workspace = kept.resolve("workspace.bregman");
        assertEquals(format, Tree.parse(Files.readString(workspace)).number("version"));
        List<String> was = Files.readAllLines(kept.resolve("workspace-results.jsonl"));
        List<String> is = (Run.cli("solve", workspace, "--balls", "--format", "json")
                                .ok()
                        + Run.cli("iterate", workspace, "--format", "json").ok())
                .lines()
                .toList();
        assertEquals(5, is.size());
        IntStream.range(0, 5).forEach(k -> keeps(Tree.parse(was.get(k)), Tree.parse(is.get(k)), ""));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aPluginAsThatReleaseBuiltItInstallsAndComputes(Path kept, @TempDir Path folder) throws IOException {
        Expect.mentions(
                Run.product(folder, "plugin", "install", kept.resolve("divergences.jar"))
                        .ok(),
                "beta-divergence: conforms",
                "mahalanobis: conforms",
                "simplex-entropy: conforms");
        List<String> was = Files.readAllLines(kept.resolve("divergences-results.jsonl"));
        List<String> is = Run.product(folder, "batch", kept.resolve("divergences-cases.jsonl"))
                .ok()
                .lines()
                .toList();
        assertEquals(3, is.size());
        IntStream.range(0, 3).forEach(k -> keeps(Tree.parse(was.get(k)), Tree.parse(is.get(k)), ""));
    }
}

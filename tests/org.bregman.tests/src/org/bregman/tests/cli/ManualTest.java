package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.tests.Checkout;
import org.bregman.tests.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands in the README and the manual print what stands below them, and the links lead somewhere. */
@Tag("product")
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(Checkout.ROOT.resolve("README.md")),
                    docs.filter(Files::isRegularFile).sorted())
                    .toList()
                    .stream();
        }
    }

    /** An ellipsis stands for any text, and the width of a blank does not matter. */
    private static boolean agrees(String expected, String printed) {
        return printed.strip()
                .replaceAll("\\s+", " ")
                .matches(Stream.of(expected.strip().replaceAll("\\s+", " ").split(" ?… ?", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")));
    }

    /** The commands of a page run in order, in one folder. A file that is shown with cat and is not yet there is first written. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandPrintsWhatThePageSays(Path page, @TempDir Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("examples"), Checkout.ROOT.resolve("examples"));
        for (String block : BLOCK.matcher(Files.readString(page))
                .results()
                .map(found -> found.group(1))
                .toList()) {
            for (String example : block.substring(2).split("(?m)^\\$ ")) {
                String[] parts = example.split("\n", 2);
                if (parts[0].matches("cat [\\w.-]+") && !Files.exists(folder.resolve(parts[0].substring(4)))) {
                    Files.writeString(folder.resolve(parts[0].substring(4)), parts[1]);
                    continue;
                }
                ProcessBuilder shell =
                        Run.command(folder, "bash", "-c", "exec 2>&1; " + parts[0].replace("./bregman", "bregman"));
                shell.environment().merge("PATH", Checkout.PRODUCT.toString(), (old, own) -> own + ":" + old);
                String printed = Run.of(shell).out();
                assertTrue(agrees(parts[1], printed), () -> page.getFileName() + ": " + parts[0] + "\n" + printed);
            }
        }
        Files.delete(folder.resolve("examples"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndItsSection(Path page) throws IOException {
        for (String link : Pattern.compile("]\\(([\\w./#-]+)\\)")
                .matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", ""))
                .results()
                .map(found -> found.group(1))
                .toList()) {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertTrue(Files.exists(target), link);
            assertTrue(
                    parts.length == 1
                            || Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .anyMatch(line -> line.replaceFirst("#+ ", "")
                                            .toLowerCase(Locale.ROOT)
                                            .replaceAll("[^\\w -]", "")
                                            .replace(' ', '-')
                                            .equals(parts[1])),
                    link);
        }
    }

    @Test
    void aWrongDigitIsNoticed() {
        assertTrue(agrees("x1  1.25 …\nend", "x1 1.25 3\nmore\nend\n"));
        assertFalse(agrees("x1  1.26 …\nend", "x1 1.25 3\nmore\nend\n"));
    }

    /** The native launchers set this property, and pass on no options of the user's. */
    @Test
    void theOptionsForJavaAlsoReachAProgramThatNoScriptStarted(@TempDir Path folder) throws IOException {
        ProcessBuilder launcher = Run.command(
                folder,
                Run.java(),
                "-Djpackage.app-path=bregman",
                "-jar",
                Checkout.PRODUCT.resolve("bregman.jar"),
                "solve",
                "missing.csv");
        launcher.environment().put("BREGMAN_JAVA_OPTIONS", "-Xmx77m -XshowSettings:vm");
        Run.of(launcher).refused(1, "77.00M", "missing.csv");
    }
}

package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built product among other programs, other users and other consoles. */
@Tag("product")
class SurroundingsTest {
    @TempDir
    Path folder;

    /** A release's program must work with today's module, and a copy of its module with today's product. */
    @ParameterizedTest
    @CsvSource({
        "tests/python, examples/python",
        "tests/org.bregman.tests/data/release-1.2.0, examples/python",
        "tests/org.bregman.tests/data/release-1.2.0, tests/org.bregman.tests/data/release-1.2.0/python"
    })
    void thePythonModuleWorks(String program, String module) throws IOException {
        ProcessBuilder python = Run.command(
                folder,
                System.getenv().getOrDefault("BREGMAN_PYTHON", "python3"),
                "-B",
                Checkout.ROOT.resolve(program).resolve("test_bregman.py"));
        python.environment().put("PYTHONPATH", Checkout.ROOT.resolve(module).toString());
        python.environment().put("BREGMAN", Checkout.PRODUCT.resolve("bregman").toString());
        Run run = Run.of(python);
        run.ok();
        Expect.mentions(
                run.err(),
                "Ran "
                        + Files.readString(Checkout.ROOT.resolve(program).resolve("test_bregman.py"))
                                .lines()
                                .filter(line -> line.contains("def test_"))
                                .count()
                        + " tests");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "xx_XX.UTF-8"})
    void aFileIsFoundWithNoLocaleOrOneThatIsNotInstalled(String locale) throws IOException {
        ProcessBuilder shell = Run.command(
                folder,
                "sh",
                "-c",
                "name=$(printf 'Z\\303\\274rich.csv'); printf '1\\n2\\n' >$name; \"$0\" solve $name --function burg; rm $name",
                Checkout.PRODUCT.resolve("bregman"));
        shell.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        shell.environment().put("LANG", locale);
        Expect.mentions(Run.of(shell).ok(), "Zürich: 2 points");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"functions|Σ xi ln xi - xi", "solve p.txt --function burg --explain|grad f"})
    void aConsoleGetsItsOwnCodePage(String command, String expected) throws IOException {
        Files.writeString(folder.resolve("p.txt"), "1 1\n4 1.5\n2 4\n");
        ProcessBuilder console = Run.launcher(folder, (Object[]) command.split(" "))
                .redirectOutput(folder.resolve("out").toFile());
        console.environment().put("BREGMAN_JAVA_OPTIONS", "-Dstdout.encoding=IBM437");
        Run.of(console).ok();
        String text = Files.readString(folder.resolve("out"), Charset.forName("IBM437"));
        Expect.mentions(text, expected);
        assertFalse(text.contains("?"), text);
    }

    /** The script itself needs Windows, so its rule for reading the version is applied here to a real answer of Java. */
    @Test
    void theWindowsScriptReadsJavasVersionAndStartsTheProgram() throws IOException {
        String script = Files.readString(Checkout.PRODUCT.resolve("bregman.cmd"));
        Matcher rule = Pattern.compile(
                        "(?s)tokens=(\\d),(\\d).* (-\\w+) .*if \"%%v\"==\"(.+?)\".*delims=(.+?)\".*LSS 21 goto old\r\n")
                .matcher(script);
        assertTrue(rule.find(), script);
        String[] words = Run.of(
                        Run.command(folder, Path.of(System.getProperty("java.home"), "bin", "java"), rule.group(3)))
                .err()
                .strip()
                .split(" ");
        assertEquals(rule.group(4), words[Integer.parseInt(rule.group(1)) - 1]);
        String version = words[Integer.parseInt(rule.group(2)) - 1].replace("\"", "");
        assertEquals(
                Runtime.version().feature(), Integer.parseInt(new StringTokenizer(version, rule.group(5)).nextToken()));
        Expect.mentions(script, "-jar \"%~dp0bregman.jar\" %*\r\n");
        Expect.mentions(script, "\r\n:old\r\n");
    }

    /** A class from the start-up archive gives the folder where the archive was made, so a product that was moved would lose its bundles. */
    @Test
    void theClassThatFindsTheInstallationIsNotInTheStartUpArchive() throws IOException {
        Run.of(Run.launcher(folder, "plugin", "new", "my-cosh")).ok();
        ProcessBuilder project = Run.launcher(folder, "plugin", "build", "my-cosh");
        project.environment().put("BREGMAN_JAVA_OPTIONS", "-Xlog:class+load");
        Expect.mentions(Run.of(project).ok(), "org.bregman.base.Installation source: file:");
    }

    /** Root may write any file, so it gives that right up for the command. */
    @ParameterizedTest
    @ValueSource(strings = {"r--r--r--", "---------"})
    void aLockFileThatIsNotOursDoesNotStopASave(String permissions) throws IOException {
        Path lock = Files.setPosixFilePermissions(
                Files.createFile(folder.resolve(".w.bregman.lock")), PosixFilePermissions.fromString(permissions));
        Files.writeString(folder.resolve("p.txt"), "1\n2\n");
        ProcessBuilder save = Run.launcher(folder, "import", "p.txt", "--into", "w.bregman");
        if (Files.isWritable(lock)) {
            save.command(Stream.concat(
                            Stream.of("setpriv", "--inh-caps=-all", "--bounding-set=-all"), save.command().stream())
                    .toList());
        }
        Run.of(save).ok();
        assertEquals("rw-rw-rw-", PosixFilePermissions.toString(Files.getPosixFilePermissions(lock)));
    }

    private String functionsWithIndex(String text) throws IOException {
        Path index = Files.writeString(folder.resolve("functions.index"), text, StandardCharsets.ISO_8859_1);
        ProcessBuilder launcher = Run.launcher(folder, "functions");
        launcher.environment().put("BREGMAN_JAVA_OPTIONS", "-Dbregman.functions=" + index.getFileName());
        return Run.of(launcher).ok();
    }

    @Test
    void theIndexOfFunctionsIsReadAndSaysWhatTheJarsSay() throws IOException {
        String index = Files.readString(Checkout.PRODUCT.resolve("functions.index"), StandardCharsets.ISO_8859_1);
        String listed = Run.product(folder, "functions").ok();
        assertEquals(listed, functionsWithIndex(index.substring(0, index.length() / 2)));
        Expect.mentions(functionsWithIndex(index.replace("Burg", "Grub")), "Grub");
    }
}

package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built product among other programs, other users and other consoles. */
class SurroundingsTest {
    @TempDir
    Path folder;

    @Test
    void thePythonModuleWorks() throws IOException {
        ProcessBuilder python = Run.command(
                folder,
                System.getenv().getOrDefault("BREGMAN_PYTHON", "python3"),
                "-B",
                Checkout.ROOT.resolve("tests/python/test_bregman.py"));
        python.environment()
                .put("PYTHONPATH", Checkout.ROOT.resolve("examples/python").toString());
        python.environment().put("BREGMAN", Checkout.PRODUCT.resolve("bregman").toString());
        Run run = Run.of(python);
        run.ok();
        Expect.mentions(run.err(), "Ran 6 tests");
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

    @Test
    void aConsoleGetsItsOwnCodePage() throws IOException {
        ProcessBuilder console = Run.launcher(folder, "functions")
                .redirectOutput(folder.resolve("out").toFile());
        console.environment().put("BREGMAN_JAVA_OPTIONS", "-Dstdout.encoding=IBM437");
        Run.of(console).ok();
        String text = Files.readString(folder.resolve("out"), Charset.forName("IBM437"));
        Expect.mentions(text, "Σ xi ln xi - xi");
        assertFalse(text.contains("?"), text);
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
}

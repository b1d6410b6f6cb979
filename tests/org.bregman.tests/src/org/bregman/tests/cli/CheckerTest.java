package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bregman.io.write.ProofText;
import org.bregman.model.FunctionChoice;
import org.bregman.proof.Proof;
import org.bregman.proof.Prover;
import org.bregman.solver.Operator;
import org.bregman.study.ChosenFunction;
import org.bregman.study.Proving;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes to a referee and into a paper. Python needs mpmath. */
@Tag("product")
class CheckerTest {
    private static final String PYTHON = Objects.requireNonNullElse(System.getenv("BREGMAN_PYTHON"), "python3");

    @TempDir
    Path folder;

    private Run python(Object... words) throws IOException {
        return Run.of(Run.command(
                folder, Stream.concat(Stream.of(PYTHON, "-B"), Stream.of(words)).toArray()));
    }

    /** The proofs of all reference cases. */
    private static List<Proof> references() throws IOException {
        List<Proof> proofs = new ArrayList<>();
        for (String line : Files.readAllLines(Checkout.data("proofs.jsonl"))) {
            Tree given = Tree.parse(line);
            FunctionChoice function = given.has("formula")
                    ? FunctionChoice.ofFormula("f", given.text("formula"), given.text("domain"))
                    : FunctionChoice.of(given.text("function"));
            String[][] points = given.items("points").stream()
                    .map(point -> point.items().stream().map(Tree::text).toArray(String[]::new))
                    .toArray(String[][]::new);
            Prover prover = Proving.under(ChosenFunction.of(function), points);
            given.at("expected")
                    .names()
                    .forEach(id -> proofs.add(prover.prove(
                            Operator.valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_')))));
        }
        return proofs;
    }

    @Test
    void theReferenceCasesAreConfirmedAndTypeset() throws IOException {
        List<Proof> proofs = references();
        String printed = python(Files.writeString(folder.resolve("all.py"), Prover.checker(proofs)))
                .ok();
        assertEquals(
                proofs.stream().filter(Proof::isProved).count(),
                printed.lines().filter(line -> line.endsWith(" holds")).count());
        Expect.compiles(Files.writeString(folder.resolve("all.tex"), ProofText.latex(proofs)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1,1,1;1,2,1;1,1,2|negative-entropy|[\"1\", \"2\", \"1\"]|[\"1\", \"2.0000000000000000000000001\", \"1\"]",
                "1,1,1;1,2,1;1,1,2|negative-entropy|\"4/e\"|\"4/e+1/10^40\"",
                "1,1,1;1,2,1;1,1,2|negative-entropy|\"1.4715177646857692863820950806458\"|\"1.47151776468576928638209508064589\"",
                "1,1,1;1,2,1;1,1,2|negative-entropy|[\"0\", \"0\", \"0\"]|[\"1e-200\", \"1e-200\"]",
                "1,1,1;1,2,1;1,1,2|negative-entropy|\"unique\"|\"empty\"",
                "1,1;1,2;2,4|burg|[\"2\", \"4\"]|[\"2\", \"3.9999999999999999999999999999999999999999999\"]",
                "1,2,1;4,2,2;2,1,2;2,4,1|negative-entropy|\"dimension\": 1|\"dimension\": 2",
                "2,3;6,4|negative-entropy|[\"6\", \"4\"]|[\"6\", \"4.001\"]"
            })
    void aChangedPointOrClaimFails(String points, String function, String from, String to) throws IOException {
        Path file = folder.resolve("check.py");
        Run.piped(points.replace(';', '\n'), "solve", "-", "--function", function, "--checker", file)
                .ok();
        python(file).ok();
        Expect.mentions(Files.readString(file), from);
        Run changed = python(Files.writeString(file, Files.readString(file).replaceFirst(Pattern.quote(from), to)));
        assertEquals(1, changed.code());
        Expect.mentions(changed.out(), "DOES NOT HOLD");
    }

    @Test
    void aNameStaysTextInLatex() throws IOException {
        Path points = Files.writeString(folder.resolve("a_$b$ 50%.csv"), "1e-9,π\n√2,−1/3\n");
        String latex = Run.cli(
                        "solve",
                        points,
                        "--header",
                        "no",
                        "--labels",
                        "no",
                        "--formula",
                        "x^2+abs(x)^3",
                        "--prove",
                        "--format",
                        "latex")
                .ok();
        Expect.mentions(latex, "\\overrightarrow{CC}^{ps}_{f}", "assume that $f$ is a Legendre function");
        Expect.compiles(Files.writeString(folder.resolve("one.tex"), latex));
    }

    /** The script finds each center from its definition. */
    @Test
    void noEnclosureMissesTheValueOfMpmath() throws IOException {
        int sets = Integer.getInteger("bregman.sweep", 2000) / 20;
        Run run = python(
                Checkout.ROOT.resolve("tests/oracle/proofs.py"),
                1,
                sets,
                Checkout.PRODUCT.resolve("bregman"),
                "batch",
                "-");
        System.out.println("Sweep of " + sets + " sets for proofs: " + run.out().strip());
        assertFalse(run.json().has("wrong"), run.err());
        assertTrue(run.json().number("unique") > 3.5 * sets);
        assertTrue(!run.json().has("unproved") || run.json().number("unproved") <= sets / 100.0);
    }
}

package org.bregman.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.LatexText;
import org.bregman.proof.Proof;
import org.bregman.proof.ProvedNumber;
import org.bregman.proof.Prover;
import org.bregman.study.CenterText;
import org.bregman.study.Comparison;
import org.bregman.study.Result;

/** A result's proof as lines of text, for a terminal and for the window. */
public final class ProofText {
    private ProofText() {}

    /** "Proved.", with what that assumes and how double precision differs; or why nothing is proved. Empty if no proof was asked for. */
    public static String verdict(Result result) {
        return result.proved()
                .map(both -> {
                    Proof proof = both.proof();
                    if (!proof.isProved()) {
                        return "Not proved: " + proof.message();
                    }
                    return (proof.assumptions().isEmpty() ? "Proved." : "Proved, if f is a Legendre function.")
                            + both.difference().map(" "::concat).orElse("");
                })
                .orElse("");
    }

    /** The closed forms and the enclosures of the one center. The names are those of the coordinates. */
    public static List<String> numbers(Proof proof, IntFunction<String> names) {
        List<String> lines = new ArrayList<>();
        proof.radius().ifPresent(radius -> {
            IntStream.range(0, proof.point().size())
                    .forEach(j -> lines.add(line(names.apply(j), proof.point().get(j))));
            lines.add(line("radius", radius));
        });
        return lines;
    }

    private static String line(String name, ProvedNumber number) {
        String form = number.exact().map(" = "::concat).orElse("");
        boolean needsEnds = form.isEmpty() || number.low().compareTo(number.high()) != 0;
        return name + form + (needsEnds ? " ∈ " + ProofJson.ends(number) : "");
    }

    /** All that are proved, one after the other. */
    public static String of(Comparison comparison) {
        StringBuilder text = new StringBuilder();
        for (Proof proof : comparison.proofs()) {
            if (proof.isProved()) {
                text.append("\n" + proof.operator().id() + " is " + CenterText.status(proof.center())
                        + ", for the points u₁, u₂, … as typed.\n");
                Stream.of(
                                numbers(proof, comparison.scenario().points()::name),
                                proof.assumptions().stream()
                                        .map("Assumed: "::concat)
                                        .toList(),
                                proof.steps())
                        .flatMap(List::stream)
                        .forEach(line -> text.append("  " + TextTable.printable(line) + "\n"));
            }
        }
        return text.toString();
    }

    /** The propositions of some comparisons with their proofs, as a document. */
    public static String latex(List<Proof> proofs) {
        return LatexText.document("", Prover.latex(proofs));
    }
}

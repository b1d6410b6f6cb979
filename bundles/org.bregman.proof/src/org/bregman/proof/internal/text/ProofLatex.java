package org.bregman.proof.internal.text;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.LatexText;
import org.bregman.proof.ProvedNumber;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;
import org.bregman.proof.internal.forms.ClosedForms;
import org.bregman.proof.internal.verdict.Amount;
import org.bregman.proof.internal.verdict.ExactPoints;
import org.bregman.proof.internal.verdict.KnownFunction;
import org.bregman.proof.internal.verdict.OperatorProof;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;

/** Verdicts as propositions with their proofs, in the paper's notation. It needs no package. */
public final class ProofLatex {
    private static final MathNotation LATEX = MathNotation.LATEX;

    /** The digits of an enclosure on paper. */
    private static final int PRINTED = 12;

    /** Measured: a system is printed if it has at most so many rows, and so many characters across. */
    private static final int MOST_ROWS = 12;

    private static final int WIDEST = 75;

    private ProofLatex() {}

    public static String of(List<WrittenProof> proofs) {
        StringBuilder text = new StringBuilder();
        WrittenProof.bySet(proofs).forEach((set, own) -> {
            text.append(setting(set));
            own.forEach(proof -> text.append(proposition(proof)));
        });
        proofs.stream()
                .filter(proof -> !proof.isProved())
                .forEach(proof -> text.append("\\medskip\\noindent Nothing is proved of $" + symbol(proof.operator())
                        + "$. " + LatexText.escape(proof.message()) + "\n\n"));
        return text.toString();
    }

    private static String setting(ProvedSet set) {
        KnownFunction function = set.exact.function;
        String points = IntStream.range(0, set.cells.length)
                .mapToObj(i -> "$" + MathNotation.indexed("u", i) + " = "
                        + LATEX.tuple(IntStream.range(0, set.cells[i].length)
                                .mapToObj(j -> coordinate(set, i, j))
                                .toList())
                        + "$")
                .collect(Collectors.joining(", "));
        return "\\noindent "
                + LATEX.text("Let $f(x) = Σⱼ φ(xⱼ)$, where $φ(t) = "
                        + LATEX.formula(function.typed().summand()) + "$ on $" + LATEX.interval(function.typed(), false)
                        + "$"
                        + function.name()
                                .map(name -> ": " + name + ".")
                                .orElse(", and assume that $f$ is a Legendre function.")
                        + " Let $𝒮$ consist of " + points
                        + ". Decimals after $≈$ are rounded from intervals that hold the true values.")
                + "\n\n";
    }

    /** As it was typed. A long fraction, such as a count over the sum of its row, is cancelled. */
    private static String coordinate(ProvedSet set, int point, int j) {
        String typed = NodeText.latex(set.cells[point][j]);
        return Optional.of(set.exact.points[point][j])
                .filter(value -> typed.length() > WIDEST / 2 && value.rational().isPresent())
                .flatMap(ClosedForms::text)
                .map(LATEX::closedForm)
                .filter(cancelled -> cancelled.length() < typed.length())
                .orElse(typed);
    }

    private static String symbol(Operator operator) {
        return MathNotation.math(
                switch (operator) {
                    case BACKWARD -> "\\overleftarrow{CC}_{f}(𝒮)";
                    case BACKWARD_PSEUDO -> "\\overleftarrow{CC}^{ps}_{f}(𝒮)";
                    case FORWARD -> "\\overrightarrow{CC}_{f}(𝒮)";
                    case FORWARD_PSEUDO -> "\\overrightarrow{CC}^{ps}_{f}(𝒮)";
                    case DUAL_BACKWARD -> "∇f*(aff ∇f(𝒮)) ∩ E←";
                    case DUAL_BACKWARD_PSEUDO -> "\\overleftarrow{CC}^{ps}_{f*}(∇f(𝒮))";
                });
    }

    private static String proposition(WrittenProof proof) {
        ProofArgument argument = new ProofArgument(proof, LATEX);
        List<String> steps = new ArrayList<>(argument.steps());
        if (argument.hasEquations()) {
            system(proof).ifPresent(matrices -> steps.add(1, matrices));
        }
        return "\\medskip\\noindent\\textbf{Proposition.}\n" + statement(proof)
                + "\n\n\\smallskip\\noindent\\emph{Proof.}\n" + String.join("\n", steps)
                + "\\hfill\\rule{1ex}{1ex}\n\n";
    }

    private static String statement(WrittenProof proof) {
        String set = "$" + symbol(proof.operator());
        return switch (proof.center()) {
            case Center.Unique unique -> unique(proof, set);
            case Center.Family family -> set + "$ is a convex set of dimension " + family.dimension() + ".";
            case Center.Empty empty -> set + " = \\emptyset$.";
            default -> set + "$ is not defined.";
        };
    }

    private static String unique(WrittenProof proof, String set) {
        String radius = "The common distance is $r" + value(proof.radius().orElseThrow()) + "$.";
        if (proof.point().stream().allMatch(MathNotation::isShort)) {
            return set + LATEX.equalTo(proof.point()) + "$.\n" + radius;
        }
        return set + "$ is one point $c$, where\n"
                + IntStream.range(0, proof.point().size())
                        .mapToObj(j ->
                                "\\[ c_{" + (j + 1) + "}" + value(proof.point().get(j))
                                        + (j + 1 < proof.point().size() ? "," : ".") + " \\]\n")
                        .collect(Collectors.joining())
                + radius;
    }

    private static String value(ProvedNumber number) {
        return number.exact()
                .map(form -> " = " + LATEX.closedForm(form))
                .orElseGet(() -> " \\in ["
                        + LATEX.decimal(number.low().round(new MathContext(PRINTED, RoundingMode.FLOOR)))
                        + ",\\allowbreak\\ "
                        + LATEX.decimal(number.high().round(new MathContext(PRINTED, RoundingMode.CEILING))) + "]");
    }

    /** The equations with their numbers: exactly if that fits on a page, or else rounded if that does. */
    private static Optional<String> system(WrittenProof proof) {
        ProvedSet set = proof.basis().orElseThrow().set();
        if (set.cells.length == 1 || set.cells.length > MOST_ROWS + 1) {
            return Optional.empty();
        }
        boolean backward = OperatorProof.isBackward(proof.operator());
        List<List<ProvedNumber>> rows = new ArrayList<>();
        synchronized (set) {
            ExactPoints.Equations equations = set.exact.equations(backward);
            Decimalisation decimals = new Decimalisation(set.exact.field, PRINTED, true);
            for (int i = 0; i < equations.levels().length; i++) {
                Stream<Exact> row = Stream.concat(
                        Stream.of(equations.normals()[i]), Stream.of(equations.levels()[i]));
                rows.add(decimals.of(row.map(entry -> Amount.of(entry, ExactField.PRECISIONS.get(1)))
                        .toList()));
            }
        }
        String unknown = backward ? "x" : "\\theta";
        if (width(rows, number -> number.exact().map(String::length).orElse(2 * WIDEST)) <= WIDEST) {
            return Optional.of("That is,"
                    + matrices(rows, number -> LATEX.closedForm(number.exact().orElseThrow()), unknown));
        }
        return width(rows, number -> MathNotation.PLAIN.rounded(number).length()) > WIDEST
                ? Optional.empty()
                : Optional.of("Rounded, they are" + matrices(rows, LATEX::rounded, unknown));
    }

    private static int width(List<List<ProvedNumber>> rows, ToIntFunction<ProvedNumber> length) {
        return IntStream.range(0, rows.getFirst().size())
                .map(j -> 2
                        + rows.stream()
                                .map(row -> row.get(j))
                                .mapToInt(length)
                                .max()
                                .orElseThrow())
                .sum();
    }

    private static String matrices(List<List<ProvedNumber>> rows, Function<ProvedNumber, String> cell, String unknown) {
        int n = rows.getFirst().size() - 1;
        BiFunction<Integer, Integer, String> block = (from, to) -> rows.stream()
                .map(row -> row.subList(from, to).stream().map(cell).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(
                        " \\\\[2pt]\n",
                        "\\left(\\begin{array}{" + "c".repeat(to - from) + "}\n",
                        "\n\\end{array}\\right)"));
        return "\n\\[ " + block.apply(0, n) + unknown + " = " + block.apply(n, n + 1) + ". \\]";
    }
}

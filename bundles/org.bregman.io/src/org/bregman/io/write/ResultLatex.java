package org.bregman.io.write;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.LatexText;
import org.bregman.proof.Prover;
import org.bregman.solver.Center;
import org.bregman.study.CenterText;
import org.bregman.study.Comparison;

/** Comparisons as LaTeX tables that need no package. */
public final class ResultLatex {
    private static final int MOST_COORDINATES = 30;
    private static final Pattern NUMBER = Pattern.compile("-?\\d[-+\\d.e±()]*i?");

    private ResultLatex() {}

    static String of(List<Comparison> comparisons, int digitsShown) {
        return LatexText.document(
                "\\textwidth=19cm\\oddsidemargin=-1.5cm",
                comparisons.stream()
                        .map(comparison -> table(comparison, digitsShown))
                        .collect(Collectors.joining("\\clearpage\n")));
    }

    private static String table(Comparison comparison, int digitsShown) {
        return ComparisonTable.of(comparison, digitsShown).stream()
                        .map(table -> table(comparison, table))
                        .collect(Collectors.joining())
                + (comparison.proofs().isEmpty() ? "" : Prover.latex(comparison.proofs()));
    }

    private static String table(Comparison comparison, ComparisonTable table) {
        int count = table.columns().size();
        boolean summaries = table.columns().getLast().result().isSummary();
        StringBuilder text = new StringBuilder("\\begin{table}[htbp]\n\\centering\\footnotesize\n\\caption{"
                + (summaries ? "Enclosing balls, centroids and best fits" : "Circumcenters") + " of "
                + LatexText.escape(comparison.title()) + " under "
                + LatexText.escape(comparison.function().title()) + "."
                + (summaries && comparison.lacksCenters() ? " " + LatexText.escape(CenterText.absence(comparison)) : "")
                + "}\n\\smallskip\n");
        // Long numbers side by side would leave the page, so each center then gets a table of its own.
        int perTable = table.hasDigits() ? 1 : summaries ? 4 : 5;
        for (int first = 0; first < count; first += perTable) {
            tabular(
                    table,
                    IntStream.range(first, Math.min(count, first + perTable)).toArray(),
                    text);
        }
        for (ResultColumn column : table.columns()) {
            if (!(column.center() instanceof Center.Unique)
                    || !column.explanation().equals(column.center().message())
                            && !column.result().isProved()) {
                text.append("\\parbox{0.9\\linewidth}{\\emph{")
                        .append(column.title())
                        .append(":} ")
                        .append(LatexText.escape(column.explanation()))
                        .append("}\\par\\smallskip\n");
            }
        }
        return text.append("\\end{table}\n").toString();
    }

    private static void tabular(ComparisonTable table, int[] columns, StringBuilder text) {
        text.append("\\begin{tabular}{l").append("r".repeat(columns.length)).append("}\n\\hline\n");
        for (int c : columns) {
            text.append(" & ").append(table.columns().get(c).title());
        }
        text.append(" \\\\\n\\hline\n");
        for (int row = 0; row < table.rowCount(); row++) {
            if (table.isCoordinate(row) && row > MOST_COORDINATES) {
                text.append(row == MOST_COORDINATES + 1 ? "$\\vdots$ \\\\\n" : "");
                continue;
            }
            text.append(LatexText.escape(table.rowName(row)));
            for (int c : columns) {
                text.append(" & ")
                        .append(cell(row == 0 ? table.columns().get(c).result().status() : table.cell(row, c)));
            }
            text.append(" \\\\\n");
        }
        text.append("\\hline\n\\end{tabular}\\par\\medskip\n");
    }

    /** A number as mathematics, and all else as text. */
    public static String cell(String text) {
        return NUMBER.matcher(text).matches()
                ? "$" + text.replaceAll("e(-?\\d+)", "\\\\times10^{$1}").replace("±", "\\pm ") + "$"
                : LatexText.escape(text);
    }
}

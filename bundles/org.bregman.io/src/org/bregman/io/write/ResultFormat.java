package org.bregman.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.bregman.study.Comparison;

/** The forms in which comparisons are written. */
public enum ResultFormat {
    TABLE,
    JSON,
    CSV,
    LATEX;

    /** JSON has one line a comparison. The table and LaTeX show at most so many digits; the others keep every bit. */
    public void write(List<Comparison> comparisons, int digitsShown, Writer out) throws IOException {
        switch (this) {
            case TABLE -> {
                for (Comparison comparison : comparisons) {
                    out.write((comparison == comparisons.get(0) ? "" : "\n") + TextTable.of(comparison, digitsShown));
                }
            }
            case JSON -> {
                for (Comparison comparison : comparisons) {
                    ResultJson.writeLine(
                            out, ResultJson.string(comparison.scenario().name()), comparison, Optional.empty());
                }
            }
            case CSV -> ResultCsv.write(comparisons, out);
            case LATEX -> out.write(ResultLatex.of(comparisons, digitsShown));
        }
        out.flush();
    }
}

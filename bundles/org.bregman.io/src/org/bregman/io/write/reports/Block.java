package org.bregman.io.write.reports;

import java.util.List;
import org.bregman.study.Comparison;

/** A part of a report, in whatever language that is written. All text is plain, unless it is called markup. */
sealed interface Block {
    /** Level 1 is the report's title. */
    record Heading(int level, String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** Lines in which the blanks count. */
    record Listing(String text) implements Block {}

    /** The first row and the first column are names. */
    record Grid(List<List<String>> rows) implements Block {}

    /** Markup in the report's own language. */
    record Illustration(String markup) implements Block {}

    /** The proofs of a comparison, of which at least one is proved. */
    record Propositions(Comparison comparison) implements Block {}
}

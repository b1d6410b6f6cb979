package org.bregman.figure.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.base.LatexText;

/**
 * A label that is set: pieces of text and lines. Lengths are in font sizes, to the right of its start and up from its baseline.
 *
 * @param rules polylines, as x, y, x, y, …
 * @param top how far it reaches up
 * @param latex the same for LaTeX. It is written anew from what was understood, and is never the user's own text.
 */
public record Typeset(List<Piece> pieces, List<double[]> rules, double width, double top, String latex) {
    /** Characters of one size on one baseline. */
    public record Piece(String text, Typeface face, double x, double y, double size) {}

    /** The thickness of a rule. */
    public static final double RULE = 0.055;

    static final Typeset EMPTY = new Typeset(List.of(), List.of(), 0, 0, "");

    /** The heights of a capital and of a small letter in this font. */
    static final double CAPITAL = 0.75;

    private static final double SMALL = 0.56;

    static Typeset of(String text, Typeface face, String latex) {
        double top = text.matches("[acegmnopqrsuvwxyz]+") ? SMALL : CAPITAL;
        return new Typeset(List.of(new Piece(text, face, 0, 0, 1)), List.of(), face.width(text), top, latex);
    }

    /** Plain text, whose width the caller knows. */
    public static Typeset plain(String text, double width) {
        return new Typeset(
                List.of(new Piece(text, Typeface.UPRIGHT, 0, 0, 1)), List.of(), width, CAPITAL, LatexText.escape(text));
    }

    /** With another one set at a place and in a size. The LaTeX stays. */
    Typeset with(Typeset other, double x, double y, double size) {
        List<Piece> all = new ArrayList<>(pieces);
        for (Piece piece : other.pieces) {
            all.add(new Piece(piece.text, piece.face, x + size * piece.x, y + size * piece.y, size * piece.size));
        }
        List<double[]> lines = new ArrayList<>(rules);
        for (double[] rule : other.rules) {
            double[] moved = new double[rule.length];
            Arrays.setAll(moved, k -> (k % 2 == 0 ? x : y) + size * rule[k]);
            lines.add(moved);
        }
        return new Typeset(
                all, lines, Math.max(width, x + size * other.width), Math.max(top, y + size * other.top), latex);
    }

    Typeset then(Typeset next) {
        return with(next, width, 0, 1).as(latex + next.latex);
    }

    Typeset ruled(double... xy) {
        double highest = top;
        for (int k = 1; k < xy.length; k += 2) {
            highest = Math.max(highest, xy[k]);
        }
        return new Typeset(pieces, Stream.concat(rules.stream(), Stream.of(xy)).toList(), width, highest, latex);
    }

    /** With room on both sides. */
    Typeset padded(double room) {
        Typeset moved = EMPTY.with(this, room, 0, 1);
        return new Typeset(moved.pieces, moved.rules, width + 2 * room, top, latex);
    }

    Typeset as(String source) {
        return new Typeset(pieces, rules, width, top, source);
    }
}

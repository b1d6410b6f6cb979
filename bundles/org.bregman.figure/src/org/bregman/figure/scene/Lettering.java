package org.bregman.figure.scene;

import java.util.stream.Collectors;
import org.bregman.figure.text.MathLabel;
import org.bregman.figure.text.Typeset;

/** How the text of labels is read. */
public enum Lettering {
    PLAIN,
    /** What stands between dollar signs is typeset. */
    MATH;

    public boolean hasMath(String text) {
        return this == MATH && text.indexOf('$') >= 0;
    }

    Typeset typeset(String text) {
        return hasMath(text) ? MathLabel.of(text) : Typeset.plain(text, Shape.Caption.width(text) / Shape.Caption.SIZE);
    }

    /** The characters in one line, for a widget that cannot raise or lower any. */
    public String unset(String text) {
        if (!hasMath(text)) {
            return text;
        }
        return typeset(text).pieces().stream().map(Typeset.Piece::text).collect(Collectors.joining());
    }

    /** In pixels. */
    public double width(String text) {
        return hasMath(text) ? Shape.Caption.SIZE * MathLabel.of(text).width() : Shape.Caption.width(text);
    }

    public Shape.Caption caption(double left, double middle, String text, Ink ink) {
        return new Shape.Caption(left, middle, text, ink, false, this);
    }
}

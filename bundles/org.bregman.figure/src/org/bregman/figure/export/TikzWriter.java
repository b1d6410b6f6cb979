package org.bregman.figure.export;

import static org.bregman.figure.export.FigureFile.number;

import org.bregman.base.LatexText;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Shape;

/** A page as a TikZ picture. Two pixels make one point, so that the usual page is as wide as a text. */
final class TikzWriter {
    private static final double POINTS = 0.5;

    private TikzWriter() {}

    static String of(Page page) {
        StringBuilder tikz = new StringBuilder(
                "% Needs \\usepackage{tikz}.\n\\noindent\\begin{tikzpicture}[x=0.5pt, y=-0.5pt, line join=round,\n  every node/.style={anchor=west, inner sep=0, font=\\fontsize{7}{8}\\selectfont}]\n");
        for (Ink ink : Ink.values()) {
            tikz.append("\\definecolor{bregman")
                    .append(Settings.id(ink))
                    .append("}{HTML}{")
                    .append(FigureFile.hex(ink))
                    .append("}\n");
        }
        tikz.append("\\useasboundingbox (0,0) rectangle (")
                .append(page.width())
                .append(',')
                .append(page.height())
                .append(");\n");
        for (Shape shape : page.shapes()) {
            tikz.append(
                            switch (shape) {
                                case Shape.Caption caption -> text(caption);
                                case Shape.Stroke stroke -> path(stroke);
                            })
                    .append(";\n");
        }
        String paper = "\\usepackage{tikz}\\usepackage[papersize={" + number(POINTS * page.width() + 22) + "pt,"
                + number(POINTS * page.height() + 26) + "pt},margin=10pt]{geometry}";
        return LatexText.document(paper, tikz.append("\\end{tikzpicture}\n").toString());
    }

    private static String text(Shape.Caption c) {
        return "\\node[text=bregman" + Settings.id(c.ink()) + (c.upright() ? ", rotate=90" : "") + "] at ("
                + number(c.x()) + "," + number(c.y()) + ") {" + LatexText.escape(c.text()) + "}";
    }

    private static String path(Shape.Stroke stroke) {
        Pen pen = stroke.pen();
        StringBuilder text = new StringBuilder((pen.isFill() ? "\\fill" : "\\draw") + "[bregman"
                + Settings.id(pen.ink()) + (pen.isFill() ? "" : ", line width=" + number(POINTS * pen.width()) + "pt")
                + (pen.dash() > 0
                        ? ", dash pattern=on " + number(POINTS * pen.dash()) + "pt off " + number(POINTS * pen.dash())
                                + "pt"
                        : "")
                + (pen.opacity() < 1 ? ", opacity=" + number(pen.opacity()) : "") + "] ");
        for (int k = 0; k < stroke.xy().length; k += 2) {
            text.append(k == 0 ? "(" : k % 16 == 0 ? "\n  -- (" : " -- (")
                    .append(number(stroke.xy()[k]))
                    .append(',')
                    .append(number(stroke.xy()[k + 1]))
                    .append(')');
        }
        return text.append(stroke.closed() ? " -- cycle" : "").toString();
    }
}

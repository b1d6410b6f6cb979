package org.bregman.figure.export;

import static org.bregman.figure.export.FigureFormat.number;

import java.util.Locale;
import org.bregman.base.LatexText;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Shape;

/** A page as a TikZ picture, whose labels are set in the font of the document. */
final class TikzWriter {
    private TikzWriter() {}

    /** A file that compiles alone, and under \input. */
    static String document(Page page) {
        String sheet = "\\usepackage{tikz}\\usepackage[papersize={"
                + number(page.paper().width() + 22) + "bp,"
                + number(page.paper().height() + 26) + "bp},margin=10bp]{geometry}";
        return LatexText.document(sheet, "% Needs \\usepackage{tikz}.\n" + of(page));
    }

    static String of(Page page) {
        Paper paper = page.paper();
        String unit = String.format(Locale.ROOT, "%.5fbp", paper.unit());
        StringBuilder tikz = new StringBuilder("\\noindent\\begin{tikzpicture}[x=" + unit + ", y=-" + unit
                + ", line join=round,\n" + "  every node/.style={anchor=base west, inner sep=0, font=\\fontsize{"
                + number(paper.fontSize()) + "}{" + number(paper.fontSize()) + "}\\selectfont}]\n");
        for (Ink ink : Ink.values()) {
            tikz.append("\\definecolor{bregman" + Settings.id(ink) + "}{HTML}{" + FigureFormat.hex(ink) + "}\n");
        }
        tikz.append("\\useasboundingbox (0,0) rectangle (" + number(paper.width() / paper.unit()) + ","
                + number(paper.height() / paper.unit()) + ");\n");
        for (Shape shape : page.shapes()) {
            tikz.append(
                            switch (shape) {
                                case Shape.Caption caption -> text(caption);
                                case Shape.Stroke stroke -> path(stroke, paper.unit());
                            })
                    .append(";\n");
        }
        return tikz.append("\\end{tikzpicture}\n").toString();
    }

    private static String text(Shape.Caption c) {
        double x = c.x() + (c.upright() ? Shape.Caption.BASELINE : 0);
        double y = c.y() + (c.upright() ? 0 : Shape.Caption.BASELINE);
        return "\\node[text=bregman" + Settings.id(c.ink()) + (c.upright() ? ", rotate=90" : "") + "] at (" + number(x)
                + "," + number(y) + ") {" + c.typeset().latex() + "}";
    }

    private static String path(Shape.Stroke stroke, double unit) {
        Pen pen = stroke.pen();
        StringBuilder text = new StringBuilder((pen.isFill() ? "\\fill" : "\\draw") + "[bregman"
                + Settings.id(pen.ink()) + (pen.isFill() ? "" : ", line width=" + number(unit * pen.width()) + "pt")
                + (pen.dash() > 0
                        ? ", dash pattern=on " + number(unit * pen.dash()) + "pt off " + number(unit * pen.dash())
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

package org.bregman.figure.export;

import static org.bregman.figure.export.FigureFormat.number;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.bregman.base.XmlText;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.text.Typeface;
import org.bregman.figure.text.Typeset;

/** A page as SVG, with its text as text. */
final class SvgWriter {
    private SvgWriter() {}

    static String of(Page page) {
        Paper paper = page.paper();
        double perPoint = paper.inPixels() ? paper.pixelsPerPoint() : 25.4 / 72;
        String unit = paper.inPixels() ? "" : "mm";
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\""
                + " width=\"" + number(perPoint * paper.width()) + unit + "\" height=\""
                + number(perPoint * paper.height()) + unit
                + "\" viewBox=\"0 0 " + number(paper.width() / paper.unit()) + " "
                + number(paper.height() / paper.unit())
                + "\" font-family=\"DejaVu Sans, Verdana, Helvetica, Arial, sans-serif\" font-size=\""
                + number(Shape.Caption.SIZE)
                + "\" stroke-linejoin=\"round\">\n<rect width=\"100%\" height=\"100%\" fill=\"#FFFFFF\"/>\n");
        for (Shape shape : page.shapes()) {
            switch (shape) {
                case Shape.Caption caption -> {
                    svg.append(text(caption)).append('\n');
                    caption.rules().forEach(rule -> svg.append(path(rule)).append('\n'));
                }
                case Shape.Stroke stroke -> svg.append(path(stroke)).append('\n');
            }
        }
        return svg.append("</svg>\n").toString();
    }

    private static String text(Shape.Caption c) {
        boolean math = c.lettering().hasMath(c.text());
        return "<text x=\"" + number(c.x()) + "\" y=\"" + number(c.y() + Shape.Caption.BASELINE) + "\" fill=\"#"
                + FigureFormat.hex(c.ink()) + "\""
                + (c.upright() ? " transform=\"rotate(-90 " + number(c.x()) + " " + number(c.y()) + ")\"" : "")
                + (math ? " xml:space=\"preserve\">" : ">")
                + (math
                        ? c.typeset().pieces().stream()
                                .map(piece -> span(c, piece))
                                .collect(Collectors.joining())
                        : XmlText.escape(c.text()))
                + "</text>";
    }

    private static String span(Shape.Caption c, Typeset.Piece piece) {
        double size = Shape.Caption.SIZE;
        return "<tspan x=\"" + number(c.x() + size * piece.x()) + "\" y=\""
                + number(c.y() + Shape.Caption.BASELINE - size * piece.y())
                + "\" font-size=\"" + number(size * piece.size())
                + (piece.face() == Typeface.SLANTED ? "\" font-style=\"oblique\">" : "\">")
                + XmlText.escape(piece.text()) + "</tspan>";
    }

    private static String path(Shape.Stroke stroke) {
        Pen pen = stroke.pen();
        String paint = pen.isFill()
                ? "fill=\"#" + FigureFormat.hex(pen.ink()) + "\""
                : "fill=\"none\" stroke=\"#" + FigureFormat.hex(pen.ink()) + "\" stroke-width=\"" + number(pen.width())
                        + "\"";
        return "<path d=\"M"
                + Arrays.stream(stroke.xy()).mapToObj(FigureFormat::number).collect(Collectors.joining(" "))
                + (stroke.closed() ? "Z" : "") + "\" " + paint
                + (pen.dash() > 0 ? " stroke-dasharray=\"" + number(pen.dash()) + "\"" : "")
                + (pen.opacity() < 1 ? " opacity=\"" + number(pen.opacity()) + "\"" : "") + "/>";
    }
}

package org.bregman.figure.export;

import static org.bregman.figure.export.FigureFile.number;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Shape;

/** A page as SVG, with its text as text. */
final class SvgWriter {
    private SvgWriter() {}

    static String of(Page page) {
        StringBuilder svg = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                        + page.width() + "\" height=\"" + page.height() + "\" viewBox=\"0 0 " + page.width() + " "
                        + page.height() + "\" font-family=\"DejaVu Sans, Helvetica, Arial, sans-serif\" font-size=\""
                        + number(Shape.Caption.SIZE)
                        + "\" stroke-linejoin=\"round\">\n<rect width=\"100%\" height=\"100%\" fill=\"#FFFFFF\"/>\n");
        for (Shape shape : page.shapes()) {
            svg.append(
                            switch (shape) {
                                case Shape.Caption caption -> text(caption);
                                case Shape.Stroke stroke -> path(stroke);
                            })
                    .append('\n');
        }
        return svg.append("</svg>\n").toString();
    }

    private static String text(Shape.Caption c) {
        return "<text x=\"" + number(c.x()) + "\" y=\"" + number(c.y() + 0.35 * Shape.Caption.SIZE) + "\" fill=\"#"
                + FigureFile.hex(c.ink()) + "\""
                + (c.upright() ? " transform=\"rotate(-90 " + number(c.x()) + " " + number(c.y()) + ")\"" : "") + ">"
                + c.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</text>";
    }

    private static String path(Shape.Stroke stroke) {
        Pen pen = stroke.pen();
        String paint = pen.isFill()
                ? "fill=\"#" + FigureFile.hex(pen.ink()) + "\""
                : "fill=\"none\" stroke=\"#" + FigureFile.hex(pen.ink()) + "\" stroke-width=\"" + number(pen.width())
                        + "\"";
        return "<path d=\"M"
                + Arrays.stream(stroke.xy()).mapToObj(FigureFile::number).collect(Collectors.joining(" "))
                + (stroke.closed() ? "Z" : "") + "\" " + paint
                + (pen.dash() > 0 ? " stroke-dasharray=\"" + number(pen.dash()) + "\"" : "")
                + (pen.opacity() < 1 ? " opacity=\"" + number(pen.opacity()) + "\"" : "") + "/>";
    }
}

package org.bregman.figure.export;

import java.awt.BasicStroke;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.text.Typeface;
import org.bregman.figure.text.Typeset;

/** A page as PDF, written by PDFBox. Its labels are text, and the part of the font that they need is embedded. */
final class PdfWriter {
    private final PDDocument document;
    private final PDPageContentStream content;
    private final Map<Typeface, PDFont> fonts = new EnumMap<>(Typeface.class);
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

    private PdfWriter(PDDocument document, PDPageContentStream content) {
        this.document = document;
        this.content = content;
    }

    static void write(Page page, OutputStream out) throws IOException {
        Paper paper = page.paper();
        try (PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
            document.addPage(sheet);
            document.getDocumentInformation().setCreator("Bregman Workbench");
            try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                content.transform(
                        new Matrix((float) paper.unit(), 0, 0, (float) -paper.unit(), 0, (float) paper.height()));
                content.setLineJoinStyle(BasicStroke.JOIN_ROUND);
                PdfWriter writer = new PdfWriter(document, content);
                for (Shape shape : page.shapes()) {
                    switch (shape) {
                        case Shape.Caption caption -> writer.text(caption);
                        case Shape.Stroke stroke -> writer.path(stroke);
                    }
                }
            }
            // Without object streams it is PDF 1.4, which pdflatex includes with no warning.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private void use(Ink ink, double opacity) throws IOException {
        int rgb = ink.rgb(false);
        PDColor color = new PDColor(
                new float[] {(rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f}, PDDeviceRGB.INSTANCE);
        content.setStrokingColor(color);
        content.setNonStrokingColor(color);
        content.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, any -> {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setStrokingAlphaConstant((float) opacity);
            state.setNonStrokingAlphaConstant((float) opacity);
            return state;
        }));
    }

    private PDFont font(Typeface face) throws IOException {
        if (!fonts.containsKey(face)) {
            TrueTypeFont file = face.read();
            // A ligature would be searched and copied as another character.
            file.setEnableGsub(false);
            fonts.put(face, PDType0Font.load(document, file, true));
        }
        return fonts.get(face);
    }

    /** A character that the font lacks is printed as its code point, as in LaTeX. */
    private static String printable(Typeset.Piece piece) {
        return piece.text()
                .codePoints()
                .mapToObj(c -> piece.face().has(c) ? Character.toString(c) : String.format(Locale.ROOT, "[U+%04X]", c))
                .collect(Collectors.joining());
    }

    private void text(Shape.Caption caption) throws IOException {
        use(caption.ink(), 1);
        content.beginText();
        for (Typeset.Piece piece : caption.typeset().pieces()) {
            double along = Shape.Caption.SIZE * piece.x();
            double down = Shape.Caption.BASELINE - Shape.Caption.SIZE * piece.y();
            content.setFont(font(piece.face()), (float) (Shape.Caption.SIZE * piece.size()));
            content.setTextMatrix(
                    caption.upright()
                            ? new Matrix(0, -1, -1, 0, (float) (caption.x() + down), (float) (caption.y() - along))
                            : new Matrix(1, 0, 0, -1, (float) (caption.x() + along), (float) (caption.y() + down)));
            content.showText(printable(piece));
        }
        content.endText();
        for (Shape.Stroke rule : caption.rules()) {
            path(rule);
        }
    }

    private void path(Shape.Stroke stroke) throws IOException {
        Pen pen = stroke.pen();
        double[] xy = stroke.xy();
        use(pen.ink(), pen.opacity());
        content.setLineWidth((float) pen.width());
        content.setLineDashPattern(pen.dash() > 0 ? new float[] {(float) pen.dash()} : new float[0], 0);
        content.moveTo((float) xy[0], (float) xy[1]);
        for (int k = 2; k < xy.length; k += 2) {
            content.lineTo((float) xy[k], (float) xy[k + 1]);
        }
        if (stroke.closed()) {
            content.closePath();
        }
        if (pen.isFill()) {
            content.fill();
        } else {
            content.stroke();
        }
    }
}

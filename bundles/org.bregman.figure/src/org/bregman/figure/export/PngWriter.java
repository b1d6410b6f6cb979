package org.bregman.figure.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.text.Typeface;
import org.bregman.figure.text.Typeset;

/** A page as PNG, drawn by Java 2D, which needs no display. */
final class PngWriter {
    private static final Map<Typeface, Font> FONTS = new EnumMap<>(Typeface.class);

    private PngWriter() {}

    static void write(Page page, OutputStream out) throws IOException {
        Paper paper = page.paper();
        int width = (int) Math.round(paper.width() * paper.pixelsPerPoint());
        int height = (int) Math.round(paper.height() * paper.pixelsPerPoint());
        try {
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            g.setColor(Color.WHITE);
            g.fillRect(0, 0, width, height);
            g.scale(paper.unit() * paper.pixelsPerPoint(), paper.unit() * paper.pixelsPerPoint());
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);

            for (Shape shape : page.shapes()) {
                switch (shape) {
                    case Shape.Caption caption -> text(g, caption);
                    case Shape.Stroke stroke -> path(g, stroke);
                }
            }
            g.dispose();
            encode(image, paper, out);
        } catch (LinkageError | InternalError e) {
            throw new IOException(
                    "PNG needs fontconfig and a font, which this Java cannot find; the other formats do not", e);
        }
    }

    /** Each is made once, since Java copies it to a temporary file, and a preview is drawn at every key. */
    private static synchronized Font font(Typeface face) throws IOException {
        if (!FONTS.containsKey(face)) {
            try (InputStream in = face.open()) {
                FONTS.put(face, Font.createFont(Font.TRUETYPE_FONT, in));
            } catch (FontFormatException e) {
                throw new IllegalStateException(e);
            }
        }
        return FONTS.get(face);
    }

    /** The file says how large it is on paper. */
    private static void encode(BufferedImage image, Paper paper, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata facts = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        String perMeter = String.valueOf(Math.round(paper.pixelsPerPoint() * 72 / 0.0254));
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        size.setAttribute("pixelsPerUnitXAxis", perMeter);
        size.setAttribute("pixelsPerUnitYAxis", perMeter);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(facts.getNativeMetadataFormatName());
        root.appendChild(size);
        facts.mergeTree(facts.getNativeMetadataFormatName(), root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, facts));
        } finally {
            writer.dispose();
        }
    }

    /** Text that the shipped font lacks is set in the system's. */
    private static void text(Graphics2D g, Shape.Caption caption) throws IOException {
        AffineTransform before = g.getTransform();
        g.setColor(new Color(caption.ink().rgb(false)));
        g.translate(caption.x(), caption.y());
        g.rotate(caption.upright() ? -Math.PI / 2 : 0);
        for (Typeset.Piece piece : caption.typeset().pieces()) {
            Font own = font(piece.face());
            Font font = own.canDisplayUpTo(piece.text()) < 0 ? own : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
            g.setFont(font.deriveFont((float) (Shape.Caption.SIZE * piece.size())));
            g.drawString(piece.text(), (float) (Shape.Caption.SIZE * piece.x()), (float)
                    (Shape.Caption.BASELINE - Shape.Caption.SIZE * piece.y()));
        }
        g.setTransform(before);
        caption.rules().forEach(rule -> path(g, rule));
    }

    private static void path(Graphics2D g, Shape.Stroke stroke) {
        Path2D path = new Path2D.Double();
        path.moveTo(stroke.xy()[0], stroke.xy()[1]);
        for (int k = 2; k < stroke.xy().length; k += 2) {
            path.lineTo(stroke.xy()[k], stroke.xy()[k + 1]);
        }
        if (stroke.closed()) {
            path.closePath();
        }
        Pen pen = stroke.pen();
        g.setColor(new Color((int) (255 * pen.opacity()) << 24 | pen.ink().rgb(false), true));
        g.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dash() > 0 ? new float[] {(float) pen.dash()} : null,
                0));
        if (pen.isFill()) {
            g.fill(path);
        } else {
            g.draw(path);
        }
    }
}

package org.bregman.figure.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Shape;

/** A page as PNG, drawn by Java 2D, which needs no display. */
final class PngWriter {
    private PngWriter() {}

    static void write(Page page, int width, int height, OutputStream out) throws IOException {
        try {
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            g.setColor(Color.WHITE);
            g.fillRect(0, 0, width, height);
            g.scale((double) width / page.width(), (double) height / page.height());
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, (int) Shape.Caption.SIZE));
            for (Shape shape : page.shapes()) {
                switch (shape) {
                    case Shape.Caption caption -> text(g, caption);
                    case Shape.Stroke stroke -> path(g, stroke);
                }
            }
            g.dispose();
            ImageIO.write(image, "png", out);
        } catch (LinkageError | InternalError e) {
            throw new IOException(
                    "PNG needs fontconfig and a font, which this Java cannot find; SVG and TikZ do not", e);
        }
    }

    private static void text(Graphics2D g, Shape.Caption caption) {
        AffineTransform before = g.getTransform();
        g.setColor(new Color(caption.ink().rgb(false)));
        g.translate(caption.x(), caption.y());
        g.rotate(caption.upright() ? -Math.PI / 2 : 0);
        g.drawString(caption.text(), 0, (float) (0.35 * Shape.Caption.SIZE));
        g.setTransform(before);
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

package org.bregman.ui.widgets;

import java.util.List;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.text.Typeface;
import org.bregman.figure.text.Typeset;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.widgets.Control;

/** Draws laid-out shapes on the screen. */
public final class Painter {
    private Painter() {}

    /** The font of captions, whose size is set in pixels as in an exported figure. */
    public static Font font(Control owner) {
        float points = (float) (Shape.Caption.SIZE * 72 / (SWT.getPlatform().equals("cocoa") ? 72 : 96));
        return Palette.resources(owner)
                .create(FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                        .setHeight(Math.round(points)));
    }

    public static void paint(GC gc, List<Shape> shapes) {
        gc.setAntialias(SWT.ON);
        for (Shape shape : shapes) {
            switch (shape) {
                case Shape.Stroke stroke -> stroke(gc, stroke);
                case Shape.Caption caption when caption.lettering().hasMath(caption.text()) -> mathematics(gc, caption);
                case Shape.Caption caption -> {
                    gc.setAlpha(255);
                    gc.setForeground(Palette.of(caption.ink()));
                    gc.drawString(
                            caption.text(),
                            (int) Math.round(caption.x()),
                            (int) Math.round(caption.y() - 0.65 * Shape.Caption.SIZE),
                            true);
                }
            }
        }
        gc.setAlpha(255);
        gc.setLineAttributes(new LineAttributes(1));
    }

    private static void mathematics(GC gc, Shape.Caption caption) {
        gc.setAlpha(255);
        gc.setForeground(Palette.of(caption.ink()));
        Font usual = gc.getFont();
        FontData data = usual.getFontData()[0];
        for (Typeset.Piece piece : caption.typeset().pieces()) {
            Font font = new Font(
                    gc.getDevice(),
                    data.getName(),
                    (int) Math.round(data.getHeight() * piece.size()),
                    piece.face() == Typeface.SLANTED ? SWT.ITALIC : SWT.NORMAL);
            gc.setFont(font);
            double baseline = caption.y() + Shape.Caption.BASELINE - Shape.Caption.SIZE * piece.y();
            gc.drawString(
                    piece.text(),
                    (int) Math.round(caption.x() + Shape.Caption.SIZE * piece.x()),
                    (int) Math.round(baseline - gc.getFontMetrics().getAscent()),
                    true);
            gc.setFont(usual);
            font.dispose();
        }
        caption.rules().forEach(rule -> stroke(gc, rule));
    }

    private static void stroke(GC gc, Shape.Stroke stroke) {
        double[] xy = stroke.xy();
        Pen pen = stroke.pen();
        org.eclipse.swt.graphics.Path path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        path.moveTo((float) xy[0], (float) xy[1]);
        for (int k = 2; k < xy.length; k += 2) {
            path.lineTo((float) xy[k], (float) xy[k + 1]);
        }
        if (stroke.closed()) {
            path.close();
        }
        gc.setAlpha((int) (255 * pen.opacity()));
        if (pen.isFill()) {
            gc.setBackground(Palette.of(pen.ink()));
            gc.fillPath(path);
        } else {
            gc.setForeground(Palette.of(pen.ink()));
            gc.setLineAttributes(new LineAttributes(
                    (float) pen.width(),
                    SWT.CAP_FLAT,
                    SWT.JOIN_BEVEL,
                    pen.dash() > 0 ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                    pen.dash() > 0 ? new float[] {(float) pen.dash(), (float) pen.dash()} : null,
                    0,
                    10));
            gc.drawPath(path);
        }
        path.dispose();
    }
}

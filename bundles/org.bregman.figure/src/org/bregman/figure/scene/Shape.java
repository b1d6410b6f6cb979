package org.bregman.figure.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bregman.figure.text.Typeset;

/** What every output can draw. Units are pixels, with y downwards. */
public sealed interface Shape {
    /** A polyline or polygon, as x, y, x, y, … */
    record Stroke(double[] xy, Pen pen, boolean closed) implements Shape {}

    /** One line of text with the middle of its left side at (x, y); upright text runs upwards from there. */
    record Caption(double x, double y, String text, Ink ink, boolean upright, Lettering lettering) implements Shape {
        /** The font's size. */
        public static final double SIZE = 12;

        public Caption {
            text = text.replaceAll("[\\p{Cc}\\p{Cs}\ufffe\uffff]", " ");
        }

        public Caption(double x, double y, String text, Ink ink, boolean upright) {
            this(x, y, text, ink, upright, Lettering.PLAIN);
        }

        /** How far the baseline is below the middle. */
        public static final double BASELINE = 0.35 * SIZE;

        public Typeset typeset() {
            return lettering.typeset(text);
        }

        /** The lines of its mathematics, such as arrows and the bars of fractions. */
        public List<Stroke> rules() {
            List<Stroke> strokes = new ArrayList<>();
            for (double[] rule : lettering.hasMath(text) ? typeset().rules() : List.<double[]>of()) {
                double[] xy = new double[rule.length];
                for (int k = 0; k < xy.length; k += 2) {
                    double along = SIZE * rule[k];
                    double down = BASELINE - SIZE * rule[k + 1];
                    xy[k] = x + (upright ? down : along);
                    xy[k + 1] = y + (upright ? -along : down);
                }
                strokes.add(new Stroke(xy, Pen.line(ink, SIZE * Typeset.RULE), false));
            }
            return strokes;
        }

        /** At least the width in DejaVu Sans, the widest of the usual fonts. */
        public static double width(String text) {
            return SIZE
                    * text.chars()
                            .mapToDouble(c -> " il.,:;|!'()[]fjt".indexOf(c) >= 0
                                    ? 0.38
                                    : "mwMW%@".indexOf(c) >= 0 || c > 0x2000
                                            ? 0.98
                                            : Character.isUpperCase(c) ? 0.76 : 0.64)
                            .sum();
        }
    }

    /** The same shape elsewhere. */
    default Shape moved(double dx, double dy) {
        return switch (this) {
            case Caption c -> new Caption(c.x + dx, c.y + dy, c.text, c.ink, c.upright, c.lettering);
            case Stroke s -> {
                double[] xy = new double[s.xy.length];
                Arrays.setAll(xy, k -> s.xy[k] + (k % 2 == 0 ? dx : dy));
                yield new Stroke(xy, s.pen, s.closed);
            }
        };
    }

    static Stroke rectangle(double left, double top, double right, double bottom, Pen pen) {
        return new Stroke(new double[] {left, top, right, top, right, bottom, left, bottom}, pen, true);
    }
}

package org.bregman.figure.scene;

/** What every output can draw. Units are pixels, with y downwards. */
public sealed interface Shape {
    /** A polyline or polygon, as x, y, x, y, … */
    record Stroke(double[] xy, Pen pen, boolean closed) implements Shape {}

    /** One line of text with the middle of its left side at (x, y); upright text runs upwards from there. */
    record Caption(double x, double y, String text, Ink ink, boolean upright) implements Shape {
        /** The font's size. */
        public static final double SIZE = 12;

        public Caption {
            text = text.replaceAll("[\\p{Cc}\\p{Cs}\ufffe\uffff]", " ");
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

    static Stroke rectangle(double left, double top, double right, double bottom, Pen pen) {
        return new Stroke(new double[] {left, top, right, top, right, bottom, left, bottom}, pen, true);
    }
}

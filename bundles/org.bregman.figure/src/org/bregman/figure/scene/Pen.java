package org.bregman.figure.scene;

/** How a path is drawn: a line of some width, or a fill if the width is 0. A dash of 0 is a solid line. */
public record Pen(Ink ink, double width, double dash, double opacity) {
    public static Pen line(Ink ink, double width) {
        return new Pen(ink, width, 0, 1);
    }

    public static Pen fill(Ink ink, double opacity) {
        return new Pen(ink, 0, 0, opacity);
    }

    public Pen dashed(double length) {
        return new Pen(ink, width, length, opacity);
    }

    public Pen faded(double part) {
        return new Pen(ink, width, dash, part);
    }

    public boolean isFill() {
        return width == 0;
    }
}

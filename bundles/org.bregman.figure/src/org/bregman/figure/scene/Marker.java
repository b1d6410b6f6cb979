package org.bregman.figure.scene;

import org.bregman.solver.Operator;

/** The one shape and color that a thing has everywhere. The centers' shapes nest, so that none hides another. */
public enum Marker {
    POINT(Ink.TEXT, 20, 4.2, 0),
    BACKWARD(Ink.BLUE, 4, 7, 0),
    BACKWARD_PSEUDO(Ink.GREEN, 4, 7, Math.PI / 4),
    FORWARD(Ink.VERMILION, 3, 7.5, -Math.PI / 2),
    FORWARD_PSEUDO(Ink.PURPLE, 3, 7.5, Math.PI / 2),
    DUAL_BACKWARD(Ink.SKY, 5, 6.5, -Math.PI / 2),
    DUAL_BACKWARD_PSEUDO(Ink.AMBER, 6, 6.5, 0),
    CLASSICAL(Ink.MUTED, 20, 5.5, 0);
    private final Ink ink;
    private final int corners;
    private final double radius;
    private final double turn;

    Marker(Ink ink, int corners, double radius, double turn) {
        this.ink = ink;
        this.corners = corners;
        this.radius = radius;
        this.turn = turn;
    }

    public static Marker of(Operator operator) {
        return valueOf(operator.name());
    }

    public Ink ink() {
        return ink;
    }

    double radius() {
        return radius;
    }

    /** The marker at a place, grown by some pixels, and hollow if it stands for a projection. */
    public Shape.Stroke at(double x, double y, double grown, boolean hollow) {
        int count = corners == 20 && grown < -2 ? 6 : corners;
        double[] xy = new double[2 * count];
        for (int k = 0; k < count; k++) {
            xy[2 * k] = x + (radius + grown) * Math.cos(turn + 2 * Math.PI * k / count);
            xy[2 * k + 1] = y + (radius + grown) * Math.sin(turn + 2 * Math.PI * k / count);
        }
        return new Shape.Stroke(xy, hollow ? Pen.line(ink, 1.8) : Pen.fill(ink, 1), true);
    }
}

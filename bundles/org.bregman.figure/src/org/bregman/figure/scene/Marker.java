package org.bregman.figure.scene;

import java.util.Locale;
import org.bregman.iterations.Method;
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
    CLASSICAL(Ink.MUTED, 20, 5.5, 0),
    BACKWARD_BALL(Ink.BLUE, 5, 9, -Math.PI / 2, 0.45),
    FORWARD_BALL(Ink.VERMILION, 5, 9, -Math.PI / 2, 0.45),
    BACKWARD_CENTROID(Ink.BLUE, 4, 8, 0, 0.33),
    FORWARD_CENTROID(Ink.VERMILION, 4, 8, 0, 0.33),
    BACKWARD_FIT(Ink.BLUE, 4, 8, Math.PI / 4, 0.33),
    FORWARD_FIT(Ink.VERMILION, 4, 8, Math.PI / 4, 0.33),
    BACKWARD_SUPPORT(Ink.BLUE, 24, 7, 0),
    FORWARD_SUPPORT(Ink.VERMILION, 24, 10, 0),
    CYCLIC(Ink.MUTED, 8, 6, Math.PI / 8),
    DOUGLAS_RACHFORD(Ink.OLIVE, 6, 6.5, Math.PI / 6),
    PRODUCT_CRM(Ink.INDIGO, 5, 6.5, Math.PI / 2),
    PRODUCT_CYCLIC(Ink.BROWN, 3, 7.5, 0),
    CENTRALIZED_CRM(Ink.AMBER, 3, 7.5, Math.PI);
    private final Ink ink;
    private final int corners;
    private final double radius;
    private final double turn;
    /** For a star, how near its inner corners come to the middle; 1 for a polygon. */
    private final double waist;

    Marker(Ink ink, int corners, double radius, double turn) {
        this(ink, corners, radius, turn, 1);
    }

    Marker(Ink ink, int corners, double radius, double turn, double waist) {
        this.waist = waist;
        this.ink = ink;
        this.corners = corners;
        this.radius = radius;
        this.turn = turn;
    }

    public static Marker of(Operator operator) {
        return valueOf(operator.name());
    }

    /** The marker of a result, by its name on the command line. */
    public static Marker of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** A method that steps to a center has that center's marker. */
    public static Marker of(Method method) {
        return method.id().startsWith("crm") ? of(method.operator().orElseThrow()) : of(method.id());
    }

    boolean isStar() {
        return waist < 1;
    }

    boolean isRing() {
        return this == BACKWARD_SUPPORT || this == FORWARD_SUPPORT;
    }

    public Ink ink() {
        return ink;
    }

    double radius() {
        return radius;
    }

    /** The marker at a place, grown by some pixels, and hollow if it stands for a projection. */
    public Shape.Stroke at(double x, double y, double grown, boolean hollow) {
        return at(x, y, grown, hollow, ink);
    }

    Shape.Stroke at(double x, double y, double grown, boolean hollow, Ink color) {
        int count = waist < 1 ? 2 * corners : corners == 20 && grown < -2 ? 6 : corners;
        double[] xy = new double[2 * count];
        for (int k = 0; k < count; k++) {
            double reach = (radius + grown) * (k % 2 == 1 ? waist : 1);
            xy[2 * k] = x + reach * Math.cos(turn + 2 * Math.PI * k / count);
            xy[2 * k + 1] = y + reach * Math.sin(turn + 2 * Math.PI * k / count);
        }
        return new Shape.Stroke(
                xy, hollow || isRing() ? Pen.line(color, waist < 1 || isRing() ? 1.4 : 1.8) : Pen.fill(color, 1), true);
    }
}

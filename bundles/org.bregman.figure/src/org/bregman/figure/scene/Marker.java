package org.bregman.figure.scene;

import java.util.List;
import java.util.stream.Stream;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.study.ResultKind;
import org.bregman.study.SummaryShape;

/**
 * The one shape and color that a thing has everywhere. The centers' shapes nest, so that none hides another.
 *
 * @param waist for a star, how near its inner corners come to the middle; 1 for a polygon
 */
public record Marker(Ink ink, int corners, double radius, double turn, double waist, boolean isRing) {
    public static final Marker POINT = polygon(Ink.TEXT, 20, 4.2, 0);

    /** A thin cross, which no result has. */
    public static final Marker PROBE = new Marker(Ink.TEXT, 4, 7, Math.PI / 4, 0.25, false);

    /** For the methods that are not known by a center, in their order. */
    private static final List<Marker> OF_METHODS = List.of(
            polygon(Ink.MUTED, 8, 6, Math.PI / 8),
            polygon(Ink.OLIVE, 6, 6.5, Math.PI / 6),
            polygon(Ink.INDIGO, 5, 6.5, Math.PI / 2),
            polygon(Ink.BROWN, 3, 7.5, 0),
            polygon(Ink.AMBER, 3, 7.5, Math.PI));

    private static final List<Ink> FURTHER =
            List.of(Ink.GREEN, Ink.PURPLE, Ink.BLUE, Ink.VERMILION, Ink.INDIGO, Ink.OLIVE, Ink.BROWN);

    private static Marker polygon(Ink ink, int corners, double radius, double turn) {
        return new Marker(ink, corners, radius, turn, 1, false);
    }

    private static Ink ink(Direction direction) {
        return direction == Direction.BACKWARD ? Ink.BLUE : Ink.VERMILION;
    }

    public static Marker of(Operator operator) {
        return switch (operator) {
            case BACKWARD -> polygon(Ink.BLUE, 4, 7, 0);
            case BACKWARD_PSEUDO -> polygon(Ink.GREEN, 4, 7, Math.PI / 4);
            case FORWARD -> polygon(Ink.VERMILION, 3, 7.5, -Math.PI / 2);
            case FORWARD_PSEUDO -> polygon(Ink.PURPLE, 3, 7.5, Math.PI / 2);
            case DUAL_BACKWARD -> polygon(Ink.SKY, 5, 6.5, -Math.PI / 2);
            case DUAL_BACKWARD_PSEUDO -> polygon(Ink.AMBER, 6, 6.5, 0);
        };
    }

    public static Marker of(ResultKind kind) {
        return switch (kind) {
            case ResultKind.Circumcenter(Operator operator) -> of(operator);
            case ResultKind.Classical classical -> polygon(Ink.MUTED, 20, 5.5, 0);
            case ResultKind.Summary(SummaryShape shape, Direction direction) ->
                new Marker(
                        ink(direction),
                        shape.star.corners(),
                        shape.star.radius(),
                        shape.star.turn(),
                        shape.star.waist(),
                        false);
        };
    }

    /** The ring about a point that supports a ball. */
    public static Marker ofSupport(Direction direction) {
        return new Marker(ink(direction), 24, direction == Direction.BACKWARD ? 7 : 10, 0, 1, true);
    }

    /** The marker of one of some runs. */
    public static Marker of(Run run, List<Run> among) {
        return of(run.method(), among.stream().map(Run::method).toList());
    }

    /** A method that steps to a center has that center's marker. Any other has the next that is free, and the typed ones come last. No two of the methods share one. */
    public static Marker of(Method method, List<Method> among) {
        if (method.isCrm()) {
            // The same center under its two names.
            Marker center = of(method.operator().orElseThrow());
            boolean twin = method != Method.CRM
                    && method.operator().equals(Method.CRM.operator())
                    && among.contains(Method.CRM);
            return twin ? polygon(Ink.TEXT, center.corners, center.radius, -center.turn) : center;
        }
        int place = Stream.concat(
                        Method.all().stream().filter(other -> !other.isCrm()),
                        among.stream().filter(Method::isTyped))
                .toList()
                .indexOf(method);
        int further = place - OF_METHODS.size();
        return further < 0
                ? OF_METHODS.get(place)
                : new Marker(
                        FURTHER.get(further % FURTHER.size()),
                        3 + further % 4 + further / (4 * FURTHER.size()) * 4,
                        8,
                        -Math.PI / 2,
                        0.5,
                        false);
    }

    boolean isStar() {
        return waist < 1;
    }

    /** The marker at a place, grown by some pixels, and hollow if it stands for a projection. */
    public Shape.Stroke at(double x, double y, double grown, boolean hollow) {
        return at(x, y, grown, hollow, ink);
    }

    Shape.Stroke at(double x, double y, double grown, boolean hollow, Ink color) {
        int count = isStar() ? 2 * corners : corners == 20 && grown < -2 ? 6 : corners;
        double[] xy = new double[2 * count];
        for (int k = 0; k < count; k++) {
            double reach = (radius + grown) * (k % 2 == 1 ? waist : 1);
            xy[2 * k] = x + reach * Math.cos(turn + 2 * Math.PI * k / count);
            xy[2 * k + 1] = y + reach * Math.sin(turn + 2 * Math.PI * k / count);
        }
        return new Shape.Stroke(
                xy, hollow || isRing ? Pen.line(color, isStar() || isRing ? 1.4 : 1.8) : Pen.fill(color, 1), true);
    }
}

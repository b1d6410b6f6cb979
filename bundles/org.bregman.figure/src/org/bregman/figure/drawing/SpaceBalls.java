package org.bregman.figure.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Contour;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;

/**
 * Balls of one radius about a few points in space. Each is shaded and lets what is behind it show through. Lines are solid where they can be
 * seen, and thin and dashed where a ball hides them. Both kinds of ball are star-shaped about their point, and so are their shadows.
 */
final class SpaceBalls {
    /** The colors of the first points and their balls. They differ in gray too. */
    static final List<Ink> INKS = List.of(Ink.GREEN, Ink.INDIGO, Ink.AMBER, Ink.BROWN, Ink.OLIVE, Ink.PURPLE);

    /** An outline starts with so many directions, and each angle is halved, at most so often, while the line strays by more pixels than this. */
    private static final int DIRECTIONS = 48;

    private static final int HALVINGS = 4;
    private static final double STRAY = 0.2;

    /** The angle between the places of a seam. */
    private static final double SEAM_STEP = Math.PI / 60;

    /** The steps of the search, over the angle from the picture's plane, for the farthest point in a direction. */
    private static final int TILTS = 7;

    private static final int SHADES = 12;

    /** Measured: so many secants nearly always come this near, and one more step then leaves far less than a pixel. */
    private static final int SECANTS = 7;

    private static final double NEAR = 1e-3;

    /** The places along a line of sight that are tested for a ball. */
    private static final int SIGHTS = 14;

    /** Measured: a seam is found so nearly that only a place within this part of the radius hides it. */
    private static final double UNDER_SEAM = 0.98;

    /** The grid of longitudes and latitudes on which the seam of two balls is found, in the pixels of {@link Contour}. */
    private static final Viewport GLOBE = new Viewport(0, 2 * Math.PI, -Math.PI / 2, Math.PI / 2, 192, 96);

    /** A ball about a point, in the point's color. */
    record Ball(double[] point, Ink ink) {}

    private final Camera camera;
    private final double[] towards;
    private final List<Ball> balls;
    private final double radius;

    /** From a place to a ball's point; NaN outside the domain. */
    private final ToDoubleBiFunction<double[], double[]> distance;

    /** That of the last ray, from its point to the surface. */
    private double length;

    /** The farthest that a ball reaches towards the viewer. */
    private double nearest = Double.NEGATIVE_INFINITY;

    SpaceBalls(Camera camera, List<Ball> balls, double radius, ToDoubleBiFunction<double[], double[]> distance) {
        this.camera = camera;
        this.radius = radius;
        this.distance = distance;
        towards = camera.towards();
        this.balls = balls.stream()
                .sorted(Comparator.comparingDouble(ball -> Vectors.dot(ball.point, towards)))
                .toList();
    }

    /** Where a ray from a point leaves a set that is star-shaped about it, to within 2⁻¹⁴ of the guess. */
    static double[] surface(double[] q, double[] ray, double guess, Predicate<double[]> inBall) {
        double in = 0;
        double out = guess;
        for (int k = 0; k < 6 && inBall.test(Vectors.plus(q, out, ray)); k++) {
            in = out;
            out *= 2;
        }
        for (int k = 0; k < 13; k++) {
            double t = (in + out) / 2;
            if (inBall.test(Vectors.plus(q, t, ray))) {
                in = t;
            } else {
                out = t;
            }
        }
        return Vectors.plus(q, in, ray);
    }

    private double[] surface(Ball ball, double angle, double tilt) {
        double[] flat = Vectors.plus(Vectors.times(Math.cos(angle), camera.right()), Math.sin(angle), camera.up());
        double[] ray = Vectors.plus(Vectors.times(Math.cos(tilt), flat), Math.sin(tilt), towards);
        double[] x = bySecants(ball.point, ray)
                .orElseGet(() ->
                        surface(ball.point, ray, camera.half(), y -> distance.applyAsDouble(y, ball.point) <= radius));
        length = Vectors.distance(x, ball.point);
        nearest = Math.max(nearest, Vectors.dot(x, towards));
        return x;
    }

    /** The root of a distance is nearly linear along a ray, so from the last ray's length a few secants do, unless they leave the domain. */
    private Optional<double[]> bySecants(double[] q, double[] ray) {
        double before = 0;
        double missBefore = -Math.sqrt(radius);
        double t = length;
        for (int k = 0; k < SECANTS && t > 0; k++) {
            double miss = Math.sqrt(distance.applyAsDouble(Vectors.plus(q, t, ray), q)) - Math.sqrt(radius);
            double next = t - miss * (t - before) / (miss - missBefore);
            if (Math.abs(miss) < NEAR * Math.sqrt(radius)) {
                return Optional.of(Vectors.plus(q, next, ray)).filter(Vectors::isFinite);
            }
            before = t;
            missBefore = miss;
            t = next;
        }
        return Optional.empty();
    }

    /** The point of the ball whose shadow is farthest out at an angle. */
    private double[] rim(Ball ball, double angle) {
        double[] origin = camera.place(ball.point);
        ToDoubleFunction<double[]> reach = x -> Vectors.distance(camera.place(x), origin);
        double best = 0;
        double[] found = surface(ball, angle, best);
        double step = Math.PI / 4;
        for (int k = 0; k < TILTS; k++) {
            for (double tilt : new double[] {best - step, best + step}) {
                double[] x = surface(ball, angle, tilt);
                if (reach.applyAsDouble(x) > reach.applyAsDouble(found)) {
                    found = x;
                    best = tilt;
                    break;
                }
            }
            step /= 2;
        }
        return found;
    }

    /** Carries the outline on through an angle, to its end at another. */
    private void follow(Ball ball, double to, double angle, double[] end, List<double[]> rim, Viewport viewport) {
        double[] middle = rim(ball, to - angle / 2);
        double[] at = camera.place(middle);
        double[] chord = Polylines.flatten(List.of(camera.place(rim.getLast()), camera.place(end)));
        boolean strays =
                Polylines.distance(chord, false, viewport, viewport.pixelX(at[0]), viewport.pixelY(at[1])) > STRAY;
        if (strays && Math.scalb(angle, HALVINGS) > 3 * Math.PI / DIRECTIONS) {
            follow(ball, to - angle / 2, angle / 2, middle, rim, viewport);
            follow(ball, to, angle / 2, end, rim, viewport);
        } else {
            rim.addAll(List.of(middle, end));
        }
    }

    /** From the back to the front. */
    void draw(Scene scene) {
        List<List<double[]>> rims = new ArrayList<>();
        for (Ball ball : balls) {
            Checkpoint.pass();
            surface(ball, 0, Math.PI / 2);
            List<double[]> rim = new ArrayList<>(List.of(rim(ball, 0)));
            for (int k = 0; k < DIRECTIONS; k++) {
                double to = 2 * Math.PI * (k + 1) / DIRECTIONS;
                follow(ball, to, 2 * Math.PI / DIRECTIONS, rim(ball, to), rim, scene.viewport());
            }
            shade(scene, ball, rim.stream().map(camera::place).toList());
            rims.add(rim);
        }
        for (int i = 0; i < balls.size(); i++) {
            for (int j = 0; j < i; j++) {
                seam(scene, balls.get(i), balls.get(j));
            }
        }
        for (int i = 0; i < balls.size(); i++) {
            List<Ball> others = new ArrayList<>(balls);
            Ball own = others.remove(i);
            line(scene, "ball", Pen.line(own.ink, 1.2), rims.get(i), others, 1);
        }
    }

    /** The ball's color, and over it ever smaller patches of light, as from the upper left. */
    private void shade(Scene scene, Ball ball, List<double[]> rim) {
        scene.curves.add(new Scene.Curve("ball", Polylines.flatten(rim), Pen.fill(ball.ink, 0.42), true));
        double[] middle = {Viewport.range(rim, 0)[0], Viewport.range(rim, 1)[0]};
        double[] upperLeft = Collections.max(rim, Comparator.comparingDouble(place -> place[1] - place[0]));
        double[] light = Vectors.plus(middle, 0.4, Vectors.minus(upperLeft, middle));
        double[] spot =
                Polylines.encloses(Polylines.flatten(rim), light[0], light[1]) ? light : camera.place(ball.point);
        for (int k = 1; k < SHADES; k++) {
            double part = Math.cos(Math.PI / 2 * k / SHADES);
            List<double[]> patch = IntStream.range(0, rim.size() / 2)
                    .mapToObj(l -> Vectors.plus(spot, part, Vectors.minus(rim.get(2 * l), spot)))
                    .toList();
            scene.curves.add(new Scene.Curve("light", Polylines.flatten(patch), Pen.fill(Ink.PAPER, 0.07), true));
        }
    }

    /** The curve in which two spheres meet. */
    private void seam(Scene scene, Ball ball, Ball other) {
        for (double[] angles : Contour.trace(
                (angle, tilt) -> distance.applyAsDouble(surface(ball, angle, tilt), other.point) - radius,
                GLOBE,
                List.of())) {
            List<double[]> curve = new ArrayList<>();
            for (int k = 0; k + 3 < angles.length; k += 2) {
                double across = angles[k + 2] - angles[k];
                double up = angles[k + 3] - angles[k + 1];
                int steps = 1 + (int) (Math.hypot(across, up) / SEAM_STEP);
                for (int step = k == 0 ? 0 : 1; step <= steps; step++) {
                    curve.add(surface(ball, angles[k] + across * step / steps, angles[k + 1] + up * step / steps));
                }
            }
            line(scene, "seam", Pen.line(Ink.MUTED, 0.9), curve, balls, UNDER_SEAM);
        }
    }

    private boolean isHidden(double[] x, List<Ball> by, double depth) {
        double way = 1.1 * (nearest - Vectors.dot(x, towards));
        for (int k = 1; k <= SIGHTS && way > 0; k++) {
            double[] y = Vectors.plus(x, way * k * k / (SIGHTS * SIGHTS), towards);
            for (Ball ball : by) {
                if (distance.applyAsDouble(y, ball.point) < depth * radius) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A curve in space, after the balls have been drawn. */
    void line(Scene scene, String name, Pen pen, List<double[]> curve) {
        line(scene, name, pen, curve, balls, 1);
    }

    private void line(Scene scene, String name, Pen pen, List<double[]> curve, List<Ball> hiding, double depth) {
        Pen behind = Pen.line(pen.ink(), 0.55 * pen.width()).dashed(2).faded(0.6);
        List<double[]> run = new ArrayList<>();
        boolean hidden = false;
        for (int k = 0; k <= curve.size(); k++) {
            boolean ends = k == curve.size() || isHidden(curve.get(k), hiding, depth) != hidden;
            if (k < curve.size()) {
                run.add(camera.place(curve.get(k)));
            }
            if (ends && !run.isEmpty()) {
                scene.add(
                        name,
                        hidden ? behind : pen,
                        run.size() > 1 ? List.of(Polylines.simplify(run, scene.viewport())) : List.of());
                run = new ArrayList<>(List.of(run.getLast()));
                hidden = !hidden;
            }
        }
    }
}

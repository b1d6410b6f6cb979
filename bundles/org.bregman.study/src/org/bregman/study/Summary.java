package org.bregman.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;

/**
 * A ball, a centroid or a best fit of a scenario.
 *
 * @param center its radius is the ball's, or else the mean distance
 * @param digits if the center is unique and high precision was asked for
 * @param enclosure for a ball that is defined
 */
public record Summary(Kind kind, Center center, Optional<Digits> digits, Optional<Enclosure> enclosure) {
    /** What is found, in either direction. */
    public enum Shape {
        BALL,
        CENTROID,
        FIT;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The six, in the order in which they are shown. */
    public enum Kind {
        BACKWARD_BALL(Direction.BACKWARD, Shape.BALL, "The least largest D(c, q)"),
        FORWARD_BALL(Direction.FORWARD, Shape.BALL, "The least largest D(q, c)"),
        BACKWARD_CENTROID(Direction.BACKWARD, Shape.CENTROID, "The least mean D(c, q)"),
        FORWARD_CENTROID(Direction.FORWARD, Shape.CENTROID, "The least mean D(q, c)"),
        BACKWARD_FIT(Direction.BACKWARD, Shape.FIT, "The least variance of D(c, q) on ∇f*(aff ∇f(S))"),
        FORWARD_FIT(Direction.FORWARD, Shape.FIT, "The least variance of D(q, c) on aff S");

        public final Direction direction;
        public final Shape shape;
        public final String definition;

        Kind(Direction direction, Shape shape, String definition) {
            this.direction = direction;
            this.shape = shape;
            this.definition = definition;
        }

        public static Kind ball(Direction direction) {
            return direction == Direction.BACKWARD ? BACKWARD_BALL : FORWARD_BALL;
        }

        public String id() {
            return direction.id() + "-" + shape.id();
        }

        public String title() {
            return (direction == Direction.BACKWARD ? "Backward " : "Forward ") + shape.id();
        }
    }

    /**
     * The bounds on a ball's radius, and its support.
     *
     * @param name what the radius is called; a capacity is in nats
     */
    public record Enclosure(double lower, double upper, List<Member> support, Optional<String> name) {}

    /** A support point, by its row in the scenario's table, counted from 0. */
    public record Member(int row, String label, double weight, double weightError) {}

    public boolean isCapacity() {
        return center instanceof Center.Unique
                && radiusName().filter(name -> name.endsWith("capacity")).isPresent();
    }

    public Optional<String> radiusName() {
        return enclosure.flatMap(Enclosure::name);
    }

    public List<Member> support() {
        return enclosure.map(Enclosure::support).orElse(List.of());
    }
}

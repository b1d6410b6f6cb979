package org.bregman.study;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.jspecify.annotations.Nullable;

/**
 * One result that a scenario can have: what it is called, and how it is found. The records write out their equality, since Java
 * would take some milliseconds of every start to link its own.
 */
public sealed interface ResultKind {
    /** The name on the command line. */
    String id();

    String title();

    /** The definition, in symbols. */
    String definition();

    /** Which argument of the distance the result is. */
    Direction direction();

    Center center(Analysis analysis);

    Digits digits(Analysis analysis, IntFunction<BigDecimal[][]> exact, int digits);

    /** Whether the result's radius is that of a sphere which passes through points. Otherwise it is a mean distance. */
    default boolean hasSphere() {
        return true;
    }

    /** Every kind, in the order in which they are shown. */
    static List<ResultKind> all() {
        return Stream.of(circumcenters(List.of(Operator.values())), List.of(new Classical()), summaries())
                .<ResultKind>flatMap(List::stream)
                .toList();
    }

    static List<Circumcenter> circumcenters(Collection<Operator> operators) {
        return operators.stream().map(Circumcenter::new).toList();
    }

    /** The balls, the centroids and the fits. */
    static List<Summary> summaries() {
        return Stream.of(SummaryShape.values())
                .flatMap(shape -> Stream.of(Direction.values()).map(shape::in))
                .toList();
    }

    static Optional<ResultKind> of(String id) {
        return all().stream().filter(kind -> kind.id().equals(id)).findFirst();
    }

    /** One of the paper's operators. */
    record Circumcenter(Operator operator) implements ResultKind {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Circumcenter kind && operator == kind.operator;
        }

        @Override
        public int hashCode() {
            return operator.ordinal();
        }

        @Override
        public String id() {
            return operator.id();
        }

        @Override
        public String title() {
            return operator.title();
        }

        @Override
        public String definition() {
            return operator.definition();
        }

        /** That of the equidistant set, E← or E→, whose equations the operator solves. */
        @Override
        public Direction direction() {
            return switch (operator) {
                case BACKWARD, BACKWARD_PSEUDO, DUAL_BACKWARD -> Direction.BACKWARD;
                case FORWARD, FORWARD_PSEUDO, DUAL_BACKWARD_PSEUDO -> Direction.FORWARD;
            };
        }

        public boolean isPseudo() {
            return switch (operator) {
                case BACKWARD, FORWARD, DUAL_BACKWARD -> false;
                case BACKWARD_PSEUDO, FORWARD_PSEUDO, DUAL_BACKWARD_PSEUDO -> true;
            };
        }

        @Override
        public Center center(Analysis analysis) {
            return analysis.center(operator);
        }

        @Override
        public Digits digits(Analysis analysis, IntFunction<BigDecimal[][]> exact, int digits) {
            return analysis.digits(operator, exact, digits);
        }
    }

    /** The Euclidean circumcenter, for reference. It is asked of the same points under the energy. */
    record Classical() implements ResultKind {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Classical;
        }

        @Override
        public int hashCode() {
            return -1;
        }

        @Override
        public String id() {
            return "classical";
        }

        @Override
        public String title() {
            return "Classical";
        }

        @Override
        public String definition() {
            return "Euclidean";
        }

        @Override
        public Direction direction() {
            return Direction.FORWARD;
        }

        @Override
        public Center center(Analysis analysis) {
            return analysis.center(Operator.FORWARD_PSEUDO);
        }

        @Override
        public Digits digits(Analysis analysis, IntFunction<BigDecimal[][]> exact, int digits) {
            return analysis.digits(Operator.FORWARD_PSEUDO, exact, digits);
        }
    }

    /** A result that sums up any number of points. */
    record Summary(SummaryShape shape, Direction direction) implements ResultKind {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Summary kind && shape == kind.shape && direction == kind.direction;
        }

        @Override
        public int hashCode() {
            return 31 * shape.ordinal() + direction.ordinal();
        }

        @Override
        public String id() {
            return direction.id() + "-" + shape.id;
        }

        @Override
        public String title() {
            return (direction == Direction.BACKWARD ? "Backward " : "Forward ") + shape.id;
        }

        @Override
        public String definition() {
            return shape.definition(direction);
        }

        @Override
        public boolean hasSphere() {
            return shape.radius == SummaryShape.Radius.LARGEST_DISTANCE;
        }

        @Override
        public Center center(Analysis analysis) {
            return shape.center(analysis, direction);
        }

        @Override
        public Digits digits(Analysis analysis, IntFunction<BigDecimal[][]> exact, int digits) {
            return shape.digits(analysis, direction, exact, digits);
        }
    }
}

package org.bregman.iterations.internal.language;

import java.util.List;
import org.bregman.functions.reals.Unary;
import org.bregman.solver.Operator;

/** One thing that an iteration works out. It refers to earlier stages by their places in the list. */
public sealed interface Stage {
    /** What is applied to a point. */
    enum Action {
        /** The projection onto a set. */
        P,
        /** The reflection in a set. */
        R,
        /** One of the problem's maps. */
        T
    }

    /** How a set is chosen for an iteration. */
    enum Rule {
        NEXT,
        RANDOM,
        FARTHEST
    }

    /** A stage whose value is a number. */
    sealed interface Scalar extends Stage {}

    /** What a formula in k depends on. */
    record Counts(double iterations, int sets, int maps) {}

    /** A number that follows from the counts and from earlier numbers. */
    sealed interface Formula extends Scalar {
        double value(double[] earlier, Counts counts);
    }

    /** A number that was typed. */
    record Constant(double number) implements Formula {
        @Override
        public double value(double[] earlier, Counts counts) {
            return number;
        }
    }

    /** The completed iterations, the sets or the maps. */
    enum Count implements Formula {
        ITERATIONS,
        SETS,
        MAPS;

        @Override
        public double value(double[] earlier, Counts counts) {
            return switch (this) {
                case ITERATIONS -> counts.iterations;
                case SETS -> counts.sets;
                case MAPS -> counts.maps;
            };
        }
    }

    /** One of + - * / ^. */
    record Arithmetic(char operator, int left, int right) implements Formula {
        @Override
        public double value(double[] earlier, Counts counts) {
            double a = earlier[left];
            double b = earlier[right];
            return switch (operator) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                case '/' -> a / b;
                default -> Math.pow(a, b);
            };
        }
    }

    /** A function of one number. */
    record Applied(Unary function, int argument) implements Formula {
        @Override
        public double value(double[] earlier, Counts counts) {
            return function.quick.applyAsDouble(earlier[argument]);
        }
    }

    /** The index of a set or a map, from 0. Random choices with different serial numbers are independent. */
    record Choice(Rule rule, int serial, boolean ofMaps) implements Scalar {}

    /** x, x0 and xprev. */
    enum Given implements Stage {
        ITERATE,
        START,
        PREVIOUS
    }

    /** The image of a point under the set or the map whose index is a stage's number. */
    record Image(Action action, int index, int from) implements Stage {}

    /** The list of a point's images under every set or every map. */
    record Images(Action action, int from) implements Stage {}

    /** A point with its weight. For a list, that is the weight of each member. */
    record Term(int point, int weight) {}

    /** A weighted sum of points, or ∇f* of that of their gradients. */
    record Sum(boolean ofGradients, List<Term> terms) implements Stage {}

    /** A center of points and lists, which are in the order in which they are worked out. */
    record Circumcenter(Operator operator, List<Integer> points) implements Stage {}
}

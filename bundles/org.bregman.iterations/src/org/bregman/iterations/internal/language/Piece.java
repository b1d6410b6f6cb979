package org.bregman.iterations.internal.language;

import java.util.Map;

/** What a piece of a method's text stands for. */
sealed interface Piece {
    /** Its kind, for a message. */
    String what();

    /** A number, as its stage. */
    record Weight(int stage) implements Piece {
        @Override
        public String what() {
            return "a number";
        }
    }

    /**
     * A weighted sum, of which it is still open whether it is taken between the points or between their gradients.
     *
     * @param weights for the stage of each point or list, that of its weight
     */
    record Combination(Map<Integer, Integer> weights) implements Piece {
        @Override
        public String what() {
            return "a point";
        }
    }

    /** A point's images under all sets or maps, as their stage. */
    record Listed(int stage) implements Piece {
        @Override
        public String what() {
            return "a list of points";
        }
    }

    /** A set that is chosen anew in each iteration. */
    record Pick(Stage.Rule rule, int serial) implements Piece {
        @Override
        public String what() {
            return "a choice of a set";
        }
    }
}

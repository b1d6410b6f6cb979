package org.bregman.solver;

/**
 * What messages call the points and their coordinates. A name stands inside a sentence, and gets a capital at its start.
 *
 * @since 1.2
 */
public interface Names {
    /** "point 1", "coordinate 1", and so on. */
    Names NUMBERS = index -> "point " + (index + 1);

    /** {@return the name of a point, by its place in the input from 0} */
    String point(int index);

    /** {@return the name of a coordinate, counted from 0} */
    default String coordinate(int index) {
        return "coordinate " + (index + 1);
    }
}

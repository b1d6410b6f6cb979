package org.bregman.ui.api;

/**
 * Points under a function, as they were at one time. Not for clients to implement.
 *
 * @since 1.1
 */
public interface PointSet {
    /** {@return the scenario's name} */
    String name();

    /** {@return the function's id, or the name of a formula} */
    String function();

    /** {@return a copy of the points, one a row; a cell that has no value is NaN} */
    double[][] points();
}

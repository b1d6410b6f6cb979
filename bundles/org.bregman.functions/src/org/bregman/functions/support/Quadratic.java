package org.bregman.functions.support;

/** A function that may be quadratic. Its distance is then symmetric, and a forward result is the backward one. */
public interface Quadratic {
    boolean isQuadratic();
}

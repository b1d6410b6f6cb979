package org.bregman.functions.support;

/** Marks a {@code PreciseScalar} whose digits are proved, so that they need no check against each other. */
public interface Proven {}

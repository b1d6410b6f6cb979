package org.bregman.functions.support;

/**
 * The entropy on probability vectors, with one coordinate for every category. Points then sum to 1 by definition: the
 * largest probability is what the others leave, however it has been rounded.
 */
public interface OnSimplex {}

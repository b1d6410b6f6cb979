package org.bregman.solver;

/** An affine subspace to project onto. */
public sealed interface AffineSubspace {
    /**
     * The affine hull of points.
     *
     * @param points at least one
     */
    record Through(double[][] points) implements AffineSubspace {}
    /**
     * The linear span of vectors.
     *
     * @param vectors at least one
     */
    record SpannedBy(double[][] vectors) implements AffineSubspace {}
    /**
     * The solutions of A x = b.
     *
     * @param rows each row of A followed by its entry of b
     */
    record Solving(double[][] rows) implements AffineSubspace {}
}

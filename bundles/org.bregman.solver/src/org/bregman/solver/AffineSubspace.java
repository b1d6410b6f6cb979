package org.bregman.solver;

import org.jspecify.annotations.Nullable;

/** An affine subspace to project onto. Its arrays are not copied, and are compared by their numbers. */
public sealed interface AffineSubspace {
    /**
     * The affine hull of points.
     *
     * @param points at least one
     */
    record Through(double[][] points) implements AffineSubspace {
        @Override
        public boolean equals(@Nullable Object other) {
            return Values.equal(this, other);
        }

        @Override
        public int hashCode() {
            return Values.hash(this);
        }

        @Override
        public String toString() {
            return Values.text(this);
        }
    }

    /**
     * The linear span of vectors.
     *
     * @param vectors at least one
     */
    record SpannedBy(double[][] vectors) implements AffineSubspace {
        @Override
        public boolean equals(@Nullable Object other) {
            return Values.equal(this, other);
        }

        @Override
        public int hashCode() {
            return Values.hash(this);
        }

        @Override
        public String toString() {
            return Values.text(this);
        }
    }

    /**
     * The solutions of A x = b.
     *
     * @param rows each row of A followed by its entry of b
     */
    record Solving(double[][] rows) implements AffineSubspace {
        @Override
        public boolean equals(@Nullable Object other) {
            return Values.equal(this, other);
        }

        @Override
        public int hashCode() {
            return Values.hash(this);
        }

        @Override
        public String toString() {
            return Values.text(this);
        }
    }
}

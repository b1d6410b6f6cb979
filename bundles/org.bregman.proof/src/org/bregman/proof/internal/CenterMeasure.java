package org.bregman.proof.internal;

import java.util.List;
import org.bregman.solver.Operator;

/** A number that belongs to unique centers. */
public sealed interface CenterMeasure {
    /** The centers that it needs. */
    List<Operator> operators();

    /** The common distance from one. */
    record Radius(Operator of) implements CenterMeasure {
        @Override
        public List<Operator> operators() {
            return List.of(of);
        }
    }

    /** The Euclidean distance between two. */
    record Apart(Operator first, Operator second) implements CenterMeasure {
        @Override
        public List<Operator> operators() {
            return List.of(first, second);
        }
    }
}

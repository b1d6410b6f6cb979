package org.bregman.iterations.internal.methods;

import org.bregman.iterations.internal.runs.Scheme;

/** A method that is defined for two sets under the energy. */
interface EuclideanPairScheme extends Scheme {
    @Override
    default boolean needsEnergy() {
        return true;
    }

    @Override
    default boolean needsTwoSets() {
        return true;
    }
}

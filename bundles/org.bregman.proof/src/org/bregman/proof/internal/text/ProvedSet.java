package org.bregman.proof.internal.text;

import org.bregman.formula.program.Node;
import org.bregman.proof.internal.verdict.ExactPoints;
import org.bregman.proof.internal.verdict.KnownFunction;

/** The points that proofs are about, as they were typed and as exact numbers. Work on the exact numbers is done under this object's lock. */
public final class ProvedSet {
    public final Node[][] cells;
    public final ExactPoints exact;

    public ProvedSet(KnownFunction function, Node[][] cells) {
        this.cells = cells;
        exact = ExactPoints.of(function, cells);
    }
}

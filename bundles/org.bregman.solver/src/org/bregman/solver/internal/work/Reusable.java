package org.bregman.solver.internal.work;

import org.bregman.solver.Analysis;

/** An analysis that can hand on the work which does not depend on its function. */
public interface Reusable {
    /** The same points under the energy, with the results that they would have by themselves. */
    Analysis underEnergy();
}

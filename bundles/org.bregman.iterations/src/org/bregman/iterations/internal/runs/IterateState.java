package org.bregman.iterations.internal.runs;

import java.util.Optional;
import org.bregman.iterations.internal.geometry.PrimalDual;

/** All that the next step depends on. */
record IterateState(PrimalDual point, Optional<Corrections> corrections) {}

/** Proofs of the six operators' verdicts for points as they are typed, with enclosures and closed forms. Start at {@link org.bregman.proof.Prover}. */
@NullMarked
package org.bregman.proof;

import org.jspecify.annotations.NullMarked;

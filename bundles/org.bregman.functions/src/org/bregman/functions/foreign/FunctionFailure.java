package org.bregman.functions.foreign;

import org.bregman.functions.work.Undecidable;

/** A stranger's function has thrown. Only {@link Foreign} makes one, at the call itself. */
public final class FunctionFailure extends Undecidable {
    private static final long serialVersionUID = 1L;

    FunctionFailure(Throwable thrown) {
        super("Evaluating the function failed with " + thrown + ".");
        initCause(thrown);
    }
}

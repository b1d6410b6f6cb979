package org.bregman.functions.internal.conformance;

import java.util.List;

/** A function that knows more of itself than samples can show, and so brings its own check. */
public interface SelfChecking {
    List<Finding> findings();
}

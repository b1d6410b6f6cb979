package org.bregman.functions.internal.conformance;

import java.util.Optional;

/** One property, and the sentence that shows its failure, if it failed. */
public record Finding(String property, Optional<String> failure) {}

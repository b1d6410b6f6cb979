package org.bregman.iterations.internal.runs;

import org.bregman.iterations.Method;

/** A method, and when it is to stop. */
public record RunPlan(Method method, Scheme scheme, StopConditions stop) {}

package org.bregman.iterations.internal.runs;

import org.bregman.iterations.Method;

/** A method, and when it is to stop. */
record RunPlan(Method method, Scheme scheme, StopConditions stop) {}

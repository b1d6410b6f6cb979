package org.bregman.study;

import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Theory;

/** The equidistant sets of a scenario, and the paper's theorems on it. */
public record Explanation(EquidistantSet backwardSet, EquidistantSet forwardSet, Theory theory) {}

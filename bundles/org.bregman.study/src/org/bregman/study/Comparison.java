package org.bregman.study;

import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import java.util.Map;
import org.bregman.solver.Operator;
import java.util.Optional;
import org.bregman.model.Scenario;
/**
 * A scenario's centers side by side.
 *
 * @param digits for the unique centers, if high precision was asked for
 * @param classical the Euclidean circumcenter, for reference
 */
public record Comparison(Scenario scenario, ChosenFunction function, Map<Operator, Center> centers, Map<Operator, Digits> digits, Optional<Center> classical) {}

package org.bregman.study;

import java.util.Map;
import java.util.Optional;
import org.bregman.model.Scenario;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;

/**
 * A scenario's centers side by side.
 *
 * @param digits for the unique centers, if high precision was asked for
 * @param classical the Euclidean circumcenter, for reference
 */
public record Comparison(
        Scenario scenario,
        ChosenFunction function,
        Map<Operator, Center> centers,
        Map<Operator, Digits> digits,
        Optional<Center> classical) {}

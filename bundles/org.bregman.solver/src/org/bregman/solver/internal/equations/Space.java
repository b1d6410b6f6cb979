package org.bregman.solver.internal.equations;

import org.bregman.solver.Direction;
import org.bregman.solver.Operator;

/** The two sides of the duality. A {@link Hull} in either space also gives the equations of an equidistant set. */
public enum Space {
    /** Where S lies. Its hull gives the equations of ∇f(E→). */
    PRIMAL,
    /** Where ∇f(S) lies. Its hull gives the equations of E←. */
    DUAL;

    /** The space whose hull gives the equations of E← or of E→. */
    public static Space ofEquations(Direction direction) {
        return direction == Direction.BACKWARD ? DUAL : PRIMAL;
    }

    /** The space whose hull gives the equations that an operator solves. */
    public static Space ofEquations(Operator operator) {
        return switch (operator) {
            case BACKWARD, BACKWARD_PSEUDO, DUAL_BACKWARD -> DUAL;
            case FORWARD, FORWARD_PSEUDO, DUAL_BACKWARD_PSEUDO -> PRIMAL;
        };
    }

    /** The space whose hull an operator's solution lies in. */
    public static Space ofHull(Operator operator) {
        return operator == Operator.BACKWARD ? PRIMAL : ofEquations(operator);
    }
}

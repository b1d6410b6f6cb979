package org.bregman.ui.api;

import java.util.Map;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;

/**
 * The centers of a scenario. Its points are those that were solved, without any that the user has switched off. Not for clients to implement.
 *
 * @since 1.1
 */
public interface Results extends PointSet {
    /** {@return the four centers, and the two dual ones if the user has asked for them} */
    Map<Operator, Center> centers();
}

package org.bregman.proof;

import java.util.List;
import java.util.Optional;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;

/**
 * What is proved of one operator, for the points exactly as they were typed. Not for clients to implement.
 *
 * @since 1.3
 */
public interface Proof {
    /** {@return the operator} */
    Operator operator();

    /** {@return whether the verdict is proved} If not, the {@link #message} has the cause, and nothing is claimed. */
    default boolean isProved() {
        return !(center() instanceof Center.Undecided);
    }

    /** {@return the verdict with its numbers rounded to doubles; {@link Center.Undecided} if it is not proved} */
    Center center();

    /** {@return unique, family, empty, undefined or unproved} */
    default String status() {
        return isProved() ? center().status() : "unproved";
    }

    /** {@return the verdict in a sentence or two, or why it is not proved} */
    default String message() {
        return center().message();
    }

    /** {@return the coordinates of the one center, or of one member of a family; otherwise none} */
    List<ProvedNumber> point();

    /** {@return the common distance from the one center} */
    Optional<ProvedNumber> radius();

    /** {@return the numbers that show that there is no center} */
    Optional<Witness> witness();

    /** {@return what the proof takes on trust, as sentences} */
    List<String> assumptions();

    /** {@return the argument in plain text, a few sentences for each step} */
    List<String> steps();
}

package org.bregman.functions;

import java.util.List;
import java.util.Optional;

/**
 * A family of distributions or matrices, whose points people write in another form than the function's coordinates. Under
 * {@link #asFunction}, the solver takes points and gives results in that form. A plug-in's class may be a {@code PointForm}.
 *
 * @since 1.1
 */
public interface PointForm {
    /** How points are drawn, beyond entry by entry. */
    enum Look {
        /** In no other way. */
        PLAIN,
        /** As bars. */
        PROBABILITIES,
        /** As densities or ellipses, from a mean and then a covariance row by row. */
        GAUSSIAN,
        /** As ellipses, from a symmetric matrix row by row. */
        MATRIX
    }

    /** Affine coordinates for points of one size, with the function in them. */
    interface Chart {
        /** {@return the function in these coordinates, which has no form of its own} */
        LegendreFunction function();

        /** {@return the coordinates of a typed point} */
        double[] coordinates(double[] typed);

        /** {@return the typed form of any coordinates, also of those outside the domain, with their errors carried over} */
        Bounded typed(Bounded coordinates);

        /** {@return by how many roundings {@link #coordinates} can be off, that of the typed point included} */
        default double roundings() {
            return 3;
        }
    }

    /** {@return the function in the family's own coordinates, for every size} */
    LegendreFunction function();

    /**
     * {@return the name of each entry of a typed point}
     *
     * @throws IllegalArgumentException with a sentence for the user, if no point has so many
     */
    List<String> names(int count);

    /**
     * {@return why a typed point is not in the domain, or not in its interior, and what would help} It continues a sentence
     * that starts with the point's name, as "is not symmetric" would.
     */
    Optional<String> fault(double[] typed, boolean interior);

    /** {@return the family's own coordinates for typed points of so many entries} The pseudo-centers are taken in them. */
    Chart chart(int count);

    /**
     * {@return coordinates that keep the digits of these points} All results that do not depend on the coordinates use them.
     *
     * @param points typed, and without fault
     * @param gradients whether the result lies in the hull of the points' gradients, and not in their own
     */
    default Chart chartFor(double[][] points, boolean gradients) {
        return chart(points[0].length);
    }

    /** {@return the natural coordinates of a typed point, which are its gradient, with one entry for each of its own} */
    default Optional<Bounded> natural(Bounded typed) {
        return Optional.empty();
    }

    /** {@return its expectation coordinates, likewise} */
    default Optional<Bounded> expectation(Bounded typed) {
        return Optional.empty();
    }

    /** {@return the entry that must equal this one, or the same index} */
    default int twin(int index, int count) {
        return index;
    }

    /** {@return what the radius of the smallest forward or backward ball of these points is called} */
    default Optional<String> radiusName(double[][] points, boolean forward) {
        return Optional.empty();
    }

    /**
     * {@return whether that radius is a capacity, which is then given in bits too} A form that was written before this
     * method says so by a name that ends in "capacity".
     *
     * @since 1.2
     */
    default boolean isCapacity(double[][] points, boolean forward) {
        return radiusName(points, forward)
                .filter(name -> name.endsWith("capacity"))
                .isPresent();
    }

    /** {@return how points are drawn} */
    default Look look() {
        return Look.PLAIN;
    }

    /** {@return the function with this form} */
    default LegendreFunction asFunction() {
        return new FormedFunction(this, function());
    }
}

package org.bregman.iterations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.solver.Operator;
import org.jspecify.annotations.Nullable;

/**
 * An iteration. P is the backward projection and R the reflection. There is one object for each method.
 *
 * @since 1.1
 */
public final class Method {
    /** Pₖ ⋯ P₁ x. */
    public static final Method CYCLIC = new Method("cyclic", null);

    /** The dual backward center of x, R₁x, R₂R₁x, … Unless f is the energy, it has no published proof of convergence. */
    public static final Method CRM = new Method("crm", Operator.DUAL_BACKWARD);

    /** (x + R₂R₁x)/2, for two sets under the energy. The stop rule looks at x, and the answer is P₁x. */
    public static final Method DOUGLAS_RACHFORD = new Method("douglas-rachford", null);

    /** {@link #CRM} on C₁ × ⋯ × Cₖ and the diagonal, under the energy. Steps are measured in the product. */
    public static final Method PRODUCT_CRM = new Method("product-crm", null);

    /** {@link #CYCLIC} on the same two sets, which is the mean of the projections. */
    public static final Method PRODUCT_CYCLIC = new Method("product-cyclic", null);

    /** z = P₂P₁x, z ← (z + P₁z)/2, and the center of z, R₁z, R₂z; for two sets under the energy. */
    public static final Method CENTRALIZED_CRM = new Method("centralized-crm", Operator.DUAL_BACKWARD);

    private static final List<Method> ALL = Stream.of(
                    Stream.of(CYCLIC, CRM),
                    Arrays.stream(Operator.values()).map(operator -> new Method("crm:" + operator.id(), operator)),
                    Stream.of(DOUGLAS_RACHFORD, PRODUCT_CRM, PRODUCT_CYCLIC, CENTRALIZED_CRM))
            .flatMap(methods -> methods)
            .toList();

    private final String id;
    private final @Nullable Operator operator;

    private Method(String id, @Nullable Operator operator) {
        this.id = id;
        this.operator = operator;
    }

    /** {@return every method} Later releases may add to it. */
    public static List<Method> all() {
        return ALL;
    }

    /** {@return the method with this id, such as {@code cyclic} or {@code crm:forward}} */
    public static Optional<Method> of(String id) {
        return ALL.stream().filter(method -> method.id.equals(id)).findFirst();
    }

    /** {@return the name on the command line and in JSON} */
    public String id() {
        return id;
    }

    /** {@return the operator that gives the next iterate from the points of a step, if one does in the problem's own space} */
    public Optional<Operator> operator() {
        return Optional.ofNullable(operator);
    }

    /** {@return why the method does not suit the function or so many sets; empty if it does} */
    public Optional<String> objection(LegendreFunction f, int sets) {
        if (this == CYCLIC || id.startsWith("crm")) {
            return Optional.empty();
        }
        if (!f.traits().contains(Trait.EUCLIDEAN)) {
            return Optional.of("The method " + id + " needs the function energy.");
        }
        return sets != 2 && (this == DOUGLAS_RACHFORD || this == CENTRALIZED_CRM)
                ? Optional.of("The method " + id + " needs exactly two sets, and there "
                        + (sets == 1 ? "is 1." : "are " + sets + "."))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return id;
    }
}

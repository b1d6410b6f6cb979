package org.bregman.iterations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.iterations.internal.methods.CentralizedReflections;
import org.bregman.iterations.internal.methods.CircumcenteredReflections;
import org.bregman.iterations.internal.methods.CyclicProjections;
import org.bregman.iterations.internal.methods.DouglasRachford;
import org.bregman.iterations.internal.methods.ProductSpace;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.solver.Operator;

/**
 * An iteration. P is the backward projection and R the reflection. There is one object for each method.
 *
 * @since 1.1
 */
public final class Method {
    /** Pₖ ⋯ P₁ x. */
    public static final Method CYCLIC = new Method(new CyclicProjections());

    /** The dual backward center of x, R₁x, R₂R₁x, … Unless f is the energy, it has no published proof of convergence. */
    public static final Method CRM = new Method(CircumcenteredReflections.usual());

    /** (x + R₂R₁x)/2, for two sets under the energy. The stop rule looks at x, and the answer is P₁x. */
    public static final Method DOUGLAS_RACHFORD = new Method(new DouglasRachford());

    /** {@link #CRM} on C₁ × ⋯ × Cₖ and the diagonal, under the energy. Steps are measured in the product. */
    public static final Method PRODUCT_CRM = new Method(ProductSpace.REFLECTIONS);

    /** {@link #CYCLIC} on the same two sets, which is the mean of the projections. */
    public static final Method PRODUCT_CYCLIC = new Method(ProductSpace.PROJECTIONS);

    /** z = P₂P₁x, z ← (z + P₁z)/2, and the center of z, R₁z, R₂z; for two sets under the energy. */
    public static final Method CENTRALIZED_CRM = new Method(new CentralizedReflections());

    private static final List<Method> ALL = Stream.of(
                    Stream.of(CYCLIC, CRM),
                    Arrays.stream(Operator.values())
                            .map(operator -> new Method(CircumcenteredReflections.with(operator))),
                    Stream.of(DOUGLAS_RACHFORD, PRODUCT_CRM, PRODUCT_CYCLIC, CENTRALIZED_CRM))
            .flatMap(methods -> methods)
            .toList();

    private final Scheme scheme;

    private Method(Scheme scheme) {
        this.scheme = scheme;
    }

    Scheme scheme() {
        return scheme;
    }

    /** {@return every method} Later releases may add to it. */
    public static List<Method> all() {
        return ALL;
    }

    /** {@return the method with this id, such as {@code cyclic} or {@code crm:forward}} */
    public static Optional<Method> of(String id) {
        return ALL.stream().filter(method -> method.id().equals(id)).findFirst();
    }

    /** {@return the name on the command line and in JSON} */
    public String id() {
        return scheme.id();
    }

    /**
     * {@return the name in words}
     *
     * @since 1.2
     */
    public String title() {
        return scheme.title();
    }

    /**
     * {@return one line on what an iteration does}
     *
     * @since 1.2
     */
    public String description() {
        return scheme.description();
    }

    /**
     * {@return whether this is {@link #CRM}, or the same with another {@link #operator}}
     *
     * @since 1.2
     */
    public boolean isCrm() {
        return scheme instanceof CircumcenteredReflections;
    }

    /** {@return the operator that gives the next iterate from the points of a step, if one does in the problem's own space} */
    public Optional<Operator> operator() {
        return scheme.operator();
    }

    /** {@return why the method does not suit the function or so many sets; empty if it does} */
    public Optional<String> objection(LegendreFunction f, int sets) {
        return objection(sets, f.traits().contains(Trait.EUCLIDEAN));
    }

    /**
     * {@return the same, where all that is known of the function is whether it is the energy}
     *
     * @since 1.2
     */
    public Optional<String> objection(int sets, boolean euclidean) {
        if (scheme.needsEnergy() && !euclidean) {
            return Optional.of("The method " + id() + " needs the function energy.");
        }
        return scheme.needsTwoSets() && sets != 2
                ? Optional.of("The method " + id() + " needs exactly two sets, and there "
                        + (sets == 1 ? "is 1." : "are " + sets + "."))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return id();
    }
}

package org.bregman.iterations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.iterations.internal.methods.CentralizedReflections;
import org.bregman.iterations.internal.methods.CircumcenteredReflections;
import org.bregman.iterations.internal.methods.CyclicProjections;
import org.bregman.iterations.internal.methods.DouglasRachford;
import org.bregman.iterations.internal.methods.Dykstra;
import org.bregman.iterations.internal.methods.ProductSpace;
import org.bregman.iterations.internal.methods.TypedScheme;
import org.bregman.iterations.internal.runs.Scheme;
import org.bregman.solver.Operator;
import org.jspecify.annotations.Nullable;

/**
 * An iteration. P is the backward projection and R the reflection. There is one object for each built-in method.
 *
 * @since 1.1
 */
public final class Method {
    /** Pₖ ⋯ P₁ x. */
    public static final Method CYCLIC =
            new Method(new CyclicProjections(), "cyclic", "Cyclic projections", "Project onto each set in turn");

    /** The dual backward center of x, R₁x, R₂R₁x, … Unless f is the energy, it has no published proof of convergence. */
    public static final Method CRM = reflections("crm", "Circumcentered reflections", Operator.DUAL_BACKWARD);

    /** (x + R₂R₁x)/2, for two sets under the energy. The stop rule looks at x, and the answer is P₁x. */
    public static final Method DOUGLAS_RACHFORD = new Method(
            new DouglasRachford(),
            "douglas-rachford",
            "Douglas–Rachford",
            "Go halfway to the reflection in both sets: (x + R₂R₁x)/2");

    /** {@link #CRM} on C₁ × ⋯ × Cₖ and the diagonal, under the energy. Steps are measured in the product. */
    public static final Method PRODUCT_CRM = new Method(
            ProductSpace.REFLECTIONS,
            "product-crm",
            "Reflections in the product space",
            "Step along the mean of the projections, as far as the circumcenter in the product space");

    /** {@link #CYCLIC} on the same two sets, which is the mean of the projections. */
    public static final Method PRODUCT_CYCLIC = new Method(
            ProductSpace.PROJECTIONS, "product-cyclic", "Averaged projections", "Step to the mean of the projections");

    /** z = P₂P₁x, z ← (z + P₁z)/2, and the center of z, R₁z, R₂z; for two sets under the energy. */
    public static final Method CENTRALIZED_CRM = new Method(
            new CentralizedReflections(),
            "centralized-crm",
            "Centralized reflections",
            "Move between the two sets, then step to the center of that point and its two reflections");

    /**
     * Dykstra's method, which ends at the projection of the start onto the intersection.
     *
     * @since 1.2
     */
    public static final Method DYKSTRA = new Method(
            new Dykstra(),
            "dykstra",
            "Dykstra's method",
            "Project in turn, with corrections that lead to the nearest common point");

    /**
     * ∇f* of the mean of the ∇f(Pᵢx). Under the energy it is Cimmino's method.
     *
     * @since 1.2
     */
    public static final Method SIMULTANEOUS = new Method(
            new TypedScheme("dual(mean(Pall x))"),
            "simultaneous",
            "Simultaneous projections",
            "Project onto all sets at once, and average the gradients of the projections");

    /**
     * The dual backward center of x, R₁x, …, Rₖx.
     *
     * @since 1.2
     */
    public static final Method PARALLEL_CRM = new Method(
            new TypedScheme("dual-backward(x, Rall x)"),
            "parallel-crm",
            "Parallel reflections",
            "Reflect x in each set, and step to the dual backward center of x and those reflections");

    private static final List<Method> ALL = builtIn();

    private final Scheme scheme;
    private final String id;
    private final String title;
    private final String description;
    private final boolean typed;

    private Method(Scheme scheme, String id, String title, String description) {
        this(scheme, id, title, description, false);
    }

    private Method(Scheme scheme, String id, String title, String description, boolean typed) {
        this.typed = typed;
        this.scheme = scheme;
        this.id = id;
        this.title = title;
        this.description = description;
    }

    private static Method reflections(String id, String title, Operator center) {
        String description = stepTo(center) + "x and its reflections";
        return new Method(new CircumcenteredReflections(center), id, title, description);
    }

    private static String stepTo(Operator center) {
        return "Step to the " + center.title().toLowerCase(Locale.ROOT) + " center of ";
    }

    private static List<Method> builtIn() {
        List<Method> all = new ArrayList<>(List.of(CYCLIC, CRM));
        for (Operator center : Operator.values()) {
            all.add(reflections("crm:" + center.id(), center.title() + " center of the reflections", center));
        }
        all.addAll(List.of(DOUGLAS_RACHFORD, PRODUCT_CRM, PRODUCT_CYCLIC, CENTRALIZED_CRM));
        all.addAll(List.of(DYKSTRA, SIMULTANEOUS, PARALLEL_CRM));
        return List.copyOf(all);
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

    /**
     * {@return the method that is written as on paper, such as {@code forward(x, T1 x, P2 R1 x)}} The text gives the next iterate, after any number of definitions such as {@code a = 0.5;}. Pi and Ri are the projection and the reflection of set i, and Ti is map i. Its id is the text.
     *
     * @throws IllegalArgumentException with the column of the fault
     * @since 1.2
     */
    public static Method typed(String text) {
        TypedScheme scheme = new TypedScheme(text);
        String description =
                scheme.operator().map(center -> stepTo(center) + "these points").orElse("Step to this point");
        return new Method(scheme, text, text, description, true);
    }

    /** {@return the numbers that a typed method names, each with its value in the first iteration}
     *
     * @since 1.3
     */
    public Map<String, Double> numbers() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (scheme instanceof TypedScheme text) {
            text.program().numbers().forEach((name, definition) -> numbers.put(name, definition.first()));
        }
        return numbers;
    }

    /** {@return the method in whose text this formula defines one of its {@link #numbers}}
     *
     * @throws IllegalArgumentException if it names no such number, or the text then has a fault
     * @since 1.3
     */
    public Method with(String name, String formula) {
        if (scheme instanceof TypedScheme text && numbers().containsKey(name)) {
            return typed(text.program().with(name, formula));
        }
        throw new IllegalArgumentException(
                "The method " + id + " names no number " + name + ". Begin it with " + name + " = 1; to name one.");
    }

    /** {@return whether its run depends on a seed}
     *
     * @since 1.3
     */
    public boolean isRandom() {
        return scheme.isRandom();
    }

    /**
     * {@return whether it came from {@link #typed}}
     *
     * @since 1.2
     */
    public boolean isTyped() {
        return typed;
    }

    /**
     * {@return the text for {@link #typed} that takes the same steps on so many sets, if there is one}
     *
     * @since 1.2
     */
    public Optional<String> text(int sets) {
        return scheme.text(sets);
    }

    /** {@return the name on the command line and in JSON} */
    public String id() {
        return id;
    }

    /**
     * {@return the name in words}
     *
     * @since 1.2
     */
    public String title() {
        return title;
    }

    /**
     * {@return one line on what an iteration does}
     *
     * @since 1.2
     */
    public String description() {
        return description;
    }

    /**
     * {@return whether this is {@link #CRM}, or the same with another {@link #operator}}
     *
     * @since 1.2
     */
    public boolean isCrm() {
        return scheme instanceof CircumcenteredReflections;
    }

    /**
     * {@return why it cannot run on a problem with so many sets and maps, if it names one that is not there}
     *
     * @since 1.2
     */
    public Optional<String> lack(int sets, int maps) {
        return scheme.lack(sets, maps);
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
        if (sets == 0 && !isTyped()) {
            return Optional.of(
                    "The method " + id() + " needs a set. For maps alone, type a method such as forward(x, T1 x).");
        }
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Method method && id().equals(method.id());
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }
}

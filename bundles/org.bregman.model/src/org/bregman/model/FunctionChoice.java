package org.bregman.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which function a scenario uses. It names the function and never holds code.
 *
 * @param id a registered function's id, or the name of a formula
 * @param parameters as typed; one that is left out has its default
 * @param plugin where the function came from, so that a workspace can say what is missing
 * @param conjugate whether f* is meant rather than f
 */
public record FunctionChoice(
        String id,
        Map<String, String> parameters,
        Optional<Formula> formula,
        Optional<Origin> plugin,
        boolean conjugate) {
    /** A summand in x, and its interval. */
    public record Formula(String text, String domain) {}

    /** A plug-in's symbolic name and version, with the name and the formula that it gives the function. Those are empty in older files. */
    public record Origin(String id, String version, String name, String formula) {
        public Origin(String id, String version) {
            this(id, version, "", "");
        }
    }

    public FunctionChoice {
        parameters = parameters.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** The bundle of the shipped families. Its name and a dot before an id mean that family, whatever plug-in has the same id. */
    public static final String FAMILIES = "org.bregman.families";

    public static final FunctionChoice ENERGY = of("energy");

    /** Written out, since Java takes some milliseconds of every start to link the one that it would make. */
    @Override
    public int hashCode() {
        return id.hashCode() + 31 * parameters.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FunctionChoice choice
                && id.equals(choice.id)
                && parameters.equals(choice.parameters)
                && formula.equals(choice.formula)
                && plugin.equals(choice.plugin)
                && conjugate == choice.conjugate;
    }

    /** The id that means this function and no other. */
    public String key() {
        return plugin.filter(origin -> origin.id().equals(FAMILIES)).isPresent() && !id.startsWith(FAMILIES + ".")
                ? FAMILIES + "." + id
                : id;
    }

    public static FunctionChoice of(String id) {
        return new FunctionChoice(id, Map.of(), Optional.empty(), Optional.empty(), false);
    }

    public static FunctionChoice ofFormula(String name, String text, String domain) {
        return new FunctionChoice(name, Map.of(), Optional.of(new Formula(text, domain)), Optional.empty(), false);
    }

    public FunctionChoice withParameters(Map<String, String> values) {
        return new FunctionChoice(id, values, formula, plugin, conjugate);
    }

    public FunctionChoice withParameter(String name, String value) {
        Map<String, String> values = new HashMap<>(parameters);
        values.put(name, value);
        return withParameters(values);
    }

    public FunctionChoice withPlugin(Optional<Origin> origin) {
        return new FunctionChoice(id, parameters, formula, origin, conjugate);
    }

    public FunctionChoice withConjugate(boolean isConjugate) {
        return new FunctionChoice(id, parameters, formula, plugin, isConjugate);
    }

    /** Whether both name one function, whatever their parameters. */
    public boolean isSameFamily(FunctionChoice other) {
        return key().equals(other.key()) && formula.equals(other.formula);
    }
}

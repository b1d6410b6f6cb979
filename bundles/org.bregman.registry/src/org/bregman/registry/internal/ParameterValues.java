package org.bregman.registry.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.formula.Formulas;
import org.bregman.formula.MatrixText;
import org.bregman.functions.FunctionFactory;
import org.bregman.functions.Location;
import org.bregman.functions.support.Decimals;
import org.bregman.registry.FunctionDescriptor;

/** Typed parameter values, parsed and checked against their declarations. */
record ParameterValues(Map<String, double[][]> values) implements FunctionFactory.Parameters {
    static FunctionDescriptor.Parameter declared(Element element) {
        String type = element.attributes().getOrDefault("type", "number");
        if (!type.equals("number") && !type.equals("matrix")) {
            throw new InputException(
                    "the parameter type " + InputException.quote(type) + " is neither number nor matrix.");
        }
        return new FunctionDescriptor.Parameter(
                element.required("name"),
                type.equals("matrix"),
                element.required("default"),
                Formulas.interval(element.attributes().getOrDefault("range", "R")),
                element.attributes().getOrDefault("description", ""));
    }

    static ParameterValues of(FunctionDescriptor function, Map<String, String> typed) {
        List<String> names = function.parameters().stream()
                .map(FunctionDescriptor.Parameter::name)
                .toList();
        for (String name : typed.keySet()) {
            if (!names.contains(name)) {
                throw new InputException(function.id() + " has no parameter " + InputException.quote(name)
                        + (names.isEmpty() ? "." : "; it has " + String.join(", ", names) + "."));
            }
        }
        Map<String, double[][]> values = new HashMap<>();
        for (FunctionDescriptor.Parameter parameter : function.parameters()) {
            try {
                values.put(
                        parameter.name(),
                        parse(parameter, typed.getOrDefault(parameter.name(), parameter.defaultValue())));
            } catch (InputException e) {
                throw new InputException(
                        "Parameter " + parameter.name() + " of " + function.id() + ": " + e.getMessage(), e);
            }
        }
        return new ParameterValues(values);
    }

    private static double[][] parse(FunctionDescriptor.Parameter parameter, String text) {
        double[][] rows = !parameter.matrix()
                ? new double[][] {{Coordinates.parse(text)}}
                : MatrixText.parse(MatrixText.looksLike(text) ? text : "[" + text + "]").stream()
                        .map(row -> row.stream().mapToDouble(Coordinates::parse).toArray())
                        .toArray(double[][]::new);
        Arrays.stream(rows)
                .flatMapToDouble(Arrays::stream)
                .filter(t -> parameter.range().locate(t) == Location.OUTSIDE)
                .findFirst()
                .ifPresent(t -> {
                    throw new InputException(Decimals.pretty(t) + " is outside its range " + parameter.range() + ".");
                });
        return rows;
    }

    @Override
    public double number(String name) {
        return matrix(name)[0][0];
    }

    @Override
    public double[][] matrix(String name) {
        double[][] rows = values.get(name);
        if (rows == null) {
            throw new IllegalArgumentException("The parameter " + name + " is not declared in plugin.xml.");
        }
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}

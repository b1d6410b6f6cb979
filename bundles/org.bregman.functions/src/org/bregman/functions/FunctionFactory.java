package org.bregman.functions;

/** Makes a function from its parameters. A plug-in's class implements this if its function has parameters. */
@FunctionalInterface
public interface FunctionFactory {
    /** The values of the declared parameters, checked against their ranges and with defaults filled in. */
    interface Parameters {
        /** {@return the parameter of type number with this name} */
        double number(String name);

        /** {@return the rows of the parameter of type matrix with this name} */
        double[][] matrix(String name);
    }

    /**
     * {@return the function}
     *
     * @throws IllegalArgumentException with a sentence for the user, if the parameters give no Legendre function
     */
    LegendreFunction create(Parameters parameters);
}

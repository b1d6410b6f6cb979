package org.bregman.model.examples;

import java.util.List;
import org.bregman.model.FunctionChoice;

/** Formulas to start from. */
public final class FormulaExamples {
    public static final List<FunctionChoice> ALL = List.of(
            FunctionChoice.ofFormula("A power", "-x^p", "[0,inf)").withParameter("p", "1/3"),
            FunctionChoice.ofFormula("Quartic kernel", "sum(x^2)^2/4 + sum(x^2)/2", "R"),
            FunctionChoice.ofFormula("Squared p-norm", "sum(abs(x)^p)^(2/p)/2", "R")
                    .withParameter("p", "1.5"),
            FunctionChoice.ofFormula("Log-sum-exp", "log(1 + sum(exp(x)))", "R"),
            FunctionChoice.ofFormula(
                    "Entropy of the simplex", "sum(x*log(x)) + (1-sum(x))*log(1-sum(x))", "x>=0, sum(x)<=1"),
            FunctionChoice.ofFormula("Hyperboloid", "sqrt(1 + sum(x^2))", "R"),
            FunctionChoice.ofFormula("Hemisphere", "-sqrt(1 - sum(x^2))", "sum(x^2)<=1"),
            FunctionChoice.ofFormula("Quadratic form", "x1^2 + x1*x2 + x2^2", "R"),
            FunctionChoice.ofFormula("Barrier of a cone", "-log(x1^2 - x2^2 - x3^2)", "sqrt(x2^2+x3^2) < x1"));

    private FormulaExamples() {}
}

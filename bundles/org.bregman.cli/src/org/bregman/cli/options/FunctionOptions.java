package org.bregman.cli.options;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.bregman.base.InputException;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.formula.program.SyntaxException;
import org.bregman.model.FunctionChoice;
import org.bregman.study.ChosenFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a function. */
public final class FunctionOptions {
    static final String DEFAULT = "negative-entropy";

    @Option(
            names = "--function",
            paramLabel = "ID",
            description = "A function from 'bregman functions'. Default: a scenario's own, else negative-entropy.")
    @Nullable
    String function;

    @Option(
            names = "--formula",
            paramLabel = "TEXT",
            description =
                    "A function as a formula: a summand such as 'x*log(x)-x', or one in x1, x2, ... or in sum(...).")
    @Nullable
    String formula;

    @Option(
            names = "--domain",
            paramLabel = "TEXT",
            description =
                    "The formula's interval, such as '[0,inf)', or inequalities such as 'x>=0, sum(x)<=1'. Default: all reals.")
    @Nullable
    String domain;

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "A parameter of the function; may be repeated.")
    Map<String, String> param = new LinkedHashMap<>();

    @Option(names = "--conjugate", description = "Use the conjugate of the function.")
    boolean conjugate;

    public boolean namesOne() {
        return function != null || formula != null;
    }

    /** The function that the options name, or else the given one, with the options' parameters. */
    public FunctionChoice over(FunctionChoice own) {
        UsageException.require(function == null || formula == null, "Give --function or --formula, not both.");
        UsageException.require(domain == null || formula != null, "--domain goes with --formula.");
        FunctionChoice choice = formula != null
                ? FunctionChoice.ofFormula("formula", formula, Objects.requireNonNullElse(domain, "(-inf,inf)"))
                : function != null ? FunctionChoice.of(function) : own;
        for (Map.Entry<String, String> entry : param.entrySet()) {
            choice = choice.withParameter(entry.getKey(), entry.getValue());
        }
        return conjugate ? choice.withConjugate(!choice.conjugate()) : choice;
    }

    /** The function for points that come without one. A fault in these options is wrong usage. */
    public ChosenFunction require(Terminal terminal) {
        if (!namesOne()) {
            terminal.say("No --function was given, so " + DEFAULT + " is used.");
        }
        try {
            ChosenFunction chosen = ChosenFunction.of(over(FunctionChoice.of(DEFAULT)));
            chosen.doubt().ifPresent(terminal::say);
            return chosen;
        } catch (InputException e) {
            throw new UsageException(
                    e.getMessage() + (e instanceof SyntaxException syntax ? "\n" + syntax.pointer() : ""));
        }
    }
}

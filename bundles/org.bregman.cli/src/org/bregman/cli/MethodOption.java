package org.bregman.cli;

import java.util.ArrayList;
import java.util.List;
import org.bregman.base.InputException;
import org.bregman.iterations.Method;
import org.bregman.model.Problem;
import org.bregman.study.ProblemParts;
import org.bregman.study.Race;
import picocli.CommandLine.Option;

/** The option that chooses a problem's methods. */
final class MethodOption {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            split = ",",
            description =
                    "cyclic, crm, crm:OPERATOR, douglas-rachford, product-crm, product-cyclic or centralized-crm; may be repeated. Default: the problem's own, else cyclic and crm.")
    List<String> names = new ArrayList<>();

    Race race(Problem problem, Terminal terminal) {
        for (String name : names) {
            UsageException.require(Method.of(name).isPresent(), ProblemParts.noSuchMethod(name));
        }
        Race.Progress progress = new Race.Progress();
        terminal.progress().show(progress::text);
        try {
            return Race.of(
                    names.isEmpty()
                            ? problem
                            : problem.withStatement(problem.statement().withMethods(names)),
                    progress);
        } catch (InputException e) {
            throw new InputException(problem.name() + ": " + e.getMessage(), e);
        }
    }
}

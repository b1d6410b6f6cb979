package org.bregman.cli.options;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.bregman.base.Bracketed;
import org.bregman.base.InputException;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.iterations.Method;
import org.bregman.model.Problem;
import org.bregman.model.problems.Statement;
import org.bregman.study.runs.ProblemParts;
import org.bregman.study.runs.Race;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses a problem's methods. */
public final class MethodOption {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = MethodNames.class,
            description =
                    "${COMPLETION-CANDIDATES}, or one of your own such as 'forward(x, P1 x, P2 x)'. May be repeated. Default: the problem's own, else cyclic and crm.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of a method's random choices. Default: the problem's own, else 0.")
    @Nullable
    Long seed;

    /** The methods, for the help. */
    static final class MethodNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Method.all().stream().map(Method::id).iterator();
        }
    }

    /** The methods that were named, each checked. */
    public List<String> ids() {
        try {
            return names.stream()
                    .flatMap(list -> Bracketed.split(list).stream())
                    .map(name -> ProblemParts.method(name).id())
                    .toList();
        } catch (InputException e) {
            throw new UsageException(e.getMessage());
        }
    }

    public boolean isUsed() {
        return !names.isEmpty() || seed != null;
    }

    /** The problem with the methods and the seed that were named. */
    public Problem over(Problem problem) {
        Statement statement =
                names.isEmpty() ? problem.statement() : problem.statement().withMethods(ids());
        Long own = seed;
        return problem.withStatement(
                own == null
                        ? statement
                        : statement.withSettings(statement.settings().withSeed(own)));
    }

    public Race race(Problem problem, Terminal terminal) {
        Problem asked = over(problem);
        Race.Progress progress = new Race.Progress();
        terminal.progress().show(progress::text);
        try {
            return Race.of(asked, progress);
        } catch (InputException e) {
            throw new InputException(problem.name() + ": " + e.getMessage(), e);
        }
    }
}

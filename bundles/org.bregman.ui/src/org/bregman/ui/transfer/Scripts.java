package org.bregman.ui.transfer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bregman.base.Installation;
import org.bregman.io.write.reports.Script;
import org.bregman.model.Item;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.runs.Race;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;

/** Copies the active scenario or problem as a command or as Python. */
public final class Scripts {
    private static final ScenarioQuestion NO_RESULTS = ScenarioQuestion.of(ResultRequest.of(List.of(), 0));

    private Scripts() {}

    /** A problem has only the methods that were run, since the command line refuses one that does not suit. */
    private static Item item(Session session) {
        if (session.activeProblem().isEmpty()) {
            return session.active().orElseThrow();
        }
        Race race = session.solving.requireRace();
        return race.leftOut().isEmpty()
                ? session.activeProblem().orElseThrow()
                : race.problem()
                        .withStatement(race.problem()
                                .statement()
                                .withMethods(race.runs().stream()
                                        .map(run -> run.method().id())
                                        .toList()));
    }

    private static ScenarioQuestion question(Session session) {
        return session.activeProblem().isPresent() ? NO_RESULTS : session.solving.question();
    }

    public static void copyCommand(Session session) {
        Item item = item(session);
        ScenarioQuestion question = question(session);
        Optional<Path> saved = session.store
                .file()
                .filter(file -> !session.store.isDirty(item)
                        && session.workspace().items().stream()
                                .filter(other -> other.name().equals(item.name()))
                                .toList()
                                .equals(List.of(item)));
        Exports.copy(out -> out.write(new Script(Installation.launcher()).command(item, question, saved) + "\n"));
        Windows.say("Copied a command for a shell such as bash or zsh.");
    }

    public static void copyPython(Session session) {
        Item item = item(session);
        ScenarioQuestion question = question(session);
        Exports.copy(out ->
                out.write(new Script(Installation.launcher()).python(item, question, Installation.python()) + "\n"));
        Windows.say("Copied a Python program.");
    }
}

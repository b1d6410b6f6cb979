package org.bregman.cli.options;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bregman.cli.terminal.Terminal;
import org.bregman.io.problems.ProblemFile;
import org.bregman.io.read.CaseField;
import org.bregman.model.Problem;

/** Says on standard error which fields of a file are ignored, once for each name. Any thread may call it. */
public final class IgnoredFields {
    private final Terminal terminal;
    private final Set<String> said = ConcurrentHashMap.newKeySet();

    public IgnoredFields(Terminal terminal) {
        this.terminal = terminal;
    }

    public void say(List<String> names) {
        for (String name : names) {
            if (said.add(name)) {
                terminal.say(CaseField.ignoring(name));
            }
        }
    }

    /** The problem of a file, for a command that has no use for what else the file asks. */
    public Problem problem(ProblemFile file) {
        say(file.unkept());
        sayNotes(file);
        return file.problem();
    }

    /** Says what the files that a problem names hold that was not taken. */
    public void sayNotes(ProblemFile file) {
        file.notes().stream().filter(said::add).forEach(terminal::say);
    }
}

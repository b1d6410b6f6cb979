package org.bregman.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bregman.base.InputException;
import org.bregman.model.PreparedPoints;
import org.bregman.model.Scenario;
import org.bregman.model.WorkspaceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bregman import}. */
@Command(description = "Add a scenario to a workspace, which is created if need be.", sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--into", required = true, paramLabel = "WORKSPACE", description = "The .bregman file.")
    Path into = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The scenario's name, which must be new. Default: the file's.")
    @Nullable
    String name;

    @Option(names = "--group", paramLabel = "NAME", description = "The scenario's group.")
    String group = "";

    @Mixin
    InputOptions input = new InputOptions();

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UsageException.require(name == null || !name.isBlank(), "--name must not be empty.");
        Scenario read = input.one(terminal);
        if (!read.points().isPlain()) {
            PreparedPoints.of(read.points());
        }
        Scenario scenario = read.withId(Scenario.newId())
                .withName(Objects.requireNonNullElse(name, read.name()))
                .withGroup(group);
        WorkspaceFile.update(into, workspace -> {
            if (workspace.named(scenario.name()).isPresent()) {
                throw new InputException(into + " already has a scenario " + InputException.quote(scenario.name())
                        + ". Choose another with --name.");
            }
            return workspace.with(scenario);
        });
        terminal.say("Added " + InputException.quote(scenario.name()) + ", "
                + scenario.points().usedCount() + " points in dimension "
                + scenario.points().usedDimension() + ", to " + into + ".");
        return 0;
    }
}

package org.bregman.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bregman.base.InputException;
import org.bregman.cli.options.InputOptions;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.study.ChosenFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bregman import}. */
@Command(description = "Add a scenario or a problem to a workspace, which is created if need be.", sortOptions = false)
public final class ImportCommand implements Callable<Integer> {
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

    public ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UsageException.require(name == null || !name.isBlank(), "--name must not be empty.");
        Item read = input.item(terminal);
        if (read instanceof Scenario own && !own.points().isPlain()) {
            PreparedPoints.of(own.points(), ChosenFunction.layoutOf(own.function()));
        }
        Item item = read.withId(Scenario.newId())
                .withName(Objects.requireNonNullElse(name, read.name()))
                .withGroup(group);
        WorkspaceFile.update(into, workspace -> {
            if (workspace.named(item.name()).isPresent()) {
                throw new InputException(into + " already has a scenario " + InputException.quote(item.name())
                        + ". Choose another with --name.");
            }
            return workspace.with(item);
        });
        terminal.say("Added " + InputException.quote(item.name()) + ", " + size(item) + ", to " + into + ".");
        return 0;
    }

    private static String size(Item item) {
        return switch (item) {
            case Scenario scenario ->
                scenario.points().usedCount() + " points in dimension "
                        + scenario.points().usedDimension();
            case Problem problem ->
                problem.statement().sets().size() + " sets in dimension "
                        + problem.statement().dimension();
        };
    }
}

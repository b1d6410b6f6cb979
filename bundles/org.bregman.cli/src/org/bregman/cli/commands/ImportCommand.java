package org.bregman.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.cli.options.InputOptions;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.study.ChosenFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bregman import}. */
@Command(
        description = "Add a scenario, or the problems of a file, to a workspace, which is created if need be.",
        sortOptions = false)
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
        List<Item> read = input.items(terminal);
        UsageException.require(
                name == null || read.size() == 1,
                "--name goes with one problem, and the file has " + read.size() + ". Choose one with --scenario.");
        List<Item> items = read.stream().map(this::renamed).toList();
        WorkspaceFile.update(into, workspace -> {
            Workspace grown = workspace;
            for (Item item : items) {
                if (grown.named(item.name()).isPresent()) {
                    throw new InputException(into + " already has a scenario " + InputException.quote(item.name())
                            + ". Choose another with --name.");
                }
                grown = grown.with(item);
            }
            return grown;
        });
        Item first = items.getFirst();
        terminal.say("Added "
                + (items.size() > 1
                        ? items.size() + " problems"
                        : InputException.quote(first.name()) + ", " + size(first) + ",")
                + " to " + into + ".");
        return 0;
    }

    private Item renamed(Item read) {
        if (read instanceof Scenario own && !own.points().isPlain()) {
            PreparedPoints.of(own.points(), ChosenFunction.layoutOf(own.function()));
        }
        Item kept = read instanceof Scenario own
                ? input.source().map(source -> source.keptIn(own)).orElse(own)
                : read;
        return kept.withId(Scenario.newId())
                .withName(Objects.requireNonNullElse(name, read.name()))
                .withGroup(group);
    }

    private static String size(Item item) {
        return switch (item) {
            case Scenario scenario ->
                Wording.count(scenario.points().usedCount(), "point") + " in dimension "
                        + scenario.points().usedDimension();
            case Problem problem ->
                Wording.count(problem.statement().setCount(), "set") + " in dimension "
                        + problem.statement().dimension();
        };
    }
}

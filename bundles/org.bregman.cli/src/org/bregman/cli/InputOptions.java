package org.bregman.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bregman.base.InputException;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.ReadOptions;
import org.bregman.io.read.Reading;
import org.bregman.model.DataChoice;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.WorkspaceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command works on, a point file or a workspace, with all that says how to read it. */
final class InputOptions {
    enum Answer {
        YES,
        NO
    }

    enum Mark {
        POINT,
        COMMA
    }

    enum Separator {
        COMMA,
        SEMICOLON,
        TAB,
        SPACE
    }

    @Parameters(index = "0", paramLabel = "FILE", description = "A point file or a workspace; - is standard input.")
    String file = "-";

    @Mixin
    FunctionOptions function = new FunctionOptions();

    @Mixin
    DataOptions data = new DataOptions();

    @Option(names = "--scenario", paramLabel = "NAME", description = "One scenario of a workspace.")
    @Nullable
    String scenario;

    @Option(names = "--columns", description = "Each column is a point.")
    boolean columns;

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            description = "comma, semicolon, tab or space. Default: detected.")
    @Nullable
    Separator separator;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark. Default: detected.")
    @Nullable
    Mark decimal;

    @Option(
            names = "--header",
            paramLabel = "yes|no",
            description = "Whether the first row is a header. Default: detected.")
    @Nullable
    Answer header;

    @Option(
            names = "--labels",
            paramLabel = "yes|no",
            description = "Whether the first column holds labels or an index. Default: detected.")
    @Nullable
    Answer labels;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1251. Default: detected.")
    @Nullable
    String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an .xlsx file. Default: the first.")
    @Nullable
    String sheet;

    Scenario one(Terminal terminal) throws IOException {
        List<Scenario> all = all(terminal);
        UsageException.require(
                all.size() == 1,
                file + " has " + all.size() + " scenarios. Choose one with --scenario: " + names(all) + ".");
        return all.get(0);
    }

    List<Scenario> all(Terminal terminal) throws IOException {
        if (function.namesOne()) {
            function.require(terminal);
        }
        boolean piped = file.equals("-");
        Path path = Path.of(piped ? "standard input" : file);
        byte[] bytes = piped ? WorkspaceFile.bytes(terminal.in()) : WorkspaceFile.bytes(path);
        if (WorkspaceFile.isWorkspace(bytes) || !piped && WorkspaceFile.isWorkspace(path)) {
            return chosen(WorkspaceFile.read(path, bytes).workspace());
        }
        UsageException.require(scenario == null, "--scenario goes with a workspace, and " + path + " is not one.");
        Reading reading = PointReader.read(
                path.toString(),
                bytes,
                new ReadOptions(
                        columns,
                        Optional.ofNullable(separator).map(which -> ",;\t ".charAt(which.ordinal())),
                        Optional.ofNullable(decimal).map(Mark.COMMA::equals),
                        Optional.ofNullable(header).map(Answer.YES::equals),
                        Optional.ofNullable(labels).map(Answer.YES::equals),
                        Optional.ofNullable(encoding),
                        Optional.ofNullable(sheet),
                        data.choice()));
        reading.notes().forEach(terminal::say);
        return List.of(Scenario.of(
                path.getFileName().toString().replaceFirst("(?<=.)\\.\\w+$", ""),
                function.require(terminal).choice(),
                reading.points()));
    }

    private List<Scenario> chosen(Workspace workspace) {
        List<Scenario> all = workspace.scenarios().stream()
                .filter(each -> scenario == null || each.name().equals(scenario))
                .map(each -> chosen(each))
                .toList();
        if (all.isEmpty()) {
            throw new InputException(file
                    + (scenario == null
                            ? " has no scenario."
                            : " has no scenario " + InputException.quote(scenario) + ". It has: "
                                    + names(workspace.scenarios()) + "."));
        }
        return all;
    }

    private Scenario chosen(Scenario saved) {
        DataChoice choice = data.choice();
        FunctionChoice chosen = function.over(saved.function());
        try {
            return saved.withFunction(chosen).withPoints(choice.prepare(choice.chooseColumns(saved.points())));
        } catch (InputException e) {
            throw new InputException(saved.name() + ": " + e.getMessage(), e);
        }
    }

    private static String names(List<Scenario> scenarios) {
        return scenarios.stream()
                .limit(20)
                .map(each -> InputException.quote(each.name()))
                .collect(Collectors.joining(", "));
    }
}

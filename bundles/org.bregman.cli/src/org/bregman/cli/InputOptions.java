package org.bregman.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bregman.base.InputException;
import org.bregman.io.read.Input;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.Reading;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.DataChoice;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.WorkspaceFile;
import org.bregman.study.GaussianFits;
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

    @Option(
            names = "--fit-gaussians",
            description = "Fit one Gaussian to the points of each label, and take those as the points.")
    boolean fit;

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

    @Option(
            names = {"--sheet", "--variable"},
            paramLabel = "NAME",
            description = "The sheet or the variable, in a file that has several.")
    @Nullable
    String part;

    Scenario one(Terminal terminal) throws IOException {
        List<Scenario> all = all(terminal, true);
        UsageException.require(
                all.size() == 1,
                file + " has " + all.size() + " scenarios. Choose one with --scenario: " + names(all) + ".");
        return all.get(0);
    }

    /** The numbers of a large file keep their text only if they are wanted as typed. */
    List<Scenario> all(Terminal terminal, boolean asTyped) throws IOException {
        UsageException.require(
                !fit || !function.namesOne() || "gaussian".equals(function.id),
                "--fit-gaussians brings its own function.");
        List<Scenario> all = read(terminal, asTyped || fit);
        return fit ? all.stream().map(GaussianFits::of).toList() : all;
    }

    private List<Scenario> read(Terminal terminal, boolean asTyped) throws IOException {
        if (function.namesOne()) {
            function.require(terminal);
        }
        boolean piped = file.equals("-");
        Path path = Path.of(piped ? "standard input" : file);
        try (Input input = piped ? Input.of(terminal.in()) : Input.of(path)) {
            terminal.progress()
                    .show(() -> "Reading " + path.getFileName() + ", " + (int) (100 * input.progress()) + "%");
            if (WorkspaceFile.isWorkspace(input.head(200))
                    || !piped && Files.isRegularFile(path) && WorkspaceFile.isWorkspace(path)) {
                return chosen(WorkspaceFile.read(path, input.bytes()).workspace());
            }
            return List.of(points(terminal, path, input, asTyped));
        } catch (IOException e) {
            throw InputException.of("read", path, e);
        } finally {
            terminal.progress().show(() -> "Working");
        }
    }

    private Scenario points(Terminal terminal, Path path, Input input, boolean asTyped) {
        UsageException.require(scenario == null, "--scenario goes with a workspace, and " + path + " is not one.");
        Reading reading = PointReader.read(
                path.toString(),
                input,
                new ReadOptions(
                        columns,
                        Optional.ofNullable(separator).map(which -> ",;\t ".charAt(which.ordinal())),
                        Optional.ofNullable(decimal).map(Mark.COMMA::equals),
                        Optional.ofNullable(header).map(Answer.YES::equals),
                        Optional.ofNullable(labels).map(Answer.YES::equals),
                        Optional.ofNullable(encoding),
                        Optional.ofNullable(part),
                        data.choice(),
                        asTyped
                                || data.choice().normalize()
                                || !data.choice().add().isBlank()));
        reading.notes().forEach(terminal::say);
        return Scenario.of(
                path.getFileName().toString().replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", ""),
                fit ? FunctionChoice.of("energy") : function.require(terminal).choice(),
                reading.points());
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

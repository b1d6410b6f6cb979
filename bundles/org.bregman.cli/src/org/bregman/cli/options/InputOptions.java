package org.bregman.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bregman.base.InputException;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.ProblemFile;
import org.bregman.io.read.Reading;
import org.bregman.io.read.source.Input;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.tables.DataChoice;
import org.bregman.study.data.ComplexData;
import org.bregman.study.data.GaussianFits;
import org.bregman.study.data.MahalanobisChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command works on, a point file or a workspace, with all that says how to read it. */
public final class InputOptions {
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

    @Option(names = "--scenario", paramLabel = "NAME", description = "One scenario, or problem, of a workspace.")
    @Nullable
    String scenario;

    @Option(
            names = "--fit-gaussians",
            description = "Fit one Gaussian to the points of each label, and take those as the points.")
    boolean fit;

    @Option(
            names = "--mahalanobis",
            description = "Use the Mahalanobis distance of the points' own covariance as the function.")
    boolean mahalanobis;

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

    public void setFile(Path path) {
        file = path.toString();
    }

    public Scenario one(Terminal terminal) {
        return only(all(terminal, true));
    }

    /** A scenario or a problem. */
    public Item item(Terminal terminal) {
        return only(read(terminal, Item.class, true));
    }

    private <T extends Item> T only(List<T> all) {
        UsageException.require(
                all.size() == 1,
                file + " has " + all.size()
                        + (all.stream().allMatch(Scenario.class::isInstance) ? " scenarios" : " scenarios or problems")
                        + ". Choose one with --scenario: " + ItemFile.names(all) + ".");
        return all.get(0);
    }

    /** The numbers of a large file keep their text only if they are wanted as typed. */
    public List<Scenario> all(Terminal terminal, boolean asTyped) {
        return read(terminal, Scenario.class, asTyped);
    }

    private <T extends Item> List<T> read(Terminal terminal, Class<T> kind, boolean asTyped) {
        UsageException.require(
                !fit || !function.namesOne() || GaussianFits.bring(function.over(FunctionChoice.ENERGY)),
                "--fit-gaussians brings its own function.");
        UsageException.require(!mahalanobis || !fit && !function.namesOne(), "--mahalanobis brings its own function.");
        if (function.namesOne()) {
            function.require(terminal);
        }
        ItemFile source = new ItemFile(file);
        List<? extends Item> all = source.read(terminal, input -> {
            if (source.isWorkspace(input)) {
                return source.chosen(input, kind, "scenario", scenario).stream()
                        .map(item -> item instanceof Scenario saved
                                ? chosen(saved)
                                : item.withFunction(function.over(item.function())))
                        .toList();
            }
            if (!ProblemFile.isOne(input)) {
                return List.of(points(terminal, source.path(), input, asTyped || fit));
            }
            if (kind == Scenario.class) {
                throw new InputException(source.path() + " is a feasibility problem. Run it with 'bregman iterate'.");
            }
            Problem problem =
                    ProblemFile.read(source.path(), input, function.namesOne()).problem();
            return List.of(problem.withFunction(function.over(problem.function())));
        });
        return all.stream()
                .map(item -> fit && item instanceof Scenario points ? GaussianFits.of(points) : item)
                .map(item -> mahalanobis && item instanceof Scenario points
                        ? points.withFunction(MahalanobisChoice.ofCovariance("Mahalanobis", points.points()))
                        : item)
                .map(kind::cast)
                .toList();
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
                        asTyped || data.choice().changesValues()));
        reading.notes().forEach(terminal::say);
        Scenario read = Scenario.of(
                path.getFileName().toString().replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", ""),
                fit || mahalanobis
                        ? FunctionChoice.ENERGY
                        : function.require(terminal).choice(),
                reading.points());
        return ComplexData.matched(read, reading.complex(), terminal::say);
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
}

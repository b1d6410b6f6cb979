package org.bregman.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bregman.base.Folders;
import org.bregman.base.InputException;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.io.problems.ProblemFile;
import org.bregman.io.read.DataSource;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.ProbeReader;
import org.bregman.io.read.Reading;
import org.bregman.io.read.source.Input;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.tables.DataChoice;
import org.bregman.study.data.ComplexData;
import org.bregman.study.data.Recast;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command works on, a point file or a workspace, with all that says how to read it. */
public final class InputOptions {

    @Parameters(index = "0", paramLabel = "FILE", description = "A point file or a workspace; - is standard input.")
    String file = "-";

    @Mixin
    FunctionOptions function = new FunctionOptions();

    @Mixin
    DataOptions data = new DataOptions();

    @Option(
            names = "--weights",
            paramLabel = "COLUMN",
            description = "The column of weights for centroids, fits and fitted Gaussians, by name or number.")
    String weights = "";

    @Option(names = "--scale-columns", description = "After --add, divide each column by its standard deviation.")
    boolean scaleColumns;

    @Option(
            names = "--probe",
            paramLabel = "FILE",
            description = "Further points, which are measured against the results and are no part of the data.")
    @Nullable
    Path probe;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "A scenario, or problem, of a workspace. Where a command takes several, give it again.")
    List<String> scenario = new ArrayList<>();

    @Option(
            names = "--fit-gaussians",
            description = "Fit one Gaussian to the points of each label, and take those as the points.")
    boolean fitGaussians;

    @Option(
            names = "--mahalanobis",
            description = "Use the Mahalanobis distance of the points' own covariance as the function.")
    boolean mahalanobis;

    @Option(names = "--columns", description = "Each column is a point.")
    boolean columns;

    @Mixin
    TextOptions text = new TextOptions();

    /** Known once the file has been read. */
    private boolean isWorkspace;

    private List<Item> workspaceItems = List.of();

    private Optional<DataSource> source = Optional.empty();

    /** The file of points that has been read, if the scenario has those very points. */
    public Optional<DataSource> source() {
        return source;
    }

    public void setFile(Path path) {
        file = path.toString();
    }

    public boolean isPiped() {
        return new ItemFile(file).isPiped();
    }

    public Scenario one(Terminal terminal) {
        return only(all(terminal, true));
    }

    /** A scenario or a problem. */
    public Item item(Terminal terminal) {
        return only(read(terminal, Item.class, true));
    }

    /** One item of a workspace, or all that another file holds. */
    public List<Item> items(Terminal terminal) {
        List<Item> all = read(terminal, Item.class, true);
        return isWorkspace ? List.of(only(all)) : all;
    }

    private <T extends Item> T only(List<T> all) {
        UsageException.require(scenario.size() <= 1, "This command takes one --scenario.");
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
        Recast recast = fitGaussians ? Recast.GAUSSIANS : mahalanobis ? Recast.MAHALANOBIS : Recast.NONE;
        UsageException.require(
                !(fitGaussians && mahalanobis)
                        && (!function.namesOne() || recast.allows(function.over(FunctionChoice.ENERGY))),
                (mahalanobis ? "--mahalanobis" : "--fit-gaussians") + " brings its own function.");
        if (function.namesOne()) {
            function.require(terminal);
        }
        ItemFile source = new ItemFile(file);
        List<? extends Item> all = source.read(terminal, input -> {
            isWorkspace = source.isWorkspace(input);
            if (isWorkspace) {
                return named(source, everything(source, input, kind), "scenario").stream()
                        .map(item -> item instanceof Scenario saved
                                ? chosen(saved)
                                : item.withFunction(function.over(item.function())))
                        .toList();
            }
            if (!ProblemFile.isOne(input)) {
                return List.of(points(terminal, source.path(), input, asTyped || fitGaussians));
            }
            if (kind == Scenario.class) {
                throw new InputException(source.path() + " is a feasibility problem. Run it with 'bregman iterate'.");
            }
            return problems(terminal, source, input);
        });
        return all.stream()
                .map(item -> item instanceof Scenario points ? recast.apply(withProbes(points, terminal)) : plain(item))
                .map(kind::cast)
                .toList();
    }

    private <T extends Item> List<T> everything(ItemFile source, Input input, Class<T> kind) throws IOException {
        List<T> all = source.chosen(input, kind, "scenario", null);
        workspaceItems = List.copyOf(all);
        return all;
    }

    /** Those that --scenario names, in that order; without it, all. */
    private <T extends Item> List<T> named(ItemFile source, List<T> all, String word) {
        return scenario.isEmpty()
                ? source.among(all, word, null)
                : scenario.stream()
                        .flatMap(name -> source.among(all, word, name).stream())
                        .toList();
    }

    /** Every item that was chosen, or all that there are. */
    public List<Item> every(Terminal terminal) {
        return read(terminal, Item.class, true);
    }

    /** Several items if --scenario names several, and otherwise one. */
    public List<Item> panels(Terminal terminal) {
        return scenario.size() > 1 ? every(terminal) : List.of(item(terminal));
    }

    /** Of the workspace that has been read, also those that were not chosen. */
    public List<Item> workspaceItems() {
        return workspaceItems;
    }

    private DataChoice choice() {
        return data.choice().withWeights(weights).withScaledColumns(scaleColumns);
    }

    private Item plain(Item problem) {
        UsageException.require(
                weights.isEmpty() && !scaleColumns && probe == null,
                "--weights, --scale-columns and --probe go with points, and " + problem.name() + " is a problem.");
        return problem;
    }

    private Scenario withProbes(Scenario data, Terminal terminal) {
        Path path = probe;
        if (path == null) {
            return data;
        }
        try (Input input = Input.of(path)) {
            Reading read =
                    ProbeReader.read(path.toString(), input, text.options(columns, choice(), true), data.points());
            read.notes().forEach(note -> terminal.say("Probes: " + note));
            return ComplexData.withProbes(data, read.points(), read.complex());
        } catch (IOException e) {
            throw InputException.of("read", path, e);
        }
    }

    private List<Problem> problems(Terminal terminal, ItemFile source, Input input) throws IOException {
        IgnoredFields ignored = new IgnoredFields(terminal);
        List<Problem> all = ProblemFile.readAll(source.path(), input, function.namesOne()).stream()
                .map(each -> ignored.problem(each.get()))
                .toList();
        return named(source, all, "problem").stream()
                .map(problem -> problem.withFunction(function.over(problem.function())))
                .toList();
    }

    private Scenario points(Terminal terminal, Path path, Input input, boolean asTyped) {
        UsageException.require(scenario.isEmpty(), "--scenario goes with a workspace, and " + path + " is not one.");
        ReadOptions how = text.options(columns, choice(), asTyped || choice().changesValues());
        source = isPiped() || fitGaussians ? Optional.empty() : Optional.of(DataSource.of(path, how));
        Reading reading = PointReader.read(path.toString(), input, how);
        reading.notes().forEach(terminal::say);
        Scenario read = Scenario.of(
                Folders.stem(path),
                fitGaussians || mahalanobis
                        ? FunctionChoice.ENERGY
                        : function.require(terminal).choice(),
                reading.points());
        return ComplexData.matched(read, reading.complex(), terminal::say);
    }

    private Scenario chosen(Scenario saved) {
        DataChoice choice = choice();
        FunctionChoice chosen = function.over(saved.function());
        try {
            return saved.withFunction(chosen).withPoints(choice.prepare(choice.chooseColumns(saved.points())));
        } catch (InputException e) {
            throw new InputException(saved.name() + ": " + e.getMessage(), e);
        }
    }
}

package org.bregman.cli.commands;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.cli.options.DataOptions;
import org.bregman.cli.options.DigitsOption;
import org.bregman.cli.options.FunctionOptions;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.Reading;
import org.bregman.io.read.TypedRows;
import org.bregman.io.table.ReadOptions;
import org.bregman.io.write.ProjectionText;
import org.bregman.io.write.ResultJson;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.solver.Direction;
import org.bregman.study.ChosenFunction;
import org.bregman.study.ProjectionResult;
import org.bregman.study.SubspaceForm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bregman project}. */
@Command(
        description = "Project a point onto an affine or linear subspace (Theorem 2.9).",
        sortOptions = false,
        footer = {
            "",
            "ROWS is a point file, or rows in one line such as '1 1 1; 1 2 1'. For example:",
            "  bregman project --function negative-entropy --point '1 2 3' --equations '1 1 1 1'"
        })
public final class ProjectCommand implements Callable<Integer> {

    enum Format {
        TABLE,
        JSON
    }

    /** Exactly one of these gives the subspace. */
    static final class Subspace {
        @Option(names = "--onto", paramLabel = "ROWS", description = "Points whose affine hull is the subspace.")
        @Nullable
        String points;

        @Option(names = "--span", paramLabel = "ROWS", description = "Vectors that span a linear subspace.")
        @Nullable
        String span;

        @Option(
                names = "--equations",
                paramLabel = "ROWS",
                description = "A x = b: each row of A, then its entry of b.")
        @Nullable
        String equations;
    }

    private final Terminal terminal;

    @Option(names = "--point", required = true, paramLabel = "ROW", description = "The point y.")
    String point = "";

    @ArgGroup(multiplicity = "1")
    Subspace subspace = new Subspace();

    @Option(
            names = "--direction",
            paramLabel = "NAME",
            description = "backward (default) minimises D(z, y); forward minimises D(y, z).")
    Direction direction = Direction.BACKWARD;

    @Option(names = "--format", paramLabel = "NAME", description = "table (default) or json.")
    Format format = Format.TABLE;

    @Option(
            names = "--keep-zeros",
            description = "Hold coordinates of the point that are on the boundary, and project the rest.")
    boolean keepZeros;

    @Mixin
    DigitsOption digits = new DigitsOption();

    @Mixin
    FunctionOptions function = new FunctionOptions();

    @Mixin
    DataOptions data = new DataOptions();

    public ProjectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ChosenFunction chosen = function.require(terminal);
        terminal.progress().show(() -> "Projecting");
        SubspaceForm kind = subspace.points != null
                ? SubspaceForm.POINTS
                : subspace.span != null ? SubspaceForm.SPAN : SubspaceForm.EQUATIONS;
        String text = Stream.of(subspace.points, subspace.span, subspace.equations)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        DataChoice choice = data.choice();
        boolean pointsInFile = kind != SubspaceForm.EQUATIONS && isFile(text);
        UsageException.require(
                choice.equals(DataChoice.ALL) || pointsInFile || isFile(point),
                "The options that choose data go with a file of points.");
        DataChoice ofPoint = pointsInFile ? choice.withRows("", choice.skipMissing()) : choice;
        ProjectionResult projection = ProjectionResult.of(
                chosen,
                rows("The point", point, ofPoint),
                kind,
                rows("The subspace", text, pointsInFile ? choice : DataChoice.ALL),
                new ProjectionResult.Request(
                        direction, keepZeros ? Optional.empty() : Optional.of("--keep-zeros"), digits.count()));
        if (format == Format.JSON) {
            ResultJson.writeProjection(terminal.out(), Optional.empty(), direction.id(), chosen.choice(), projection);
        } else {
            terminal.out().write(ProjectionText.of(projection, 12));
        }
        return 0;
    }

    private static boolean isFile(String text) {
        return new File(text).isFile() || text.matches(".*\\.[a-z]{3,4}");
    }

    private PreparedPoints rows(String name, String text, DataChoice choice) {
        if (!isFile(text)) {
            return PreparedPoints.of(TypedRows.read(name, text));
        }
        Reading reading = PointReader.read(Path.of(text), ReadOptions.DETECT.with(choice));
        reading.notes().forEach(terminal::say);
        if (reading.complex()) {
            throw new InputException(text + ": the numbers are complex, and a projection needs real ones.");
        }
        return PreparedPoints.of(reading.points());
    }
}

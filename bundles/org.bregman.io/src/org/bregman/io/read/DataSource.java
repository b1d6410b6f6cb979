package org.bregman.io.read;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.Scenario;
import org.bregman.model.tables.CarriedChoices;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.PointTable;

/**
 * The file that a scenario's points were read from, and how. It is kept among the scenario's settings.
 *
 * @param stamp the file's length and time when it was read
 */
public record DataSource(Path file, ReadOptions options, String stamp) {
    private static final String PREFIX = "source.";

    /** A scenario with the points of now, and what a user should know of the change. */
    public record Reloaded(Scenario scenario, List<String> notes) {}

    /** To be called just before the file is read, so that a change during the reading is noticed. */
    public static DataSource of(Path file, ReadOptions options) {
        return new DataSource(file.toAbsolutePath().normalize(), options, stampOf(file));
    }

    /** Empty if the file is not there. */
    private static String stampOf(Path file) {
        File plain = file.toFile();
        return plain.isFile() ? plain.length() + "@" + plain.lastModified() : "";
    }

    /** Empty if it has none. A path on another computer counts as none, since even looking at it would send the user's name there. */
    public static Optional<DataSource> of(Scenario scenario) {
        UnaryOperator<String> text = name -> scenario.view().getOrDefault(PREFIX + name, "");
        Function<String, Optional<String>> given =
                name -> Optional.of(text.apply(name)).filter(value -> !value.isEmpty());
        if (given.apply("file")
                .filter(path -> !path.matches("(?s)[/\\\\]{2}.*"))
                .isEmpty()) {
            return Optional.empty();
        }
        DataChoice choice = DataChoice.ALL
                .withColumns(text.apply("use"), text.apply("drop"), text.apply("labelColumn"))
                .withWeights(text.apply("weights"))
                .withRows("", given.apply("skipMissing").isPresent());
        ReadOptions options = new ReadOptions(
                given.apply("columns").isPresent(),
                given.apply("separator").map(value -> value.charAt(0)),
                given.apply("decimalComma").map(Boolean::valueOf),
                given.apply("header").map(Boolean::valueOf),
                given.apply("labels").map(Boolean::valueOf),
                given.apply("encoding"),
                given.apply("part"),
                choice,
                false,
                true);
        try {
            return Optional.of(new DataSource(Path.of(text.apply("file")), options, text.apply("stamp")))
                    .filter(source -> source.file.isAbsolute());
        } catch (InvalidPathException ofAnotherSystem) {
            return Optional.empty();
        }
    }

    /** The scenario, which now remembers this source. What is no regular file, such as a pipe, cannot be read again. */
    public Scenario keptIn(Scenario scenario) {
        if (stamp.isEmpty()) {
            return scenario;
        }
        Map<String, String> settings = new HashMap<>();
        BiConsumer<String, Optional<?>> put = (name, value) ->
                settings.put(PREFIX + name, value.map(Object::toString).orElse(""));
        DataChoice choice = options.choice();
        Map.of(
                        "file",
                        file.toString(),
                        "stamp",
                        stamp,
                        "use",
                        choice.use(),
                        "drop",
                        choice.drop(),
                        "labelColumn",
                        choice.labelColumn(),
                        "weights",
                        choice.weightColumn())
                .forEach((name, value) -> put.accept(name, Optional.of(value)));
        Map.of("columns", options.columns(), "skipMissing", choice.skipMissing())
                .forEach((name, set) -> put.accept(name, Optional.of(set).filter(Boolean::booleanValue)));
        Map.of(
                        "separator",
                        options.separator(),
                        "decimalComma",
                        options.decimalComma(),
                        "header",
                        options.header(),
                        "labels",
                        options.labels(),
                        "encoding",
                        options.encoding(),
                        "part",
                        options.part())
                .forEach(put);
        return scenario.withView(settings);
    }

    /** Looks at the file's length and time, and does not read it. A file that is gone has not changed. */
    public boolean hasChanged() {
        String now = stampOf(file);
        return !now.isEmpty() && !now.equals(stamp);
    }

    /** Reads the file again. Throws {@link InputException} if that cannot be done as it was. */
    public Reloaded reload(Scenario old) {
        DataSource now = of(file, options);
        Reading read = PointReader.read(file, options);
        PointTable fresh = read.scenario("", old.function()).points();
        List<String> notes = new ArrayList<>(read.notes());
        PointTable kept = CarriedChoices.onto(
                fresh, old.points(), !options.choice().weightColumn().isBlank(), notes::add);
        return new Reloaded(now.keptIn(old.withPoints(kept)), notes);
    }
}

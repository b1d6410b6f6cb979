package org.bregman.io.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.io.read.source.Input;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.PointTable;

/** Reads a file of probes. It has the columns of the data's file, as held-out rows do, or else just the coordinates. */
public final class ProbeReader {
    private ProbeReader() {}

    /** The options are those that the data were read with. Columns that have the data's names are put in the data's order. */
    public static Reading read(String name, Input input, ReadOptions options, PointTable data) {
        DataChoice like = options.choice().withRows("", options.choice().skipMissing());
        DataChoice plain = like.withColumns("", "", "").withWeights("");
        for (DataChoice choice : new LinkedHashSet<>(List.of(like, like.withWeights("")))) {
            Optional<Reading> fitting = attempt(name, input, options.with(choice))
                    .filter(read -> read.points().dimension() == data.usedDimension());
            if (fitting.isPresent()) {
                return ordered(name, fitting.get(), data);
            }
        }
        return ordered(name, PointReader.read(name, input, options.with(plain)), data);
    }

    private static Optional<Reading> attempt(String name, Input input, ReadOptions options) {
        try {
            return Optional.of(PointReader.read(name, input, options));
        } catch (InputException otherColumns) {
            return Optional.empty();
        }
    }

    private static Reading ordered(String name, Reading read, PointTable data) {
        List<String> own = read.points().names();
        List<String> wanted =
                IntStream.of(data.usedColumns()).mapToObj(data.names()::get).toList();
        if (own.equals(wanted) || own.contains("") || wanted.contains("")) {
            return read;
        }
        List<String> notes = new ArrayList<>(read.notes());
        if (!own.containsAll(wanted) || Set.copyOf(wanted).size() < wanted.size()) {
            notes.add("The columns of " + name + " are not named as the data's are, and were taken in their order.");
            return new Reading(read.points(), notes, read.complex(), read.stack());
        }
        notes.add("Took the columns of " + name + " by their names.");
        String order = wanted.stream()
                .map(each -> String.valueOf(own.indexOf(each) + 1))
                .collect(Collectors.joining(","));
        return new Reading(
                DataChoice.ALL.withColumns(order, "", "").chooseColumns(read.points()),
                notes,
                read.complex(),
                read.stack());
    }
}

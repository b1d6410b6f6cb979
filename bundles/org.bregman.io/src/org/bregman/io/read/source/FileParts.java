package org.bregman.io.read.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bregman.base.InputException;
import org.bregman.io.table.ReadLog;

/** Chooses among the variables or sheets of a file. */
public final class FileParts {
    private static final int MOST_LISTED = 30;

    /**
     * One of them.
     *
     * @param what such as "3 × 2", for the list
     * @param table whether it is a plain array of at least two numbers
     * @param real whether those are real numbers, which are preferred to complex ones and to a mask of booleans
     */
    public record Part(String name, String what, boolean table, boolean real) {
        public Part(String name, String what, boolean table) {
            this(name, what, table, true);
        }

        public Part ofKind(String kind) {
            return new Part(name, what + ", " + kind, table, false);
        }

        public static Part ofShape(String name, long... shape) {
            return new Part(
                    name,
                    shape.length == 0
                            ? "one number"
                            : LongStream.of(shape).mapToObj(String::valueOf).collect(Collectors.joining(" × ")),
                    (shape.length <= 2 || shape.length == 3 && (shape[1] == shape[0] || shape[1] == shape[2]))
                            && LongStream.of(shape).asDoubleStream().reduce(1, (a, b) -> a * b) > 1);
        }
    }

    private FileParts() {}

    /** The one that was asked for, or else the only one, or the only one that holds a table. The kind is also the option's name. */
    public static int choose(List<Part> parts, Optional<String> asked, String kind, ReadLog notes) {
        String list = parts.stream()
                .limit(MOST_LISTED)
                .map(part ->
                        InputException.quote(part.name()) + (part.what().isEmpty() ? "" : " (" + part.what() + ")"))
                .collect(Collectors.joining(", ", "", parts.size() > MOST_LISTED ? ", …" : ""));
        notes.parts = parts.stream()
                .map(part -> new ReadLog.Part(part.name(), part.what()))
                .toList();
        if (parts.isEmpty()) {
            throw new InputException("there is no " + kind + " in it.");
        }
        boolean anyReal = parts.stream().anyMatch(part -> part.table() && part.real());
        int[] fit = IntStream.range(0, parts.size())
                .filter(k -> asked.map(parts.get(k).name()::equals)
                        .orElse(parts.size() == 1
                                || parts.get(k).table() && (parts.get(k).real() || !anyReal)))
                .toArray();
        if (fit.length == 0) {
            throw new InputException(asked.map(name -> "there is no " + kind + " " + InputException.quote(name))
                            .orElse("no " + kind + " holds a table of numbers")
                    + "; there are " + list + ".");
        }
        if (fit.length > 1 && asked.isEmpty()) {
            throw new InputException(
                    "several " + kind + "s hold a table: " + list + ". Say which (--" + kind + " NAME).");
        }
        notes.part = Optional.of(parts.get(fit[0]).name());
        if (parts.size() > 1) {
            notes.add("Read the " + kind + " "
                    + InputException.quote(parts.get(fit[0]).name()) + " of " + list + ".");
        }
        return fit[0];
    }
}

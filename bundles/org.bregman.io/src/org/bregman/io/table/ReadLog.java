package org.bregman.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a reader finds out on its way. It is of use to a dialog even if the reading then fails. */
public final class ReadLog {
    /** Says what is wrong with a cell that has no number, and where it is in the file. */
    public interface Faults {
        String at(int point, int coordinate, String cell);
    }

    /** A sheet or a variable, with its size if that is known. */
    public record Part(String name, String size) {}

    private final List<String> notes = new ArrayList<>();

    private final Set<String> onLayout = new HashSet<>();
    public @Nullable FileTable table;
    public List<Part> parts = List.of();
    public Optional<String> part = Optional.empty();
    public Optional<Character> separator = Optional.empty();
    public Optional<Boolean> decimalComma = Optional.empty();
    public Optional<Boolean> header = Optional.empty();
    public Optional<String> encoding = Optional.empty();
    /** Whether the file says that each point is a matrix. */
    public boolean stack;

    public Faults faults = (point, coordinate, cell) ->
            "row " + (point + 1) + ", column " + (coordinate + 1) + ": " + cell + " is not a finite number.";

    /** A sentence on something that was not taken as a coordinate. */
    public void add(String note) {
        notes.add(note);
    }

    /** A sentence on how the numbers were laid out as points, which leaves nothing out. */
    public void addOnLayout(String note) {
        add(note);
        onLayout.add(note);
    }

    /** The notes, but for those on the layout. */
    public List<String> losses() {
        return notes.stream().filter(note -> !onLayout.contains(note)).toList();
    }

    public void clear() {
        notes.clear();
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void sawStack(long count, long size) {
        stack = true;
        add("Took each of the " + count + " matrices of " + size + " × " + size + " as a point, row by row.");
    }

    /** From now on, coordinates are counted among these columns. */
    public void select(IntUnaryOperator column) {
        Faults before = faults;
        faults = (point, coordinate, cell) -> before.at(point, column.applyAsInt(coordinate), cell);
    }

    /** From now on, points and coordinates have changed places. */
    public void transpose() {
        Faults before = faults;
        faults = (point, coordinate, cell) -> before.at(coordinate, point, cell);
    }
}

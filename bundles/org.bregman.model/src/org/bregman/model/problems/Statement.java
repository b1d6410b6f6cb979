package org.bregman.model.problems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.iterations.Method;

/**
 * What a problem asks, as it was typed. It need not make sense, so that a half-finished one can be saved.
 *
 * @param stop the parts of the stop rule that are set
 */
public record Statement(
        Numbers start,
        RunSettings settings,
        List<ProblemSet> sets,
        List<MapChoice> maps,
        List<String> methods,
        Map<StopPart, Numbers> stop) {
    public static final List<String> USUAL_METHODS = List.of("cyclic", "crm");

    public static final int MOST_SETS = 10_000;

    public Statement {
        sets = List.copyOf(sets);
        maps = List.copyOf(maps);
        methods = methods.stream().distinct().toList();
        stop = Map.copyOf(stop);
    }

    public static Statement of(String start, ProblemSet... sets) {
        return new Statement(
                Numbers.typed(start), RunSettings.USUAL, List.of(sets), List.of(), USUAL_METHODS, Map.of());
    }

    public int dimension() {
        return start.count();
    }

    public Statement withStart(Numbers value) {
        return new Statement(value, settings, sets, maps, methods, stop);
    }

    public boolean keepZeros() {
        return settings.keepZeros();
    }

    public Statement withKeepZeros(boolean value) {
        return withSettings(settings.withKeepZeros(value));
    }

    public Statement withSettings(RunSettings value) {
        return new Statement(start, value, sets, maps, methods, stop);
    }

    public Statement withMethods(List<String> value) {
        return new Statement(start, settings, sets, maps, value, stop);
    }

    public Statement withMaps(List<MapChoice> value) {
        return new Statement(start, settings, sets, value, methods, stop);
    }

    /** How many sets the methods see. */
    public int setCount() {
        return sets.stream().mapToInt(ProblemSet::count).sum();
    }

    /** The forward center of x and its images under so many maps, as a method's text. */
    public static String ofMaps(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> ", T" + i + " x")
                .collect(Collectors.joining("", "forward(x", ")"));
    }

    /** The oldest workspace format that holds it. */
    public int format() {
        List<String> inFormatTwo = Method.all().stream()
                .takeWhile(method -> method != Method.DYKSTRA)
                .map(Method::id)
                .toList();
        int ofSets = sets.stream()
                .mapToInt(each -> Math.max(each.eachRow() ? 3 : 2, each.set().format(dimension())))
                .max()
                .orElse(2);
        if (!settings.withKeepZeros(false).equals(RunSettings.USUAL)) {
            return 4;
        }
        return Math.max(ofSets, maps.isEmpty() && inFormatTwo.containsAll(methods) ? 2 : 3);
    }

    /** No numbers remove that part of the rule. */
    public Statement withStop(StopPart name, Numbers value) {
        Map<StopPart, Numbers> changed = new HashMap<>(stop);
        changed.put(name, value);
        changed.values().removeIf(numbers -> numbers.count() == 0);
        return new Statement(start, settings, sets, maps, methods, changed);
    }

    /** The change works on a copy of the list. */
    public Statement withSets(Consumer<List<ProblemSet>> change) {
        List<ProblemSet> changed = new ArrayList<>(sets);
        change.accept(changed);
        return new Statement(start, settings, changed, maps, methods, stop);
    }

    /** How many rows the point has as a matrix, by the sums that are asked of it; empty if none are, or they do not fit. */
    public OptionalInt matrixRows() {
        int dimension = dimension();
        return sets.stream()
                .flatMapToInt(each -> each.set().matrixRows(dimension).stream())
                .findFirst();
    }

    /** The same, or else the rows in which the start was given, if that is a matrix. */
    public OptionalInt shownRows() {
        OptionalInt asked = matrixRows();
        return asked.isEmpty() && start.isMatrix() && start.height() < dimension()
                ? OptionalInt.of(start.height())
                : asked;
    }
}

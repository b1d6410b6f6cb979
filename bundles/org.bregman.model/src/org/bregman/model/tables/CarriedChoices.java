package org.bregman.model.tables;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.Wording;
import org.bregman.functions.numerics.Indices;

/** Carries what a user has chosen for a table over to a later reading of the same file. */
public final class CarriedChoices {
    private CarriedChoices() {}

    /**
     * The fresh table with the old one's preparation, and with its points switched off, weighted or marked as before.
     *
     * @param weighted whether the weights come from the file
     * @param notes is told of each choice that cannot be carried over
     */
    public static PointTable onto(PointTable fresh, PointTable old, boolean weighted, Consumer<String> notes) {
        int[] columns = Indices.of(
                fresh.dimension(),
                j -> fresh.isNamed(j)
                        ? old.names().indexOf(fresh.name(j))
                        : j < old.dimension() && !old.isNamed(j) ? j : -1);
        boolean sameColumns = Arrays.equals(columns, Indices.upTo(old.dimension()));
        if (!sameColumns) {
            notes.accept("The columns are not those of before; check which are used.");
        }
        List<Row> rows = new ArrayList<>(fresh.rows());
        Map<Object, List<Integer>> byLabel = places(fresh, Row::label);
        Map<Object, List<Integer>> byCells = places(fresh, CarriedChoices::numbers);
        int lost = 0;
        for (int i = 0; i < old.count(); i++) {
            Row row = old.rows().get(i);
            // A point that was off for a gap may be whole now.
            PointRole role = row.role().withOff(row.isOff() && !old.lacks(i));
            if ((weighted ? role.withWeight("") : role).equals(PointRole.PLAIN)) {
                continue;
            }
            List<Integer> labelled = row.label().isEmpty() ? List.of() : byLabel.getOrDefault(row.label(), List.of());
            List<Integer> equal = byCells.getOrDefault(numbers(row), List.of());
            int place = labelled.size() == 1
                    ? labelled.getFirst()
                    : equal.contains(i) ? i : equal.size() == 1 ? equal.getFirst() : -1;
            if (place >= 0) {
                PointRole own = rows.get(place).role();
                rows.set(
                        place,
                        rows.get(place)
                                .withRole((weighted ? role.withWeight(own.weight()) : role)
                                        .withOff(role.isOff() || own.isOff())));
            } else if (role.isProbe() && sameColumns) {
                rows.add(row);
            } else {
                lost++;
            }
        }
        if (lost > 0) {
            notes.accept(Wording.count(lost, "point")
                    + " that you had switched off, weighted or marked could not be found again.");
        }
        return new PointTable(fresh.names(), rows, old.preparation().following(columns));
    }

    private static Object numbers(Row row) {
        return DoubleBuffer.wrap(row.values());
    }

    private static Map<Object, List<Integer>> places(PointTable table, Function<Row, Object> key) {
        return IntStream.range(0, table.count())
                .boxed()
                .collect(Collectors.groupingBy(i -> key.apply(table.rows().get(i))));
    }
}

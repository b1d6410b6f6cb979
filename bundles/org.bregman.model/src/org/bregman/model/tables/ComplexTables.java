package org.bregman.model.tables;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.formula.ComplexCell;
import org.bregman.functions.numerics.Hermitian;
import org.bregman.functions.work.Checkpoint;

/** Tables of complex numbers, which are kept as their real parts followed by their imaginary parts. */
public final class ComplexTables {
    private ComplexTables() {}

    public static boolean hasComplexCell(PointTable table) {
        for (int i : table.specialRows()) {
            Row row = table.rows().get(i);
            if (row.mayBeComplex()
                    && row.role().isUsed()
                    && row.cells().stream()
                            .anyMatch(cell -> ComplexCell.of(cell).isPresent())) {
                return true;
            }
        }
        return false;
    }

    /** Takes each cell apart. A real one gets the imaginary part 0. */
    public static PointTable split(PointTable table) {
        PointTable.requireSize(2L * table.count() * table.dimension());
        int[] twice = IntStream.range(0, 2 * table.dimension())
                .map(j -> j % table.dimension())
                .toArray();
        boolean named = IntStream.range(0, table.dimension()).anyMatch(table::isNamed);
        return new PointTable(
                Stream.of("Re ", "Im ")
                        .flatMap(
                                part -> table.names().stream().map(name -> named && !name.isEmpty() ? part + name : ""))
                        .toList(),
                table.rows().stream().map(ComplexTables::split).toList(),
                table.preparation().following(twice));
    }

    private static Row split(Row row) {
        Checkpoint.pass();
        List<ComplexCell> cells = row.cells().stream().map(ComplexCell::ofAny).toList();
        return Row.of(
                        row.label(),
                        Stream.concat(
                                        cells.stream().map(ComplexCell::real),
                                        cells.stream().map(ComplexCell::imaginary))
                                .toList())
                .withRole(row.role());
    }

    /** An entry of a row that was split, as one number. */
    public static String cell(Row row, int entry) {
        return new ComplexCell(row.cell(entry), row.cell(row.size() / 2 + entry)).text();
    }

    /** The way back from {@link #split}, with the cells as text. */
    public static PointTable joined(PointTable table) {
        return PointTable.of(table.rows().stream()
                .map(row -> Row.of(
                        row.label(),
                        IntStream.range(0, row.size() / 2)
                                .mapToObj(j -> cell(row, j))
                                .toList()))
                .toList());
    }

    /** Sets an entry of a Hermitian matrix, and its twin to the conjugate. */
    public static Row withEntry(Row row, int entry, String text) {
        int size = Hermitian.size(row.size());
        ComplexCell number = ComplexCell.ofAny(text);
        return with(with(row, entry % size * size + entry / size, number.conjugate()), entry, number);
    }

    private static Row with(Row row, int entry, ComplexCell number) {
        return row.with(entry, List.of(number.real())).with(row.size() / 2 + entry, List.of(number.imaginary()));
    }
}

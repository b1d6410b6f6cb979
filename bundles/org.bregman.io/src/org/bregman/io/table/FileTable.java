package org.bregman.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bregman.formula.ComplexCell;
import org.bregman.model.tables.MissingValue;
import org.bregman.model.tables.Row;

/** All columns of a file's table as they stand, with what each is taken for. A row may be short. */
public record FileTable(List<String> names, List<Row> rows, List<Role> roles) {
    /** What a column is taken for. */
    public enum Role {
        COORDINATE,
        LABEL,
        WEIGHT,
        LEFT_OUT
    }

    public static FileTable of(List<String> names, List<Row> rows, int[] coordinates, int label) {
        Role[] roles = new Role[names.size()];
        Arrays.setAll(roles, j -> j == label ? Role.LABEL : Role.LEFT_OUT);
        Arrays.stream(coordinates).forEach(j -> roles[j] = Role.COORDINATE);
        return new FileTable(List.copyOf(names), rows, List.of(roles));
    }

    /** With this column as the weights; −1 for none. */
    public FileTable withWeights(int column) {
        return new FileTable(
                names,
                rows,
                IntStream.range(0, roles.size())
                        .mapToObj(j -> j == column ? Role.WEIGHT : roles.get(j))
                        .toList());
    }

    public String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).cell(column) : "";
    }

    private boolean lacksNumber(int row, int column) {
        return (roles.get(column) == Role.COORDINATE || roles.get(column) == Role.WEIGHT)
                && (column >= rows.get(row).size() || Double.isNaN(rows.get(row).values()[column]))
                && ComplexCell.of(cell(row, column)).isEmpty();
    }

    public boolean isMissing(int row, int column) {
        return lacksNumber(row, column) && MissingValue.is(cell(row, column));
    }

    /** Whether a coordinate holds something that is neither a number nor a sign that there is none. */
    public boolean isBad(int row, int column) {
        return lacksNumber(row, column) && !MissingValue.is(cell(row, column));
    }

    public boolean isIncomplete(int row) {
        return IntStream.range(0, names.size()).anyMatch(column -> isMissing(row, column));
    }
}

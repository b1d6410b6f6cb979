package org.bregman.io.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.bregman.base.InputException;
import org.bregman.formula.ComplexCell;
import org.bregman.formula.Coordinates;
import org.bregman.model.files.Json;
import org.bregman.model.tables.MissingValue;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Points as a JSON array of arrays. */
public final class JsonPoints {

    private JsonPoints() {}

    /** Reads an array of arrays of numbers, or of strings such as "1/3". */
    public static PointTable rows(Json json) throws IOException {
        return rows(json, "\"points\"");
    }

    /** The same for a field of another name. */
    public static PointTable rows(Json json, String what) throws IOException {
        long[] seen = new long[2];
        List<Row> rows = json.array(what, j -> {
            List<String> cells = new ArrayList<>();
            List<Double> values = new ArrayList<>();
            Json.Reading<Boolean> number =
                    k -> cells.add(json.isAt(JsonToken.VALUE_NULL) ? "null" : json.text("a coordinate"))
                            && values.add(value(json));
            // A point may be a square matrix, which is taken row by row.
            List<Integer> widths = json.array(
                    "each point",
                    k -> json.isAt(JsonToken.START_ARRAY)
                            ? json.array("", number).size()
                            : number.read(json) ? -1 : 0);
            if (!widths.isEmpty()
                    && Collections.frequency(widths, widths.get(0) < 0 ? -1 : widths.size()) < widths.size()) {
                throw json.fault("a point that is given by rows must be a square matrix");
            }
            if (values.isEmpty()) {
                throw json.fault("a point has no coordinates");
            }
            if (seen[0] > 0 && values.size() != seen[0]) {
                throw json.fault("point " + (seen[1] + 1) + " has " + values.size() + " coordinates, but the first has "
                        + seen[0]);
            }
            seen[0] = values.size();
            PointTable.requireSize(seen[0] * ++seen[1]);
            double[] point = new double[values.size()];
            Arrays.setAll(point, values::get);
            return Row.of("", cells, point);
        });
        if (rows.isEmpty()) {
            throw json.fault("there are no points");
        }
        return PointTable.of(rows);
    }

    private static double value(Json json) throws IOException {
        if (!json.isNumber()
                && (MissingValue.is(json.parser().getText())
                        || ComplexCell.of(json.parser().getText()).isPresent())) {
            return Double.NaN;
        }
        double fast = json.isAt(JsonToken.VALUE_NUMBER_FLOAT) ? json.parser().getDoubleValue() : 0;
        try {
            return fast != 0 && Double.isFinite(fast)
                    ? fast
                    : Coordinates.parse(json.parser().getText());
        } catch (InputException e) {
            throw json.fault(e.getMessage());
        }
    }

    /** Reads one array of numbers. */
    public static PointTable point(Json json, String what) throws IOException {
        List<String> cells = json.array(what, each -> json.text("each number of " + what));
        if (cells.isEmpty()) {
            throw json.fault(what + " has no coordinates");
        }
        return PointTable.of(List.of(Row.of("", cells)));
    }
}

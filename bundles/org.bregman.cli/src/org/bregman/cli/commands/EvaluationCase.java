package org.bregman.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.io.read.CaseField;
import org.bregman.io.read.JsonPoints;
import org.bregman.io.write.ResultJson;
import org.bregman.model.Scenario;
import org.bregman.model.files.Json;
import org.bregman.model.tables.PointTable;
import org.bregman.study.ChosenFunction;
import org.bregman.study.data.ComplexData;
import org.bregman.study.data.FunctionValue;
import org.jspecify.annotations.Nullable;

/** A case that asks for distances, gradients, or the points that have given gradients. */
final class EvaluationCase extends BatchCase {
    private String named = "";
    private @Nullable PointTable x;
    private @Nullable PointTable y;

    EvaluationCase(Line line) {
        super(line);
    }

    private void field(Json json, String name) throws IOException {
        switch (name) {
            case "evaluate" -> named = json.string("\"evaluate\"");
            case "x" -> x = JsonPoints.rows(json, "\"x\"");
            case "y" -> y = JsonPoints.rows(json, "\"y\"");
            default -> fields.field(json, name);
        }
    }

    private static double[][] values(@Nullable PointTable table, CaseField field, ChosenFunction function) {
        if (table == null) {
            throw new InputException("the case has no \"" + field.id + "\".");
        }
        Scenario points = Scenario.of("", function.choice(), table);
        return ComplexData.matched(points, false, note -> {}).points().values();
    }

    @Override
    boolean answer(Writer out) throws IOException {
        ChosenFunction function = ChosenFunction.of(read(json -> {
            json.object("a case", name -> field(json, name));
            return function(json);
        }));
        FunctionValue wanted = Stream.of(FunctionValue.values())
                .filter(each -> each.id.equals(named))
                .findFirst()
                .orElseThrow(() -> new InputException("\"evaluate\" must be distance, gradient or pointOf, not "
                        + InputException.quote(named) + "."));
        double[][] xs = values(x, CaseField.X, function);
        boolean paired = wanted == FunctionValue.DISTANCE;
        if (!paired && y != null) {
            fields.ignore(CaseField.Y);
        }
        ResultJson.writeValues(out, heading(), wanted.of(function, xs, paired ? values(y, CaseField.Y, function) : xs));
        return true;
    }
}

package org.bregman.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.io.read.CaseField;
import org.bregman.io.read.JsonCase;
import org.bregman.io.read.JsonPoints;
import org.bregman.io.write.ResultJson;
import org.bregman.model.files.Json;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.solver.Direction;
import org.bregman.study.ChosenFunction;
import org.bregman.study.ProjectionResult;
import org.bregman.study.SubspaceForm;
import org.jspecify.annotations.Nullable;

/** A case that asks what {@code bregman project} does. */
final class ProjectionCase extends BatchCase {
    private final Map<SubspaceForm, PointTable> subspaces = new EnumMap<>(SubspaceForm.class);
    private @Nullable PointTable point;
    private int digits;

    ProjectionCase(Line line) {
        super(line);
        digits = line.usual().digits();
    }

    private void field(Json json, String name) throws IOException {
        String what = "\"" + name + "\"";
        switch (name) {
            case "point" -> point = JsonPoints.point(json, what);
            case "onto" -> subspaces.put(SubspaceForm.POINTS, JsonPoints.rows(json, what));
            case "span" -> subspaces.put(SubspaceForm.SPAN, JsonPoints.rows(json, what));
            case "equations" -> subspaces.put(SubspaceForm.EQUATIONS, JsonPoints.rows(json, what));
            case "digits" -> digits = JsonCase.digits(json);
            default -> fields.field(json, name);
        }
    }

    private Direction direction() {
        String id = fields.text(CaseField.DIRECTION);
        return Stream.of(Direction.values())
                .filter(each ->
                        id.isEmpty() ? each == Direction.BACKWARD : each.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "\"direction\" must be backward or forward, not " + InputException.quote(id) + "."));
    }

    /** The choices of data act as they do on files: on the points of the subspace and on the point, but not on equations. */
    @Override
    boolean answer(Writer out) throws IOException {
        ChosenFunction function = ChosenFunction.of(read(json -> {
            json.object("a case", name -> field(json, name));
            return function(json);
        }));
        if (subspaces.size() != 1) {
            throw new InputException(
                    "a case with \"point\" is a projection, and needs just one of \"onto\", \"span\" and \"equations\".");
        }
        SubspaceForm form = subspaces.keySet().iterator().next();
        DataChoice ofPoint = fields.data();
        DataChoice ofSubspace = DataChoice.ALL;
        if (form != SubspaceForm.EQUATIONS) {
            ofSubspace = ofPoint;
            ofPoint = ofPoint.withRows("", ofPoint.skipMissing());
        }
        Direction direction = direction();
        Optional<String> holding =
                fields.flag(CaseField.KEEP_ZEROS) ? Optional.empty() : Optional.of(CaseField.KEEP_ZEROS.id);
        ProjectionResult projection = ProjectionResult.of(
                function,
                PreparedPoints.of(ofPoint.prepare(Objects.requireNonNull(point))),
                form,
                PreparedPoints.of(ofSubspace.prepare(subspaces.get(form))),
                new ProjectionResult.Request(direction, holding, digits));
        ResultJson.writeProjection(out, Optional.of(heading()), direction.id(), function.choice(), projection);
        return true;
    }
}

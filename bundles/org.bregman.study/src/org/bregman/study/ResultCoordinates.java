package org.bregman.study;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.Bounded;
import org.bregman.functions.PointForm;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;

/** The coordinates in which the results of a family are shown. */
public enum ResultCoordinates {
    USUAL("Usual form", ""),
    NATURAL("Natural coordinates", "θ"),
    EXPECTATION("Expectation coordinates", "η");

    public final String title;
    private final String letter;

    ResultCoordinates(String title, String letter) {
        this.title = title;
        this.letter = letter;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<ResultCoordinates> of(String id) {
        return Arrays.stream(values()).filter(shown -> shown.id().equals(id)).findFirst();
    }

    /** Throws {@link InputException} unless the function has a form. */
    public Comparison apply(Comparison usual) {
        if (this == USUAL) {
            return usual;
        }
        PointForm form = usual.function()
                .form()
                .orElseThrow(() -> new InputException(title + " belong to a family of distributions or matrices, which "
                        + usual.function().title() + " is not."));
        return usual.function().run(() -> {
            PointTable points = usual.scenario().points();
            return new Comparison(
                    usual.scenario()
                            .withPoints(new PointTable(
                                    IntStream.range(0, points.dimension())
                                            .mapToObj(j -> letter + "(" + points.name(j) + ")")
                                            .toList(),
                                    points.rows())),
                    usual.function(),
                    usual.results().stream()
                            // That center is a point of the dual space already.
                            .map(result ->
                                    result.kind().equals(new ResultKind.Circumcenter(Operator.DUAL_BACKWARD_PSEUDO))
                                            ? result
                                            : result.withCenter(apply(form, result.center())))
                            .toList(),
                    usual.group());
        });
    }

    private Center apply(PointForm form, Center center) {
        Center lacking = new Center.Undecided(
                "A center exists, but it has no " + id() + " coordinates that can be given. See its usual form.");
        if (!(center instanceof Center.Unique c)) {
            return center instanceof Center.Family ? lacking : center;
        }
        Bounded typed = new Bounded(c.point(), c.coordinateErrors());
        return (this == NATURAL ? form.natural(typed) : form.expectation(typed))
                .<Center>map(point -> new Center.Unique(
                        point.values(),
                        Optional.empty(),
                        point.errors(),
                        Vectors.norm(point.errors()),
                        c.radius(),
                        c.radiusError(),
                        c.residual(),
                        c.message(),
                        c.closeCalls()))
                .orElse(lacking);
    }
}

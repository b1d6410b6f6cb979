package org.bregman.iterations.internal.sets;

import java.util.function.Function;
import org.bregman.iterations.internal.geometry.Foot;
import org.bregman.iterations.internal.geometry.Point;

/** A curved set whose projection has a formula in this geometry, and which is never empty. */
record ClosedForm(Curved general, Function<Point, Foot> formula) implements Projector {
    @Override
    public Foot project(Point x) {
        return formula.apply(x);
    }

    @Override
    public void check(Point start) {}

    @Override
    public double error(Point foot) {
        return general.error(foot);
    }
}

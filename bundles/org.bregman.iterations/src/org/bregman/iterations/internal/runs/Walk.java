package org.bregman.iterations.internal.runs;

import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.sets.RowSet;

/** A point that is projected onto one set after another. It is copied once, and single rows then change only their own coordinates. */
public final class Walk {
    private final StepContext step;
    private PrimalDual at;

    /** Whether nobody else has seen the point. */
    private boolean own;

    Walk(StepContext step) {
        this.step = step;
        at = step.visited(step.from());
    }

    /** It changes with the next projection onto a row. */
    public PrimalDual point() {
        return at;
    }

    public void goTo(PrimalDual point) {
        at = step.visited(point);
        own = false;
    }

    /** The point, which may be changed in place. */
    public PrimalDual changeable() {
        if (!own) {
            at = at.copy();
            own = true;
        }
        return at;
    }

    /** Goes this share of the way to a projection, as measured between the gradients. */
    public void project(int set, double share) {
        if (step.sets().get(set) instanceof RowSet row) {
            projectOnRow(set, row, share);
            return;
        }
        ProjectionFoot foot = step.project(set, at);
        PrimalDual next = share == 1 || !foot.hasMoved()
                ? foot.point()
                : step.geometry().ofGradient(Vectors.plus(at.y(), share, foot.normal()));
        if (next == null) {
            throw StepFailure.undecided("The iterate is beyond the range of a double.");
        }
        goTo(next);
    }

    /** The same for a single row. It returns the multiple of the row that the whole projection adds to the gradient. */
    public double projectOnRow(int set, RowSet row, double share) {
        PrimalDual before = step.showsAll() ? at.copy() : at;
        double multiple = step.projectInPlace(set, row, changeable(), share);
        if (step.showsAll() && multiple != 0) {
            step.log().orElseThrow().projected(before, at);
            goTo(at);
        }
        return multiple;
    }
}

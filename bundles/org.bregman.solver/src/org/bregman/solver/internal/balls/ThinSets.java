package org.bregman.solver.internal.balls;

import java.util.Optional;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.internal.centers.Centers;

/** What becomes of a best fit when the points are nearly in a flat of lower dimension than their hull. */
final class ThinSets {

    /** Measured: a set is thin if it is this much narrower across a flat than along it. */
    private static final double THIN = 0.03;

    /** A limit: beyond so many coordinates, a fit that double precision can place is not looked into. */
    static final int FEW_COORDINATES = 32;

    /** A limit: beyond this product of the sides of the table, the axes take too long to find. */
    private static final long AFFORDABLE = 2_000_000;

    /** Measured: a fit whose error is above this share of the data says next to nothing. */
    private static final double VAGUE = 0.1;

    /** Measured: directions are left out from this share of the widest on, and then by steps of this factor. */
    private static final double THINNEST = 1e-10;

    private static final double STEP = 10;

    private final CenteredPoints centered;

    ThinSets(CenteredPoints centered) {
        this.centered = centered;
    }

    /** Whether double precision says next to nothing of this fit. */
    boolean isVague(Center fit) {
        double spread = Vectors.maxAbs(Vectors.of(
                Math.min(centered.count(), PrincipalFlats.SAMPLE),
                i -> Vectors.distance(centered.means.points()[i], centered.centroid)));
        return fit instanceof Center.Undecided
                || fit instanceof Center.Unique c
                        && !c.overflows()
                        && (c.errorEstimate() > VAGUE * Math.max(spread, Vectors.norm(c.point()))
                                || c.radiusError() > VAGUE * c.radius());
    }

    /**
     * Leaves out ever more of the thinnest directions, until the rest decide the fit. The first that go must be within rounding for each point. A flat's equations are among the hull's, so where they have no solution there is no fit at all.
     */
    Optional<Center> resolved() {
        if ((long) Math.min(centered.count(), PrincipalFlats.SAMPLE) * centered.mean.length > AFFORDABLE
                || PrincipalFlats.isThick(centered, THIN)) {
            return Optional.empty();
        }
        PrincipalFlats flats = PrincipalFlats.bySpread(centered);
        int rank = Math.min(centered.count() - 1, flats.widerThan(Roundings.ROUTINE * flats.width(0)));
        int tried = rank;
        for (double share = THINNEST; share < THIN; share *= STEP) {
            int dimension = flats.widerThan(share * flats.width(0));
            if (dimension > 0 && dimension < tried) {
                if (tried == rank && !flats.isWithinRounding(dimension)) {
                    break;
                }
                tried = dimension;
                FlatFit fit = new FlatFit(centered, flats, dimension);
                Center found = Undecidable.guard(fit::center, Center.Undecided::new);
                if (found instanceof Center.Empty empty && empty.reason() == Center.Reason.OUTSIDE_DOMAIN
                        || found instanceof Center.Unique && !isVague(found)) {
                    return Optional.of(found instanceof Center.Unique ? decidedByRounding(fit, found, "") : found);
                }
            }
        }
        return Optional.empty();
    }

    private static Center decidedByRounding(FlatFit fit, Center found, String where) {
        return Centers.withCloseCall(
                found,
                fit.finding() + ", and rounding would decide the fit across it. This is the fit " + fit.place() + where
                        + ".");
    }

    /** The fit in the flat that the points leave only by the rounding of their typed digits, if there is one. */
    Optional<Center> withinTypedDigits(int rank) {

        PrincipalFlats flats = PrincipalFlats.byLastDigit(centered);
        int dimension = flats.widerThan(1);
        if (dimension == 0
                || dimension >= rank
                || flats.width(dimension - 1) < 1 / THIN
                || !flats.isWithinRounding(dimension)) {
            return Optional.empty();
        }
        FlatFit fit = new FlatFit(centered, flats, dimension);
        Center found = Undecidable.guard(fit::center, Center.Undecided::new);
        return found instanceof Center.Unique c && !isVague(c)
                ? Optional.of(decidedByRounding(fit, c, ": " + Decimals.pretty(c.point())))
                : Optional.empty();
    }

    /** A warning for points that lie about a sphere of a flat, so that their scatter decides the fit across it. */
    Optional<String> nearlyOnASphere(int rank) {
        if (rank < 3) {
            return Optional.empty();
        }
        PrincipalFlats flats = PrincipalFlats.bySpread(centered);
        int dimension = flats.widerThan(THIN * flats.width(0));
        if (dimension < 2 || dimension >= rank || centered.count() <= dimension + 1) {
            return Optional.empty();
        }
        FlatFit fit = new FlatFit(centered, flats, dimension);
        return Undecidable.guard(fit::center, Center.Undecided::new) instanceof Center.Unique c
                        && c.residual() < 0.5 * c.radius()
                ? Optional.of(fit.finding() + ", so their scatter decides the fit across it. The fit " + fit.place()
                        + " is " + Decimals.pretty(c.point()) + ".")
                : Optional.empty();
    }
}

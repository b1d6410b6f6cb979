package org.bregman.solver.internal.balls;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Solver;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.decimal.DigitRequest;
import org.bregman.solver.internal.precise.PreciseDigits;
import org.bregman.solver.internal.precise.Refinement;

/** A ball's center in high precision, as the circumcenter of its support. */
record BallDigits(WeightedMeans given, BoundaryFace face, DigitRequest request) {
    private static final String OPEN =
            "Double precision cannot tell which points support the ball, and the choice changes these digits.";

    /** Where rounding leaves the support open, the least and the greatest that it can be must give the same digits. */
    Digits of(EnclosingBall found) {
        Digits own = ofSubset(found.supportIndices());
        for (int[] other : List.of(found.certainIndices(), found.tiedIndices())) {
            if (own instanceof Digits.Known
                    && other.length != found.supportIndices().length
                    && (other.length == 0 || !own.equals(ofSubset(other)))) {
                throw new Undecidable(OPEN);
            }
        }
        return face.extend(own, request);
    }

    private Digits ofSubset(int[] indices) {
        PointGeometry few = new PointGeometry(given.input().only(indices).inCoordinates(face.free()));
        if (!(Solver.standard().analyze(given.f(), few.set.input.rows()).center(given.operator())
                instanceof Center.Unique rough)) {
            return new Digits.Unavailable("More digits can be given only for a unique center.");
        }
        int[] chosen = indices.clone();
        // Of the points that share their doubles with one of the support, the farthest as typed takes its place.
        for (int round = 0; round <= 2 * chosen.length + 2; round++) {
            int[] tried = chosen.clone();
            PreciseDigits precise = new PreciseDigits(few, rough, request.of(all -> face.restrict(all, tried)));
            Digits found = precise.of(given.f().domain().interval(), refinement -> {
                BigDecimal[] center = refinement.center(given.operator(), rough);
                BigDecimal[][] typed = request.typed();
                Arrays.setAll(chosen, k -> farthestTwin(tried[k], typed, center, refinement));
                return center;
            });
            if (Arrays.equals(chosen, tried)) {
                return found;
            }
        }
        throw new Undecidable(OPEN);
    }

    private int farthestTwin(int index, BigDecimal[][] typed, BigDecimal[] center, Refinement refinement) {
        int farthest = index;
        for (int i = 0; i < typed.length; i++) {
            if (Vectors.distance(given.points()[i], given.points()[index]) == 0
                    && !Arrays.equals(typed[i], typed[farthest])) {
                BigDecimal[][] pair = face.restrict(typed, new int[] {i, farthest});
                if (refinement.isFarther(pair[0], pair[1], center, given.direction())) {
                    farthest = i;
                }
            }
        }
        return farthest;
    }
}

package org.bregman.functions.support;

import java.util.Optional;
import org.bregman.functions.PointForm;

/** A form with charts for more purposes than {@link PointForm} has. */
public interface SpecialCharts extends PointForm {
    /** Coordinates with the same pseudo-centers as the form's own, which keep more digits. */
    default Chart chartForPseudoCenters(int count) {
        return chart(count);
    }

    /** If all points lie in one face of the boundary, coordinates of that face. Their forward ball and centroid lie there too. */
    default Optional<Chart> chartOfFace(double[][] points) {
        return Optional.empty();
    }
}

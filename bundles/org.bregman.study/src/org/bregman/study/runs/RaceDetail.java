package org.bregman.study.runs;

import org.bregman.iterations.Run;

/**
 * What is told of a race beyond its table.
 *
 * @param trace the iterates
 * @param distances whether the Bregman distances to the limit only fell; a typed method has that anyway
 * @param gradient the gradient at each answer
 */
public record RaceDetail(boolean trace, boolean distances, boolean gradient) {
    public static final RaceDetail NONE = new RaceDetail(false, false);

    public RaceDetail(boolean trace, boolean distances) {
        this(trace, distances, false);
    }

    public RaceDetail and(RaceDetail other) {
        return new RaceDetail(trace || other.trace, distances || other.distances, gradient || other.gradient);
    }

    public boolean hasDistances(Run run) {
        return distances || run.method().isTyped();
    }
}

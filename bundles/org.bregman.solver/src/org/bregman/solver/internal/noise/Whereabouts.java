package org.bregman.solver.internal.noise;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.Location;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;

/** Where the points lie in the domain, from one pass that all results share. */
public final class Whereabouts {
    /** Measured: so many runs keep the cores evenly busy. */
    private static final int RUNS = 16;

    /** The first point of each kind that there is. */
    private final Map<Location, Integer> first = new EnumMap<>(Location.class);

    public Whereabouts(InputPoints input) {
        Domain domain = input.f().domain();
        double[][] points = input.rows();
        if (domain.isEverything()) {
            first.put(Location.INTERIOR, 0);
            return;
        }
        int run = Math.ceilDiv(points.length, RUNS);
        long work = Cores.STEPS_PER_NUMBER * points.length * input.dimension();
        List<Map<Location, Integer>> parts = Cores.map(
                Math.ceilDiv(points.length, run),
                work,
                k -> firstIn(domain, points, k * run, Math.min(points.length, k * run + run)));
        parts.forEach(part -> part.forEach(first::putIfAbsent));
    }

    private static Map<Location, Integer> firstIn(Domain domain, double[][] points, int from, int to) {
        Map<Location, Integer> found = new EnumMap<>(Location.class);
        Location last = null;
        for (int i = from; i < to; i++) {
            Checkpoint.pass();
            Location location = domain.locate(points[i]);
            if (location != last) {
                found.putIfAbsent(location, i);
                last = location;
            }
        }
        return found;
    }

    /** Whether all are in the interior, or on the boundary too if that is enough. */
    public boolean areInside(boolean boundaryAllowed) {
        return first.keySet().stream()
                .allMatch(at -> at == Location.INTERIOR || boundaryAllowed && at == Location.BOUNDARY);
    }

    /** The first point in each kind of place. */
    public IntStream examples() {
        return first.values().stream().mapToInt(i -> i);
    }
}

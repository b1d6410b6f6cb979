package org.bregman.solver.internal.work;

import java.math.BigDecimal;
import java.util.Arrays;
import org.bregman.solver.PointSource;

/** What the solver does with {@link PointSource}. */
public final class Naming {
    private Naming() {}

    /** The source of a table of some of the points and coordinates. */
    public static PointSource among(PointSource all, int[] points, int[] coordinates) {
        return new PointSource() {
            @Override
            public String point(int index) {
                return all.point(points[index]);
            }

            @Override
            public String coordinate(int index) {
                return all.coordinate(coordinates[index]);
            }

            @Override
            public boolean hasTypedDigits() {
                return all.hasTypedDigits();
            }

            @Override
            public BigDecimal[] typed(int index, int digits) {
                BigDecimal[] whole = all.typed(points[index], digits);
                return Arrays.stream(coordinates).mapToObj(j -> whole[j]).toArray(BigDecimal[]::new);
            }

            @Override
            public boolean hasWeights() {
                return all.hasWeights();
            }

            @Override
            public BigDecimal weight(int index, int digits) {
                return all.weight(points[index], digits);
            }
        };
    }

    /** The source of the same points in other coordinates, which keep only their names and their weights. */
    public static PointSource untyped(PointSource all) {
        return new PointSource() {
            @Override
            public String point(int index) {
                return all.point(index);
            }

            @Override
            public boolean hasWeights() {
                return all.hasWeights();
            }

            @Override
            public BigDecimal weight(int index, int digits) {
                return all.weight(index, digits);
            }
        };
    }

    /** A name as it starts a sentence. */
    public static String first(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}

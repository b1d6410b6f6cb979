package org.bregman.solver.internal.work;

import java.util.function.IntUnaryOperator;
import org.bregman.solver.Names;

/** What the solver does with {@link Names}. */
public final class Naming {
    private Naming() {}

    /** The names for a table of some of the points and coordinates. */
    public static Names among(Names all, IntUnaryOperator point, IntUnaryOperator coordinate) {
        return new Names() {
            @Override
            public String point(int index) {
                return all.point(point.applyAsInt(index));
            }

            @Override
            public String coordinate(int index) {
                return all.coordinate(coordinate.applyAsInt(index));
            }
        };
    }

    /** A name as it starts a sentence. */
    public static String first(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}

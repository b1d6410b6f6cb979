package org.bregman.io.read;

import java.util.ArrayList;
import java.util.List;
import org.bregman.base.Wording;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.study.data.ComplexData;
import org.bregman.study.data.FunctionSuggestion;

/**
 * The points of a file, and a sentence for everything in it that was not taken as a coordinate.
 *
 * @param complex whether the points hold real parts and then imaginary parts
 * @param stack whether the file says that each point is a matrix
 */
public record Reading(PointTable points, List<String> notes, boolean complex, boolean stack) {
    /** A new scenario of the points, whose notes say how they were read. */
    public Scenario scenario(String name, FunctionChoice function) {
        List<String> all = new ArrayList<>(notes);
        return ComplexData.matched(Scenario.of(name, function, points), complex, all::add)
                .withNotes(Wording.forWindow(String.join(" ", all)));
    }

    public FunctionSuggestion suggestion() {
        return FunctionSuggestion.of(points, complex, stack);
    }
}

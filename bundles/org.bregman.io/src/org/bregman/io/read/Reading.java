package org.bregman.io.read;

import java.util.List;
import org.bregman.model.FunctionChoice;
import org.bregman.model.PointTable;
import org.bregman.model.Scenario;

/** The points of a file, and a sentence for everything in it that was not taken as a coordinate. */
public record Reading(PointTable points, List<String> notes) {
    /** A new scenario of the points, whose notes say how they were read. */
    public Scenario scenario(String name, FunctionChoice function) {
        return Scenario.of(name, function, points).withNotes(String.join(" ", notes));
    }
}

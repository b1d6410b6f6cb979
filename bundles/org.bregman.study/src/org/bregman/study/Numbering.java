package org.bregman.study;

import java.util.regex.Pattern;
import org.bregman.model.PreparedPoints;
import org.bregman.solver.Center;

/** The solver counts only the points that it was given. This puts their numbers in the scenario's table in its verdicts. */
record Numbering(PreparedPoints points) {
    private static final Pattern NUMBER =
            Pattern.compile("(?<=[Pp]oint |between points |between points \\d{1,9} and )\\d{1,9}\\b(?![.]\\d)");

    Center apply(Center center) {
        return switch (center) {
            case Center.Undefined why ->
                new Center.Undefined(points.row(why.pointIndex()), why.coordinateIndex(), apply(why.message()));
            case Center.Undecided why -> new Center.Undecided(apply(why.message()));
            default -> center;
        };
    }

    String apply(String message) {
        return NUMBER.matcher(message).replaceAll(match -> {
            int index = Integer.parseInt(match.group()) - 1;
            return index >= 0 && index < points.table().count() ? String.valueOf(points.row(index) + 1) : match.group();
        });
    }
}

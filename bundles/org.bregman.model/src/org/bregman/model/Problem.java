package org.bregman.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.bregman.model.problems.Statement;

/** A feasibility problem with its function. */
public record Problem(
        String id,
        String name,
        String group,
        String notes,
        FunctionChoice function,
        Statement statement,
        Map<String, String> view)
        implements Item {
    public Problem {
        view = Collections.unmodifiableMap(new TreeMap<>(view));
    }

    public static Problem of(String name, FunctionChoice function, Statement statement) {
        return new Problem(Scenario.newId(), name, "", "", function, statement, Map.of());
    }

    @Override
    public Problem with(
            String newId,
            String newName,
            String newGroup,
            String newNotes,
            FunctionChoice newFunction,
            Map<String, String> newView) {
        return new Problem(newId, newName, newGroup, newNotes, newFunction, statement, newView);
    }

    @Override
    public Problem withFunction(FunctionChoice value) {
        return (Problem) Item.super.withFunction(value);
    }

    public Problem withStatement(Statement value) {
        return new Problem(id, name, group, notes, function, value, view);
    }
}

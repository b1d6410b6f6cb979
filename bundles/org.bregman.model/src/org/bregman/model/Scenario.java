package org.bregman.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A point set with its function.
 *
 * @param id stays the same through renames, and is unique in a workspace
 * @param group empty for none
 * @param view the settings of the views, by name; unknown ones are kept
 */
public record Scenario(
        String id,
        String name,
        String group,
        String notes,
        FunctionChoice function,
        PointTable points,
        Map<String, String> view) {
    public Scenario {
        view = Collections.unmodifiableMap(new TreeMap<>(view));
    }

    public static Scenario of(String name, FunctionChoice function, PointTable points) {
        return new Scenario(newId(), name, "", "", function, points, Map.of());
    }

    public static String newId() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    public Scenario withId(String value) {
        return new Scenario(value, name, group, notes, function, points, view);
    }

    public Scenario withName(String value) {
        return new Scenario(id, value, group, notes, function, points, view);
    }

    public Scenario withGroup(String value) {
        return new Scenario(id, name, value, notes, function, points, view);
    }

    public Scenario withNotes(String value) {
        return new Scenario(id, name, group, value, function, points, view);
    }

    public Scenario withFunction(FunctionChoice value) {
        return new Scenario(id, name, group, notes, value, points, view);
    }

    public Scenario withPoints(PointTable value) {
        return new Scenario(id, name, group, notes, function, value, view);
    }

    public Scenario withView(Map<String, String> settings) {
        Map<String, String> changed = new HashMap<>(view);
        changed.putAll(settings);
        changed.values().removeIf(String::isEmpty);
        return new Scenario(id, name, group, notes, function, points, changed);
    }

    /** A new scenario of some of the points, under the same function. */
    public Scenario ofPoints(Collection<Integer> rows, String newName) {
        return of(newName, function, points.only(rows)).withGroup(group);
    }
}

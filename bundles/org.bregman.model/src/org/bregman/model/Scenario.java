package org.bregman.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.PreparedPoints;

/** A point set with its function. */
public record Scenario(
        String id,
        String name,
        String group,
        String notes,
        FunctionChoice function,
        PointTable points,
        Map<String, String> view)
        implements Item {
    public Scenario {
        view = Collections.unmodifiableMap(new TreeMap<>(view));
    }

    public static Scenario of(String name, FunctionChoice function, PointTable points) {
        return new Scenario(newId(), name, "", "", function, points, Map.of());
    }

    public static String newId() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    @Override
    public Scenario withId(String value) {
        return (Scenario) Item.super.withId(value);
    }

    @Override
    public Scenario withName(String value) {
        return (Scenario) Item.super.withName(value);
    }

    @Override
    public Scenario withGroup(String value) {
        return (Scenario) Item.super.withGroup(value);
    }

    @Override
    public Scenario withNotes(String value) {
        return (Scenario) Item.super.withNotes(value);
    }

    @Override
    public Scenario withFunction(FunctionChoice value) {
        return (Scenario) Item.super.withFunction(value);
    }

    public Scenario withPoints(PointTable value) {
        return new Scenario(id, name, group, notes, function, value, view);
    }

    @Override
    public Scenario withView(Map<String, String> value) {
        return (Scenario) Item.super.withView(value);
    }

    /** A new scenario of some of the points, under the same function. Scaled columns keep the units that they have here. */
    public Scenario ofPoints(Collection<Integer> rows, String newName) {
        if (!points.preparation().scaleColumns()) {
            return of(newName, function, points.only(rows)).withGroup(group);
        }
        PointTable scaled = PreparedPoints.of(points)
                .alike(rows.stream().mapToInt(i -> i).sorted().toArray())
                .table();
        return of(
                        newName,
                        function,
                        scaled.only(IntStream.range(0, rows.size()).boxed().toList()))
                .withGroup(group);
    }

    @Override
    public Scenario with(
            String newId,
            String newName,
            String newGroup,
            String newNotes,
            FunctionChoice newFunction,
            Map<String, String> newView) {
        return new Scenario(newId, newName, newGroup, newNotes, newFunction, points, newView);
    }
}

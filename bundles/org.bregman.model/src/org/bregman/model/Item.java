package org.bregman.model;

import java.util.HashMap;
import java.util.Map;

/** What a workspace holds: a scenario or a feasibility problem. */
public sealed interface Item permits Scenario, Problem {
    /** Stays the same through renames, and is unique in a workspace. */
    String id();

    String name();

    /** Empty for none. */
    String group();

    String notes();

    FunctionChoice function();

    /** The settings of the views, by name; unknown ones are kept. */
    Map<String, String> view();

    /** The same points or sets with all else replaced. */
    Item with(String id, String name, String group, String notes, FunctionChoice function, Map<String, String> view);

    default Item withId(String value) {
        return with(value, name(), group(), notes(), function(), view());
    }

    default Item withName(String value) {
        return with(id(), value, group(), notes(), function(), view());
    }

    default Item withGroup(String value) {
        return with(id(), name(), value, notes(), function(), view());
    }

    default Item withNotes(String value) {
        return with(id(), name(), group(), value, function(), view());
    }

    default Item withFunction(FunctionChoice value) {
        return with(id(), name(), group(), notes(), value, view());
    }

    /** An empty value removes a setting. */
    default Item withView(Map<String, String> settings) {
        Map<String, String> changed = new HashMap<>(view());
        changed.putAll(settings);
        changed.values().removeIf(String::isEmpty);
        return with(id(), name(), group(), notes(), function(), changed);
    }
}

package org.bregman.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Scenarios in order, and the formulas that the user has defined. */
public record Workspace(List<Scenario> scenarios, List<FunctionChoice> formulas) {
    public static final Workspace EMPTY = new Workspace(List.of(), List.of());

    public Workspace {
        scenarios = List.copyOf(scenarios);
        formulas = List.copyOf(formulas);
    }

    public Optional<Scenario> find(String id) {
        return scenarios.stream().filter(scenario -> scenario.id().equals(id)).findFirst();
    }

    public Optional<Scenario> named(String name) {
        return scenarios.stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst();
    }

    public List<String> groups() {
        return scenarios.stream()
                .map(Scenario::group)
                .filter(group -> !group.isEmpty())
                .distinct()
                .toList();
    }

    /** The name, with a number added if it is taken. */
    public String freeName(String wanted) {
        String name = wanted;
        for (int k = 2; named(name).isPresent(); k++) {
            name = wanted + " (" + k + ")";
        }
        return name;
    }

    /** Replaces the scenario with this id, or adds it at the end. */
    public Workspace with(Scenario scenario) {
        List<Scenario> changed = new ArrayList<>(scenarios);
        if (find(scenario.id()).isEmpty()) {
            changed.add(scenario);
        } else {
            changed.replaceAll(old -> old.id().equals(scenario.id()) ? scenario : old);
        }
        return new Workspace(changed, formulas);
    }

    public Workspace without(Collection<String> ids) {
        return new Workspace(
                scenarios.stream()
                        .filter(scenario -> !ids.contains(scenario.id()))
                        .toList(),
                formulas);
    }

    /** Puts a scenario just before or after another, in that one's group. */
    public Workspace moved(Scenario scenario, Scenario beside, boolean after) {
        if (scenario.id().equals(beside.id())) {
            return this;
        }
        List<Scenario> changed = new ArrayList<>(without(Set.of(scenario.id())).scenarios);
        changed.add(
                changed.stream().map(Scenario::id).toList().indexOf(beside.id()) + (after ? 1 : 0),
                scenario.withGroup(beside.group()));
        return new Workspace(changed, formulas);
    }

    /** Moves a scenario one place up (−1) or down (1) within its group. */
    public Workspace shifted(Scenario scenario, int by) {
        List<Scenario> group = scenarios.stream()
                .filter(other -> other.group().equals(scenario.group()))
                .toList();
        int to = group.stream().map(Scenario::id).toList().indexOf(scenario.id()) + by;
        return to < 0 || to >= group.size() ? this : moved(scenario, group.get(to), by > 0);
    }

    /** Moves a group one place up (−1) or down (1) among the groups. */
    public Workspace shifted(String group, int by) {
        List<String> order = new ArrayList<>(groups());
        int from = order.indexOf(group);
        if (from < 0 || from + by < 0 || from + by >= order.size()) {
            return this;
        }
        Collections.swap(order, from, from + by);
        return new Workspace(
                scenarios.stream()
                        .sorted(Comparator.comparing(scenario -> order.indexOf(scenario.group())))
                        .toList(),
                formulas);
    }

    public Workspace withGroup(Collection<String> ids, String group) {
        return new Workspace(
                scenarios.stream()
                        .map(s -> ids.contains(s.id()) ? s.withGroup(group) : s)
                        .toList(),
                formulas);
    }

    public Workspace withFormula(FunctionChoice formula) {
        return new Workspace(
                scenarios,
                Stream.concat(withoutFormula(formula.id()).formulas.stream(), Stream.of(formula))
                        .toList());
    }

    /** Scenarios that use the formula keep their own copy of it. */
    public Workspace withoutFormula(String name) {
        return new Workspace(
                scenarios,
                formulas.stream().filter(formula -> !formula.id().equals(name)).toList());
    }
}

package org.bregman.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Scenarios and problems in order, and the formulas that the user has defined. */
public record Workspace(List<Item> items, List<FunctionChoice> formulas) {
    public static final Workspace EMPTY = new Workspace(List.of(), List.of());

    public Workspace {
        items = List.copyOf(items);
        formulas = List.copyOf(formulas);
    }

    public List<Scenario> scenarios() {
        return only(Scenario.class);
    }

    public List<Problem> problems() {
        return only(Problem.class);
    }

    private <T> List<T> only(Class<T> kind) {
        return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public Optional<Item> find(String id) {
        return items.stream().filter(item -> item.id().equals(id)).findFirst();
    }

    public Optional<Item> named(String name) {
        return items.stream().filter(item -> item.name().equals(name)).findFirst();
    }

    public List<String> groups() {
        return items.stream()
                .map(Item::group)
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

    /** Replaces the item with this id, or adds it at the end. */
    public Workspace with(Item item) {
        List<Item> changed = new ArrayList<>(items);
        if (find(item.id()).isEmpty()) {
            changed.add(item);
        } else {
            changed.replaceAll(old -> old.id().equals(item.id()) ? item : old);
        }
        return new Workspace(changed, formulas);
    }

    /** Adds items at the end, each under a free name. */
    public Workspace withAdded(List<? extends Item> more) {
        Workspace grown = this;
        for (Item item : more) {
            grown = grown.with(item.withName(grown.freeName(item.name())));
        }
        return grown;
    }

    public Workspace without(Collection<String> ids) {
        return new Workspace(
                items.stream().filter(item -> !ids.contains(item.id())).toList(), formulas);
    }

    /** Puts an item just before or after another, in that one's group. */
    public Workspace moved(Item item, Item beside, boolean after) {
        if (item.id().equals(beside.id())) {
            return this;
        }
        List<Item> changed = new ArrayList<>(without(Set.of(item.id())).items);
        changed.add(
                changed.stream().map(Item::id).toList().indexOf(beside.id()) + (after ? 1 : 0),
                item.withGroup(beside.group()));
        return new Workspace(changed, formulas);
    }

    /** Moves an item one place up (−1) or down (1) within its group. */
    public Workspace shifted(Item item, int by) {
        List<Item> group = items.stream()
                .filter(other -> other.group().equals(item.group()))
                .toList();
        int to = group.stream().map(Item::id).toList().indexOf(item.id()) + by;
        return to < 0 || to >= group.size() ? this : moved(item, group.get(to), by > 0);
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
                items.stream()
                        .sorted(Comparator.comparing(item -> order.indexOf(item.group())))
                        .toList(),
                formulas);
    }

    public Workspace withGroup(Collection<String> ids, String group) {
        return new Workspace(
                items.stream()
                        .map(s -> ids.contains(s.id()) ? s.withGroup(group) : s)
                        .toList(),
                formulas);
    }

    public Workspace withFormula(FunctionChoice formula) {
        return new Workspace(
                items,
                Stream.concat(withoutFormula(formula.id()).formulas.stream(), Stream.of(formula))
                        .toList());
    }

    /** Items that use the formula keep their own copy of it. */
    public Workspace withoutFormula(String name) {
        return new Workspace(
                items,
                formulas.stream().filter(formula -> !formula.id().equals(name)).toList());
    }
}

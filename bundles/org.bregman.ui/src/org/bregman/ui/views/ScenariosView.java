package org.bregman.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.ui.session.HostValues;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Documented;
import org.bregman.ui.widgets.Selections;
import org.bregman.ui.widgets.Windows;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The workspace's scenarios and the examples: open, add, rename, duplicate, group, reorder, filter and delete. */
public final class ScenariosView extends ViewPart implements Documented {
    private final Session session;
    private @Nullable TreeViewer viewer;
    private List<String> listed = List.of();
    private String revealed = "";

    public ScenariosView(Session session) {
        this.session = session;
    }

    private TreeViewer viewer() {
        return Objects.requireNonNull(viewer);
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        FirstSteps.addTo(parent, session);
        Composite top = Controls.row(parent, 2, 5, 5);
        Text filter = Controls.wide(new Text(top, SWT.SEARCH | SWT.ICON_CANCEL));
        filter.setMessage("Filter");
        Controls.name(filter, "Filter");
        Controls.tool(new ToolBar(top, SWT.FLAT | SWT.RIGHT), "add", "Add a scenario", item -> session.addNew());
        viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        Tree tree = Controls.filling(viewer().getTree());
        Controls.name(tree, "Scenarios");
        ScenarioTree content = new ScenarioTree(session, tree);
        viewer().setContentProvider(content);
        viewer().setLabelProvider(content);
        viewer().setInput(session);
        viewer().setExpandedElements(ScenarioTree.Root.WORKSPACE, new ScenarioTree.Shelf(Examples.TOPICS.getFirst()));
        filter.addListener(SWT.Modify, event -> {
            content.setFilter(filter.getText());
            viewer().refresh();
            viewer().expandAll();
            if (filter.getText().isBlank()) {
                Examples.TOPICS.forEach(topic -> viewer().setExpandedState(new ScenarioTree.Shelf(topic), false));
                viewer().reveal(new ScenarioTree.Leaf(revealed));
            }
        });
        tree.addListener(
                SWT.DefaultSelection,
                event -> selected().stream()
                        .limit(
                                viewer().getStructuredSelection().getFirstElement() instanceof ScenarioTree.Leaf
                                        ? 10
                                        : 0)
                        .forEach(scenario -> session.open(scenario.id())));
        tree.addListener(SWT.KeyDown, this::key);
        Selections selections = Selections.publish(
                getSite(),
                () -> selected().stream()
                        .flatMap(item ->
                                item instanceof Scenario scenario ? Stream.of(HostValues.of(scenario)) : Stream.of())
                        .toList());
        viewer().addSelectionChangedListener(event -> {
            selections.changed();
            session.sideBySide.choose(viewer().getStructuredSelection().size() > 1 ? selected() : List.of());
        });
        ContextMenu.install(getSite(), tree, this::fill);
        ScenarioDrag.install(session, viewer(), this::own);
        Editing.adopt(session, getSite());
        session.changed.on(parent, this::refresh);
    }

    private void refresh() {
        List<String> now = Stream.concat(
                        Stream.of(session.store.name() + session.store.isDirty()),
                        session.workspace().items().stream().flatMap(s -> Stream.of(s.id(), s.name(), s.group())))
                .toList();
        if (!now.equals(listed)) {
            List<String> before = listed;
            listed = now;
            viewer().refresh();
            viewer().setExpandedState(ScenarioTree.Root.WORKSPACE, true);
            session.workspace().groups().stream()
                    .filter(group -> !before.contains(group))
                    .forEach(group -> viewer().setExpandedState(new ScenarioTree.Group(group), true));
        }
        String active = session.activeItem().map(Item::id).orElse("");
        if (!active.equals(revealed)) {
            revealed = active;
            viewer().setSelection(new StructuredSelection(new ScenarioTree.Leaf(active)), true);
        }
    }

    /** The selected scenarios, with those of selected groups. */
    public List<Item> selected() {
        return Arrays.stream(viewer().getStructuredSelection().toArray())
                .flatMap(node -> node instanceof ScenarioTree.Leaf leaf
                        ? session.find(leaf.id()).stream()
                        : node instanceof ScenarioTree.Shelf shelf
                                ? shelf.topic().items().stream()
                                : session.workspace().items().stream()
                                        .filter(s -> node.equals(new ScenarioTree.Group(s.group()))))
                .distinct()
                .toList();
    }

    private List<Item> own() {
        return selected().stream()
                .filter(s -> session.workspace().find(s.id()).isPresent())
                .toList();
    }

    private List<String> ownIds() {
        return own().stream().map(Item::id).toList();
    }

    private Optional<String> group() {
        return viewer().getStructuredSelection().getFirstElement() instanceof ScenarioTree.Group group
                ? Optional.of(group.name())
                : Optional.empty();
    }

    private void key(Event event) {
        if (own().isEmpty()) {
            return;
        }
        if (event.keyCode == SWT.F2) {
            Windows.attempt(this::rename);
        }
        if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS && event.stateMask == SWT.MOD1) {
            delete();
        }
        if (event.stateMask == SWT.ALT && (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN)) {
            shift(event.keyCode == SWT.ARROW_UP ? -1 : 1);
            event.doit = false;
        }
    }

    private void fill(ContextMenu menu) {
        boolean own = !own().isEmpty();
        menu.item("&Open", () -> session.open(selected().get(0).id()))
                .setEnabled(!selected().isEmpty());
        menu.item("&New Scenario", session::addNew);
        menu.item("New Pro&blem", session::addNewProblem);
        menu.item("D&uplicate", this::duplicate).setEnabled(!selected().isEmpty());
        List<Problem> problems = selected().stream()
                .filter(Problem.class::isInstance)
                .map(Problem.class::cast)
                .toList();
        menu.item("Compare the &Methods on These Problems…", () -> new ProfileDialog(session, problems).open())
                .setEnabled(!problems.isEmpty());
        menu.separator();
        menu.item("&Rename…\tF2", this::rename).setEnabled(own);
        menu.item("Move to &Group…", () -> regroup("Move to Group", own().get(0).group()))
                .setEnabled(own);
        menu.item("Move U&p\tAlt+Up", () -> shift(-1)).setEnabled(own);
        menu.item("Move Do&wn\tAlt+Down", () -> shift(1)).setEnabled(own);
        menu.separator();
        menu.item("&Delete\tDelete", this::delete).setEnabled(own);
    }

    private void duplicate() {
        List<Item> copies =
                selected().stream().map(s -> s.withId(Scenario.newId())).toList();
        session.edit("Duplicate", workspace -> {
            Workspace next = workspace;
            for (Item copy : copies) {
                next = next.with(copy.withName(next.freeName(copy.name() + " (copy)")));
            }
            return next;
        });
        session.open(copies.get(0).id());
    }

    private void rename() {
        if (group().isPresent()) {
            regroup("Rename Group", group().get());
            return;
        }
        Item scenario = own().get(0);
        Controls.ask("Rename", "The new name:", scenario.name(), false)
                .filter(name -> !name.equals(scenario.name()))
                .ifPresent(name -> session.edit(
                        "Rename",
                        workspace -> workspace
                                .find(scenario.id())
                                .map(now -> workspace.with(now.withName(workspace.freeName(name))))
                                .orElse(workspace)));
    }

    private void regroup(String title, String initial) {
        List<String> ids = ownIds();
        Controls.ask(title, "The group's name, or nothing for no group:", initial, true)
                .ifPresent(name -> session.edit(title, workspace -> workspace.withGroup(ids, name)));
    }

    private void shift(int by) {
        session.edit(
                "Reorder",
                workspace -> group().map(name -> workspace.shifted(name, by))
                        .orElseGet(() -> workspace.shifted(own().get(0), by)));
    }

    private void delete() {
        List<String> ids = ownIds();
        session.edit("Delete", workspace -> workspace.without(ids));
        Windows.say("Deleted. Edit > Undo brings it back.");
    }

    @Override
    public void setFocus() {
        viewer().getTree().setFocus();
    }

    @Override
    public String manualPage() {
        return "workspaces.md";
    }
}

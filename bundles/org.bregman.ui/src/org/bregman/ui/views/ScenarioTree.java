package org.bregman.ui.views;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.WorkspaceStore;
import org.bregman.ui.widgets.Palette;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The workspace and the examples as a tree of folders and scenarios. */
final class ScenarioTree extends LabelProvider implements ITreeContentProvider {
    /** A row of the tree. Rows are equal across edits, which keeps the selection and the open folders. */
    sealed interface Node {}

    /** The workspace's own row. */
    enum Root implements Node {
        WORKSPACE
    }

    /** The examples of one topic. */
    record Shelf(Examples.Topic topic) implements Node {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shelf shelf && topic == shelf.topic;
        }

        @Override
        public int hashCode() {
            return topic.title().hashCode();
        }
    }

    /** A group of the workspace. */
    record Group(String name) implements Node {}

    /** A scenario. */
    record Leaf(String id) implements Node {}

    private final Session session;
    private final Control owner;
    private String filter = "";

    ScenarioTree(Session session, Control owner) {
        this.session = session;
        this.owner = owner;
    }

    void setFilter(String text) {
        filter = text.strip().toLowerCase(Locale.ROOT);
    }

    private Stream<Node> leaves(List<? extends Item> scenarios, String group) {
        return scenarios.stream()
                .filter(s -> s.group().equals(group)
                        && String.join(
                                        "\n",
                                        s.name(),
                                        s.group(),
                                        s.notes(),
                                        s.function().id())
                                .toLowerCase(Locale.ROOT)
                                .contains(filter))
                .map(s -> new Leaf(s.id()));
    }

    List<Node> children(Object node) {
        Workspace workspace = session.workspace();
        if (node instanceof Group group) {
            return leaves(workspace.items(), group.name()).toList();
        }
        if (node instanceof Shelf shelf) {
            return leaves(shelf.topic().items(), "").toList();
        }

        return node != Root.WORKSPACE
                ? List.of()
                : Stream.concat(
                                leaves(workspace.items(), ""),
                                workspace.groups().stream().map(Group::new).filter(this::hasChildren))
                        .toList();
    }

    @Override
    public Object[] getElements(Object input) {
        // The topics stand beside the workspace, since one more level would leave their names no room.
        return Stream.concat(
                        Stream.of(Root.WORKSPACE),
                        Examples.TOPICS.stream().map(Shelf::new).filter(this::hasChildren))
                .toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        return children(node).toArray();
    }

    @Override
    public boolean hasChildren(Object node) {
        return !children(node).isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object node) {
        if (!(node instanceof Leaf leaf)) {
            return node instanceof Group ? Root.WORKSPACE : null;
        }
        return session.workspace()
                .find(leaf.id())
                .<Node>map(s -> s.group().isEmpty() ? Root.WORKSPACE : new Group(s.group()))
                .orElseGet(() -> Examples.TOPICS.stream()
                        .filter(topic -> topic.items().stream()
                                .anyMatch(item -> item.id().equals(leaf.id())))
                        .<Node>map(Shelf::new)
                        .findFirst()
                        .orElse(null));
    }

    @Override
    public String getText(Object node) {
        WorkspaceStore store = session.store;
        return switch ((Node) node) {
            case Root root -> (store.isDirty() ? "*" : "") + store.name().replace(WorkspaceFile.EXTENSION, "");
            case Group group -> group.name();
            case Shelf shelf -> shelf.topic().title();
            case Leaf leaf -> session.find(leaf.id()).map(Item::name).orElse("");
        };
    }

    @Override
    public Image getImage(Object node) {
        return Palette.icon(
                owner,
                node instanceof Leaf leaf
                        ? isProblem(leaf) ? "problem" : "scenario"
                        : node instanceof Shelf ? "examples" : "scenarios");
    }

    private boolean isProblem(Leaf leaf) {
        return session.find(leaf.id()).orElse(null) instanceof Problem;
    }
}

package org.bregman.ui.views;

import java.util.List;
import java.util.function.Supplier;
import org.bregman.model.Item;
import org.bregman.model.Workspace;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.jspecify.annotations.Nullable;

/** Drag and drop in the tree: scenarios are reordered and regrouped, and files and text are imported. */
final class ScenarioDrag extends ViewerDropAdapter {
    private final Session session;
    private final Supplier<List<Item>> dragged;

    private ScenarioDrag(Session session, TreeViewer viewer, Supplier<List<Item>> dragged) {
        super(viewer);
        this.session = session;
        this.dragged = dragged;
    }

    static void install(Session session, TreeViewer viewer, Supplier<List<Item>> dragged) {
        LocalSelectionTransfer local = LocalSelectionTransfer.getTransfer();
        viewer.addDragSupport(DND.DROP_MOVE, new Transfer[] {local}, new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                event.doit = !dragged.get().isEmpty();
                local.setSelection(viewer.getSelection());
            }
        });
        viewer.addDropSupport(
                DND.DROP_MOVE | DND.DROP_COPY,
                new Transfer[] {local, FileTransfer.getInstance(), TextTransfer.getInstance()},
                new ScenarioDrag(session, viewer, dragged));
    }

    @Override
    public boolean validateDrop(@Nullable Object target, int operation, TransferData type) {
        // A file manager deletes a file that was dropped as a move.
        overrideOperation(LocalSelectionTransfer.getTransfer().isSupportedType(type) ? DND.DROP_MOVE : DND.DROP_COPY);
        return !(target instanceof ScenarioTree.Shelf);
    }

    @Override
    public boolean performDrop(Object data) {
        if (!(data instanceof ISelection)) {
            new Imports(session).dropped(data);
            return true;
        }
        List<Item> scenarios = dragged.get();
        Object target = getCurrentTarget();
        boolean after = getCurrentLocation() != LOCATION_BEFORE;
        session.edit("Move", workspace -> {
            if (!(target instanceof ScenarioTree.Leaf leaf)) {
                return workspace.withGroup(
                        scenarios.stream().map(Item::id).toList(),
                        target instanceof ScenarioTree.Group group ? group.name() : "");
            }
            Workspace next = workspace;
            for (Item scenario :
                    workspace.find(leaf.id()).isEmpty() ? List.<Item>of() : after ? scenarios.reversed() : scenarios) {
                next = next.moved(scenario, workspace.find(leaf.id()).orElseThrow(), after);
            }
            return next;
        });
        return true;
    }
}

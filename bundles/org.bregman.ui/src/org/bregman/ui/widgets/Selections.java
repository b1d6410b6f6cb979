package org.bregman.ui.widgets;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPartSite;

/** A part's selection, for the workbench and its other parts. It is worked out when asked for. */
public final class Selections implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private final Supplier<List<?>> selected;

    private Selections(Supplier<List<?>> selected) {
        this.selected = selected;
    }

    public static Selections publish(IWorkbenchPartSite site, Supplier<List<?>> selected) {
        Selections selections = new Selections(selected);
        site.setSelectionProvider(selections);
        return selections;
    }

    public void changed() {
        if (!listeners.isEmpty()) {
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> SafeRunner.run(() -> listener.selectionChanged(event)));
        }
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(selected.get());
    }

    /** The selection is the user's. */
    @Override
    public void setSelection(ISelection selection) {}

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}

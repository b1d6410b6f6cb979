package org.bregman.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartSite;

/** A context menu that is filled each time it opens. A host can add to it under the part's id. */
public final class ContextMenu {
    private final MenuManager manager = new MenuManager();

    private ContextMenu() {}

    /** The site has its selection provider already. */
    public static void install(IWorkbenchPartSite site, Control control, Consumer<ContextMenu> fill) {
        ContextMenu menu = new ContextMenu();
        menu.manager.setRemoveAllWhenShown(true);
        menu.manager.addMenuListener(shown -> {
            fill.accept(menu);
            shown.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
        control.setMenu(menu.manager.createContextMenu(control));
        if (site instanceof IEditorSite editor) {
            editor.registerContextMenu(menu.manager, site.getSelectionProvider(), false);
        } else {
            site.registerContextMenu(menu.manager, site.getSelectionProvider());
        }
    }

    public IAction item(String text, Runnable work) {
        IAction action = new Action(text) {
            @Override
            public void run() {
                Windows.attempt(work);
            }
        };
        manager.add(action);
        return action;
    }

    public void separator() {
        manager.add(new Separator());
    }
}

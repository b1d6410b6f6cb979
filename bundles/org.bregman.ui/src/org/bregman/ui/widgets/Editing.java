package org.bregman.ui.widgets;

import org.bregman.figure.Settings;
import org.bregman.model.History;
import org.bregman.ui.dialogs.ImportDialog;
import org.bregman.ui.session.Parts;
import org.bregman.ui.session.Session;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;

/** Serves the workbench's Undo, Redo, Cut, Copy, Paste and Select All while one of the parts is active. */
public final class Editing extends AbstractHandler {
    /** What a control does for the clipboard commands. */
    public interface Target {
        void copy();

        default void cut() {
            copy();
        }

        default void selectAll() {}
        /** By default pasted points become a new scenario. */
        default void paste() {
            ImportDialog.dropped(Controls.pasted());
        }
    }

    private enum Kind {
        UNDO,
        REDO,
        CUT,
        COPY,
        PASTE,
        SELECT_ALL
    }

    private final Kind kind;

    private Editing(Kind kind) {
        this.kind = kind;
    }

    public static void adopt(IWorkbenchPartSite site) {
        IHandlerService handlers = site.getService(IHandlerService.class);
        for (Kind kind : Kind.values()) {
            handlers.activateHandler(
                    "org.eclipse.ui.edit." + (kind == Kind.SELECT_ALL ? "selectAll" : Settings.id(kind)),
                    new Editing(kind));
        }
    }

    public static void attach(Control control, Target target) {
        control.setData(Target.class.getName(), target);
    }

    @Override
    public void setEnabled(Object context) {
        History history = Session.get().history();
        setBaseEnabled(
                kind == Kind.UNDO
                        ? history.undoLabel().isPresent()
                                || Display.getCurrent().getFocusControl() instanceof Text
                        : kind != Kind.REDO || history.redoLabel().isPresent());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Control focus = Display.getCurrent().getFocusControl();
        Target target = focus instanceof Text text
                ? of(text)
                : focus != null && focus.getData(Target.class.getName()) instanceof Target own ? own : () -> {};
        Parts.attempt(
                switch (kind) {
                    case UNDO ->
                        () -> {
                            Session.get().flush.fire();
                            Session.get().undo();
                        };
                    case REDO -> Session.get()::redo;
                    case CUT -> target::cut;
                    case COPY -> target::copy;
                    case PASTE -> target::paste;
                    case SELECT_ALL -> target::selectAll;
                });
        return null;
    }

    private static Target of(Text text) {
        return new Target() {
            @Override
            public void copy() {
                text.copy();
            }

            @Override
            public void cut() {
                text.cut();
            }

            @Override
            public void paste() {
                text.paste();
            }

            @Override
            public void selectAll() {
                text.selectAll();
            }
        };
    }
}

package org.bregman.ui.transfer;

import org.bregman.model.History;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Windows;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;

/** Serves the workbench's own commands for the history, the clipboard, saving and closing, while one of the parts is active. */
public final class Editing extends AbstractHandler {
    /** What a control does for the clipboard commands. */
    public interface Target {
        void copy();

        default void cut() {
            copy();
        }

        default void selectAll() {}

        /** Returns false if the control takes no text; pasted points then become a new scenario. */
        default boolean paste() {
            return false;
        }
    }

    private enum Kind {
        UNDO(IWorkbenchCommandConstants.EDIT_UNDO),
        REDO(IWorkbenchCommandConstants.EDIT_REDO),
        CUT(IWorkbenchCommandConstants.EDIT_CUT),
        COPY(IWorkbenchCommandConstants.EDIT_COPY),
        PASTE(IWorkbenchCommandConstants.EDIT_PASTE),
        SELECT_ALL(IWorkbenchCommandConstants.EDIT_SELECT_ALL),
        SAVE(IWorkbenchCommandConstants.FILE_SAVE),
        SAVE_AS(IWorkbenchCommandConstants.FILE_SAVE_AS),
        CLOSE(IWorkbenchCommandConstants.FILE_CLOSE);

        private final String command;

        Kind(String command) {
            this.command = command;
        }
    }

    private final Session session;
    private final Kind kind;

    private Editing(Session session, Kind kind) {
        this.session = session;
        this.kind = kind;
    }

    public static void adopt(Session session, IWorkbenchPartSite site) {
        IHandlerService handlers = site.getService(IHandlerService.class);
        for (Kind kind : Kind.values()) {
            handlers.activateHandler(kind.command, new Editing(session, kind));
        }
    }

    public static void attach(Control control, Target target) {
        control.setData(Target.class.getName(), target);
    }

    @Override
    public void setEnabled(Object context) {
        History history = session.history();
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
        Windows.attempt(
                switch (kind) {
                    case UNDO ->
                        () -> {
                            session.flush.fire();
                            session.undo();
                        };
                    case REDO -> session::redo;
                    case CUT -> target::cut;
                    case COPY -> target::copy;
                    case PASTE ->
                        () -> {
                            if (!target.paste()) {
                                new Imports(session).dropped(Controls.pasted());
                            }
                        };
                    case SELECT_ALL -> target::selectAll;
                    case SAVE -> session.store::save;
                    case SAVE_AS -> session.store::saveAs;
                    case CLOSE -> session::closeEditor;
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
            public boolean paste() {
                text.paste();
                return true;
            }

            @Override
            public void selectAll() {
                text.selectAll();
            }
        };
    }
}

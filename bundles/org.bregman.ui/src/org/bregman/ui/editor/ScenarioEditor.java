package org.bregman.ui.editor;

import java.util.Objects;
import org.bregman.ui.session.ScenarioInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Painter;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;

/** Edits one scenario: its function, its points and its notes. The edits belong to the workspace, not to the editor. */
public final class ScenarioEditor extends EditorPart implements ISaveablePart2 {
    private final Session session;
    private @Nullable PointGrid grid;

    public ScenarioEditor(Session session) {
        this.session = session;
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof ScenarioInput)) {
            throw new PartInitException("This editor shows scenarios of a Bregman workspace.");
        }
        setSite(site);
        setInput(input);
    }

    private ScenarioInput input() {
        return (ScenarioInput) getEditorInput();
    }

    public PointGrid grid() {
        return Objects.requireNonNull(grid);
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        FunctionPicker picker = new FunctionPicker(parent, input(), domain -> grid().setDomain(domain));
        grid = new PointGrid(parent, input());
        Text notes = notes(parent);
        Runnable refresh = () -> input().scenario()
                .ifPresentOrElse(
                        scenario -> {
                            setPartName(scenario.name());
                            setTitleToolTip(
                                    input().isExample()
                                            ? "A bundled example. An edit makes a copy of it in your workspace."
                                            : scenario.name());
                            picker.show(scenario.function());
                            grid().show(scenario.points());
                            if (!notesOf(notes).equals(scenario.notes())) {
                                notes.setText(scenario.notes());
                            }
                            firePropertyChange(IEditorPart.PROP_DIRTY);
                        },
                        this::closeIfGone);
        session.changed.on(parent, refresh);
        refresh.run();
        Editing.adopt(session, getSite());
        follow(parent);
    }

    private static String notesOf(Text notes) {
        return notes.getText().replace("\r\n", "\n");
    }

    private Text notes(Composite parent) {
        Composite row = Controls.row(parent, 2, 8, 6);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(Controls.label(row, "Notes"));
        Text notes = new Text(row, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        notes.setFont(Painter.font(notes));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, 52).applyTo(notes);
        notes.addListener(SWT.Modify, event -> {
            if (notes.isFocusControl()) {
                session.edit(input(), "Edit the notes", notes, scenario -> scenario.withNotes(notesOf(notes)));
            }
        });
        notes.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        return notes;
    }

    private void closeIfGone() {
        if (session.store.isReady()) {
            Display.getCurrent().asyncExec(() -> {
                if (input().scenario().isEmpty() && !grid().control().isDisposed()) {
                    getSite().getPage().closeEditor(this, false);
                }
            });
        }
    }

    /** The views show the editor that was last brought to the front. */
    private void follow(Composite parent) {
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                partVisible(part);
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                partVisible(part);
            }

            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == ScenarioEditor.this) {
                    session.activate(input());
                }
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(listener);
        parent.addListener(SWT.Dispose, event -> {
            page.removePartListener(listener);
            if (session.activeInput().orElse(null) == input()
                    && !PlatformUI.getWorkbench().isClosing()) {
                session.activate(null);
            }
        });
        session.activate(input());
    }

    @Override
    public void setFocus() {
        grid().control().setFocus();
    }

    @Override
    public boolean isDirty() {
        return !input().isExample()
                && input().scenario().filter(session.store::isDirty).isPresent();
    }

    @Override
    public boolean isSaveOnCloseNeeded() {
        return false;
    }

    @Override
    public int promptToSaveOnClose() {
        return NO;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!session.store.save());
    }

    @Override
    public void doSaveAs() {
        session.store.saveAs();
    }
}

package org.bregman.ui.editor;

import java.util.Optional;
import org.bregman.base.Wording;
import org.bregman.functions.Domain;
import org.bregman.model.Item;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Documented;
import org.bregman.ui.widgets.Painter;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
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

/** What the editors share: the function above, the notes below, and saving. The edits belong to the workspace, not to the editor. */
public abstract class ItemEditor extends EditorPart implements ISaveablePart2, Documented {
    /** An editor of less height than this saves room. */
    static final int LOW = 420;

    private static final int VERY_LOW = 370;
    private static final int TAB_LETTERS = 28;

    /** The lines of notes that are in view: in a low editor, in a high one, and while they have the focus. */
    private static final int FEW_LINES = 2;

    private static final int SOME_LINES = 3;
    private static final int MANY_LINES = 7;

    protected final Session session;

    protected ItemEditor(Session session) {
        this.session = session;
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof ItemInput)) {
            throw new PartInitException("This editor shows scenarios of a Bregman workspace.");
        }
        setSite(site);
        setInput(input);
    }

    protected final ItemInput input() {
        return (ItemInput) getEditorInput();
    }

    /** Makes what stands between the function and the notes. */
    protected abstract void create(Composite parent);

    protected abstract void show(Item item);

    /** Empty while it is being found. */
    protected abstract void setDomain(Optional<Domain> domain);

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        FunctionPicker picker = new FunctionPicker(parent, input(), this::setDomain);
        create(parent);
        Text notes = notes(parent);
        Runnable refresh = () -> input().item()
                .ifPresentOrElse(
                        item -> {
                            setPartName(Wording.cutInTheMiddle(item.name(), TAB_LETTERS));
                            setTitleToolTip(
                                    input().isExample()
                                            ? "A bundled example. An edit makes a copy of it in your workspace."
                                            : item.name());
                            picker.show(item.function());
                            show(item);
                            if (!notesOf(notes).equals(item.notes())) {
                                notes.setText(item.notes());
                            }
                            firePropertyChange(IEditorPart.PROP_DIRTY);
                        },
                        () -> closeIfGone(parent));
        session.changed.on(parent, refresh);
        refresh.run();
        Editing.adopt(session, getSite());
        follow(parent);
    }

    private static String notesOf(Text notes) {
        return notes.getText().replace("\r\n", "\n");
    }

    private Text notes(Composite parent) {
        Composite row = Controls.row(parent, 2, 8, 3);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(Controls.label(row, "Notes"));

        Text notes = new Text(row, SWT.MULTI | SWT.WRAP | SWT.BORDER | SWT.V_SCROLL);
        Controls.name(notes, "Notes");
        notes.setScrollbarsMode(SWT.NONE);
        notes.setFont(Painter.font(notes));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, 52).applyTo(notes);
        notes.addListener(SWT.Modify, event -> {
            if (notes.isFocusControl()) {
                session.editItem(input(), "Edit the notes", notes, item -> item.withNotes(notesOf(notes)));
            }
        });
        Controls.letTabLeave(notes);
        // In a low editor the notes give way to the data, until they are being read or typed.
        Listener fit = event -> {
            boolean focused = event.type == SWT.FocusIn || event.type == SWT.Resize && notes.isFocusControl();
            int room = parent.getSize().y;
            int usual = (room >= LOW ? SOME_LINES : room >= VERY_LOW ? FEW_LINES : 1) * notes.getLineHeight();
            int whole = notes.computeSize(notes.getClientArea().width, SWT.DEFAULT).y;
            int height = focused ? Math.clamp(whole, usual, MANY_LINES * notes.getLineHeight()) : usual;
            if (height != ((GridData) notes.getLayoutData()).heightHint) {
                ((GridData) notes.getLayoutData()).heightHint = height;
                notes.requestLayout();
            }
        };
        parent.addListener(SWT.Resize, fit);
        notes.addListener(SWT.FocusIn, fit);
        notes.addListener(SWT.FocusOut, fit);
        return notes;
    }

    private void closeIfGone(Composite parent) {
        if (session.store.isReady()) {
            Display.getCurrent().asyncExec(() -> {
                if (input().item().isEmpty() && !parent.isDisposed()) {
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
                if (part.getPart(false) == ItemEditor.this) {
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
    public boolean isDirty() {
        return !input().isExample()
                && input().item().filter(session.store::isDirty).isPresent();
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

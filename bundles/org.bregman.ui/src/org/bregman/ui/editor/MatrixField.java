package org.bregman.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.bregman.model.problems.Numbers;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.widgets.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;

/** A field for a vector or a matrix. A matrix is shown as a grid, unless the user asks for text; and it can come from a file. */
final class MatrixField {
    private final NumbersField text;
    private final MatrixGrid grid;
    private final Composite box;
    private Numbers value = Numbers.NONE;
    private boolean keepsSparse;
    private MatrixGrid.Frame frame = MatrixGrid.Frame.PLAIN;

    /** The user's choice between the grid and text, once there is one. */
    private Optional<Boolean> wantsGrid = Optional.empty();

    /** Adds to the field's menu. */
    private Consumer<Menu> more = menu -> {};

    MatrixField(
            Session session,
            Composite parent,
            Numbers.Shape shape,
            String name,
            String tip,
            Consumer<Numbers> changed) {
        box = Controls.row(parent, 2, 0, 0);
        text = new NumbersField(session, box, shape, name, tip, changed);
        grid = new MatrixGrid(session, box, name, changed);
        ToolBar bar = new ToolBar(box, SWT.FLAT);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(bar);
        Controls.menuTool(bar, "table", "Import these numbers from a file, or choose how they are edited", menu -> {
            Controls.item(
                    menu,
                    SWT.PUSH,
                    "Import from a File…",
                    () -> new Imports(session)
                            .chooseNumbers()
                            .map(read -> keepsSparse ? read.as(shape) : read.as(Numbers.Shape.VECTOR))
                            .ifPresent(changed));
            if (value.count() > 0 && !text.control().getEditable()) {
                Controls.item(menu, SWT.PUSH, "Clear", () -> changed.accept(Numbers.NONE));
            }
            MenuItem toggle = Controls.item(menu, SWT.PUSH, showsGrid() ? "Edit as Text" : "Edit in a Grid", () -> {
                session.flush.fire();
                wantsGrid = Optional.of(!showsGrid());
                show(value, frame);
            });
            toggle.setEnabled(value.isMatrix());
            more.accept(menu);
        });
        Controls.show(grid.control(), false);
    }

    void extendMenu(Consumer<Menu> items) {
        more = items;
    }

    /** Lets a sparse matrix from a file stay so. */
    void keepSparse() {
        keepsSparse = true;
    }

    Composite control() {
        return box;
    }

    NumbersField text() {
        return text;
    }

    /** A field that is being typed in stays text, or the first line break would take it away. */
    private boolean showsGrid() {
        return value.isMatrix()
                && wantsGrid.orElseGet(() -> !text.control().isFocusControl() && !text.isWrittenOut(value));
    }

    void show(Numbers numbers, MatrixGrid.Frame around) {
        value = numbers;
        frame = around;
        boolean gridded = showsGrid();
        if (gridded) {
            grid.show(numbers, around);
        }
        text.show(numbers);
        Controls.show(grid.control(), gridded);
        Controls.show(text.control(), !gridded);
    }

    void setFocus() {
        (showsGrid() ? grid.control() : text.control()).setFocus();
    }
}

package org.bregman.ui.tests;

import java.util.List;
import org.bregman.ui.widgets.ColumnFit;
import org.bregman.ui.widgets.Grid;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** A program that makes a grid on its display, and prints how many pixels its cells have to spare around their digits. */
public final class GridProbe implements Grid.Model {
    private static final String DIGITS = "-1.23457e-10";

    private GridProbe() {}

    public static void main(String[] args) {
        Shell shell = new Shell(new Display());
        shell.setLayout(new FillLayout());
        Grid.Model model = new GridProbe();
        Grid fitted = new Grid(shell, "Fitted", model, false);
        Grid plain = new Grid(shell, "Plain", model, true);
        plain.setColumnWidth(16 + 9 * DIGITS.length());
        shell.setSize(300, 200);
        shell.layout();
        ColumnFit.apply(fitted, model);
        GC gc = new GC(shell);
        gc.setFont(JFaceResources.getDefaultFont());
        Point needed = gc.stringExtent(DIGITS);
        for (Grid grid : List.of(fitted, plain)) {
            System.out.println(grid.table().getColumnWidthByPosition(1) - needed.x - 12);
            System.out.println(grid.table().getRowHeightByPosition(1) - needed.y - 4);
        }
        System.out.println(needed.y);
        // The grid has started a thread that would keep the program alive.
        System.exit(0);
    }

    @Override
    public int rows() {
        return 2;
    }

    @Override
    public int columns() {
        return 4;
    }

    @Override
    public String cell(int row, int column) {
        return DIGITS;
    }

    @Override
    public String rowName(int row) {
        return "x";
    }

    @Override
    public String columnName(int column) {
        return "y";
    }
}

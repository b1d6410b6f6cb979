package org.bregman.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bregman.figure.scene.Ink;
import org.bregman.io.write.ComparisonTable;
import org.bregman.io.write.ProofText;
import org.bregman.io.write.ResultColumn;
import org.bregman.model.FunctionChoice;
import org.bregman.solver.Center;
import org.bregman.study.ResultGuide;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Palette;
import org.bregman.ui.widgets.Windows;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.jspecify.annotations.Nullable;

/** Explains the selected result beside the table: what it is, why it is unique or missing here, and what the distance is. */
final class ResultPanel extends Composite implements Grid.Model {
    private final Label title;
    private final Link distances;
    private final Link latex;
    private final StyledText text;
    private final Grid matrix;
    private @Nullable ComparisonTable table;
    private int column;

    ResultPanel(Session session, Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite top = Controls.row(this, 4, 8, 0);
        title = Controls.wide(Controls.label(top, ""));
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        latex = Controls.link(
                top,
                "LaTeX",
                "Copy this result as a proposition with its proof",
                () -> Exports.copyProofs(session, session.result()));
        distances = Controls.link(
                top,
                "Distances",
                "Each point's distance to this result, and its weight",
                () -> Windows.showView(PartIds.DISTANCES));
        Controls.tool(
                new ToolBar(top, SWT.FLAT),
                "close",
                "Close the explanation",
                item -> session.selectResult(Optional.empty()));
        text = Palette.own(Controls.filling(new StyledText(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL)));
        text.setMargins(8, 4, 8, 4);
        Controls.letTabLeave(text);
        text.setLineSpacing(1);
        text.setIndent(10);
        text.setAlwaysShowScrollBars(false);
        text.setFont(Painter.font(this));
        text.setBackground(Palette.of(Ink.PAPER));
        text.setForeground(Palette.of(Ink.TEXT));
        Controls.name(text, "Explanation");
        Editing.attach(text, new Editing.Target() {
            @Override
            public void copy() {
                text.copy();
            }

            @Override
            public void selectAll() {
                text.selectAll();
            }
        });
        matrix = new Grid(this, "The result's matrix", this, false);
        matrix.setHeaderSizes(36, 22);
        Controls.filling(matrix.table());
    }

    void show(ComparisonTable of, int index, FunctionChoice function) {
        table = of;
        column = index;
        ResultColumn result = of.columns().get(index);
        Controls.setText(title, result.kind().title() + (result.result().isSummary() ? "" : " center"));
        distances.setVisible(result.center() instanceof Center.Unique);
        latex.setVisible(result.result().isProved());
        List<String> lines = new ArrayList<>(List.of(
                ResultGuide.definition(result.kind()),
                (ResultGuide.verdict(result.result()) + " " + result.briefExplanation()).strip()));
        result.result().proof().ifPresent(proof -> {
            lines.add(ProofText.verdict(result.result())
                    + (proof.isProved() ? " Call the points, exactly as typed, u₁, u₂, and so on." : ""));
            lines.addAll(proof.steps());
            lines.addAll(ProofText.numbers(proof, j -> of.rowName(j + 1)));
        });
        lines.add(ResultGuide.distance(result.kind(), function));
        String now = String.join("\n", lines);
        if (!now.equals(text.getText())) {
            text.setText(now);
        }
        Controls.show(matrix.table(), rows() > 4 && result.center() instanceof Center.Unique);
        matrix.table().refresh();
    }

    @Override
    public int rows() {
        return table == null ? 0 : table.matrixSize();
    }

    @Override
    public int columns() {
        return rows();
    }

    @Override
    public String cell(int row, int entry) {
        ComparisonTable shown = Objects.requireNonNull(table);
        return shown.cell(1 + shown.dimension() - rows() * rows() + row * rows() + entry, column, 5);
    }

    @Override
    public String rowName(int row) {
        return "" + (row + 1);
    }

    @Override
    public String columnName(int entry) {
        return rowName(entry);
    }
}

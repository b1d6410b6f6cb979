package org.bregman.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bregman.figure.scene.Marker;
import org.bregman.io.write.ResultFormat;
import org.bregman.model.FunctionChoice;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.CenterText;
import org.bregman.study.ChosenFunction;
import org.bregman.study.Comparison;
import org.bregman.study.Study;
import org.bregman.ui.session.HostValues;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Painter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** The four centers of the active points under every function whose domain holds them. */
public final class CompareFunctionsView extends LiveView implements Grid.Model, Editing.Target {
    private record Result(List<Comparison> rows, List<String> leftOut) {}

    private @Nullable Grid grid;
    private @Nullable Label leftOut;
    private List<Comparison> rows = List.of();
    private List<FunctionChoice> formulas = List.of();

    public CompareFunctionsView(Session session) {
        super(session);
    }

    private Grid grid() {
        return Objects.requireNonNull(grid);
    }

    @Override
    protected void create(Composite parent) {
        grid = new Grid(parent, "Centers under each function", this, false);
        grid().setHeaderSizes(190, 26);
        Editing.attach(Controls.filling(grid().table()), this);
        grid().table()
                .addListener(
                        SWT.Resize,
                        event -> grid().body()
                                .setDefaultColumnWidth(Math.max(
                                        grid().scaled(200),
                                        (grid().table().getSize().x - grid().namesWidth() - 18) / 4)));
        grid().onSelection(this::publish);
        ContextMenu.install(getSite(), grid().table(), menu -> menu.item("Copy &Table", this::copy));
        leftOut = Controls.wide(Controls.label(Controls.row(parent, 1, 8, 4), ""));
        leftOut.setFont(Painter.font(parent));
        session.changed.on(parent, () -> {
            if (!formulas.equals(session.workspace().formulas())) {
                refresh();
            }
        });
    }

    @Override
    protected void show(Solving.Solved solved) {
        formulas = session.workspace().formulas();
        List<FunctionChoice> functions = ChosenFunction.available(session.workspace());
        this.<Result>compute(
                drafts -> {
                    List<String> reasons = new ArrayList<>();
                    return new Result(Study.underEach(solved.study().source(), functions, reasons::add), reasons);
                },
                this::set);
    }

    private void set(Result result) {
        rows = result.rows();
        Controls.setText(
                Objects.requireNonNull(leftOut),
                result.leftOut().stream().map(why -> "Left out. " + why).collect(Collectors.joining("\n")));
        grid().table().refresh();
    }

    @Override
    protected void blank() {
        set(new Result(List.of(), List.of()));
    }

    @Override
    protected List<?> selection() {
        return grid().selectedRows().stream()
                .sorted()
                .map(row -> HostValues.of(rows.get(row)))
                .toList();
    }

    private Center center(int row, int column) {
        return rows.get(row).centers().get(Operator.FOUR.get(column));
    }

    @Override
    public int rows() {
        return rows.size();
    }

    @Override
    public int columns() {
        return Operator.FOUR.size();
    }

    @Override
    public String rowName(int row) {
        return rows.get(row).function().title();
    }

    @Override
    public String columnName(int column) {
        return Operator.FOUR.get(column).title();
    }

    @Override
    public Optional<Marker> marker(int column) {
        return Optional.of(Marker.of(Operator.FOUR.get(column)));
    }

    @Override
    public String cell(int row, int column) {
        return CenterText.brief(center(row, column), Math.min(4, Options.digitsShown()));
    }

    @Override
    public String tip(int row, int column) {
        return CenterText.brief(center(row, column), 17) + "\n"
                + center(row, column).message();
    }

    @Override
    public Grid.Look look(int row, int column) {
        return center(row, column) instanceof Center.Unique ? Grid.Look.NUMBER : Grid.Look.NOTICE;
    }

    @Override
    public void selectAll() {
        grid().selection().selectAll();
    }

    /** Copies the whole table, with every digit, as CSV. */
    @Override
    public void copy() {
        session.solving.require();
        List<Comparison> shown = rows;
        Exports.copy(out -> ResultFormat.CSV.write(shown, 17, out));
    }

    @Override
    protected void focus() {
        grid().table().setFocus();
    }

    @Override
    protected String scenarioPage() {
        return "window.md";
    }
}

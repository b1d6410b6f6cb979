package org.bregman.ui.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.SpreadsheetText;
import org.bregman.functions.Bounded;
import org.bregman.io.write.PointTableText;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.study.PointDistances;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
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
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Each point's distance to the selected result, and its weight. A click on a column's name sorts by it. */
public final class DistancesView extends LiveView implements Grid.Model, Editing.Target {
    /** The columns, of which the last is there only for a ball. */
    private enum Column {
        LABEL,
        DISTANCE,
        WEIGHT
    }

    /**
     * The points of a study, in the order in which they are listed. The probes come first, in their own order.
     *
     * @param probes their distances, which are none if there are no probes
     */
    private record Listing(Study study, PointDistances found, int[] order, Bounded probes) {
        int probeCount() {
            return probes.values().length;
        }

        PreparedPoints points(int row) {
            return row < probeCount() ? study.probes().orElseThrow() : study.prepared();
        }

        /** The place of a row among its own kind. */
        int point(int row) {
            return row < probeCount() ? row : order[row - probeCount()];
        }
    }

    private @Nullable Grid grid;
    private @Nullable Combo result;
    private List<Result> offered = List.of();
    private @Nullable Listing listing;

    /** Empty until the user has sorted: then the heaviest or the farthest point is first. */
    private Optional<Column> sorted = Optional.empty();

    private boolean ascending;
    private boolean following;

    public DistancesView(Session session) {
        super(session);
    }

    private Grid grid() {
        return Objects.requireNonNull(grid);
    }

    private Listing listing() {
        return Objects.requireNonNull(listing);
    }

    @Override
    protected void create(Composite parent) {
        Composite top = Controls.row(parent, 3, 8, 2);
        Controls.label(top, "Distance to the");
        result = Controls.choice(
                top,
                "The result that the distances are measured to",
                List.of(),
                index -> session.selectResult(Optional.of(offered.get(index).kind())));
        Controls.tool(
                Controls.toolsAtEnd(top),
                "export",
                "Export every point's distances and weights as CSV",
                item -> export());
        grid = new Grid(parent, "Distances", this, false);
        grid().setColumnWidth(190);
        NatTable table = Controls.filling(grid().table());
        Editing.attach(table, this);
        table.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && grid().isHeader(event.y) && grid().columnAt(event.x) >= 0) {
                sortBy(grid().columnAt(event.x));
            }
        });
        grid().onSelection(() -> {
            if (!following && listing != null && grid().selection().getFullySelectedColumnPositions().length == 0) {
                session.select(selectedPoints());
            }
        });
        ContextMenu.install(getSite(), table, menu -> {
            menu.item("&Copy", this::copy);
            menu.item("&Export as CSV…", this::export);
            menu.item("Compare the &Selected Points", session::compareSelected);
        });
        session.selectionChanged.on(parent, this::followSelection);
        session.resultChanged.on(parent, this::refresh);
    }

    /** A second time turns the order round. */
    public void sortBy(int column) {
        Column wanted = Column.values()[column];
        ascending = listing != null && sorting(listing().found) == wanted ? !ascending : wanted == Column.LABEL;
        sorted = Optional.of(wanted);
        refresh();
    }

    private Column sorting(PointDistances found) {
        return sorted.filter(
                        column -> column != Column.WEIGHT || found.weights().isPresent())
                .orElse(found.weights().isPresent() ? Column.WEIGHT : Column.DISTANCE);
    }

    private Set<Integer> selectedPoints() {
        return grid().selectedRows().stream().map(this::tableRow).collect(Collectors.toSet());
    }

    private int tableRow(int row) {
        return listing().points(row).row(listing().point(row));
    }

    private void followSelection() {
        if (listing != null && !selectedPoints().equals(session.selection())) {
            following = true;
            grid().selection().clear();
            IntStream.range(0, rows())
                    .filter(row -> session.selection().contains(tableRow(row)))
                    .limit(1000)
                    .forEach(row -> grid().selection().selectRow(0, row, false, true));
            following = false;
        }
        publish();
    }

    @Override
    protected List<?> selection() {
        return HostValues.selectedPoints(session);
    }

    @Override
    protected void show(Solving.Solved solved) {
        offered = solved.comparison().results().stream()
                .filter(each -> each.center() instanceof Center.Unique)
                .toList();
        Optional<Result> chosen = offered.stream()
                .filter(each -> session.result().equals(Optional.of(each.kind())))
                .findFirst()
                .or(() -> offered.stream()
                        .filter(each -> each.enclosure().isPresent())
                        .reduce((first, last) -> last))
                .or(() -> offered.stream().findFirst());
        Controls.setItems(
                Objects.requireNonNull(result),
                offered.stream()
                        .map(each -> each.kind().title() + (each.isSummary() ? "" : " center"))
                        .toList(),
                chosen.map(offered::indexOf).orElse(0));
        if (chosen.isEmpty()) {
            stop("There is no unique result to measure to. The Comparison view says why.");
            return;
        }
        this.<Listing>compute(drafts -> sort(solved.study(), chosen.get()), this::set);
    }

    private Listing sort(Study study, Result measured) {
        PointDistances found = PointDistances.of(study, measured).orElseThrow();
        Comparator<Integer> byDistance = Comparator.comparingDouble(i -> found.distances()[i]);
        Comparator<Integer> order = switch (sorting(found)) {
            case LABEL -> Comparator.comparing(study.scenario().points()::label, String.CASE_INSENSITIVE_ORDER);
            case DISTANCE -> byDistance;
            case WEIGHT ->
                Comparator.<Integer>comparingDouble(
                                i -> found.weights().orElseThrow().values()[i])
                        .thenComparing(byDistance);
        };
        // All points are equally far from a circumcenter, and rounding must not shuffle them.
        boolean level = sorting(found) == Column.DISTANCE && !(found.kind() instanceof ResultKind.Summary);
        return new Listing(
                study,
                found,
                IntStream.range(0, study.points().length)
                        .boxed()
                        .sorted(level ? Comparator.naturalOrder() : ascending ? order : order.reversed())
                        .mapToInt(i -> i)
                        .toArray(),
                PointDistances.ofProbes(study, measured)
                        .map(probes -> new Bounded(probes.distances(), probes.errors()))
                        .orElse(new Bounded(new double[0], new double[0])));
    }

    private void set(@Nullable Listing next) {
        following = true;
        grid().selection().clear();
        listing = next;
        grid().table().refresh();
        following = false;
        followSelection();
    }

    @Override
    protected void blank() {
        set(null);
    }

    private void export() {
        Solving.Solved solved = session.solving.require();
        session.store
                .files()
                .toSave("Export Distances", solved.comparison().scenario().name() + " distances.csv", "CSV", "csv")
                .ifPresent(this::exportTo);
    }

    /** Writes what {@code solve --per-point} does. */
    public void exportTo(Path file) {
        Solving.Solved solved = session.solving.require();
        ResultRequest request = session.solving.request();
        Exports.write(
                file,
                out -> PointTableText.csv(
                        PointTableText.both(ScenarioQuestion.of(request).answer(solved.study(), solved.comparison())),
                        out));
    }

    @Override
    public int rows() {
        return listing == null ? 0 : listing().probeCount() + listing().order.length;
    }

    @Override
    public int columns() {
        return listing == null ? 0 : listing().found.weights().isPresent() ? 3 : 2;
    }

    @Override
    public String rowName(int row) {
        return "" + (tableRow(row) + 1);
    }

    @Override
    public String columnName(int column) {
        PointDistances found = listing().found;
        return switch (Column.values()[column]) {
                    case LABEL -> "Point";
                    case DISTANCE ->
                        found.kind().direction() == Direction.BACKWARD ? "Distance D(c, q)" : "Distance D(q, c)";
                    case WEIGHT -> "Weight in the ball";
                }
                + (sorting(found).ordinal() != column ? "" : ascending ? "  ▴" : "  ▾");
    }

    private static String cell(Listing of, int row, int column, int digits) {
        int point = of.point(row);
        if (row < of.probeCount()) {
            return switch (Column.values()[column]) {
                case LABEL -> of.points(row).table().label(point) + " (probe)";
                case DISTANCE ->
                    Double.isNaN(of.probes.values()[point])
                            ? "—"
                            : PointTableText.supported(
                                    of.probes.values()[point], of.probes.errors()[point], digits);
                case WEIGHT -> "";
            };
        }
        return switch (Column.values()[column]) {
            case LABEL -> of.study.scenario().points().label(point);
            case DISTANCE ->
                PointTableText.supported(of.found.distances()[point], of.found.errors()[point], digits);
            case WEIGHT ->
                of.found
                        .weights()
                        .map(weights ->
                                PointTableText.supported(weights.values()[point], weights.errors()[point], digits))
                        .orElse("");
        };
    }

    @Override
    public String cell(int row, int column) {
        return cell(listing(), row, column, Options.digitsShown());
    }

    @Override
    public String tip(int row, int column) {
        return cell(listing(), row, column, Options.ALL_DIGITS);
    }

    @Override
    public Grid.Look look(int row, int column) {
        if (row < listing().probeCount()) {
            return Grid.Look.NOTICE;
        }
        return listing()
                        .found
                        .weights()
                        .filter(weights -> weights.values()[listing().point(row)] > 0)
                        .isPresent()
                ? Grid.Look.GOOD
                : Grid.Look.NUMBER;
    }

    @Override
    public void selectAll() {
        grid().selection().selectAll();
    }

    /** The selected rows, or else all, with every digit that is supported. */
    @Override
    public void copy() {
        session.solving.require();
        Listing shown = listing;
        int width = columns();
        int[] rows = grid().selectedRows().isEmpty()
                ? IntStream.range(0, rows()).toArray()
                : grid().selectedRows().stream().mapToInt(i -> i).sorted().toArray();
        if (shown != null) {
            Exports.copyCells(() -> Arrays.stream(rows)
                    .mapToObj(row -> IntStream.range(0, width)
                            .mapToObj(c ->
                                    c == 0 ? SpreadsheetText.guard(cell(shown, row, c, 17)) : cell(shown, row, c, 17))
                            .toList()));
        }
    }

    @Override
    protected void focus() {
        grid().table().setFocus();
    }

    @Override
    protected String scenarioPage() {
        return "balls.md#which-points-matter";
    }
}

package org.bregman.ui.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.bregman.base.InputException;
import org.bregman.model.FunctionChoice;
import org.bregman.model.History;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.problems.Statement;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Direction;
import org.bregman.study.ResultKind;
import org.bregman.study.Study;
import org.bregman.ui.widgets.Signal;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;

/** The open workspace with its history, the active scenario, and the selected points. Every edit goes through here. */
public final class Session {

    /** The workspace, its file or the active scenario has changed. */
    public final Signal changed = new Signal();

    public final Signal selectionChanged = new Signal();
    /** Another result is selected, or none. */
    public final Signal resultChanged = new Signal();
    /** A plug-in has come or gone. */
    public final Signal functionsChanged = new Signal();
    /** The editor in front has a new scenario, which is to be typed over. */
    public final Signal readyToType = new Signal();

    /** Asks editors to commit what is half typed. */
    public final Signal flush = new Signal();

    public final Solving solving = new Solving(this);

    public final SideBySide sideBySide = new SideBySide(this);
    public final WorkspaceStore store = new WorkspaceStore(this);

    private History history = new History(Workspace.EMPTY);
    /** How the examples are being looked at. It is not worth a copy, so it is not saved. */
    private final Map<String, Item> viewedExamples = new HashMap<>();

    private @Nullable ItemInput active;
    private Set<Integer> selection = Set.of();
    private Optional<ResultKind> result = Optional.empty();

    /** Starts solving and saving, and brings the last workspace back. A point file that was named goes to the importer. */
    public void start(Consumer<Path> importer) {
        solving.start();
        sideBySide.start();

        store.start(importer);
    }

    public Workspace workspace() {
        return history.current();
    }

    public History history() {
        return history;
    }

    public Optional<Item> find(String id) {
        return workspace()
                .find(id)
                .or(() -> Optional.ofNullable(viewedExamples.get(id)))
                .or(() -> Examples.item(id));
    }

    public Optional<ItemInput> activeInput() {
        return Optional.ofNullable(active);
    }

    public Optional<Scenario> active() {
        return activeInput().flatMap(ItemInput::scenario);
    }

    public Optional<Item> activeItem() {
        return activeInput().flatMap(ItemInput::item);
    }

    public Optional<Problem> activeProblem() {
        return activeInput().flatMap(ItemInput::problem);
    }

    public void activate(@Nullable ItemInput input) {
        if (input != active) {
            active = input;
            Windows.forgetOldMessage();
            sideBySide.choose(List.of());
            select(Set.of());
            selectResult(Optional.empty());
            changed.fire();
        }
    }

    public Set<Integer> selection() {
        return selection;
    }

    public void select(Set<Integer> points) {
        if (!points.equals(selection)) {
            selection = points;
            selectionChanged.fire();
        }
    }

    /** The result that the views explain and highlight. */
    public Optional<ResultKind> result() {
        return result;
    }

    public void selectResult(Optional<ResultKind> kind) {
        if (!kind.equals(result)) {
            result = kind;
            resultChanged.fire();
        }
    }

    void reset(Workspace workspace) {
        history = new History(workspace);
    }

    public void edit(String label, UnaryOperator<Workspace> change) {
        record(label, change.apply(workspace()), null);
    }

    private void record(String label, Workspace next, @Nullable Object gesture) {
        if (!next.equals(workspace())) {
            history.record(label, next, gesture);
            changed.fire();
        }
    }

    public void edit(ItemInput input, String label, @Nullable Object gesture, UnaryOperator<Scenario> change) {
        editItem(input, label, gesture, item -> item instanceof Scenario scenario ? change.apply(scenario) : item);
    }

    public void editProblem(ItemInput input, String label, @Nullable Object gesture, UnaryOperator<Statement> change) {
        editItem(
                input,
                label,
                gesture,
                item -> item instanceof Problem problem
                        ? problem.withStatement(change.apply(problem.statement()))
                        : item);
    }

    /** Edits in a row with an equal gesture undo as one. */
    public void editItem(ItemInput input, String label, @Nullable Object gesture, UnaryOperator<Item> change) {
        input.item().ifPresent(old -> {
            Item next = change.apply(old);
            if (next.equals(old)) {
                return;
            }
            if (input.isExample()) {
                next = input.copyOfExample(next);
                Windows.say("The examples stay as they are: your edit went into " + next.name() + ".");
            }
            record(label, workspace().with(next), gesture);
        });
    }

    /** Edits points, off the UI thread if the table is large enough to make that slow. */
    public void editPoints(ItemInput input, String label, UnaryOperator<PointTable> change) {
        Windows.attempt(() -> edit(
                input,
                label,
                null,
                old -> old.withPoints(
                        (long) old.points().count() * old.points().dimension() < 10_000
                                ? change.apply(old.points())
                                : Worker.await(label, () -> change.apply(old.points())))));
    }

    /** Changes view settings of the active scenario; an empty value removes one. */
    public void setView(Map<String, String> settings) {
        activeInput().ifPresent(input -> {
            if (!input.isExample()) {
                editItem(input, "Change the view", "view", item -> item.withView(settings));
                return;
            }
            input.item().ifPresent(example -> viewedExamples.put(example.id(), example.withView(settings)));
            changed.fire();
        });
    }

    /** Adds an item under a free name, and opens it. */
    public void add(String label, Item item) {
        add(label, List.of(item));
    }

    /** Adds them as one edit, and opens the first. */
    public void add(String label, List<Item> items) {
        edit(label, workspace -> workspace.withAdded(items));
        open(items.getFirst().id());
    }

    public void addNewProblem() {
        add("Add a problem", Examples.newProblem());
    }

    /** Adds a small scenario to start typing in. */
    public void addNew() {
        add(
                "Add a scenario",
                Scenario.of(
                        "New scenario",
                        FunctionChoice.of("negative-entropy"),
                        PointTable.typed("1 1", "4 1.5", "2 4")));
        readyToType.fire();
    }

    public void undo() {
        history.undoLabel().ifPresent(label -> {
            history.undo();
            Windows.say("Undone: " + label);
            changed.fire();
        });
    }

    public void redo() {
        history.redoLabel().ifPresent(label -> {
            history.redo();
            Windows.say("Redone: " + label);
            changed.fire();
        });
    }

    /** Shows an item in its editor. */
    public void open(String id) {
        try {
            Windows.page()
                    .openEditor(
                            new ItemInput(this, id),
                            find(id).orElse(null) instanceof Problem ? PartIds.PROBLEM_EDITOR : PartIds.EDITOR);
        } catch (PartInitException e) {
            throw new InputException("The editor could not be opened: " + e.getMessage(), e);
        }
    }

    /** Closes the editor in front, whichever part has the focus. */
    public void closeEditor() {
        IEditorPart editor = Windows.page().getActiveEditor();
        activeInput()
                .ifPresent(input -> Windows.page()
                        .closeEditor(editor != null ? editor : Windows.page().findEditor(input), false));
    }

    /** Opens the selected points as a scenario of their own. */
    public void compareSelected() {
        Scenario scenario = active().orElseThrow();
        List<Integer> rows = required(selection, scenario.points());
        add(
                "Compare the selected points",
                scenario.ofPoints(
                        rows, rows.size() + (rows.size() == 1 ? " point of " : " points of ") + scenario.name()));
    }

    /** Opens the points that support a ball as a scenario of their own. */
    public void openSupport(Direction direction) {
        Study study = solving.require().study();
        add("Open the support", Worker.await("Finding the support", () -> study.support(direction)));
    }

    /** Switches points off, or on if all of them are off. */
    public void switchPoints(ItemInput input, Set<Integer> rows) {
        editPoints(input, "Switch points", table -> {
            boolean off = rows.stream()
                    .anyMatch(
                            row -> row < table.count() && !table.rows().get(row).isOff());
            return table.withOff(
                    i -> rows.contains(i) ? off : table.rows().get(i).isOff());
        });
    }

    /** Makes points probes, or data again if all of them are probes. */
    public void markProbes(ItemInput input, Set<Integer> rows) {
        editPoints(input, "Mark probes", table -> {
            boolean probes = required(rows, table).stream()
                    .anyMatch(row -> !table.rows().get(row).role().isProbe());
            return table.withRoles(rows, role -> role.withProbe(probes));
        });
    }

    private static List<Integer> required(Set<Integer> selected, PointTable table) {
        List<Integer> rows =
                selected.stream().filter(row -> row < table.count()).toList();
        if (rows.isEmpty()) {
            throw new InputException(
                    "Select some points first: rows of the grid, or points of the plot with Ctrl+click.");
        }
        return rows;
    }
}

package org.bregman.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.app.Application;
import org.bregman.model.examples.Examples;
import org.bregman.ui.SessionService;
import org.bregman.ui.editor.PointGrid;
import org.bregman.ui.editor.ScenarioEditor;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Session;
import org.bregman.ui.views.ComparisonView;
import org.bregman.ui.views.LiveView;
import org.bregman.ui.widgets.Windows;
import org.eclipse.core.runtime.Platform;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The real workbench, started once on a thread of its own. After each test its error log must be empty. */
final class Window implements BeforeEachCallback, AfterEachCallback {
    private static final List<String> LOGGED = new CopyOnWriteArrayList<>();
    private static final ByteArrayOutputStream PRINTED = new ByteArrayOutputStream();

    @Override
    public void beforeEach(ExtensionContext context) {
        if (!PlatformUI.isWorkbenchRunning()) {
            Platform.addLogListener((status, plugin) -> LOGGED.add(status.toString()));
            // NatTable reports a failed paint only here.
            System.setErr(new PrintStream(PRINTED, true, StandardCharsets.UTF_8));
            Thread.ofPlatform().daemon().name("Workbench").start(() -> new Application().start(null));
            Patience.until(
                    "the start",
                    () -> PlatformUI.isWorkbenchRunning()
                            && !PlatformUI.getWorkbench().isStarting());
            until(
                    "the first scenario",
                    () -> session().store.isReady() && session().active().isPresent());
            assertEquals(
                    "Four different centers (6.4)",
                    get(() -> session().active().orElseThrow().name()));
        }
        run(() -> {
            // The tests hold the results to more digits than a user sees at first.
            Options.set("digitsShown", 10);
            // Whichever view the last test left in front, each starts with the usual one.
            Optional.ofNullable(Windows.page().findView(PartIds.COMPARISON)).ifPresent(Windows.page()::bringToTop);
            session().open(Examples.first().id());
        });
    }

    @Override
    public void afterEach(ExtensionContext context) {
        boolean dirty = get(() -> session().store.isDirty());
        later(() -> session().store.create());
        if (dirty) {
            answer("Unsaved Edits", "Don't Save");
        }
        until(
                "a new workspace",
                () -> session().workspace().items().isEmpty()
                        && session().store.file().isEmpty());
        List<String> errors = Stream.concat(
                        LOGGED.stream(),
                        PRINTED.toString(StandardCharsets.UTF_8).lines())
                .toList();
        LOGGED.clear();
        PRINTED.reset();
        assertEquals(List.of(), errors);
    }

    static Session session() {
        Callable<Session> find = () -> SessionService.of(PlatformUI.getWorkbench());
        return Display.getCurrent() == null ? get(find) : assertDoesNotThrow(find::call);
    }

    /** Runs a command as its menu item does. */
    static Runnable command(String name) {
        return () -> assertDoesNotThrow(() -> Windows.window()
                .getService(IHandlerService.class)
                .executeCommand("org.bregman.ui." + name + "Command", null));
    }

    static <T> T get(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        later(task);
        return assertDoesNotThrow(() -> task.get(2, TimeUnit.MINUTES));
    }

    static void run(Runnable work) {
        get(Executors.callable(work, true));
    }

    /** For what opens a dialog, and so does not return until that is answered. */
    static void later(Runnable work) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }

    static void until(String what, Callable<Boolean> condition) {
        Patience.until(what, () -> get(condition));
    }

    static <T> Stream<T> all(Control root, Class<T> type) {
        return Stream.concat(
                Stream.of(root).filter(type::isInstance).map(type::cast),
                root instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
                        : Stream.of());
    }

    static Shell dialog(String title) {
        Callable<Optional<Shell>> find = () -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst();
        until("the dialog " + title, () -> find.call().isPresent());
        return get(find).orElseThrow();
    }

    static void press(Control root, String label) {
        Callable<Optional<Button>> find = () -> all(root, Button.class)
                .filter(button -> button.isVisible()
                        && button.isEnabled()
                        && button.getText().replace("&", "").equals(label))
                .findFirst();
        until("the button " + label, () -> find.call().isPresent());
        Button button = get(find).orElseThrow();
        later(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    static void answer(String title, String label) {
        Shell dialog = dialog(title);
        press(dialog, label);
        until("the end of " + title, dialog::isDisposed);
    }

    static Shell shell() {
        return get(() -> Windows.window().getShell());
    }

    /** Waits until the visible labels, fields, tables or trees under a control say something. */
    static void awaitText(Control root, String part) {
        until(
                "the text " + part,
                () -> all(root, Control.class)
                        .filter(Control::isVisible)
                        .flatMap(control -> switch (control) {
                            case Label label -> Stream.of(label.getText());
                            case Text text -> Stream.of(text.getText());
                            case Button button -> Stream.of(button.getText());
                            case Table table ->
                                Stream.of(table.getItems())
                                        .flatMap(item -> IntStream.range(0, table.getColumnCount())
                                                .mapToObj(item::getText));
                            case org.eclipse.swt.widgets.Tree tree ->
                                Stream.of(tree.getItems()).map(item -> item.getText(0) + " " + item.getText(1));
                            default -> Stream.of();
                        })
                        .anyMatch(text -> text.contains(part)));
    }

    /** Brings a view to the front, and waits until it shows the present scenario. */
    static <T extends IViewPart> T view(String id, Class<T> type) {
        T view = type.cast(get(() -> Windows.page().showView(id)));
        until(
                id + " being current",
                () -> !(view instanceof LiveView live)
                        || live.isCurrent() && !session().solving.isProving());
        return view;
    }

    /** A row of the Comparison view, without the marks and the closed forms of proofs. */
    static List<String> row(String name) {
        return annotatedRow(name).stream()
                .map(cell -> cell.replaceAll("^.* [=≈] | ✓$", ""))
                .toList();
    }

    static List<String> annotatedRow(String name) {
        ComparisonView view = view(PartIds.COMPARISON, ComparisonView.class);
        return get(() -> IntStream.range(0, view.rows())
                .filter(row -> view.rowName(row).equals(name))
                .boxed()
                .flatMap(row -> IntStream.range(0, view.columns()).mapToObj(column -> view.cell(row, column)))
                .toList());
    }

    static PointGrid grid() {
        return get(() -> ((ScenarioEditor) Windows.page().getActiveEditor()).grid());
    }

    /** Edits a cell through the grid's own cell editor. */
    static void type(int row, int column, String text) {
        NatTable table = grid().control();
        run(() -> {
            table.doCommand(new org.eclipse.nebula.widgets.nattable.edit.command.EditCellCommand(
                    table, table.getConfigRegistry(), table.getCellByPosition(column + 1, row + 1)));
            ((Text) table.getActiveCellEditor().getEditorControl()).setText(text);
            table.commitAndCloseActiveCellEditor();
        });
    }

    /** Waits for the visible control that has this name for screen readers. */
    static <T extends Control> T named(Control root, Class<T> type, String name) {
        until(
                name,
                () -> all(root, type).anyMatch(control -> control.isVisible() && name.equals(control.getData("name"))));
        return get(() -> all(root, type)
                .filter(control -> control.isVisible() && name.equals(control.getData("name")))
                .findFirst()
                .orElseThrow());
    }

    /** Presses Enter in a field, with this text. */
    static void enter(Text field, String text) {
        run(() -> {
            field.setText(text);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }
}

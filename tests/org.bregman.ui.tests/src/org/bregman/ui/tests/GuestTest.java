package org.bregman.ui.tests;

import static org.bregman.ui.tests.Window.all;
import static org.bregman.ui.tests.Window.answer;
import static org.bregman.ui.tests.Window.awaitText;
import static org.bregman.ui.tests.Window.command;
import static org.bregman.ui.tests.Window.dialog;
import static org.bregman.ui.tests.Window.get;
import static org.bregman.ui.tests.Window.later;
import static org.bregman.ui.tests.Window.row;
import static org.bregman.ui.tests.Window.run;
import static org.bregman.ui.tests.Window.session;
import static org.bregman.ui.tests.Window.shell;
import static org.bregman.ui.tests.Window.until;
import static org.bregman.ui.tests.Window.view;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bregman.model.examples.Examples;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.StopPart;
import org.bregman.registry.internal.Installer;
import org.bregman.solver.Operator;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.ui.api.BregmanViews;
import org.bregman.ui.api.PointSet;
import org.bregman.ui.api.Results;
import org.bregman.ui.dialogs.PluginsDialog;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Solving;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;

/** The window as a part of Eclipse: bundles, jobs, preferences, selections and the API for hosts. */
@ExtendWith(Window.class)
class GuestTest {
    private static void show(String function, double[]... points) {
        run(() -> PlatformUI.getWorkbench().getService(BregmanViews.class).show("Given", function, Map.of(), points));
    }

    private static Results results() {
        BregmanViews views = get(() -> PlatformUI.getWorkbench().getService(BregmanViews.class));
        until("the results", () -> views.results().isPresent());
        return get(views::results).orElseThrow();
    }

    private static Optional<Bundle> bundle(String name) {
        return Optional.ofNullable(Platform.getBundle(name));
    }

    @Test
    void aBundleFromPdeIsInstalledIntoTheRunningFrameworkAndRemoved() throws IOException {
        later(command("plugins"));
        Shell dialog = dialog("Manage Plug-ins");
        try {
            for (Path jar : List.of(Checkout.pdeBundle("units"), Checkout.pdeBundle("scaled"))) {
                later(() -> ((PluginsDialog) dialog.getData()).install(jar));
                answer("Install Plug-in", "Install");
                awaitText(dialog, jar.endsWith("units.jar") ? "Installed Units" : "Installed Scaled functions");
            }
            answer("Manage Plug-ins", "Close");
            assertEquals(
                    Bundle.ACTIVE, bundle("org.example.scaled").orElseThrow().getState());
            show("scaled", new double[] {1}, new double[] {2});
            assertEquals(Checkout.scaledCenter(), Double.parseDouble(row("x1").get(2)), 1e-9);
            until(
                    "the function's name",
                    () -> all(Windows.shell(), Combo.class)
                            .anyMatch(combo -> combo.getText().equals("Scaled cosh")));
        } finally {
            Installer.remove("org.example.scaled");
            Installer.remove("org.example.units");
        }
        assertEquals(Optional.empty(), bundle("org.example.scaled"));
        awaitText(shell(), "There is no function \"scaled\"");
    }

    @Test
    void aHostsPointsReplaceItsEarlierOnesAndAreSelectable() {
        show("energy", new double[] {1}, new double[] {2});
        show("energy", new double[] {1}, new double[] {5});
        assertEquals(
                3, Expect.unique(results().centers().get(Operator.BACKWARD)).point()[0]);
        assertEquals(1, get(() -> session().workspace().items().size()));
        view(PartIds.PLOT, PlotView.class);
        run(() -> session().select(Set.of(1)));
        until(
                "the selection",
                () -> Windows.window().getSelectionService().getSelection() instanceof IStructuredSelection selection
                        && selection.getFirstElement() instanceof PointSet points
                        && points.points()[0][0] == 5);
        assertTrue(get(() -> assertThrows(
                        IllegalArgumentException.class,
                        () -> PlatformUI.getWorkbench()
                                .getService(BregmanViews.class)
                                .show("Bad", "energy", Map.of(), new double[][] {{1}, {}})))
                .getMessage()
                .contains("same number"));
    }

    @Test
    void pointsAreAddedAndRemovedWithKeysThatEveryKeyboardHas() {
        NatTable table = Window.grid().control();
        for (int[] key : new int[][] {{SWT.CR, 4}, {SWT.BS, 3}}) {
            run(() -> {
                Event event = new Event();
                event.keyCode = key[0];
                event.character = (char) key[0];
                event.stateMask = SWT.MOD1;
                table.notifyListeners(SWT.KeyDown, event);
            });
            assertEquals(
                    key[1], get(() -> session().active().orElseThrow().points().count()));
        }
    }

    @Test
    void everyViewHasASelectionAndARegisteredMenu() {
        for (String id : List.of(
                PartIds.SCENARIOS,
                PartIds.COMPARISON,
                PartIds.PLOT,
                PartIds.DUAL_PLOT,
                PartIds.THEORY,
                PartIds.SWEEP,
                PartIds.FUNCTIONS,
                PartIds.COMPARE_FUNCTIONS)) {
            IViewPart view = view(id, IViewPart.class);
            assertInstanceOf(
                    IStructuredSelection.class,
                    get(() -> view.getSite().getSelectionProvider().getSelection()),
                    id);
            assertTrue(
                    get(() -> view.getSite().getService(MPart.class).getMenus().stream()
                            .anyMatch(menu -> menu.getTags().contains("popup:" + id))),
                    id);
        }
    }

    @Test
    void workIsAJobThatTheHostCanCancel() {
        run(() -> session()
                .add(
                        "Add",
                        Examples.newProblem()
                                .withStatement(Examples.PROBLEMS
                                        .get(1)
                                        .statement()
                                        .withStop(StopPart.WITHIN, Numbers.typed("0"))
                                        .withStop(StopPart.ITERATIONS, Numbers.typed("1e9")))));
        until(
                "the job",
                () -> Stream.of(Job.getJobManager().find(Worker.FAMILY))
                        .anyMatch(job -> job.getName().equals("Running the methods") && job.getState() == Job.RUNNING));
        Job.getJobManager().cancel(Worker.FAMILY);
        until("its end", () -> session().solving.state() instanceof Solving.Stopped stopped && stopped.retry());
    }

    @Test
    void theStandardCommandsOpenOurPreferencePageAndAboutBox() {
        Consumer<String> execute = id -> later(() -> assertDoesNotThrow(
                () -> Windows.window().getService(IHandlerService.class).executeCommand(id, null)));
        try {
            execute.accept("org.eclipse.ui.window.preferences");
            Shell dialog = dialog("Preferences");
            run(() -> all(dialog, Spinner.class).findFirst().orElseThrow().setSelection(3));
            answer("Preferences", "Apply and Close");
            assertEquals("1.47", row("x2").get(2));
        } finally {
            run(() -> Options.set("digitsShown", Options.USUAL_DIGITS));
        }
        execute.accept("org.eclipse.ui.help.aboutAction");
        Shell about = dialog("About Bregman Workbench");
        assertTrue(get(() ->
                all(about, StyledText.class).anyMatch(text -> text.getText().contains("How to cite"))));
        answer("About Bregman Workbench", "Close");
    }
}

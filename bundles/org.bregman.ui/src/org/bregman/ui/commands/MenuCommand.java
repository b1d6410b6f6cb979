package org.bregman.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.bregman.base.InputException;
import org.bregman.io.read.DataSource;
import org.bregman.io.write.ResultFormat;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.solver.Direction;
import org.bregman.study.Study;
import org.bregman.study.data.GaussianFits;
import org.bregman.ui.dialogs.DataDialog;
import org.bregman.ui.dialogs.FormulaDialog;
import org.bregman.ui.dialogs.MahalanobisDialog;
import org.bregman.ui.dialogs.Manual;
import org.bregman.ui.dialogs.PluginsDialog;
import org.bregman.ui.dialogs.PreferencesPage;
import org.bregman.ui.dialogs.ProjectionDialog;
import org.bregman.ui.dialogs.ReportDialog;
import org.bregman.ui.dialogs.SearchDialog;
import org.bregman.ui.dialogs.TextDialog;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.transfer.Scripts;
import org.bregman.ui.views.LiveView;
import org.bregman.ui.views.ProfileDialog;
import org.bregman.ui.views.ScenariosView;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Documented;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** What each of the commands in plugin.xml does, and what must be open for it. */
enum MenuCommand {
    NEW_WORKSPACE(Need.NOTHING, session -> session.store.create()),
    OPEN(Need.NOTHING, session -> new Imports(session).choose()),
    SAVE(Need.NOTHING, session -> session.store.save()),
    SAVE_AS(Need.NOTHING, session -> session.store.saveAs()),
    IMPORT(Need.NOTHING, session -> table(session, "Import Points").ifPresent(new Imports(session)::open)),
    RELOAD(
            Need.SOURCE,
            session -> new Imports(session).reload(session.activeInput().orElseThrow())),
    RAKE(Need.NOTHING, session -> table(session, "Rake a Table").ifPresent(new Imports(session)::rake)),
    CLOSE_EDITOR(Need.ITEM, Session::closeEditor),
    COPY_COMMAND(Need.ITEM, Scripts::copyCommand),
    COPY_PYTHON(Need.ITEM, Scripts::copyPython),
    EXPORT_CSV(Need.ITEM, session -> Exports.comparison(session, ResultFormat.CSV, "csv")),
    EXPORT_JSON(Need.ITEM, session -> Exports.comparison(session, ResultFormat.JSON, "json")),
    EXPORT_LATEX(Need.ITEM, session -> Exports.comparison(session, ResultFormat.LATEX, "tex")),
    EXPORT_POINTS(Need.SCENARIO, Exports::points),
    EXPORT_FIGURE(Need.ITEM, MenuCommand::exportFigure),
    EXPORT_REPORT(Need.ITEM, session -> new ReportDialog(session).open()),
    NEW_SCENARIO(Need.NOTHING, Session::addNew),
    NEW_PROBLEM(Need.NOTHING, Session::addNewProblem),
    DUPLICATE(Need.ITEM, MenuCommand::duplicate),
    FIND_EXAMPLE(Need.SCENARIO, session -> new SearchDialog(session, scenario(session)).open()),
    CHOOSE_DATA(Need.SCENARIO, session -> new DataDialog(session.activeInput().orElseThrow()).open()),
    SWITCH_POINTS(
            Need.SCENARIO, session -> session.switchPoints(session.activeInput().orElseThrow(), session.selection())),
    MARK_PROBES(
            Need.SCENARIO, session -> session.markProbes(session.activeInput().orElseThrow(), session.selection())),
    COMPARE_SELECTED(Need.SCENARIO, Session::compareSelected),
    OPEN_BACKWARD_SUPPORT(Need.SCENARIO, session -> session.openSupport(Direction.BACKWARD)),
    OPEN_FORWARD_SUPPORT(Need.SCENARIO, session -> session.openSupport(Direction.FORWARD)),
    OPEN_DUAL(
            Need.SCENARIO,
            session -> derive(
                    session,
                    "Open the dual scenario",
                    scenario -> Study.of(scenario).dual())),
    FIT_GAUSSIANS(Need.SCENARIO, session -> derive(session, "Fit distributions", GaussianFits::of)),
    PROJECT(
            Need.SCENARIO,
            session -> new ProjectionDialog(session.solving.require().study()).open()),
    PROFILE(Need.NOTHING, MenuCommand::profile),
    NEW_FUNCTION(Need.NOTHING, session -> new FormulaDialog(session, Optional.empty()).open()),
    MAHALANOBIS(Need.SCENARIO, session -> new MahalanobisDialog(session, scenario(session)).open()),
    PLUGINS(Need.NOTHING, session -> new PluginsDialog(session).open()),
    PREFERENCES(
            Need.NOTHING,
            session -> PreferencesUtil.createPreferenceDialogOn(
                            Windows.shell(), PreferencesPage.ID, new String[] {PreferencesPage.ID}, null)
                    .open()),
    HELP(
            Need.NOTHING,
            session -> Manual.open(
                    Windows.page().getActivePart() instanceof Documented part ? part.manualPage() : "window.md")),
    ABOUT(Need.NOTHING, session -> new TextDialog("About Bregman Workbench", "about.txt", 340).open());

    /** What must be in front. */
    private enum Need {
        NOTHING,
        ITEM,
        SCENARIO,
        /** A scenario that came from a file. */
        SOURCE
    }

    private final Need need;
    final Consumer<Session> action;

    MenuCommand(Need need, Consumer<Session> action) {
        this.need = need;
        this.action = action;
    }

    boolean isEnabled(Session session) {
        return switch (need) {
            case NOTHING -> true;
            case ITEM -> session.activeItem().isPresent();
            case SCENARIO -> session.active().isPresent();
            case SOURCE -> session.active().flatMap(DataSource::of).isPresent();
        };
    }

    private static Scenario scenario(Session session) {
        return session.active().orElseThrow();
    }

    private static Optional<Path> table(Session session, String title) {
        return session.store.files().toOpen(title, "Tables", Imports.POINT_FILES.toArray(String[]::new));
    }

    private static void duplicate(Session session) {
        Item item = session.activeItem().orElseThrow();
        session.add("Duplicate", item.withId(Scenario.newId()).withName(item.name() + " (copy)"));
    }

    private static void derive(Session session, String label, UnaryOperator<Scenario> how) {
        Scenario scenario = scenario(session);
        session.add(label, Worker.await(label, () -> how.apply(scenario)));
    }

    private static List<Problem> problems(List<Item> items) {
        return items.stream()
                .filter(Problem.class::isInstance)
                .map(Problem.class::cast)
                .toList();
    }

    /** On the selected problems, or else on all of the workspace, or else on the one in front. */
    private static void profile(Session session) {
        List<Problem> selected = Windows.page().findView(PartIds.SCENARIOS) instanceof ScenariosView view
                ? problems(view.selected())
                : List.of();
        List<Problem> all = session.workspace().problems();
        List<Problem> problems = selected.size() > 1
                ? selected
                : all.size() > 1 ? all : session.activeProblem().stream().toList();
        if (problems.isEmpty()) {
            throw new InputException(
                    Controls.keys("Select some feasibility problems in the Scenarios view first, with Ctrl+click."));
        }
        new ProfileDialog(session, problems).open();
    }

    /** The picture that the user is looking at. */
    private static void exportFigure(Session session) {
        IWorkbenchPage page = Windows.page();
        if (page.getActivePart() instanceof LiveView view && view.racePage().isPresent()) {
            view.racePage().get().export();
        } else if (page.getActivePart() instanceof PlotView active) {
            active.export();
        } else if (page.findView(PartIds.DUAL_PLOT) instanceof PlotView dual
                && session.active().isPresent()
                && page.isPartVisible(dual)) {
            dual.export();
        } else {
            Windows.showView(PartIds.PLOT);
            ((PlotView) page.findView(PartIds.PLOT)).export();
        }
    }
}

package org.bregman.ui.commands;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bregman.functions.support.InputException;
import org.bregman.io.ResultFormat;
import org.bregman.model.FunctionChoice;
import org.bregman.model.PointTable;
import org.bregman.model.Scenario;
import org.bregman.study.Study;
import org.bregman.ui.dialogs.FormulaDialog;
import org.bregman.ui.dialogs.ImportDialog;
import org.bregman.ui.dialogs.PluginsDialog;
import org.bregman.ui.dialogs.PreferencesDialog;
import org.bregman.ui.dialogs.ProjectionDialog;
import org.bregman.ui.dialogs.TextDialog;
import org.bregman.ui.plot.FigureDialog;
import org.bregman.ui.plot.PlotView;
import org.bregman.ui.session.Parts;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Worker;
import org.bregman.ui.widgets.FileChoice;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;

/** Everything that a menu can ask for. plugin.xml declares a workbench command for each. */
public enum Command {
    NEW_WORKSPACE,
    OPEN,
    SAVE,
    SAVE_AS,
    IMPORT,
    EXPORT_CSV,
    EXPORT_JSON,
    EXPORT_LATEX,
    EXPORT_POINTS,
    EXPORT_FIGURE,
    NEW_SCENARIO,
    DUPLICATE,
    OPEN_DUAL,
    PROJECT,
    NEW_FUNCTION,
    PLUGINS,
    PREFERENCES,
    HELP,
    ABOUT;

    private static final Set<Command> NEED_SCENARIO = EnumSet.of(
            EXPORT_CSV, EXPORT_JSON, EXPORT_LATEX, EXPORT_POINTS, EXPORT_FIGURE, DUPLICATE, OPEN_DUAL, PROJECT);
    private static final String[] POINT_FILES = {"csv", "tsv", "txt", "dat", "data", "xlsx", "npy", "json"};

    /** The handler of all of them; its extension data is the command's name. */
    public static final class Handler extends AbstractHandler implements IExecutableExtension {
        private Command command = HELP;

        @Override
        public void setInitializationData(IConfigurationElement element, String property, Object data) {
            command = valueOf((String) data);
        }

        @Override
        public void setEnabled(Object context) {
            setBaseEnabled(
                    !NEED_SCENARIO.contains(command) || Session.get().active().isPresent());
        }

        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            Session.get().flush.fire();
            Parts.attempt(command::run);
            return null;
        }
    }

    public void run() {
        Session session = Session.get();
        switch (this) {
            case NEW_WORKSPACE -> session.store.create();
            case OPEN ->
                FileChoice.toOpen(
                                "Open",
                                "Workspaces and point files",
                                Stream.concat(Stream.of("bregman"), Arrays.stream(POINT_FILES))
                                        .toArray(String[]::new))
                        .ifPresent(ImportDialog::open);
            case SAVE -> session.store.save();
            case SAVE_AS -> session.store.saveAs();
            case IMPORT ->
                FileChoice.toOpen("Import Points", "Point files", POINT_FILES).ifPresent(ImportDialog::open);
            case EXPORT_CSV -> Exports.comparison(ResultFormat.CSV, "csv");
            case EXPORT_JSON -> Exports.comparison(ResultFormat.JSON, "json");
            case EXPORT_LATEX -> Exports.comparison(ResultFormat.LATEX, "tex");
            case EXPORT_POINTS -> Exports.points(session.active().orElseThrow());
            case EXPORT_FIGURE -> new FigureDialog(plot()).open();
            case NEW_SCENARIO ->
                session.add(
                        "Add a scenario",
                        Scenario.of(
                                "New scenario",
                                FunctionChoice.of("negative-entropy"),
                                PointTable.typed("1 1", "4 1.5", "2 4")));
            case DUPLICATE ->
                session.active()
                        .ifPresent(scenario -> session.add(
                                "Duplicate", scenario.withId(Scenario.newId()).withName(scenario.name() + " (copy)")));
            case OPEN_DUAL -> {
                Scenario scenario = session.active().orElseThrow();
                session.add(
                        "Open the dual scenario",
                        Worker.await(
                                "Computing the gradients",
                                () -> Study.of(scenario).dual()));
            }
            case PROJECT -> new ProjectionDialog().open();
            case NEW_FUNCTION -> new FormulaDialog(Optional.empty()).open();
            case PLUGINS -> new PluginsDialog().open();
            case PREFERENCES -> new PreferencesDialog().open();
            case HELP -> new TextDialog("Bregman Workbench Help", "help.txt", 520).open();
            case ABOUT -> new TextDialog("About Bregman Workbench", "about.txt", 340).open();
        }
    }
    /** The plot that the user is looking at. */
    private static PlotView plot() {
        IWorkbenchPage page = Parts.page();
        if (page.getActivePart() instanceof PlotView active) {
            return active;
        }
        if (page.findView(Parts.DUAL_PLOT) instanceof PlotView dual && page.isPartVisible(dual)) {
            return dual;
        }
        try {
            return (PlotView) page.showView(Parts.PLOT);
        } catch (PartInitException e) {
            throw new InputException("The Plot view could not be opened.", e);
        }
    }
}

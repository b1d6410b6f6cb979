package org.bregman.ui.dialogs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.bregman.base.Wording;
import org.bregman.figure.export.ItemFigures;
import org.bregman.io.write.reports.Report;
import org.bregman.io.write.reports.ReportLanguage;
import org.bregman.model.Item;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.swt.widgets.Composite;
import org.osgi.framework.FrameworkUtil;

/** Saves a report of the active item, or of the whole workspace. */
public final class ReportDialog extends FormDialog {
    private final Session session;
    private final Item item;
    private ReportLanguage language = ReportLanguage.HTML;
    private boolean whole;

    public ReportDialog(Session session) {
        super("Export Report", "Save…");
        this.session = session;
        item = session.activeItem().orElseThrow();
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "report.md");
        Controls.label(parent, "The notes, the function, the points, the figure, and the results with their proofs.");
        Composite form = Controls.row(parent, 2, 0, 0);
        int count = session.workspace().items().size();
        List<String> scopes = List.of(item.name(), "The whole workspace, " + Wording.count(count, "item"));
        Controls.label(form, "Of");
        Controls.wide(Controls.choice(
                form, "What the report is of", scopes.subList(0, count > 0 ? 2 : 1), index -> whole = index == 1));
        Controls.label(form, "Format");
        Controls.wide(Controls.choice(
                form,
                "The kind of file",
                List.of("HTML, for a browser", "LaTeX"),
                index -> language = ReportLanguage.values()[index]));
    }

    @Override
    protected void accept() {
        boolean latex = language == ReportLanguage.LATEX;
        List<Item> all = session.workspace().items();
        List<Item> items = whole ? all : List.of(item);
        String title = whole ? session.store.name() : item.name();
        String ending = latex ? "tex" : "html";
        Path file = session.store
                .files()
                .toSave("Export Report", title + " report." + ending, latex ? "LaTeX" : "HTML", ending)
                .orElseThrow(CancellationException::new);
        List<String> arguments = new ArrayList<>();
        session.store
                .file()
                .filter(saved -> all.containsAll(items) && items.stream().noneMatch(session.store::isDirty))
                .ifPresent(saved -> {
                    arguments.addAll(List.of(
                            "report", String.valueOf(saved.getFileName()), "-o", String.valueOf(file.getFileName())));
                    arguments.addAll(whole ? List.of() : List.of("--scenario=" + item.name()));
                });
        ItemFigures figures = new ItemFigures(all, latex);
        String version =
                FrameworkUtil.getBundle(ReportDialog.class).getVersion().toString();
        Report report = new Report(language, version, ItemFigures::question, figures::of, figures::of);
        List<String> faults = Worker.await("Writing the report", () -> report.write(title, items, arguments, file));
        Windows.say(
                "Saved " + file + "." + (faults.isEmpty() ? "" : " Not all could be worked out. " + faults.getFirst()));
    }
}

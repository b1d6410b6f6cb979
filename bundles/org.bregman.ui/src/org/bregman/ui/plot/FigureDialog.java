package org.bregman.ui.plot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.bregman.figure.export.FigureFile;
import org.bregman.figure.export.Page;
import org.bregman.figure.pictures.Figure;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/** Saves a plot's picture as SVG, PNG or TikZ. */
public final class FigureDialog extends FormDialog {
    private static final List<String> KINDS = List.of("SVG, a vector drawing", "PNG, an image", "TikZ, for LaTeX");
    private static final List<String> ENDINGS = List.of("svg", "png", "tex");
    private final Session session;
    private final Figure figure;
    private final String name;
    private final List<Spinner> sides = new ArrayList<>();
    private int kind;

    public FigureDialog(Session session, PlotView view) {
        super("Export Figure", "Save…");
        this.session = session;
        Solving.Solved solved = session.solving.require();
        figure = view.figure(solved);
        name = solved.comparison().scenario().name();
    }

    @Override
    protected void create(Composite parent) {
        Composite form = Controls.row(parent, 2, 0, 0);
        Controls.label(form, "Format");
        Controls.choice(form, "The kind of file", KINDS, index -> kind = index);
        Controls.label(form, "Width in pixels");
        sides.add(Controls.spinner(form, Page.LEAST_SIDE, Page.MOST_SIDE, 720));
        Controls.label(form, "Height in pixels");
        sides.add(Controls.spinner(form, Page.LEAST_SIDE, Page.MOST_SIDE, 600));
    }

    @Override
    protected void accept() {
        int width = sides.get(0).getSelection();
        int height = sides.get(1).getSelection();
        Path file = session.store
                .files()
                .toSave(
                        "Export Figure",
                        name + "." + ENDINGS.get(kind),
                        KINDS.get(kind).split(",")[0],
                        ENDINGS.get(kind))
                .orElseThrow(CancellationException::new);
        Windows.say("Saved "
                + Worker.await("Drawing the figure", () -> {
                    FigureFile.write(figure, file, width, height);
                    return file;
                })
                + ".");
    }
}

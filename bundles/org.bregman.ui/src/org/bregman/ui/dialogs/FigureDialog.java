package org.bregman.ui.dialogs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.bregman.figure.export.FigureFile;
import org.bregman.figure.export.Page;
import org.bregman.figure.scene.Drawing;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/** Saves a picture as SVG, PNG or TikZ. */
public final class FigureDialog extends FormDialog {
    private static final List<String> KINDS = List.of("SVG, a vector drawing", "PNG, an image", "TikZ, for LaTeX");
    private static final List<String> ENDINGS = List.of("svg", "png", "tex");
    private final Session session;
    private final Drawing figure;
    private final String name;
    private final List<Spinner> sides = new ArrayList<>();
    private int kind;

    public FigureDialog(Session session, Drawing figure, String name) {
        super("Export Figure", "Save…");
        this.session = session;
        this.figure = figure;
        this.name = name;
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "pictures.md#export");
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

package org.bregman.ui.dialogs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.bregman.base.Installation;
import org.bregman.figure.export.FigureFormat;
import org.bregman.figure.export.Page;
import org.bregman.figure.export.Paper;
import org.bregman.figure.pictures.Panels;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.support.Decimals;
import org.bregman.io.write.reports.Script;
import org.bregman.model.Item;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Makes a picture a figure for a paper: its settings beside a preview at its true size. They are saved with the item. */
public final class FigureDialog extends FormDialog {
    /** The room for the form and for the preview, which holds a figure of two columns at 96 dots an inch. */
    private static final Point FORM = new Point(390, 570);

    private static final int PREVIEW = 680;

    /** A limit on the longer side of a preview, in pixels. */
    private static final int LARGEST = 3000;

    /** A figure that has no such setting of its own starts with that of the last one. */
    private static final List<String> REMEMBERED = List.of(FigureForm.FORMAT, FigureStyle.SIZE);

    private final Session session;
    private final FigureSource source;
    private final Map<String, String> view;
    private final Scene first;
    private @Nullable FigureForm form;
    private @Nullable Worker worker;
    private @Nullable Label preview;
    private @Nullable Label status;

    /** A page as the screen shows it. */
    private record Drawn(Page page, ImageData image, String note) {}

    public FigureDialog(Session session, FigureSource source) {
        super("Export Figure", "Save…");
        this.session = session;
        this.source = source;
        view = new HashMap<>(source.view());
        REMEMBERED.stream()
                .filter(key -> !Options.text("figure." + key).isEmpty())
                .forEach(key -> view.putIfAbsent(key, Options.text("figure." + key)));
        Map<String, String> alone = new HashMap<>(view);
        alone.replaceAll(
                (key, value) -> key.equals(Panels.SCENARIOS) || key.startsWith(FigureStyle.LIMITS) ? "" : value);
        first = Worker.await(
                "Drawing", () -> source.panels().apply(alone).getFirst().draw(FORM.x, FORM.x));
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "figures.md");
        Composite both = Controls.row(parent, 2, 0, 0);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
        Composite left = Controls.column(both);
        GridDataFactory.fillDefaults().grab(false, true).hint(FORM).applyTo(left);
        form = new FigureForm(left, source, first, view, this::refresh);
        ScrolledComposite sheet = new ScrolledComposite(both, SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(PREVIEW, FORM.y).applyTo(sheet);
        Label picture = new Label(sheet, SWT.CENTER);
        Controls.name(picture, "The preview");
        picture.addListener(
                SWT.Dispose, event -> Optional.ofNullable(picture.getImage()).ifPresent(Image::dispose));
        sheet.setContent(picture);
        sheet.setExpandHorizontal(true);
        sheet.setExpandVertical(true);
        preview = picture;
        Composite tools = Controls.row(both, 2, 0, 0);
        GridDataFactory.fillDefaults().applyTo(tools);
        if (source.options().isPresent()) {
            Controls.button(
                    tools,
                    SWT.PUSH,
                    "Keep and Close",
                    "Keep these settings, to drag the labels in the plot",
                    button -> {
                        if (Windows.attempt(this::keep)) {
                            close();
                        }
                    });
            Controls.button(
                    tools,
                    SWT.PUSH,
                    "Copy as Command",
                    "A command that makes this figure again",
                    button -> Windows.attempt(this::copy));
        }
        Label note = new Label(both, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(PREVIEW, convertHeightInCharsToPixels(2))
                .applyTo(note);
        status = note;
        worker = new Worker(parent, "Drawing the preview");
        refresh();
    }

    private FigureFormat format() {
        return Stream.of(FigureFormat.values())
                .filter(format -> format.ending().equals(view.get(FigureForm.FORMAT)))
                .findFirst()
                .orElse(FigureFormat.PDF);
    }

    private void refresh() {
        Map<String, String> chosen = Map.copyOf(view);
        FigureFormat format = format();
        int dots = Display.getCurrent().getDPI().x;
        Objects.requireNonNull(worker).run(() -> drawn(page(chosen, format), dots), this::show, message -> {
            say(message);
            allow(false);
        });
    }

    private Page page(Map<String, String> chosen, FigureFormat format) {
        FigureStyle style = new FigureStyle(chosen);
        style.check();
        return format.page(source.panels().apply(chosen), style);
    }

    private static Drawn drawn(Page page, int dots) {
        Paper paper = page.paper();
        double shown = Math.min(dots, 72 * LARGEST / Math.max(paper.width(), paper.height()));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            FigureFormat.PNG.write(new Page(paper.at(shown), page.shapes(), page.scenes()), png);
        } catch (IOException e) {
            return new Drawn(
                    page,
                    new ImageData(1, 1, 1, new PaletteData(new RGB(255, 255, 255))),
                    "There is no preview: " + e.getMessage() + ".");
        }
        String size = Decimals.digits(paper.width() * 25.4 / 72, 3) + " by "
                + Decimals.digits(paper.height() * 25.4 / 72, 3) + " mm, with labels of "
                + Decimals.digits(paper.fontSize(), 3) + " pt. "
                + (shown < dots ? "The preview is smaller." : "This is its true size at " + dots + " dots an inch.");
        return new Drawn(
                page,
                new ImageData(new ByteArrayInputStream(png.toByteArray())),
                page.notes().stream().findFirst().orElse(size));
    }

    private void show(Drawn drawn) {
        Label picture = Objects.requireNonNull(preview);
        Optional<Image> old = Optional.ofNullable(picture.getImage());
        picture.setImage(new Image(picture.getDisplay(), drawn.image));
        old.ifPresent(Image::dispose);
        ((ScrolledComposite) picture.getParent()).setMinSize(drawn.image.width, drawn.image.height);
        Objects.requireNonNull(form).offerNames(drawn.page.scenes());
        say(drawn.note);
        allow(true);
    }

    private void say(String text) {
        Controls.setText(Objects.requireNonNull(status), text);
    }

    /** Saves the figure's own settings. Which picture it is remains the plot's choice. */
    private void keep() {
        FigureStyle style = new FigureStyle(view);
        style.check();
        Paper.of(style, format());
        REMEMBERED.forEach(key -> Options.set("figure." + key, view.getOrDefault(key, "")));
        Map<String, String> changed = new HashMap<>(view);
        changed.remove("picture");
        session.activeInput()
                .filter(input -> source.options().isPresent())
                .ifPresent(input -> session.editItem(input, "Set up the figure", null, item -> item.withView(changed)));
    }

    private void copy() {
        keep();
        Item item = session.activeItem().orElseThrow().withView(view);
        List<Item> items = Stream.concat(
                        Stream.of(item), Panels.others(view, session.workspace().items()).stream())
                .toList();
        List<String> options =
                new ArrayList<>(List.of("--scenario=" + item.name(), "--output=figure." + format().ending()));
        options.addAll(source.options().orElseThrow());
        Controls.copy(Worker.await(
                "Copying", () -> new Script(Installation.launcher()).withWorkspace("plot", items, options)));
        say("Copied a command for a shell such as bash or zsh.");
    }

    @Override
    protected void accept() {
        keep();
        Map<String, String> chosen = Map.copyOf(view);
        FigureFormat format = format();
        Path file = session.store
                .files()
                .toSave("Export Figure", source.name() + "." + format.ending(), format.title(), format.ending())
                .orElseThrow(CancellationException::new);
        FigureFormat named = FigureFormat.of(file).orElse(format);
        Windows.say(Worker.await("Drawing the figure", () -> {
            named.write(page(chosen, named), file);
            return "Saved " + file + ".";
        }));
    }
}

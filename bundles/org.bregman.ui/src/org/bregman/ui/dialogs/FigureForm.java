package org.bregman.ui.dialogs;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.Wording;
import org.bregman.figure.export.FigureFormat;
import org.bregman.figure.export.Paper;
import org.bregman.figure.pictures.Panels;
import org.bregman.figure.pictures.SavedZoom;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.figure.scene.Lettering;
import org.bregman.figure.scene.Scene;
import org.bregman.ui.widgets.Controls;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The settings of a figure as fields. Each writes its key at once. */
final class FigureForm {
    /** The view setting that remembers the kind of file. */
    static final String FORMAT = "format";

    private static final int FIELD = 150;
    private static final int LIST = 72;

    private final Map<String, String> view;
    private final Runnable changed;
    private final Composite form;
    private final Set<String> named = new HashSet<>();

    /** The scene is the first panel's, and tells which axes and names there are. */
    FigureForm(Composite parent, FigureSource source, Scene scene, Map<String, String> view, Runnable changed) {
        this.view = view;
        this.changed = changed;
        form = Controls.scrolled(parent, 3);
        choice(
                "Format",
                FORMAT,
                Stream.of(FigureFormat.values()).map(FigureFormat::title).toList(),
                Stream.of(FigureFormat.values()).map(FigureFormat::ending).toList());
        Controls.label(form, "Size and font");
        field(FigureStyle.SIZE, Paper.COLUMN, "The size, in mm, cm, in or pt; bare numbers are pixels", 1);
        field(FigureStyle.FONT_SIZE, Paper.USUAL_FONT_SIZE + " pt", "The size of the labels in points", 1);
        choice(
                "Legend",
                FigureStyle.LEGEND,
                List.of("Below", "Right", "None"),
                Stream.of(FigureStyle.LegendPlace.values())
                        .map(FigureStyle.LegendPlace::id)
                        .toList());
        Controls.label(form, "");
        Button math = Controls.button(
                form,
                SWT.CHECK,
                "Typeset $…$ as mathematics",
                "Such as $x_1$ or $\\overleftarrow{CC}(S)$",
                button -> set(FigureStyle.MATH, button.getSelection() ? "true" : ""));
        math.setSelection(new FigureStyle(view).lettering() == Lettering.MATH);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(math);
        for (String axis : scene.axes) {
            label("Axis " + axis);
            field(FigureStyle.TITLE + axis, "Title", "The title of " + axis, 1);
            field(FigureStyle.LIMITS + axis, "from:to", "The range of " + axis + ", like 0:3", 1);
        }
        if (scene.axes.size() == 3) {
            label("Balls' radius");
            field(FigureStyle.RADIUS, "That of the center", "The radius of the balls about the points", 2);
        }
        if (!source.further().isEmpty()) {
            panels(source.further());
        }
        offerNames(List.of(scene));
    }

    /** Adds a field for each result, set or method that has none yet, as another panel may bring. */
    void offerNames(List<Scene> scenes) {
        for (Scene.Subject subject :
                scenes.stream().flatMap(scene -> scene.subjects.stream()).toList()) {
            if (named.add(subject.id())) {
                label(subject.title());
                field(
                        FigureStyle.NAME + subject.id(),
                        "Name",
                        "The name of " + subject.title() + ", which labels it in the picture",
                        2);
                form.requestLayout();
            }
        }
    }

    private void label(String text) {
        Controls.setText(Controls.label(form, ""), Wording.cut(text, 22));
    }

    private void set(String key, String value) {
        view.put(key, value);
        if (key.startsWith(FigureStyle.LIMITS)) {
            view.replaceAll((other, old) -> other.startsWith(SavedZoom.PREFIX) ? "" : old);
        }
        changed.run();
    }

    private void choice(String label, String key, List<String> titles, List<String> values) {
        Controls.label(form, label);
        Combo combo = Controls.choice(form, label, titles, index -> set(key, values.get(index)));
        combo.select(Math.max(0, values.indexOf(view.getOrDefault(key, ""))));
        GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
    }

    private void field(String key, String usual, String name, int columns) {
        Text text = new Text(form, SWT.BORDER);
        text.setText(view.getOrDefault(key, ""));
        text.setMessage(usual);
        text.setToolTipText(LegacyActionTools.escapeMnemonics(name));
        Controls.name(text, name);
        text.addListener(SWT.Modify, event -> set(key, text.getText().strip()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .hint(FIELD / 2, SWT.DEFAULT)
                .applyTo(text);
    }

    private void panels(List<FigureSource.Further> further) {
        Controls.heading(form, "More panels");
        Table list = new Table(form, SWT.CHECK | SWT.BORDER);
        Controls.name(list, "Views and scenarios that stand beside this one");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(FIELD, LIST)
                .applyTo(list);
        for (FigureSource.Further each : further) {
            TableItem item = new TableItem(list, SWT.NONE);
            item.setText(each.title());
            item.setChecked(view.getOrDefault(each.key(), "").lines().anyMatch(each.line()::equals));
        }
        list.addListener(SWT.Selection, event -> {
            for (String key : List.of(Panels.VIEWS, Panels.SCENARIOS)) {
                set(
                        key,
                        IntStream.range(0, further.size())
                                .filter(k -> list.getItem(k).getChecked()
                                        && further.get(k).key().equals(key))
                                .mapToObj(k -> further.get(k).line())
                                .collect(Collectors.joining("\n")));
            }
        });
        label("Arranged as");
        field(FigureStyle.PANELS, "Columns x rows, like 2x1", "The columns and rows of panels", 2);
    }
}

package org.bregman.ui.plot;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Pictures;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Operator;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Painter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;

/** The bar above a plot: which picture, its own choices, the layers, Fit and Export. */
final class PlotTools {
    private final Session session;
    private final PlotView view;
    private final Combo picture;
    private final Combo center;
    private final Button pick;
    private List<Picture> kinds = List.of();

    PlotTools(Session session, Composite parent, PlotView view) {
        this.session = session;
        this.view = view;
        Composite row = Controls.row(parent, 4, 6, 1);
        picture = Controls.choice(
                row,
                "The kind of picture",
                List.of(),
                index -> session.setView(Map.of("picture", kinds.get(index).id())));
        center = Controls.choice(
                row,
                "The center whose balls, or whose existence, is drawn",
                List.of(),
                index -> session.setView(Map.of(
                        "center",
                        index < Operator.FOUR.size() ? Operator.FOUR.get(index).id() : Settings.ALL_CENTERS)));
        Controls.show(picture, !view.isDual());
        pick = Controls.button(
                row, SWT.PUSH, "", "Choose the coordinates or points that the picture is about", button -> pick());
        Stream.of(picture, center, pick).forEach(control -> control.setFont(Painter.font(row)));
        Controls.show(center, false);
        Controls.show(pick, false);
        ToolBar bar = Controls.toolsAtEnd(row);
        Controls.menuTool(bar, "layers", "Layers: choose what is drawn", this::fillLayers);
        Controls.tool(bar, "fit", "Fit the picture to the points (F)", item -> view.fit());
        Controls.tool(bar, "export", "Export this picture as PDF, SVG, PNG or TikZ", item -> view.export());
    }

    private void fillLayers(Menu menu) {
        Settings settings = view.settings();
        for (Settings.Layer layer : Settings.Layer.values()) {
            if (layer.isGroup()
                    || layer.isExtra()
                            && (view.points().dimension() != 2
                                    || settings.layout().isForm())
                            && !settings.shows(layer)) {
                continue;
            }
            Controls.item(menu, SWT.CHECK, layer.title(), () -> session.setView(settings.toggled(layer)))
                    .setSelection(settings.shows(layer));
        }
        Controls.separator(menu);
        Controls.item(
                        menu,
                        SWT.CHECK,
                        "Equal scale on both axes",
                        () -> session.setView(Map.of("equalScale", settings.equalScale() ? "false" : "")))
                .setSelection(settings.equalScale());
    }

    void show(PointTable points, Settings settings) {
        Picture kind = Pictures.chosen(settings, points);
        kinds = Pictures.ALL.stream()
                .filter(each -> settings.offers(each, points))
                .toList();
        Controls.setItems(picture, kinds.stream().map(Picture::title).toList(), kinds.indexOf(kind));
        Stream<String> all = Stream.of("All four").filter(any -> kind.offersAllCenters());
        Controls.setItems(
                center,
                Stream.concat(Operator.FOUR.stream().map(Operator::title), all).toList(),
                kind.offersAllCenters() && settings.isAboutAllCenters()
                        ? Operator.FOUR.size()
                        : Operator.FOUR.indexOf(settings.operator()));
        Controls.show(center, kind.isAboutOneCenter());
        String text = kind.choices(points, settings).stream()
                .findFirst()
                .map(choice -> choice.title() + " " + PictureDialog.numbers(choice.values()) + "…")
                .orElse("");
        if (!text.equals(pick.getText())) {
            pick.setText(text);
            pick.requestLayout();
        }
        Controls.show(pick, !text.isEmpty());
    }

    private void pick() {
        List<Picture.Choice> choices =
                Pictures.chosen(view.settings(), view.points()).choices(view.points(), view.settings());
        new PictureDialog(session, choices).open();
    }
}

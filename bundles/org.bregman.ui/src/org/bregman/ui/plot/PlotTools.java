package org.bregman.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bregman.figure.pictures.Settings;
import org.bregman.model.PointTable;
import org.bregman.solver.Operator;
import org.bregman.ui.plot.PictureDialog.Choice;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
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
    private List<Settings.Kind> kinds = List.of();

    PlotTools(Session session, Composite parent, PlotView view) {
        this.session = session;
        this.view = view;
        Composite row = Controls.row(parent, 4, 6, 4);
        picture = Controls.choice(
                row,
                "The kind of picture",
                List.of(),
                index -> session.setView(Map.of("picture", Settings.id(kinds.get(index)))));
        center = Controls.choice(
                row,
                "The center whose balls, or whose existence, is drawn",
                Operator.FOUR.stream().map(Operator::title).toList(),
                index -> session.setView(
                        Map.of("center", Operator.FOUR.get(index).id())));
        Controls.show(picture, !view.isDual());
        pick = Controls.button(
                row, SWT.PUSH, "", "Choose the coordinates or points that the picture is about", button -> pick());
        Controls.show(center, false);
        Controls.show(pick, false);
        ToolBar bar = Controls.toolsAtEnd(row);
        Controls.menuTool(bar, "layers", "Layers: choose what is drawn", this::fillLayers);
        Controls.tool(bar, "fit", "Fit the picture to the points (F)", item -> view.fit());
        Controls.tool(bar, "export", "Export this picture as SVG, PNG or TikZ", item -> view.export());
    }

    private void fillLayers(Menu menu) {
        Settings settings = view.settings();
        for (Settings.Layer layer : Settings.Layer.values()) {
            if (layer.isExtra()
                    && (view.points().dimension() != 2 || settings.look().isPresent())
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

    private static List<Choice> choices(PointTable points, Settings settings) {
        Settings.Kind kind = settings.kind(points);
        if (kind == Settings.Kind.DUAL && Settings.Kind.PRINCIPAL.fits(points)) {
            return List.of();
        }
        boolean sliced = kind == Settings.Kind.SLICE || kind == Settings.Kind.DUAL && Settings.Kind.SLICE.fits(points);
        if (sliced) {
            return List.of(new Choice(
                    "slice",
                    "Points",
                    List.of("First point", "Second point", "Third point"),
                    settings.slice(points.count()),
                    points.count()));
        }
        Choice axes = Choice.axes(settings, points.dimension());
        int variables = (int) Math.sqrt(points.dimension());
        return switch (kind) {
            case ELLIPSES ->
                variables == 2
                        ? List.of()
                        : List.of(new Choice(
                                "axes",
                                "Axes",
                                List.of("Variable across", "Variable upwards"),
                                settings.axes(variables),
                                variables));
            case PLANE, DUAL -> List.of(axes);
            case MAP ->
                List.of(
                        new Choice(
                                "moving",
                                "Point",
                                List.of("Point that moves"),
                                new int[] {settings.moving(points.count())},
                                points.count()),
                        axes);
            default -> List.of();
        };
    }

    void show(PointTable points, Settings settings) {
        Settings.Kind kind = settings.kind(points);
        kinds = Arrays.stream(Settings.Kind.values())
                .filter(each -> settings.offers(each, points))
                .toList();
        Controls.setItems(picture, kinds.stream().map(Settings.Kind::title).toList(), kinds.indexOf(kind));
        Controls.setItems(center, List.of(center.getItems()), Operator.FOUR.indexOf(settings.operator()));
        Controls.show(center, kind == Settings.Kind.SPACE || kind == Settings.Kind.MAP);
        String text = choices(points, settings).stream()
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
        List<Choice> choices = choices(view.points(), view.settings());
        new PictureDialog(session, choices).open();
    }
}

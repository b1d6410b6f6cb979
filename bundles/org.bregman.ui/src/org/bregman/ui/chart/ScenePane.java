package org.bregman.ui.chart;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Layout;
import org.bregman.figure.scene.Legend;
import org.bregman.figure.scene.Lettering;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Palette;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.jspecify.annotations.Nullable;

/** Shows a scene: SWTChart draws the axes and the grid, the scene is painted over them, and the legend stands below. */
public final class ScenePane extends Composite {
    /** The axes' labels change the plot's size a little; only a larger change calls for a new scene. */
    private static final int SLACK = 16;

    private static final double MILLISECONDS_A_NOTCH = 80;

    private final Chart chart = Palette.own(Controls.filling(new Chart(this, SWT.NONE)));
    private final Canvas legend = Palette.own(new Canvas(this, SWT.DOUBLE_BUFFERED));
    private final Font font = Painter.font(this);
    private @Nullable Scene scene;
    private @Nullable Viewport viewport;
    private @Nullable List<Shape> shapes;
    private Set<Integer> selected = Set.of();
    private List<Scene.Curve> overlay = List.of();
    private Optional<Marker> highlighted = Optional.empty();

    /** Whether the scene is of an earlier state, and is only kept until the next one is ready. */
    private boolean outdated;

    private boolean isLegendNeeded;
    private boolean equalScale;
    private boolean adjusting;
    private int lastWheel;
    private String uprightTitle = "";

    /** The callback asks for a new scene when the room for it has changed. */
    public ScenePane(Composite parent, Runnable resized) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(Palette.own(this));
        GridDataFactory.fillDefaults().hint(10, 0).applyTo(legend);
        Stream.of(this, chart, legend, Palette.own(area()))
                .forEach(control -> control.setBackground(Palette.of(Ink.PAPER)));
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTick().setForeground(Palette.of(Ink.MUTED));
            axis.getTick().setFont(font);
            axis.getTitle().setForeground(Palette.of(Ink.TEXT));
            axis.getTitle().setFont(font);
            axis.getGrid().setForeground(Palette.of(Ink.GRID));
            axis.getGrid().setStyle(LineStyle.SOLID);
            axis.getTick()
                    .setFormat(new TickFormat(() -> scene().filter(shown ->
                                    axis.getDirection() == IAxis.Direction.X ? shown.logAcross : shown.logUpwards)
                            .isPresent()));
        }
        chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                paintScene(event.gc);
            }

            @Override
            public boolean drawBehindSeries() {
                return false;
            }
        });
        chart.addPaintListener(event -> paintUprightTitle(event.gc));
        Controls.name(area(), "The picture");
        Controls.showFocus(area());
        Controls.letTabLeave(area());
        legend.addPaintListener(event -> {
            event.gc.setFont(font);
            Painter.paint(event.gc, legend().shapes());
        });
        area().addListener(SWT.Resize, event -> {
            if (!adjusting) {
                getDisplay().asyncExec(() -> {
                    if (!isDisposed()) {
                        adjust();
                        if (isMisfit()) {
                            resized.run();
                        }
                    }
                });
            }
        });
        clear();
    }

    private boolean isMisfit() {
        return scene == null
                || Math.abs(scene.viewport().width() - plotSize().x) > SLACK
                || Math.abs(scene.viewport().height() - plotSize().y) > SLACK;
    }

    /** The control on which the scene is drawn, and whose pixels the viewport counts. */
    public Control area() {
        return (Control) chart.getPlotArea();
    }

    public Point plotSize() {
        Point size = area().getSize();
        return new Point(Math.max(40, size.x), Math.max(40, size.y));
    }

    public Optional<Scene> scene() {
        return Optional.ofNullable(scene);
    }

    /** The axes stretch with the area at once, and so does this, so that the picture never stands against other axes than its own. */
    public Viewport viewport() {
        Viewport known = Objects.requireNonNull(viewport);
        if (known.width() != plotSize().x || known.height() != plotSize().y) {
            known = known.resized(plotSize().x, plotSize().y, false);
            viewport = known;
            shapes = null;
        }
        return known;
    }

    /** In a low pane the legend gives way to the picture. */
    private Legend legend() {
        return Legend.within(
                scene().map(Scene::legend).orElse(List.of()),
                Math.max(100, getSize().x),
                isLegendNeeded ? getSize().y / 2 : (getSize().y - 110) / 4,
                scene().map(shown -> shown.style().lettering()).orElse(Lettering.PLAIN),
                false);
    }

    /** Gives the legend up to half the pane, for a chart that cannot be read without it. */
    public ScenePane withWholeLegend() {
        isLegendNeeded = true;
        return this;
    }

    /** Pales the scene until the next one is shown. */
    public void outdate() {
        outdated = true;
        area().redraw();
    }

    public boolean isOutdated() {
        return outdated;
    }

    /** Puts a halo behind the center that has this marker. */
    public void highlight(Optional<Marker> marker) {
        highlighted = marker;
        shapes = null;
        area().redraw();
    }

    public Optional<Marker> highlighted() {
        return highlighted;
    }

    public void clear() {
        scene = null;
        shapes = null;
        adjust();
    }

    /** Returns whether the scene was drawn for about the room that there is. */
    public boolean show(Scene next, boolean equal) {
        scene = next;
        outdated = false;
        legend.setToolTipText(LegacyActionTools.escapeMnemonics(
                next.legend().stream().map(Scene.Key::text).collect(Collectors.joining("\n"))));
        overlay = List.of();
        equalScale = equal;
        viewport = next.viewport();
        shapes = null;
        adjust();
        return !isMisfit();
    }

    /** Shows the present scene through another viewport, until a new one is ready. */
    public void look(Viewport next) {
        viewport = next;
        shapes = null;
        adjust();
    }

    /** Lets the wheel and the keys + and − ask for another viewport, and F for a fit. */
    public void onZoom(Consumer<Viewport> look, Runnable fit) {
        area().addListener(
                        SWT.MouseWheel,
                        event -> scene().ifPresent(shown ->
                                look.accept(viewport().zoomed(Math.pow(1.2, notches(event)), event.x, event.y))));
        area().addListener(SWT.KeyDown, event -> {
            switch (event.character) {
                case 'f', 'F' -> fit.run();
                case '+', '=', '-' ->
                    scene().ifPresent(shown -> look.accept(viewport()
                            .zoomed(event.character == '-' ? 1 / 1.2 : 1.2, plotSize().x / 2, plotSize().y / 2)));
                default -> {}
            }
        });
    }

    /** A wheel's notch is three lines. A trackpad of macOS sends a stream of small events, which count by the time between them. */
    private double notches(Event event) {
        double share = Util.isMac() ? Math.clamp((event.time - lastWheel) / MILLISECONDS_A_NOTCH, 0, 1) : 1;
        lastWheel = event.time;
        return share * Math.clamp(event.count / 3.0, -1, 1);
    }

    public void select(Set<Integer> points) {
        selected = points;
        shapes = null;
        area().redraw();
    }

    /** Draws more curves over the scene, until the next one is shown. */
    public void overlay(List<Scene.Curve> curves) {
        overlay = curves;
        area().redraw();
    }

    private void adjust() {
        adjusting = true;
        GridData data = (GridData) legend.getLayoutData();
        int height = scene().filter(shown -> !shown.legend().isEmpty()).isPresent() ? legend().height() : 0;
        if (height != data.heightHint) {
            data.heightHint = height;
            layout();
        }
        Viewport wanted = viewport;
        for (int round = 0; round < 3 && setAxes(wanted); round++) {
            shapes = null;
        }

        adjusting = false;
        area().redraw();
        legend.redraw();
    }

    /** Returns whether anything changed, which may in turn have changed the plot's size. */
    private boolean setAxes(@Nullable Viewport wanted) {
        boolean axes = scene().filter(Scene::hasAxes).isPresent();
        Viewport v = wanted == null
                ? new Viewport(0, 1, 0, 1, 1, 1)
                : wanted.resized(plotSize().x, plotSize().y, equalScale);
        viewport = v;
        String across = scene().map(shown -> shown.style().lettering().unset(shown.xTitle()))
                .orElse("");
        boolean changed = !fits(chart.getAxisSet().getXAxis(0), axes, across, v.left(), v.right())
                || !fits(chart.getAxisSet().getYAxis(0), axes, "\u00a0", v.bottom(), v.top());
        if (changed) {
            chart.suspendUpdate(true);
            setAxis(chart.getAxisSet().getXAxis(0), axes, across, v.left(), v.right());
            setAxis(chart.getAxisSet().getYAxis(0), axes, "\u00a0", v.bottom(), v.top());
            chart.suspendUpdate(false);
        }
        String title = scene().map(shown -> shown.style().lettering().unset(shown.yTitle()))
                .orElse("");
        if (changed || !title.equals(uprightTitle)) {
            uprightTitle = title;
            chart.redraw();
        }
        return changed;
    }

    private static boolean fits(IAxis axis, boolean visible, String title, double from, double to) {
        return axis.getTick().isVisible() == visible
                && (!visible
                        || axis.getTitle().getText().equals(title)
                                && axis.getRange().lower == from
                                && axis.getRange().upper == to);
    }

    private static void setAxis(IAxis axis, boolean visible, String title, double from, double to) {
        axis.getTick().setVisible(visible);
        axis.getTitle().setVisible(visible);
        axis.getGrid().setStyle(visible ? LineStyle.SOLID : LineStyle.NONE);
        if (visible) {
            axis.getTitle().setText(title);
            axis.setRange(new Range(from, to));
        }
    }

    /** SWTChart would rotate an image of the text, which smears on a dense screen; it only keeps the room. */
    private void paintUprightTitle(GC gc) {
        Rectangle plot = area().getBounds();
        gc.setFont(font);
        gc.setForeground(Palette.of(Ink.TEXT));
        String title = uprightTitle;
        int room = chart.getSize().y - 4;
        for (int kept = title.length() - 1; kept > 1 && gc.stringExtent(title).x > room; kept--) {
            title = uprightTitle.substring(0, kept) + "…";
        }
        int length = gc.stringExtent(title).x;
        Transform turn = new Transform(gc.getDevice());
        turn.translate(5, Math.max(length + 2, plot.y + (plot.height + length) / 2f));
        turn.rotate(-90);
        gc.setTransform(turn);
        gc.drawString(title, 0, 0, true);
        gc.setTransform(null);
        turn.dispose();
    }

    private void paintScene(GC gc) {
        if (scene == null) {
            return;
        }
        Viewport now = viewport();
        if (shapes == null) {
            shapes = Layout.of(scene, now, selected, highlighted);
        }
        gc.setFont(font);
        Painter.paint(gc, shapes);
        Painter.paint(gc, Layout.of(overlay, viewport()));
        Controls.paintFocus(area(), gc);
        if (outdated) {
            Painter.paint(gc, List.of(Shape.rectangle(0, 0, now.width(), now.height(), Pen.fill(Ink.PAPER, 0.55))));
        }
    }
}

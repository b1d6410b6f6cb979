package org.bregman.ui.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.base.InputException;
import org.bregman.figure.drawing.Overlay;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.study.ChosenFunction;
import org.bregman.study.Comparison;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.dialogs.FigureDialog;
import org.bregman.ui.dialogs.FigureSource;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;

/** A picture that needs no single solved scenario: several side by side, or the points of one whose function cannot be had. */
public final class OverlayPage extends Composite {
    private final Session session;
    private final Banner banner = new Banner(this);
    private final ScenePane pane = Controls.filling(new ScenePane(this, this::refresh).withWholeLegend());
    private final Worker worker = new Worker(this, "Drawing the scenarios");
    private Optional<Overlay> shown = Optional.empty();

    OverlayPage(Session session, Composite parent, IWorkbenchPartSite site) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        pane.onZoom(pane::look, this::refresh);
        pane.area()
                .addListener(
                        SWT.MouseMove,
                        event -> pane.area()
                                .setToolTipText(pane.scene()
                                        .flatMap(scene -> scene.markAt(pane.viewport(), event.x, event.y))
                                        .map(mark -> LegacyActionTools.escapeMnemonics(
                                                mark.details().get()))
                                        .orElse(null)));
        ContextMenu.install(site, pane.area(), menu -> {
            menu.item("&Fit", this::refresh);
            menu.item("&Export Figure…", this::export);
        });
        session.sideBySide.changed.on(this, this::refresh);
        session.solving.changed.on(this, this::refresh);
        refresh();
    }

    /** The active scenario, if its function is that of a plug-in which is not installed. */
    static Optional<Scenario> withoutFunction(Session session) {
        return session.active()
                .filter(scenario -> session.solving.state() instanceof Solving.Stopped
                        && scenario.function().formula().isEmpty()
                        && ChosenFunction.descriptor(scenario.function()).isEmpty());
    }

    public ScenePane pane() {
        return pane;
    }

    private void refresh() {
        List<Comparison> results = session.sideBySide.results();
        Optional<Scenario> bare = withoutFunction(session).filter(scenario -> !session.sideBySide.isOn());
        shown = Optional.empty();
        if (results.isEmpty() && bare.isEmpty()) {
            worker.cancel();
            pane.clear();
            banner.say(session.sideBySide.isBusy() ? "Solving…" : session.sideBySide.remark());
            return;
        }
        String why =
                bare.isPresent() && session.solving.state() instanceof Solving.Stopped stopped ? stopped.message() : "";
        Point size = pane.plotSize();
        worker.run(
                () -> {
                    Overlay overlay = bare.map(OverlayPage::ofPoints)
                            .orElseGet(() -> new Overlay(results.stream()
                                    .map(each -> new Overlay.Member(
                                            each.scenario().name(),
                                            each.scenario().points(),
                                            each.results()))
                                    .toList()));
                    return Map.entry(overlay, overlay.draw(size.x, size.y));
                },
                drawn -> {
                    if (why.isEmpty()) {
                        banner.clear();
                    } else {
                        banner.say(why);
                    }
                    shown = Optional.of(drawn.getKey());
                    pane.show(
                            drawn.getValue(),
                            drawn.getKey().members().getFirst().points().dimension() > 1);
                },
                fault -> {
                    pane.clear();
                    banner.say(why.isEmpty() ? fault : why);
                });
    }

    private static Overlay ofPoints(Scenario scenario) {
        PointTable points = PreparedPoints.of(scenario.points()).table();
        points.values();
        return new Overlay(List.of(
                new Overlay.Member(ChosenFunction.nameOf(scenario.function()) + ", not installed", points, List.of())));
    }

    void export() {
        new FigureDialog(
                        session,
                        FigureSource.of(
                                "scenarios",
                                shown.orElseThrow(() -> new InputException("There is no picture to export.")),
                                Map.of()))
                .open();
    }
}

package org.bregman.ui.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bregman.base.InputException;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Pictures;
import org.bregman.figure.pictures.SavedZoom;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.study.Result;
import org.bregman.study.Study;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.dialogs.FigureDialog;
import org.bregman.ui.dialogs.FigureSource;
import org.bregman.ui.session.HostValues;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.session.PartIds;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.views.LiveView;
import org.bregman.ui.views.RacePage;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The live picture of the active scenario. The Dual Plot is the same view, held to the dual space. */
public final class PlotView extends LiveView {
    /** The settings that decide what part of a picture is shown. */
    private static final Pattern FRAMING = Pattern.compile("axes|slice|equalScale|radius|(limits|zoom)\\..*");

    private @Nullable ScenePane pane;
    private @Nullable PlotTools tools;
    private @Nullable PlotGestures gestures;
    /** The framing that the user has chosen by zooming, panning or dragging; empty to fit the content. */
    private Optional<Scene.Framing> framing = Optional.empty();
    /** Settings that are changing under the mouse, and are recorded when it is let go. */
    private Map<String, String> passing = Map.of();

    private List<Object> subject = List.of();

    private record Zoom(List<Object> subject, Optional<Scene.Framing> framing) {}

    /** By the editor that they belong to. */
    private final Map<Object, Zoom> zooms = new HashMap<>();

    /** How often in a row a scene has been drawn again because its axes and legend changed the room for it. */
    private int refits;

    /** The points of the last solution, which are those that the picture is of. */
    private PointLayout layout = PointLayout.VECTOR;

    private PointTable points = PointTable.typed("0");

    private Picture drawnPicture = Pictures.PLANE;
    /** The study of the scene on the screen, whose marks the mouse takes hold of. */
    private Optional<Study> sceneStudy = Optional.empty();

    private @Nullable ItemInput sceneInput;

    private Settings drawn = new Settings(Map.of());

    public PlotView(Session session) {
        super(session);
    }

    public ScenePane pane() {
        return Objects.requireNonNull(pane);
    }

    boolean isDual() {
        return getSite().getId().equals(PartIds.DUAL_PLOT);
    }

    @Override
    protected void create(Composite parent) {
        tools = new PlotTools(session, parent, this);
        pane = Controls.filling(new ScenePane(parent, this::refresh));
        banner().floatOver(pane());
        gestures = new PlotGestures(session, this);
        new Imports(session).acceptDrops(pane().area());
        session.selectionChanged.on(parent, () -> {
            pane().select(session.selection());
            publish();
        });
        Runnable highlight = () -> pane().highlight(session.result().map(Marker::of));
        session.resultChanged.on(parent, highlight);
        highlight.run();
        ContextMenu.install(getSite(), pane().area(), menu -> {
            menu.item("&Fit", this::fit);
            menu.item("&Export Figure…", this::export);
        });
        session.changed.on(parent, () -> {
            if (!settings().equals(drawn) || !subject().equals(subject)) {
                refresh();
            }
        });
    }

    @Override
    protected Optional<RacePage> createRacePage(Composite parent) {
        return isDual() ? Optional.empty() : Optional.of(new PathsPage(session, parent, getSite(), this::publish));
    }

    @Override
    protected Optional<Composite> createSideBySide(Composite parent) {
        return isDual() ? Optional.empty() : Optional.of(new OverlayPage(session, parent, getSite()));
    }

    @Override
    protected boolean needsSideBySide() {
        return super.needsSideBySide() || OverlayPage.withoutFunction(session).isPresent();
    }

    @Override
    protected List<?> selection() {
        return HostValues.selectedPoints(session);
    }

    /** Saves the picture that is shown. */
    public void export() {
        if (sideBySide().orElse(null) instanceof OverlayPage page) {
            page.export();
            return;
        }
        racePage().ifPresentOrElse(RacePage::export, () -> {
            Solving.Solved solved = session.solving.require();
            new FigureDialog(
                            session,
                            FigureSource.of(
                                    figure(solved),
                                    session.activeItem().orElseThrow(),
                                    session.workspace().items()))
                    .open();
        });
    }

    Settings settings() {
        Map<String, String> values =
                new HashMap<>(session.active().map(Scenario::view).orElse(Map.of()));
        values.putAll(passing);
        if (isDual()) {
            values.put("picture", Pictures.DUAL.id());
        }
        return new Settings(values, layout);
    }

    Optional<Study> sceneStudy() {
        return sceneStudy;
    }

    PointTable points() {
        return points;
    }

    /** The picture that was last drawn. */
    Picture picture() {
        return drawnPicture;
    }

    /** What a framing belongs to. When any of it changes, the picture is fitted again, or gets its saved zoom. */
    private List<Object> subject() {
        return session.active()
                .<List<Object>>map(s -> List.of(
                        System.identityHashCode(session.activeInput().orElseThrow()),
                        s.function().id(),
                        s.function().conjugate(),
                        points.dimension(),
                        s.points().preparation(),
                        Pictures.chosen(settings(), points),
                        s.view().entrySet().stream()
                                .filter(entry -> FRAMING.matcher(entry.getKey()).matches())
                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))))
                .orElse(List.of());
    }

    /** The picture as it is shown, for export. */
    public Figure figure(Solving.Solved solved) {
        return figure(solved, settings());
    }

    private Figure figure(Solving.Solved solved, Settings settings) {
        return new Figure(
                solved.study(),
                solved.comparison().centers(),
                settings,
                framing,
                pane().plotSize().x,
                pane().plotSize().y);
    }

    @Override
    protected void show(Solving.Solved solved) {
        draw(solved, UnaryOperator.identity());
    }

    @Override
    protected boolean showSoFar(Solving.Solved partly) {
        draw(
                partly,
                all -> all.soFar(
                        partly.comparison().results().stream().map(Result::kind).toList()));
        return true;
    }

    /** The picture of another item goes. One of this item stays, and is pale unless only its room or its settings have changed. */
    @Override
    protected void outdate() {
        if (sceneInput != session.activeInput().orElse(null)) {
            blank();
        } else if (!(session.solving.state() instanceof Solving.Solved solved
                && sceneStudy.orElse(null) == solved.study())) {
            pane().outdate();
        }
    }

    private void draw(Solving.Solved solved, UnaryOperator<Settings> narrowed) {
        points = solved.study().scenario().points();
        layout = solved.study().layout();
        if (!subject().equals(subject)) {
            // Another scenario's zoom is kept for when that comes to the front again.
            boolean sameItem = !subject.isEmpty()
                    && !subject().isEmpty()
                    && subject.getFirst().equals(subject().getFirst());
            if (!sameItem && !subject.isEmpty()) {
                zooms.put(subject.getFirst(), new Zoom(subject, framing));
            }
            subject = subject();
            framing = subject.stream()
                    .limit(1)
                    .map(zooms::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .filter(zoom -> !sameItem && zoom.subject.equals(subject))
                    .map(Zoom::framing)
                    .orElseGet(() -> SavedZoom.of(figure(solved)));
        }
        drawn = settings();
        Objects.requireNonNull(tools).show(points, drawn);
        Figure figure = figure(solved, narrowed.apply(drawn));
        drawnPicture = Pictures.chosen(drawn, points);
        boolean equal = drawnPicture.hasEqualScale(drawn);
        boolean lacking = isDual() && layout.isForm();
        this.<Scene>compute(
                drafts -> {
                    if (lacking) {
                        throw new InputException(
                                "Distributions and matrices have no dual plot. The Comparison view can show their results in natural coordinates.");
                    }
                    return Pictures.scene(figure, drafts);
                },
                scene -> {
                    sceneStudy = Optional.of(solved.study());
                    sceneInput = session.activeInput().orElse(null);
                    if (!pane().show(scene, equal)
                            && !worker().isBusy()
                            && !pane().plotSize().equals(new Point(figure.width(), figure.height()))
                            && refits++ < 2) {
                        refresh();
                    } else {
                        refits = 0;
                        Objects.requireNonNull(gestures).caughtUp();
                    }
                });
    }

    @Override
    protected void blank() {
        pane().clear();
    }

    /** Whether a new picture is on its way. */
    boolean isDrawing() {
        return session.solving.state() instanceof Solving.Busy || worker().isBusy() && !drawnPicture.hasDrafts();
    }

    /** Keeps the present framing through the edits to come. */
    void hold() {
        framing = pane().scene()
                .map(scene ->
                        new Scene.Framing(pane().viewport(), scene.framing().box()));
    }

    void look(Viewport viewport) {
        pane().look(viewport);
        hold();
        refresh();
    }

    void fit() {
        framing = Optional.empty();
        if (session.solving.state() instanceof Solving.Solved solved
                && SavedZoom.of(figure(solved)).isPresent()) {
            session.setView(SavedZoom.setting(figure(solved)));
        }
        refresh();
    }

    void preview(Map<String, String> settings) {
        passing = settings;
        refresh();
    }

    void commitPreview() {
        Map<String, String> settings = passing;
        passing = Map.of();
        session.setView(settings);
    }

    @Override
    protected void focus() {
        pane().area().forceFocus();
    }

    @Override
    protected String scenarioPage() {
        return "pictures.md";
    }
}

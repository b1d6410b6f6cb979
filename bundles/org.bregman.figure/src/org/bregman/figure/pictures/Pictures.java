package org.bregman.figure.pictures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bregman.base.Wording;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.work.Effort;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;
import org.bregman.study.ResultKind;

/** The pictures that there are. */
public final class Pictures {
    public static final Picture PLANE = new CoordinatePicture();
    public static final Picture DUAL = new DualPicture();

    /** In the order of the menu. */
    public static final List<Picture> ALL = List.of(
            new LinePicture(),
            PLANE,
            new SpacePicture(),
            new SlicePicture(),
            new PrincipalPicture(),
            new TernaryPicture(),
            new ProfilePicture(),
            DUAL,
            new MapPicture(),
            new BarPicture(),
            new HalfPlanePicture(),
            new DensityPicture(),
            new EllipsePicture(),
            new BlochPicture());

    /** A limit: the curves of a picture may cost as much as so many results. */
    private static final int RESULTS_WORTH = 4;

    private Pictures() {}

    public static Optional<Picture> of(String id) {
        return ALL.stream().filter(picture -> picture.id().equals(id)).findFirst();
    }

    /** The picture that was chosen if it fits, and otherwise the first that does. */
    public static Picture chosen(Settings settings, PointTable points) {
        Stream<Picture> byRank = ALL.stream().sorted(Comparator.comparingInt(Picture::rank));
        return Stream.concat(of(settings.values().getOrDefault("picture", "")).stream(), byRank)
                .filter(picture -> settings.offers(picture, points))
                .findFirst()
                .orElseThrow();
    }

    /** A figure that can be drawn at any size. */
    public static Drawing drawing(Figure f) {
        return (width, height) ->
                scene(new Figure(f.study(), f.centers(), f.settings(), f.framing(), width, height), draft -> {});
    }

    /** Draws a figure. A slow picture also hands over rough versions on the way. */
    public static Scene scene(Figure figure, Consumer<Scene> drafts) {
        FigureStyle style = figure.settings().style();
        return style.drawn(
                figure.framing(),
                framing ->
                        unstyled(figure.with(figure.settings(), framing), draft -> drafts.accept(draft.styled(style))));
    }

    private static Scene unstyled(Figure figure, Consumer<Scene> drafts) {
        Picture picture = chosen(figure.settings().under(figure.study().layout()), figure.table());
        Consumer<Scene> finishing = draft -> drafts.accept(finished(figure, draft));
        long effort = RESULTS_WORTH
                * Effort.forResult(
                        (long) figure.points().length * figure.table().dimension());
        return figure.study()
                .with(analysis -> finished(
                        figure,
                        Effort.within(effort, () -> picture.draw(figure, analysis, finishing))
                                .orElseGet(() -> withoutCurves(picture, figure, analysis))));
    }

    private static Scene withoutCurves(Picture picture, Figure f, Analysis analysis) {
        Figure bare = f.with(f.settings().withoutCurves(), f.framing());
        Scene scene = picture.draw(bare, analysis, draft -> {});
        scene.key("No curves: this function is too slow to trace here", null);
        return scene;
    }

    private static Scene finished(Figure figure, Scene scene) {
        scene.labelled = figure.settings().shows(Settings.Layer.LABELS);
        scene.heading = Wording.cut(figure.study().function().title(), 48);
        List<Scene.Subject> sets = List.copyOf(scene.subjects);
        scene.subjects.clear();
        for (ResultKind kind : ResultKind.all()) {
            Marker marker = Marker.of(kind);
            if (scene.legend.stream().anyMatch(key -> marker.equals(key.marker()))) {
                scene.offer(kind.id(), kind.title(), marker);
            }
        }
        scene.subjects.addAll(sets);
        return scene;
    }
}

package org.bregman.figure.pictures;

import java.util.List;
import java.util.function.Consumer;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.PicturePlane;
import org.bregman.figure.drawing.PlaneDrawing;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Scene;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;

/** The plane through three of the points. */
final class SlicePicture extends Picture {
    SlicePicture() {
        super("slice", "Slice through 3 points", 50, Scale.CHOSEN);
    }

    static boolean fits(PointTable points) {
        return points.dimension() >= 3 && points.count() >= 3;
    }

    static Choice three(PointTable points, Settings settings) {
        return new Choice(
                "slice",
                "Points",
                List.of("First point", "Second point", "Third point"),
                settings.slice(points.count()),
                points.count());
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.VECTOR && fits(points);
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        return new PlaneDrawing(figure, PicturePlane.slice(figure, false).orElseThrow()).draw();
    }

    @Override
    public List<Choice> choices(PointTable points, Settings settings) {
        return List.of(three(points, settings));
    }

    @Override
    public int spareDigits(int dimension) {
        return 5;
    }
}

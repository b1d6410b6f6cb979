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

/** The plane of two coordinates, through the first point. */
final class CoordinatePicture extends Picture {
    CoordinatePicture() {
        super("plane", "Coordinate plane", 60, Scale.CHOSEN);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.VECTOR && points.dimension() >= 2;
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        return new PlaneDrawing(figure, PicturePlane.alongAxes(figure, false, 0)).draw();
    }

    @Override
    public List<Choice> choices(PointTable points, Settings settings) {
        return List.of(Choice.axes(settings, points.dimension()));
    }

    @Override
    public Click click(Settings settings, int count) {
        return new Click.Add(0);
    }
}

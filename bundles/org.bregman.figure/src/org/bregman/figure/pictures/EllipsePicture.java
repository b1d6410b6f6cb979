package org.bregman.figure.pictures;

import java.util.List;
import java.util.function.Consumer;
import org.bregman.figure.drawing.EllipseDrawing;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Scene;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;

/** Matrices, and Gaussians of several variables, as ellipses in two of the variables. */
final class EllipsePicture extends Picture {
    EllipsePicture() {
        super("ellipses", "Ellipses", 90, Scale.CHOSEN);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.GAUSSIAN && points.dimension() >= 6
                || layout == PointLayout.MATRIX && points.dimension() >= 4;
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        return new EllipseDrawing(figure).draw();
    }

    @Override
    public List<Choice> choices(PointTable points, Settings settings) {
        int variables = (int) Math.sqrt(points.dimension());
        return variables == 2
                ? List.of()
                : List.of(new Choice(
                        "axes",
                        "Axes",
                        List.of("Variable across", "Variable upwards"),
                        settings.axes(variables),
                        variables));
    }
}

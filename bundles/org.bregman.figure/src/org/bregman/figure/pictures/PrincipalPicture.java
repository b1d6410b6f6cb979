package org.bregman.figure.pictures;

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

/** The plane in which the points vary most. */
final class PrincipalPicture extends Picture {
    PrincipalPicture() {
        super("principal", "Principal plane", 40, Scale.CHOSEN);
    }

    static boolean fits(PointTable points) {
        return points.dimension() >= 3 && points.count() > 3;
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.VECTOR && fits(points);
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        return new PlaneDrawing(figure, PicturePlane.principal(figure, false).orElseThrow()).draw();
    }

    @Override
    public Click click(Settings settings, int count) {
        return new Click.Deselect();
    }
}

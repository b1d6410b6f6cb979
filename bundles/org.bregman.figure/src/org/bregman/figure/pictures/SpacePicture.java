package org.bregman.figure.pictures;

import java.util.function.Consumer;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.drawing.SpaceDrawing;
import org.bregman.figure.scene.Scene;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;

/** ℝ³, which the mouse turns. */
final class SpacePicture extends Picture {
    SpacePicture() {
        super("space", "3D view", 30, Scale.EQUAL);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.VECTOR && points.dimension() == 3;
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        return new SpaceDrawing(figure, analysis).draw();
    }

    @Override
    public boolean isAboutOneCenter() {
        return true;
    }

    @Override
    public boolean rotates() {
        return true;
    }

    @Override
    public Click click(Settings settings, int count) {
        return new Click.Deselect();
    }
}

package org.bregman.figure.pictures;

import java.util.Optional;
import java.util.function.Consumer;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.PicturePlane;
import org.bregman.figure.drawing.PlaneDrawing;
import org.bregman.figure.scene.Scene;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;

/** Three probabilities as a place in a triangle. */
final class TernaryPicture extends Picture {
    TernaryPicture() {
        super("ternary", "Ternary plot", 20, Scale.EQUAL);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.VECTOR && points.dimension() == 3 && points.areProbabilities();
    }

    @Override
    public Optional<String> need() {
        return Optional.of("it needs three probabilities, which --normalize can make");
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        return new PlaneDrawing(figure, PicturePlane.ternary()).draw();
    }

    @Override
    public boolean keepsSum() {
        return true;
    }
}

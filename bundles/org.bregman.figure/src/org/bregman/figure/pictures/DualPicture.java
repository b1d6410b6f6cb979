package org.bregman.figure.pictures;

import java.util.List;
import java.util.Optional;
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

/** The gradients of the points, in the plane of the dual space that shows most of them. */
final class DualPicture extends Picture {
    DualPicture() {
        super("dual", "Dual space", ON_REQUEST, Scale.CHOSEN);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.VECTOR && points.dimension() >= 2;
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        Optional<PicturePlane> principal =
                PrincipalPicture.fits(figure.table()) ? PicturePlane.principal(figure, true) : Optional.empty();
        PicturePlane plane = principal
                .or(() -> SlicePicture.fits(figure.table()) ? PicturePlane.slice(figure, true) : Optional.empty())
                .orElseGet(() -> PicturePlane.alongAxes(figure, true, 0));
        return new PlaneDrawing(figure, plane).draw();
    }

    @Override
    public List<Choice> choices(PointTable points, Settings settings) {
        return PrincipalPicture.fits(points)
                ? List.of()
                : List.of(
                        SlicePicture.fits(points)
                                ? SlicePicture.three(points, settings)
                                : Choice.axes(settings, points.dimension()));
    }

    @Override
    public int spareDigits(int dimension) {
        return dimension > 2 ? 5 : 0;
    }
}

package org.bregman.figure.pictures;

import java.util.List;
import java.util.function.Consumer;
import org.bregman.figure.drawing.ExistenceMap;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Scene;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;

/** Where one center exists as one point moves. */
final class MapPicture extends Picture {
    MapPicture() {
        super("map", "Existence map", ON_REQUEST, Scale.CHOSEN);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.VECTOR && points.dimension() >= 2;
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        return new ExistenceMap(figure).draw(drafts);
    }

    @Override
    public boolean hasDrafts() {
        return true;
    }

    @Override
    public List<Choice> choices(PointTable points, Settings settings) {
        return List.of(
                new Choice(
                        "moving",
                        "Point",
                        List.of("Point that moves"),
                        new int[] {settings.moving(points.count())},
                        points.count()),
                Choice.axes(settings, points.dimension()));
    }

    @Override
    public boolean isAboutOneCenter() {
        return true;
    }

    @Override
    public boolean offersAllCenters() {
        return true;
    }

    @Override
    public Click click(Settings settings, int count) {
        return new Click.Move(settings.moving(count));
    }
}

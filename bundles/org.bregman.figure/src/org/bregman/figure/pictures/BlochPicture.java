package org.bregman.figure.pictures;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bregman.figure.drawing.Camera;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.SceneMarks;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;

/** States of a qubit in the Bloch ball, where ρ = (I + x σₓ + y σᵧ + z σ_z)/2. The mouse turns it. */
final class BlochPicture extends Picture {
    private static final int STEPS = 96;

    BlochPicture() {
        super("bloch", "Bloch ball", 95, Scale.EQUAL);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return (layout == PointLayout.HERMITIAN || layout == PointLayout.MATRIX)
                && layout.size(points.dimension()) == 2
                && points.rows().stream().allMatch(row -> Math.abs(row.values()[0] + row.values()[3] - 1) < 1e-4);
    }

    /** A matrix of another trace is shown as the state that it is a multiple of. */
    private static double[] vector(double[] rho) {
        return Vectors.times(
                1 / (rho[0] + rho[3]),
                new double[] {rho[1] + rho[2], rho.length > 4 ? rho[6] - rho[5] : 0, rho[0] - rho[3]});
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        Camera camera = Camera.of(
                new double[] {0, 0, 0, 1},
                figure.settings().yaw(),
                figure.settings().pitch());
        Scene scene = new Scene(
                figure.frame(() -> List.of(new double[] {-1.15, -1.15}, new double[] {1.15, 1.15}), true), "", "");
        double[] outline = circle(camera, camera.right(), camera.up());
        scene.curves.add(new Scene.Curve("ball", outline, Pen.fill(Ink.SKY, 0.08), true));
        scene.curves.add(new Scene.Curve("ball", outline, Pen.line(Ink.MUTED, 1.2), true));
        for (int axis = 0; axis < 3; axis++) {
            double[] end = Vectors.unit(3, axis);
            Pen thin = Pen.line(Ink.MUTED, 0.8).faded(0.5);
            scene.add("great circle", thin, List.of(circle(camera, end, Vectors.unit(3, (axis + 1) % 3))));
            double[] tip = camera.place(Vectors.times(1.2, end));
            scene.add(
                    "axis",
                    thin.dashed(4),
                    List.of(Polylines.flatten(List.of(camera.place(Vectors.times(-1, end)), tip))));
            scene.notes.add(new Scene.Note(1.06 * tip[0], 1.06 * tip[1], "xyz".substring(axis, axis + 1)));
        }
        new SceneMarks(
                        figure,
                        scene,
                        figure.summaries(),
                        rho -> rho[0] + rho[3] > 0 ? camera.place(vector(rho)) : null,
                        rho -> Math.abs(rho[0] + rho[3] - 1) > 1e-4)
                .add();
        scene.key("Pure states lie on the sphere", Pen.line(Ink.MUTED, 1.2));
        return scene;
    }

    private static double[] circle(Camera camera, double[] first, double[] second) {
        return Polylines.flatten(IntStream.rangeClosed(0, STEPS)
                .mapToDouble(k -> 2 * Math.PI * k / STEPS)
                .mapToObj(angle ->
                        camera.place(Vectors.plus(Vectors.times(Math.cos(angle), first), Math.sin(angle), second)))
                .toList());
    }

    @Override
    public Optional<String> need() {
        return Optional.of("2 × 2 matrices of trace 1");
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

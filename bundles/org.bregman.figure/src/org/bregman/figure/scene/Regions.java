package org.bregman.figure.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;

/**
 * The outlines of the regions in which a function of the pixel is constant, by marching squares. Each crossing of a
 * border is found by bisection and shared by the regions on both sides, so their edges are smooth and meet.
 */
public final class Regions<T> {
    /** The value at a pixel. */
    public interface Field<T> {
        T at(double px, double py);
    }

    private final Field<T> field;
    private final Viewport viewport;
    private final int columns;
    private final int rows;
    private final int halvings;
    private final List<T> nodes = new ArrayList<>();
    private final Map<Integer, double[]> crossings = new HashMap<>();

    /** Samples the field about so many pixels apart. */
    public Regions(Field<T> field, Viewport viewport, int size, int halvings) {
        this.field = field;
        this.viewport = viewport;
        this.halvings = halvings;
        columns = Math.ceilDiv(viewport.width(), size) + 3;
        rows = Math.ceilDiv(viewport.height(), size) + 3;
        for (int node = 0; node < columns * rows; node++) {
            Checkpoint.pass();
            nodes.add(isRim(node) ? null : field.at(pixel(node)[0], pixel(node)[1]));
        }
    }

    /** A rim of nodes with no value lies on the viewport's edge, and closes every outline. */
    private boolean isRim(int node) {
        return node % columns == 0
                || node % columns == columns - 1
                || node / columns == 0
                || node / columns == rows - 1;
    }

    private double[] pixel(int node) {
        return new double[] {
            Math.clamp((node % columns - 1.0) / (columns - 3), 0, 1) * viewport.width(),
            Math.clamp((node / columns - 1.0) / (rows - 3), 0, 1) * viewport.height()
        };
    }

    private double[] place(double[] pixel) {
        return new double[] {viewport.x(pixel[0]), viewport.y(pixel[1])};
    }

    private static int edge(int a, int b) {
        return 2 * Math.min(a, b) + (Math.abs(a - b) == 1 ? 0 : 1);
    }

    private double[] crossing(int a, int b) {
        return crossings.computeIfAbsent(edge(a, b), key -> {
            double[][] ends = {pixel(Math.min(a, b)), pixel(Math.max(a, b))};
            for (int k = 0; k < halvings && !isRim(a) && !isRim(b); k++) {
                double[] middle = Vectors.centroid(ends);
                ends[field.at(middle[0], middle[1]).equals(nodes.get(Math.min(a, b))) ? 0 : 1] = middle;
            }
            return place(Vectors.centroid(ends));
        });
    }

    /** A piece of outline through one cell, up to the edge where the next piece starts. */
    private record Piece(List<double[]> places, int next) {}

    /** One polygon for all parts of a value's region, joined by seams of no width; empty if the value is nowhere. */
    public double[] outline(T value) {
        Map<Integer, Piece> pieces = new TreeMap<>();
        for (int node = 0; node < columns * (rows - 1); node++) {
            if (node % columns < columns - 1) {
                addPieces(new int[] {node, node + 1, node + 1 + columns, node + columns}, value, pieces);
            }
        }
        DoubleStream.Builder polygon = DoubleStream.builder();
        double[] home = null;
        while (!pieces.isEmpty()) {
            List<double[]> loop = new ArrayList<>();
            for (Piece piece = pieces.remove(pieces.keySet().iterator().next());
                    piece != null;
                    piece = pieces.remove(piece.next())) {
                loop.addAll(piece.places());
            }
            loop.add(loop.get(0));
            if (home == null) {
                home = loop.get(0);
            }
            DoubleStream.concat(Arrays.stream(Polylines.simplify(loop, viewport)), Arrays.stream(home))
                    .forEach(polygon);
        }
        return polygon.build().toArray();
    }

    private void addPieces(int[] cell, T value, Map<Integer, Piece> pieces) {
        for (int k = 0; k < 4; k++) {
            if (!value.equals(nodes.get(cell[k])) || value.equals(nodes.get(cell[(k + 1) % 4]))) {
                continue;
            }
            int back = k;
            while (value.equals(nodes.get(cell[back]))) {
                back = (back + 3) % 4;
            }
            List<double[]> places = new ArrayList<>(List.of(crossing(cell[k], cell[(k + 1) % 4])));
            double[][] all = IntStream.range(0, 4)
                    .filter(l -> !Objects.equals(nodes.get(cell[l]), nodes.get(cell[(l + 1) % 4])))
                    .mapToObj(l -> crossing(cell[l], cell[(l + 1) % 4]))
                    .toArray(double[][]::new);
            if (all.length > 2) {
                places.add(Vectors.centroid(all));
            }
            pieces.put(edge(cell[k], cell[(k + 1) % 4]), new Piece(places, edge(cell[back], cell[(back + 1) % 4])));
        }
    }
}

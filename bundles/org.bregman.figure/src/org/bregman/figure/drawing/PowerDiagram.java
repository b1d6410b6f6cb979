package org.bregman.figure.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;

/**
 * The cells in which each of some affine functions, level − ⟨slope, z⟩, is the least, within a rectangle of the plane.
 * Both Bregman Voronoi diagrams are of this kind, the forward one in the dual space.
 */
record PowerDiagram(List<Edge> edges, List<Vertex> vertices) {
    /** One function, which belongs to a point. */
    record Site(int point, double[] slope, double level) {}

    /** The border between two points' cells. */
    record Edge(int first, int second, double[] from, double[] to) {}

    /** Where three cells meet. */
    record Vertex(int[] points, double[] at) {}

    /** A cell's corner, with the point whose cell is across the side that starts there; −1 for the rectangle. */
    private record Corner(double x, double y, int across) {}

    /** Borders shorter than the tolerance are those of cospherical points, and are left out. */
    static PowerDiagram of(List<Site> sites, double[] low, double[] high, double tolerance) {
        PowerDiagram diagram = new PowerDiagram(new ArrayList<>(), new ArrayList<>());
        // In a shuffled order a cell is cut only a few times, whatever order the points came in.
        List<Site> shuffled = new ArrayList<>(sites);
        Collections.shuffle(shuffled, new Random(1));
        for (Site site : sites) {
            Checkpoint.pass();
            Corner[] cell = {
                new Corner(low[0], low[1], -1),
                new Corner(high[0], low[1], -1),
                new Corner(high[0], high[1], -1),
                new Corner(low[0], high[1], -1)
            };
            for (int k = 0; k < shuffled.size() && cell.length > 0; k++) {
                cell = cut(cell, site, shuffled.get(k));
            }
            diagram.add(site.point(), cell, tolerance);
        }
        return diagram;
    }

    private static Corner[] cut(Corner[] cell, Site own, Site other) {
        double a = other.slope()[0] - own.slope()[0];
        double b = other.slope()[1] - own.slope()[1];
        // Of equal points the first has the cell.
        double c = a == 0 && b == 0 && other.point() < own.point() ? -1 : other.level() - own.level();
        boolean touched = false;
        for (Corner corner : cell) {
            touched |= a * corner.x() + b * corner.y() > c;
        }
        if (!touched) {
            return cell;
        }
        List<Corner> kept = new ArrayList<>();
        for (int k = 0; k < cell.length; k++) {
            Corner from = cell[k];
            Corner to = cell[(k + 1) % cell.length];
            double here = c - a * from.x() - b * from.y();
            double there = c - a * to.x() - b * to.y();
            if (here >= 0) {
                kept.add(from);
            }
            if (here >= 0 != there >= 0) {
                double t = here / (here - there);
                kept.add(new Corner(
                        from.x() + t * (to.x() - from.x()),
                        from.y() + t * (to.y() - from.y()),
                        here >= 0 ? other.point() : from.across()));
            }
        }
        return kept.toArray(Corner[]::new);
    }

    private void add(int point, Corner[] cell, double tolerance) {
        List<Edge> sides = IntStream.range(0, cell.length)
                .mapToObj(k -> new Edge(point, cell[k].across(), new double[] {cell[k].x(), cell[k].y()}, new double[] {
                    cell[(k + 1) % cell.length].x(), cell[(k + 1) % cell.length].y()
                }))
                .filter(side -> Vectors.distance(side.from(), side.to()) > tolerance)
                .toList();
        for (int k = 0; k < sides.size(); k++) {
            Edge side = sides.get(k);
            int next = sides.get((k + 1) % sides.size()).second();
            if (side.second() > point) {
                edges.add(side);
                if (next > point && next != side.second()) {
                    vertices.add(new Vertex(new int[] {point, side.second(), next}, side.to()));
                }
            }
        }
    }
}

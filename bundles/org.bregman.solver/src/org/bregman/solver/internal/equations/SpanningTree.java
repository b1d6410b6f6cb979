package org.bregman.solver.internal.equations;

import org.bregman.functions.numerics.Vectors;

/**
 * Joins each point to a near one. Differences along these edges keep the digits that differences from one base point
 * would lose when the set has clusters or points of very different sizes.
 *
 * @param child for each edge, its new point; an edge's parent is the root or the child of an earlier edge
 */
public record SpanningTree(int root, int[] child, int[] parent) {

    /** Measured: past this many operations the tree is a star. */
    private static final long AFFORDABLE = 200_000;

    static SpanningTree of(double[][] points) {
        int m = points.length;
        int root = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < m; i++) {
            double size = Vectors.maxAbs(points[i]);
            if (size < smallest) {
                smallest = size;
                root = i;
            }
        }
        int[] child = new int[m - 1];
        int[] parent = new int[m - 1];
        for (int e = 0; e < m - 1; e++) {
            child[e] = e < root ? e : e + 1;
            parent[e] = root;
        }
        SpanningTree tree = new SpanningTree(root, child, parent);
        if (m > 2 && (double) m * m * points[0].length <= AFFORDABLE) {
            tree.shorten(points);
        }
        return tree;
    }

    /** Prim's algorithm. */
    private void shorten(double[][] points) {
        double[] length = Vectors.filled(child.length, Double.POSITIVE_INFINITY);
        int last = root;
        for (int e = 0; e < child.length; e++) {
            int nearest = e;
            for (int other = e; other < child.length; other++) {
                double d = 0;
                double[] a = points[child[other]];
                double[] b = points[last];
                for (int j = 0; j < a.length && d < length[other]; j++) {
                    d += Math.abs(a[j] - b[j]);
                }
                if (d < length[other]) {
                    length[other] = d;
                    parent[other] = last;
                }
                if (length[other] < length[nearest]) {
                    nearest = other;
                }
            }
            last = child[nearest];
            int from = parent[nearest];
            child[nearest] = child[e];
            parent[nearest] = parent[e];
            length[nearest] = length[e];
            child[e] = last;
            parent[e] = from;
        }
    }

    /** Given differences along the edges, the largest value at a point less the smallest. */
    public double spread(double[] differences) {
        double[] level = new double[child.length + 1];
        double low = 0;
        double high = 0;
        for (int e = 0; e < child.length; e++) {
            double value = level[parent[e]] + differences[e];
            level[child[e]] = value;
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return high - low;
    }
}

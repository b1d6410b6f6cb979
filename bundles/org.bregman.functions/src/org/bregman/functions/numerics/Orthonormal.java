package org.bregman.functions.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bregman.functions.work.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are made orthonormal one by one, in the inner product ⟨u, H v⟩, by Gram–Schmidt done twice. Unlike the normal
 * equations it keeps its digits where planes are all but parallel, as they are at a tangency.
 */
public final class Orthonormal {
    private final InnerProduct curvature;
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();

    /** Each vector of the basis as a combination of the rows. */
    private final List<double[]> recipes = new ArrayList<>();

    /**
     * The least change of the gradient that lowers each ⟨row, x⟩ by its excess, to first order.
     *
     * @param multipliers the direction as a combination of the rows
     */
    public record Correction(double[] direction, double[] multipliers, double length) {}

    public Orthonormal(InnerProduct curvature) {
        this.curvature = curvature;
    }

    /**
     * Adds a row, unless no more than the given share of its length is new.
     *
     * @return null if it was added, and otherwise the row as a combination of the earlier ones
     */
    public double @Nullable [] add(double[] row, double share) {
        Checkpoint.pass();
        int count = basis.size();
        double[] rest = Vectors.times(curvature.unit(), row);
        double[] recipe = new double[count + 1];
        recipe[count] = curvature.unit();
        double whole = Vectors.dot(rest, curvature.times(rest));
        for (int k = 0; k < 2 * count; k++) {
            double part = Vectors.dot(rest, images.get(k % count));
            Vectors.add(rest, -part, basis.get(k % count));
            double[] earlier = recipes.get(k % count);
            for (int i = 0; i < earlier.length; i++) {
                recipe[i] -= part * earlier[i];
            }
        }
        double length = Math.sqrt(Vectors.dot(rest, curvature.times(rest)));
        if (!(length > share * Math.sqrt(whole))) {
            return Vectors.times(-1 / curvature.unit(), Arrays.copyOf(recipe, count));
        }
        basis.add(Vectors.times(1 / length, rest));
        images.add(curvature.times(basis.getLast()));
        recipes.add(Vectors.times(1 / length, recipe));
        return null;
    }

    /** The direction and the multipliers are for a step of the given length, which may overflow. */
    public Correction correct(double[] excess) {
        double size = Vectors.maxAbs(excess);
        double[] scaled = Vectors.times(1 / Math.max(size, 1e-305), excess);
        double[] parts = Vectors.of(basis.size(), k -> Vectors.dot(recipes.get(k), scaled));
        double length = Vectors.norm(parts);
        double[] direction = new double[basis.getFirst().length];
        double[] multipliers = new double[parts.length];
        for (int k = 0; k < parts.length; k++) {
            Vectors.add(direction, parts[k] / length, basis.get(k));
            Vectors.add(multipliers, parts[k] / length, Arrays.copyOf(recipes.get(k), parts.length));
        }
        return new Correction(direction, multipliers, length * Math.max(size, 1e-305));
    }

    /** How far errors of the excesses can move the corrected point. */
    public double reach(double[] errors) {
        double sum = 0;
        for (int k = 0; k < basis.size(); k++) {
            sum += Vectors.absDot(recipes.get(k), errors) * Vectors.norm(images.get(k));
        }
        return sum;
    }

    /** A Euclidean orthonormal basis of the vectors' span, from as many of the first ones as it takes to have the most. */
    public static List<double[]> basis(List<double[]> vectors, int most) {
        Orthonormal rows = new Orthonormal(InnerProduct.EUCLIDEAN);
        for (int k = 0; k < vectors.size() && rows.basis.size() < most; k++) {
            // A power of two keeps the squares in range, and rounds nothing.
            int exponent = Math.clamp(Math.getExponent(Vectors.maxAbs(vectors.get(k))), -1000, 1000);
            rows.add(Vectors.times(Math.scalb(1.0, -exponent), vectors.get(k)), 1e-12);
        }
        return rows.basis;
    }
}

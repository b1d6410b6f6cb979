package org.bregman.functions.numerics;

import java.util.Arrays;
import org.bregman.functions.work.Checkpoint;

/** Products that keep what each multiplication and addition loses, and so are as good as in twice the precision. */
public final class Compensated {
    private Compensated() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        double lost = 0;
        for (int j = 0; j < a.length; j++) {
            double product = a[j] * b[j];
            double next = sum + product;
            lost += Math.fma(a[j], b[j], -product) + Vectors.lost(sum, product, next);
            sum = next;
        }
        return sum + lost;
    }

    /** W X Wᵀ for a symmetric X. */
    public static double[][] sandwich(double[][] w, double[][] x) {
        double[][] columns = Matrices.transpose(w);
        // Most W are triangles with their columns in another order.
        int[] firstEntry =
                Arrays.stream(columns).mapToInt(Compensated::leadingZeros).toArray();
        double[][] result = Matrices.zeros(w.length, w.length);
        int[] whole = new int[x.length];
        double[] high = new double[x.length];
        double[] low = new double[x.length];
        double[] lost = new double[w.length];
        for (int i = 0; i < w.length; i++) {
            Checkpoint.pass();
            Arrays.fill(high, 0);
            combine(high, low, w[i], x, whole, x.length);
            combine(result[i], lost, high, columns, firstEntry, i + 1);
            Products.addRows(lost, 0, i + 1, low, columns, 0, x.length);
            Vectors.add(result[i], 1, lost);
        }
        return Products.mirrored(result);
    }

    /** Adds Σ c[k] · rows[k] to the first sums, and puts what that loses in place of the losses. A row is 0 before its start. */
    private static void combine(double[] sums, double[] losses, double[] c, double[][] rows, int[] starts, int count) {
        Arrays.fill(losses, 0);
        for (int k = 0; k < c.length; k++) {
            if (starts[k] < count) {
                add(sums, losses, c[k], rows[k], count);
            }
        }
    }

    /** Adds a multiple of the start of a row to some sums, and what that loses to the losses. */
    public static void add(double[] sums, double[] losses, double factor, double[] row, int count) {
        if (factor == 0) {
            return;
        }
        for (int j = 0; j < count; j++) {
            double product = factor * row[j];
            double next = sums[j] + product;
            double taken = next - sums[j];
            losses[j] += Math.fma(factor, row[j], -product) + ((sums[j] - (next - taken)) + (product - taken));
            sums[j] = next;
        }
    }

    private static int leadingZeros(double[] x) {
        int count = 0;
        while (count < x.length && x[count] == 0) {
            count++;
        }
        return count;
    }
}

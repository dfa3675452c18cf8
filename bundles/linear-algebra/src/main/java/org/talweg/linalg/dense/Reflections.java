package org.talweg.linalg.dense;

import org.talweg.linalg.kernel.Elementwise;
import org.talweg.linalg.kernel.Kernels;
import org.talweg.linalg.kernel.ScalarKernels;

/**
 * Folds a few columns of a block into a triangle, with one Householder reflection for each.
 *
 * <p>A reflection needs the inner products of its pivot column with the later ones. The pass that applies one reflection
 * also finds those for the next, so each costs a single pass over what is left of the columns.
 */
final class Reflections {
    /**
     * A pivot column is rescaled unless its sum of squares lies between this and its reciprocal. Its products and ratios
     * with columns of any size from 1e-240 to 1e240 then neither overflow nor underflow.
     */
    private static final double SAFE_SQUARES = 0x1p300;

    private final Kernels kernels;
    private final double[] products;
    private final double[] factors;
    private final double[] taus;
    private final double[] toVs;
    private final double[] scratch = new double[Kernels.SCRATCH_LENGTH];

    Reflections(int width, Kernels kernels) {
        this.kernels = kernels;
        products = new double[width];
        factors = new double[width];
        taus = new double[width];
        toVs = new double[width];
    }

    /** The columns stand below those of the triangle from {@code offset} on. Each is left as the x of its reflection. */
    void fold(double[][] columns, int length, double[][] triangle, int offset) {
        kernels.products(columns, 0, products, length, scratch);
        for (int k = 0; k < columns.length; k++) {
            reflect(triangle[offset + k], offset, columns, k, length);
        }
    }

    /**
     * Applies reflection k to the entries of its {@code row} from {@code from} on, which lie beyond the columns. Takes the products of
     * its x with the block's columns there, and leaves the multiples of x that those columns get.
     */
    void extend(int k, double[] row, int from, double[] numbers) {
        double tau = taus[k];
        double toV = toVs[k];
        for (int j = from; j < row.length; j++) {
            numbers[j] = reflectEntry(row, j, numbers[j], tau, toV);
        }
    }

    /** Takes the product of x with the column below entry j of the row, and returns the multiple of x that it gets. */
    private static double reflectEntry(double[] row, int j, double product, double tau, double toV) {
        double change = -tau * (row[j] + toV * product);
        row[j] += change;
        return change * toV;
    }

    /**
     * Moves column k of the block, x, into its {@code row} of the triangle, whose diagonal entry is a. The reflection is
     * I - tau v v' with v = (1, x / (a - b)) and tau = (b - a) / b, where the new diagonal entry b has the length of
     * (a, x) and the sign of -a, so that nothing cancels. Takes the products of pivot k, and leaves those of k + 1.
     */
    private void reflect(double[] row, int offset, double[][] columns, int k, int length) {
        boolean last = k + 1 == columns.length;
        double unit = isSafe(products[k]) ? 1 : rescale(columns, k, length);
        if (unit == 0) {
            taus[k] = 0;
            toVs[k] = 0;
            if (!last) {
                kernels.products(columns, k + 1, products, length, scratch);
            }
            return;
        }
        // A length that is rounded to a few subnormal bits would make a reflection that is not orthogonal.
        double lift = Math.max(Math.abs(row[offset + k]), unit) < 1 / SAFE_SQUARES ? SAFE_SQUARES : 1;
        double a = lift * row[offset + k];
        double squares = a * a + products[k];
        double norm =
                unit == 1 && isSafe(squares) ? Math.sqrt(squares) : Math.hypot(a, lift * unit * Math.sqrt(products[k]));
        double b = -Math.copySign(norm, a);
        double tau = (b - a) / b;
        double toV = lift * unit / (a - b);
        taus[k] = tau;
        toVs[k] = toV;
        row[offset + k] = b / lift;
        for (int j = k + 1; j < columns.length; j++) {
            factors[j] = reflectEntry(row, offset + j, products[j], tau, toV);
        }
        if (!last) {
            kernels.eliminate(columns, k, factors, products, length, scratch);
        }
    }

    /**
     * Divides column k by a power of two near its size, and renews its products. Returns that unit, or 0 for zeros. It
     * keeps to scalar code, because vector code that is seldom called stays uncompiled and slow.
     */
    private double rescale(double[][] columns, int k, int length) {
        double largest = ScalarKernels.INSTANCE.largestMagnitude(columns[k], length);
        if (largest == 0) {
            return 0;
        }
        double unit = Double.isFinite(largest) ? Math.scalb(1.0, Math.getExponent(largest)) : Double.NaN;
        Elementwise.scale(1 / unit, columns[k], columns[k], length);
        kernels.products(columns, k, products, length, scratch);
        return unit;
    }

    private static boolean isSafe(double squares) {
        return squares >= 1 / SAFE_SQUARES && squares <= SAFE_SQUARES;
    }
}

package org.talweg.linalg.kernel;

import org.talweg.linalg.internal.Blocks;

/**
 * The inner loops, over the first {@code length} entries of their arrays, of which any two may be the same. The twins
 * that implement them agree to rounding, and each sums in a fixed order.
 */
public interface Kernels {
    /**
     * The least length that gets the vector kernels. The default suits a program that goes on solving. One that solves
     * once and ends is better off with far more, as the Vector API is slow to load and slower still until compiled.
     */
    long LEAST_VECTOR_LENGTH = Long.getLong("talweg.vectors.from", 128);

    /** Every vector's number of lanes divides this. */
    int MOST_LANES = 8;

    /** The length of the scratch array that {@link #products} and {@link #eliminate} need. */
    int SCRATCH_LENGTH = 4 * MOST_LANES;

    /** The kernels for work of this length. */
    static Kernels forLength(long length) {
        return length < LEAST_VECTOR_LENGTH ? ScalarKernels.INSTANCE : Widest.KERNELS;
    }

    /** Names these kernels, for a person. */
    String name();

    /** The elementary functions of the same kind. */
    Blocks functions();

    /** Makes a block of this many columns, for up to {@code mostRows} rows. */
    WideBlock wideBlock(int width, int mostRows);

    /** Returns a'b. */
    double dot(double[] a, double[] b, int length);

    /** Returns |a|'|b|. */
    double absoluteDot(double[] a, double[] b, int length);

    /** Returns the largest absolute value, or NaN if there is one. */
    double largestMagnitude(double[] a, int length);

    /** Sets {@code out} to alpha x, and returns z'out. */
    double scaleDot(double alpha, double[] x, double[] out, double[] z, int length);

    /** Sets {@code out} to alpha x + beta y, and returns z'out. */
    double combineDot(double alpha, double[] x, double beta, double[] y, double[] out, double[] z, int length);

    /**
     * Sets {@code products[j]} to the inner product of columns {@code pivot} and j, for each j from {@code pivot} on.
     * {@code length} is a multiple of {@link #MOST_LANES}.
     */
    void products(double[][] columns, int pivot, double[] products, int length, double[] scratch);

    /**
     * Adds {@code factors[j]} times column {@code pivot} to each later column j, of which there is at least one, and in
     * the same pass finds the {@link #products} of the next pivot. {@code length} is a multiple of {@link #MOST_LANES}.
     */
    void eliminate(double[][] columns, int pivot, double[] factors, double[] products, int length, double[] scratch);
}

package org.talweg.linalg.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.talweg.linalg.simd.Lanes.LANES;
import static org.talweg.linalg.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.talweg.linalg.internal.Blocks;
import org.talweg.linalg.kernel.Kernels;
import org.talweg.linalg.kernel.ScalarKernels;
import org.talweg.linalg.kernel.WideBlock;

/** The kernels on the Vector API, with fused multiply-adds. */
public final class VectorKernels implements Kernels {
    /**
     * An inner product is taken in pieces of this length. If one long call were all that the compiler saw, it would not
     * inline what follows the loop, and every later short call would allocate.
     */
    private static final int PIECE = 4096;

    private final Blocks functions = new VectorBlocks();

    private VectorKernels() {}

    /**
     * These kernels, or the scalar ones on a processor that may lack a fused multiply-add, which Java would emulate with
     * BigDecimal. Every 64-bit ARM has one. On x86 it came with the 256-bit integer vectors that the preferred shape needs.
     */
    public static Kernels orScalar() {
        int leastLanes = "aarch64".equals(System.getProperty("os.arch")) ? 2 : 4;
        return LANES >= leastLanes && Integer.bitCount(LANES) == 1 ? new VectorKernels() : ScalarKernels.INSTANCE;
    }

    @Override
    public String name() {
        return "vector (" + SPECIES.vectorBitSize() + "-bit)";
    }

    @Override
    public Blocks functions() {
        return functions;
    }

    @Override
    public WideBlock wideBlock(int width, int mostRows) {
        return new VectorWideBlock(width, mostRows);
    }

    @Override
    public double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int from = 0, to; from < length; from = to) {
            to = from + Math.min(PIECE, length - from);
            sum += dot(a, b, from, to);
        }
        return sum;
    }

    private static double dot(double[] a, double[] b, int from, int to) {
        DoubleVector even = zero(SPECIES);
        DoubleVector odd = zero(SPECIES);
        int paired = to & -(2 * LANES);
        for (int i = from; i < paired; i += 2 * LANES) {
            even = fromArray(SPECIES, a, i).fma(fromArray(SPECIES, b, i), even);
            odd = fromArray(SPECIES, a, i + LANES).fma(fromArray(SPECIES, b, i + LANES), odd);
        }
        double sum = Lanes.sum(even.add(odd));
        for (int i = paired; i < to; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public double absoluteDot(double[] a, double[] b, int length) {
        DoubleVector sums = zero(SPECIES);
        int whole = length & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            sums = sums.add(
                    fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)).abs());
        }
        double sum = Lanes.sum(sums);
        for (int i = whole; i < length; i++) {
            sum += Math.abs(a[i] * b[i]);
        }
        return sum;
    }

    @Override
    public double largestMagnitude(double[] a, int length) {
        DoubleVector largests = zero(SPECIES);
        int whole = length & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            largests = largests.max(fromArray(SPECIES, a, i).abs());
        }
        double largest = largests.reduceLanes(VectorOperators.MAX);
        for (int i = whole; i < length; i++) {
            largest = Math.max(largest, Math.abs(a[i]));
        }
        return largest;
    }

    @Override
    public double scaleDot(double alpha, double[] x, double[] out, double[] z, int length) {
        DoubleVector sums = zero(SPECIES);
        int whole = length & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector scaled = fromArray(SPECIES, x, i).mul(alpha);
            scaled.intoArray(out, i);
            sums = scaled.fma(fromArray(SPECIES, z, i), sums);
        }
        double sum = Lanes.sum(sums);
        for (int i = whole; i < length; i++) {
            out[i] = alpha * x[i];
            sum += out[i] * z[i];
        }
        return sum;
    }

    @Override
    public double combineDot(double alpha, double[] x, double beta, double[] y, double[] out, double[] z, int length) {
        DoubleVector alphas = broadcast(SPECIES, alpha);
        DoubleVector sums = zero(SPECIES);
        int whole = length & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector combined = fromArray(SPECIES, x, i)
                    .fma(alphas, fromArray(SPECIES, y, i).mul(beta));
            combined.intoArray(out, i);
            sums = combined.fma(fromArray(SPECIES, z, i), sums);
        }
        double sum = Lanes.sum(sums);
        for (int i = whole; i < length; i++) {
            out[i] = Math.fma(alpha, x[i], beta * y[i]);
            sum += out[i] * z[i];
        }
        return sum;
    }

    @Override
    public void products(double[][] columns, int pivot, double[] products, int length, double[] scratch) {
        int j = pivot;
        for (; j + 4 <= columns.length; j += 4) {
            fourProducts(columns, columns[pivot], j, length, scratch);
            sumLanes(scratch, 4, products, j);
        }
        for (; j < columns.length; j++) {
            products[j] = dot(columns[pivot], columns[j], length);
        }
    }

    /**
     * The loops over several columns store their sums' lanes, and this adds them up. If they pass the vectors on instead,
     * a fit of ten million rows allocates about 100 MB.
     */
    private static void sumLanes(double[] lanes, int count, double[] products, int first) {
        for (int k = 0; k < count; k++) {
            products[first + k] = Lanes.sum(lanes, k);
        }
    }

    private static void fourProducts(double[][] columns, double[] pivot, int j, int length, double[] lanes) {
        double[] column0 = columns[j];
        double[] column1 = columns[j + 1];
        double[] column2 = columns[j + 2];
        double[] column3 = columns[j + 3];
        DoubleVector sum0 = zero(SPECIES);
        DoubleVector sum1 = zero(SPECIES);
        DoubleVector sum2 = zero(SPECIES);
        DoubleVector sum3 = zero(SPECIES);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector x = fromArray(SPECIES, pivot, i);
            sum0 = x.fma(fromArray(SPECIES, column0, i), sum0);
            sum1 = x.fma(fromArray(SPECIES, column1, i), sum1);
            sum2 = x.fma(fromArray(SPECIES, column2, i), sum2);
            sum3 = x.fma(fromArray(SPECIES, column3, i), sum3);
        }
        sum0.intoArray(lanes, 0);
        sum1.intoArray(lanes, LANES);
        sum2.intoArray(lanes, 2 * LANES);
        sum3.intoArray(lanes, 3 * LANES);
    }

    /**
     * Each group works out the next pivot's new entries for itself, and the group that stores them goes last. Loading a
     * vector that has just been stored across two cache lines would stall every round.
     */
    @Override
    public void eliminate(
            double[][] columns, int pivot, double[] factors, double[] products, int length, double[] scratch) {
        int j = columns.length;
        if ((j - pivot - 1) % 2 == 1) {
            j--;
            eliminateOne(columns, pivot, j, factors, length, scratch);
            sumLanes(scratch, 1, products, j);
        }
        if ((j - pivot - 1) % 4 == 2) {
            j -= 2;
            eliminateTwo(columns, pivot, j, factors, length, scratch);
            sumLanes(scratch, 2, products, j);
        }
        for (j -= 4; j > pivot; j -= 4) {
            eliminateFour(columns, pivot, j, factors, length, scratch);
            sumLanes(scratch, 4, products, j);
        }
    }

    /**
     * Does four columns from j on, which share the loads of both pivots, and stores the lanes of their products.
     */
    private static void eliminateFour(
            double[][] columns, int pivot, int j, double[] factors, int length, double[] lanes) {
        double[] pivotColumn = columns[pivot];
        double[] nextColumn = columns[pivot + 1];
        double[] column0 = columns[j];
        double[] column1 = columns[j + 1];
        double[] column2 = columns[j + 2];
        double[] column3 = columns[j + 3];
        DoubleVector nextFactor = broadcast(SPECIES, factors[pivot + 1]);
        DoubleVector factor0 = broadcast(SPECIES, factors[j]);
        DoubleVector factor1 = broadcast(SPECIES, factors[j + 1]);
        DoubleVector factor2 = broadcast(SPECIES, factors[j + 2]);
        DoubleVector factor3 = broadcast(SPECIES, factors[j + 3]);
        DoubleVector sum0 = zero(SPECIES);
        DoubleVector sum1 = zero(SPECIES);
        DoubleVector sum2 = zero(SPECIES);
        DoubleVector sum3 = zero(SPECIES);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector x = fromArray(SPECIES, pivotColumn, i);
            DoubleVector next = x.fma(nextFactor, fromArray(SPECIES, nextColumn, i));
            DoubleVector y0 = x.fma(factor0, fromArray(SPECIES, column0, i));
            DoubleVector y1 = x.fma(factor1, fromArray(SPECIES, column1, i));
            DoubleVector y2 = x.fma(factor2, fromArray(SPECIES, column2, i));
            DoubleVector y3 = x.fma(factor3, fromArray(SPECIES, column3, i));
            y0.intoArray(column0, i);
            y1.intoArray(column1, i);
            y2.intoArray(column2, i);
            y3.intoArray(column3, i);
            sum0 = y0.fma(next, sum0);
            sum1 = y1.fma(next, sum1);
            sum2 = y2.fma(next, sum2);
            sum3 = y3.fma(next, sum3);
        }
        sum0.intoArray(lanes, 0);
        sum1.intoArray(lanes, LANES);
        sum2.intoArray(lanes, 2 * LANES);
        sum3.intoArray(lanes, 3 * LANES);
    }

    /** The same for two columns. */
    private static void eliminateTwo(
            double[][] columns, int pivot, int j, double[] factors, int length, double[] lanes) {
        double[] pivotColumn = columns[pivot];
        double[] nextColumn = columns[pivot + 1];
        double[] column0 = columns[j];
        double[] column1 = columns[j + 1];
        DoubleVector nextFactor = broadcast(SPECIES, factors[pivot + 1]);
        DoubleVector factor0 = broadcast(SPECIES, factors[j]);
        DoubleVector factor1 = broadcast(SPECIES, factors[j + 1]);
        DoubleVector sum0 = zero(SPECIES);
        DoubleVector sum1 = zero(SPECIES);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector x = fromArray(SPECIES, pivotColumn, i);
            DoubleVector next = x.fma(nextFactor, fromArray(SPECIES, nextColumn, i));
            DoubleVector y0 = x.fma(factor0, fromArray(SPECIES, column0, i));
            DoubleVector y1 = x.fma(factor1, fromArray(SPECIES, column1, i));
            y0.intoArray(column0, i);
            y1.intoArray(column1, i);
            sum0 = y0.fma(next, sum0);
            sum1 = y1.fma(next, sum1);
        }
        sum0.intoArray(lanes, 0);
        sum1.intoArray(lanes, LANES);
    }

    /** The same for one column. */
    private static void eliminateOne(
            double[][] columns, int pivot, int j, double[] factors, int length, double[] lanes) {
        double[] pivotColumn = columns[pivot];
        double[] nextColumn = columns[pivot + 1];
        double[] column0 = columns[j];
        DoubleVector nextFactor = broadcast(SPECIES, factors[pivot + 1]);
        DoubleVector factor0 = broadcast(SPECIES, factors[j]);
        DoubleVector sum0 = zero(SPECIES);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector x = fromArray(SPECIES, pivotColumn, i);
            DoubleVector next = x.fma(nextFactor, fromArray(SPECIES, nextColumn, i));
            DoubleVector y0 = x.fma(factor0, fromArray(SPECIES, column0, i));
            y0.intoArray(column0, i);
            sum0 = y0.fma(next, sum0);
        }
        sum0.intoArray(lanes, 0);
    }
}

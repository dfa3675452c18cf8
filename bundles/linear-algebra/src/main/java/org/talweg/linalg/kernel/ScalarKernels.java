package org.talweg.linalg.kernel;

import org.talweg.linalg.internal.Blocks;

/**
 * The kernels in plain Java. Sums are split into independent parts, since each addition waits for the last. They avoid
 * {@link Math#fma}, which is very slow on a processor without that instruction.
 */
public final class ScalarKernels implements Kernels {
    /** The only instance. */
    public static final Kernels INSTANCE = new ScalarKernels();

    private final Blocks functions = new ScalarBlocks();

    private ScalarKernels() {}

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public Blocks functions() {
        return functions;
    }

    @Override
    public WideBlock wideBlock(int width, int mostRows) {
        return new ScalarWideBlock(width, mostRows);
    }

    @Override
    public double dot(double[] a, double[] b, int length) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            sum0 += a[i] * b[i];
            sum1 += a[i + 1] * b[i + 1];
            sum2 += a[i + 2] * b[i + 2];
            sum3 += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            sum0 += a[i] * b[i];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    @Override
    public double absoluteDot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += Math.abs(a[i] * b[i]);
        }
        return sum;
    }

    @Override
    public double largestMagnitude(double[] a, int length) {
        double largest = 0;
        for (int i = 0; i < length; i++) {
            largest = Math.max(largest, Math.abs(a[i]));
        }
        return largest;
    }

    @Override
    public double scaleDot(double alpha, double[] x, double[] out, double[] z, int length) {
        Elementwise.scale(alpha, x, out, length);
        return dot(z, out, length);
    }

    @Override
    public double combineDot(double alpha, double[] x, double beta, double[] y, double[] out, double[] z, int length) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i < length - 1; i += 2) {
            out[i] = alpha * x[i] + beta * y[i];
            even += out[i] * z[i];
            out[i + 1] = alpha * x[i + 1] + beta * y[i + 1];
            odd += out[i + 1] * z[i + 1];
        }
        if (i < length) {
            out[i] = alpha * x[i] + beta * y[i];
            even += out[i] * z[i];
        }
        return even + odd;
    }

    @Override
    public void products(double[][] columns, int pivot, double[] products, int length, double[] scratch) {
        for (int j = pivot; j < columns.length; j++) {
            products[j] = dot(columns[pivot], columns[j], length);
        }
    }

    /** Two passes over a column in the cache beat one here, because the compiler vectorises the first by itself. */
    @Override
    public void eliminate(
            double[][] columns, int pivot, double[] factors, double[] products, int length, double[] scratch) {
        for (int j = pivot + 1; j < columns.length; j++) {
            Elementwise.axpy(factors[j], columns[pivot], columns[j], columns[j], length);
            products[j] = dot(columns[pivot + 1], columns[j], length);
        }
    }
}

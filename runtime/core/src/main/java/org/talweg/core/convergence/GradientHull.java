package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.DIFFERENCED_ERROR;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Vectors.dot;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talweg.algebra.Algebra;

/**
 * Whether zero lies well within the convex hull of some gradients, each of a length of about 1. The sum of exp(g'z) over
 * the gradients g has a minimum in z just if it does. Its terms there are weights that balance the gradients, and its
 * least curvature shows by what margin. If there is no minimum, Newton's method leads z along a way that is left open.
 */
final class GradientHull {
    private final Algebra algebra;
    private final int size;
    private final List<double[]> gradients = new ArrayList<>();
    private double[] opening;
    private double margin;
    private boolean stale = true;

    GradientHull(Algebra algebra, int size) {
        this.algebra = algebra;
        this.size = size;
        opening = Vectors.axis(size, 0, 1);
    }

    void add(double[] gradient) {
        gradients.add(gradient);
        stale = true;
    }

    boolean surroundsZero() {
        balance();
        return margin > NEAR;
    }

    /** A unit vector along which the gradients show the least rise. */
    double[] opening() {
        balance();
        return opening;
    }

    /** Whether all gradients lie in one plane, to within their errors. */
    boolean isFlat() {
        Algebra.Spectrum moments = moments(new double[size]);
        return moments.value(0) <= NEAR * NEAR * moments.value(size - 1);
    }

    /** Directions along which the gradients are uncorrelated, each as long as makes their slopes about 1. */
    List<double[]> principalAxes() {
        Algebra.Spectrum moments = moments(new double[size]);
        double least = Math.max(DIFFERENCED_ERROR * moments.value(size - 1), Double.MIN_NORMAL);
        return IntStream.range(0, size)
                .mapToObj(k -> times(
                        gradients.isEmpty() ? 1 : Math.sqrt(gradients.size() / Math.max(moments.value(k), least)),
                        moments.vector(k)))
                .toList();
    }

    private void balance() {
        if (!stale || gradients.isEmpty()) {
            return;
        }
        stale = false;
        double[] z = new double[size];
        Algebra.Spectrum moments = moments(z);
        double typical = moments.value(size - 1);
        for (int k = 0; k < MOST_ITERATIONS && moments.value(size - 1) > NEAR * NEAR * typical; k++) {
            double[] slope = Vectors.combine(gradients, weights(z));
            double[] step = new double[size];
            for (int j = 0; j < size; j++) {
                double curvature = Math.max(moments.value(j), DIFFERENCED_ERROR * typical + Double.MIN_NORMAL);
                step = plus(step, -dot(slope, moments.vector(j)) / curvature, moments.vector(j));
            }
            double[] full = step;
            double most =
                    gradients.stream().mapToDouble(g -> dot(g, full)).max().orElseThrow();
            z = plus(z, 1 / Math.max(1, most), step);
            moments = moments(z);
            if (-dot(slope, step) <= DIFFERENCED_ERROR * gradients.size()) {
                break;
            }
        }
        margin = typical > 0 ? moments.value(0) / typical : 0;
        boolean allFall = moments.value(size - 1) <= NEAR * typical && Vectors.norm(z) > 0;
        opening = allFall
                ? times(1 / Vectors.norm(z), z)
                : times(dot(z, moments.vector(0)) < 0 ? -1 : 1, moments.vector(0));
    }

    private double[] weights(double[] z) {
        return gradients.stream().mapToDouble(g -> Math.exp(dot(g, z))).toArray();
    }

    private Algebra.Spectrum moments(double[] z) {
        double[] weights = weights(z);
        double[][] sum = new double[size][size];
        for (int j = 0; j < weights.length; j++) {
            double[] gradient = gradients.get(j);
            for (int k = 0; k < size; k++) {
                sum[k] = plus(sum[k], weights[j] * gradient[k], gradient);
            }
        }
        return algebra.spectrum(sum);
    }
}

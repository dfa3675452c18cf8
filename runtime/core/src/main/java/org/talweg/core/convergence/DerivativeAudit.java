package org.talweg.core.convergence;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talweg.DerivativeMismatch;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.LeastSquaresPoint;
import org.talweg.spi.Feature;
import org.talweg.spi.Point;

/**
 * Compares supplied derivatives with differences. It complains only where slopes over two distances, and on both sides,
 * agree far better with each other than with the supplied one, so neither a kink nor noise is taken for a mistake.
 */
public final class DerivativeAudit {
    private static final double[] STEPS = {1e-6, -1e-6, 1e-5, -1e-5};

    /** The supplied slope may lie this many spreads from the differences, and this share of itself. */
    private static final double SPREADS = 5;

    private static final double LEAST_SHARE = 1e-4;
    private static final double UNSETTLED = 0.3;
    private static final double ROUNDINGS = 100;

    private final Evaluator evaluator;
    private final EvaluatedPoint point;

    private record Mismatch(String function, String variable, double supplied, double differenced)
            implements DerivativeMismatch {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "the derivative of %s by %s is given as %.6g, but differences make it %.6g",
                    function,
                    variable,
                    supplied,
                    differenced);
        }
    }

    /** An audit at {@code point}, whose value is finite. */
    public DerivativeAudit(Evaluator evaluator, EvaluatedPoint point) {
        this.evaluator = evaluator;
        this.point = point;
    }

    /** The worst mismatch for each of up to {@code mostVariables} variables, spread evenly, at four evaluations each. */
    public List<DerivativeMismatch> mismatches(int mostVariables) {
        int n = point.x().length;
        int count = evaluator.has(Feature.DERIVATIVES) ? Math.min(n, mostVariables) : 0;
        return IntStream.range(0, count)
                .mapToObj(k -> by((int) ((long) k * (n - 1) / Math.max(1, count - 1))))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<DerivativeMismatch> by(int j) {
        double[] axis = Vectors.axis(point.x().length, j, 1);
        double size = Math.max(
                Math.abs(point.x()[j]), Math.min(1, evaluator.variables().typicalSize(j)));
        List<EvaluatedPoint> probes = Arrays.stream(STEPS)
                .filter(step -> !evaluator.variables().bounds().blocks(j, point.x()[j], step))
                .mapToObj(step -> evaluator.evaluate(point.x(), step * size, axis))
                .filter(probe -> Double.isFinite(probe.value()) && probe.x()[j] != point.x()[j])
                .toList();
        if (probes.size() < 2) {
            return Optional.empty();
        }
        Optional<DerivativeMismatch> first;
        if (point instanceof LeastSquaresPoint fit && evaluator.has(Feature.RESIDUAL_VECTOR)) {
            double[] column = new double[fit.residuals().length];
            fit.jacobian().times(axis, column);
            first = worst(j, column, Point::residuals, probes, fit.residualRounding(), evaluator::residualName);
        } else {
            first = worst(
                    j,
                    new double[] {point.gradient()[j]},
                    at -> new double[] {at.value()},
                    probes,
                    point.rounding(),
                    row -> "the objective");
        }
        if (first.isPresent() || !evaluator.has(Feature.HESSIAN)) {
            return first;
        }
        double[] column = new double[axis.length];
        point.hessianTimes(axis, column);
        double rounding =
                Math.ulp(Arrays.stream(point.gradient()).map(Math::abs).max().orElseThrow());
        return worst(
                j,
                column,
                Point::gradient,
                probes,
                rounding,
                row -> "the gradient's entry for " + evaluator.variables().name(row));
    }

    private Optional<DerivativeMismatch> worst(
            int j,
            double[] supplied,
            Function<Point, double[]> outputs,
            List<EvaluatedPoint> probes,
            double rounding,
            IntFunction<String> names) {
        double[] centre = outputs.apply(point);
        List<double[]> around = probes.stream().map(outputs).toList();
        double[] offsets = probes.stream()
                .mapToDouble(probe -> probe.x()[j] - point.x()[j])
                .toArray();
        double blur = ROUNDINGS
                * rounding
                / Arrays.stream(offsets).map(Math::abs).min().orElseThrow();
        DerivativeMismatch worst = null;
        double largest = 0;
        for (int i = 0; i < supplied.length; i++) {
            DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
            for (int k = 0; k < offsets.length; k++) {
                slopes.accept((around.get(k)[i] - centre[i]) / offsets[k]);
            }
            double error = Math.abs(supplied[i] - slopes.getAverage());
            double spread = slopes.getMax() - slopes.getMin();
            // At a vertical tangent, as of sqrt at 0, the slopes grow without limit as the step shrinks.
            boolean vertical =
                    supplied[i] * slopes.getAverage() > 0 && spread > UNSETTLED * Math.abs(slopes.getAverage());
            if (!vertical && error > Math.max(largest, SPREADS * spread + LEAST_SHARE * Math.abs(supplied[i]) + blur)) {
                largest = error;
                worst = new Mismatch(names.apply(i), evaluator.variables().name(j), supplied[i], slopes.getAverage());
            }
        }
        return Optional.ofNullable(worst);
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.DEVIATIONS;
import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.FIT_TOLERANCE;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.SAMPLES;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Measures the noise of a function by a table of differences along a line, after Moré and Wild, "Estimating
 * computational noise" (2011). Fourth differences of a smooth function vanish or keep their sign, and those of noise do
 * neither. The line lies beside the point, which may be a kink, or the luckiest of many values.
 */
final class Noise {
    /** The fourth difference, and the factor by which it multiplies a variance: the sum of its squares. */
    private static final double[] DIFFERENCE = {1, -4, 6, -4, 1};

    private Noise() {}

    /** Tells {@code surface} of any noise above its estimated rounding. */
    static void measure(Surface surface, EvaluatedPoint point) {
        double[] line = line(surface, point);
        // Values that are printed with few digits show their steps only over a longer way.
        for (double spacing = SAMPLES * FIT_TOLERANCE; spacing < LOCAL; spacing *= CONTRAST) {
            double[] step = Vectors.times(spacing, line);
            double rise = surface.value(surface.at(point, SAMPLES + 2, step)) - surface.value(point);
            if (Math.abs(rise) <= SAMPLES * surface.rounding(point)) {
                continue;
            }
            double[] values = table(surface, point, step, 2);
            if (Arrays.stream(values).filter(Double::isFinite).distinct().count() > MATCH * SAMPLES) {
                double bound = DEVIATIONS * deviation(values);
                if (bound > surface.rounding(point)) {
                    // A kink within the table looks like noise, but not again on the next stretch.
                    double again = DEVIATIONS * deviation(table(surface, point, step, 2 + SAMPLES));
                    bound = again < bound / CONTRAST ? again : Math.max(bound, again);
                }
                bound = Math.max(bound, lastDigit(values) / 2);
                // What rounding the variables makes of a slope is no noise. It is huge where one is far below its size.
                if (bound > surface.rounding(point) && !(bound <= CONTRAST * EPSILON * Math.abs(rise) / spacing)) {
                    surface.noteNoise(bound);
                }
                return;
            }
        }
    }

    private static double[] table(Surface surface, EvaluatedPoint point, double[] step, int first) {
        List<double[]> places = IntStream.range(first, first + SAMPLES)
                .mapToObj(k -> Vectors.plus(point.x(), k, step))
                .toList();
        return surface.atAll(places).stream().mapToDouble(surface::value).toArray();
    }

    /** A direction in general position, in which each variable goes the way that has more room. */
    private static double[] line(Surface surface, EvaluatedPoint point) {
        SplittableRandom random = new SplittableRandom(0);
        double[] x = point.x();
        double[] line = new double[x.length];
        Arrays.setAll(line, i -> {
            double size = random.nextDouble(MATCH, 1) * Math.min(surface.size(i, x[i]), Math.max(Math.abs(x[i]), 1));
            return surface.bounds.upper(i) - x[i] >= x[i] - surface.bounds.lower(i) ? size : -size;
        });
        return line;
    }

    /** The unit of the last decimal digit that any of the values has. Differences can miss a regular pattern of steps. */
    static double lastDigit(double[] values) {
        return Arrays.stream(values)
                .filter(value -> Double.isFinite(value) && value != 0)
                .map(value ->
                        BigDecimal.valueOf(value).stripTrailingZeros().ulp().doubleValue())
                .min()
                .orElse(0);
    }

    /** The standard deviation of the noise in equally spaced values, or 0 if they are smooth. */
    static double deviation(double[] values) {
        double[] differences = IntStream.rangeClosed(DIFFERENCE.length, values.length)
                .mapToDouble(end -> Vectors.dot(DIFFERENCE, Arrays.copyOfRange(values, end - DIFFERENCE.length, end)))
                .filter(Double::isFinite)
                .toArray();
        long turns = IntStream.range(1, differences.length)
                .filter(k -> Math.signum(differences[k]) * Math.signum(differences[k - 1]) < 0)
                .count();
        double squares = Arrays.stream(differences).reduce(0, Math::hypot);
        return turns < 2 ? 0 : squares / Math.sqrt(differences.length) / Vectors.norm(DIFFERENCE);
    }
}

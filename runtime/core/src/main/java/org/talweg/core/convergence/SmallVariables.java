package org.talweg.core.convergence;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.Variables;
import org.talweg.spi.Point;

/**
 * Probes the variables that act on a far smaller scale than they were taken to have, as a in {@code a*exp(k*t)} does for
 * large t. The tests measure a variable near zero by its earlier size, and so cannot tell 0 from 1e-30. A lower point that
 * a probe finds becomes the run's best, from which the run resumes.
 *
 * <p>With the curvatures c, the objective has the scale S = 2 |f| + sum of c_j x_j^2. A variable's own size is the root of
 * S / c_i, at which it has as much effect as that. It is never less than |x_i|.
 */
final class SmallVariables {
    /** Below this share of its assumed size, the tests no longer place a variable to four digits. */
    private static final double SMALL = 1e-5;

    /** Each probe along an axis is this much nearer than the last, and the first than the variable's own size. */
    private static final double CLOSER = 1e-3;

    private final Evaluator evaluator;
    private final Variables variables;
    private final Point point;
    private final double[] ownSizes;
    private final int[] small;

    /** Takes the Hessian's diagonal, of which the order of magnitude is enough, and the sizes that a test assumed. */
    SmallVariables(Evaluator evaluator, Point point, double[] curvatures, IntToDoubleFunction assumedSizes) {
        this.evaluator = evaluator;
        this.point = point;
        variables = evaluator.variables();
        double[] x = point.x();
        double scale = 2 * Math.abs(point.value())
                + IntStream.range(0, x.length)
                        .mapToDouble(j -> curvatures[j] * x[j] * x[j])
                        .sum();
        ownSizes = Arrays.stream(curvatures)
                .map(curvature -> Math.sqrt(scale) / Math.sqrt(curvature))
                .toArray();
        small = IntStream.range(0, x.length)
                .filter(i -> ownSizes[i] > 0 && ownSizes[i] < SMALL * assumedSizes.applyAsDouble(i))
                .toArray();
    }

    /** Tries zero, which may well be the minimum, and then the {@code step} to that of an exact model. */
    void probe(double[] step) {
        probeZeroThen(() -> rise(step, 1) < 0);
    }

    /** Where the model rests on differences, which were taken over far too long a distance, it also tries each axis. */
    void probeWithAxes(double[] step) {
        probeZeroThen(() -> rise(step, 1) < 0
                || Arrays.stream(small).limit(LocalModels.MOST_DENSE_VARIABLES).anyMatch(this::isLowerAlong));
    }

    private void probeZeroThen(BooleanSupplier findsLower) {
        if (small.length > 0 && !isLowerAtZero() && findsLower.getAsBoolean()) {
            for (int i : small) {
                variables.resize(i, ownSizes[i]);
            }
        }
    }

    private boolean isLowerAtZero() {
        double[] step = new double[ownSizes.length];
        for (int i : small) {
            step[i] = variables.bounds().clip(i, 0) - point.x()[i];
        }
        return rise(step, 1) < 0;
    }

    /** At a kink the curvature overstates the size, so the probes close in for as long as the objective feels them. */
    private boolean isLowerAlong(int i) {
        double[] axis = Estimate.axis(ownSizes.length, i);
        for (double size = ownSizes[i]; size > Math.ulp(point.x()[i]); size *= CLOSER) {
            double ahead = rise(axis, CLOSER * size);
            double behind = ahead < 0 ? 0 : rise(axis, -CLOSER * size);
            if (ahead < 0 || behind < 0) {
                ownSizes[i] = Math.max(size, Math.abs(point.x()[i]));
                return true;
            }
            if (ahead == 0 && behind == 0) {
                break;
            }
        }
        return false;
    }

    /** The change, or 0 if that is within rounding or not finite. */
    private double rise(double[] direction, double distance) {
        if (Arrays.stream(direction).allMatch(entry -> entry == 0)) {
            return 0;
        }
        EvaluatedPoint probe = evaluator.probe(point.x(), distance, direction);
        probe.release();
        double rise = probe.value() - point.value();
        return Double.isFinite(rise) && Math.abs(rise) > 2 * point.rounding() ? rise : 0;
    }
}

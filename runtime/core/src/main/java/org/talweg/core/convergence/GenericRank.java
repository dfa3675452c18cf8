package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.RUNAWAY;
import static org.talweg.core.convergence.Thresholds.SAMPLES;
import static org.talweg.core.convergence.Thresholds.SUPPLIED_ERROR;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.talweg.algebra.Subspace;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Tells a fit whose terms have faded or merged from one that is redundant everywhere, as a*b*x is. Only in the second
 * case are the data to blame, and the Jacobian then lacks as much rank at any other point.
 */
final class GenericRank {
    private GenericRank() {}

    /** Whether fewer than {@code defect} columns of the Jacobian depend on the others at some point. */
    static boolean isHigher(Surface surface, EvaluatedPoint point, int defect) {
        SplittableRandom random = new SplittableRandom(0);
        for (int k = 0; k < 2 * SAMPLES; k++) {
            // Nothing is known of the scales, so the points spread over ever more decades.
            double spread = Math.pow(RUNAWAY, Math.min(1, (k + 1.0) / SAMPLES));
            double[] centre = (k % 2 == 0 ? surface.start : point).x();
            double[] x = new double[centre.length];
            Arrays.setAll(x, i -> (centre[i] == 0 ? 1 : centre[i]) * Math.pow(spread, random.nextDouble(-1, 1)));
            EvaluatedPoint generic = surface.evaluator.evaluate(x);
            if (Double.isFinite(generic.value()) && generic.isDifferentiable() && defect(surface, generic) < defect) {
                return true;
            }
        }
        return false;
    }

    /** At an arbitrary point, differences may have only three digits. */
    private static long defect(Surface surface, EvaluatedPoint point) {
        double least = surface.hasGradient() ? SUPPLIED_ERROR : NEAR;
        return GaussNewton.model(surface, point, Subspace.whole(surface.size())).parabolas().stream()
                .filter(parabola -> !(parabola.curvature() > least))
                .count();
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.PLACEMENT_ULPS;

import java.util.Arrays;
import org.talweg.algebra.Triangle;
import org.talweg.core.evaluation.EvaluatedPoint;

/** Half the sum of squares of a system's residuals, each in a unit of its own, so that no equation hides another. */
final class WeightedResiduals extends Surface {
    private final double[] weights;
    private final double error;

    /** Around the root that {@code rounding} was measured at. */
    WeightedResiduals(Surface plain, ResidualRounding rounding, double[] weights) {
        super(plain.evaluator, plain.start, rounding.point(), false);
        this.weights = weights;
        double[] errors = new double[weights.length];
        Arrays.setAll(errors, rounding::of);
        // A residual may be a difference of terms as large as its unit, though it is exactly 0.
        error = Vectors.norm(weighted(errors)) + EPSILON;
    }

    private double[] weighted(double[] rows) {
        double[] weighted = new double[rows.length];
        Arrays.setAll(weighted, i -> weights[i] * rows[i]);
        return weighted;
    }

    @Override
    double value(EvaluatedPoint point) {
        return Math.pow(Vectors.norm(weighted(point.residuals())), 2) / 2;
    }

    @Override
    double rounding(EvaluatedPoint point) {
        double norm = Math.sqrt(2 * value(point));
        return Math.max(noise(), (error + PLACEMENT_ULPS * EPSILON * norm) * (norm + error));
    }

    /** Each residual counts as about 1 at the start, however far off its equation was. */
    @Override
    double decrease(EvaluatedPoint point) {
        return Math.min(1, super.decrease(point));
    }

    @Override
    boolean hasGradient() {
        return false;
    }

    @Override
    Triangle triangle(EvaluatedPoint point) {
        double[][] columns = new double[size() + 1][];
        Arrays.setAll(columns, j -> weighted(j < size() ? point.jacobian().columns()[j] : point.residuals()));
        return algebra.fold(size(), weights.length).addColumns(columns).finish();
    }

    @Override
    boolean mayBeFlat() {
        return true;
    }
}

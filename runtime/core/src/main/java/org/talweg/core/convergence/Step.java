package org.talweg.core.convergence;

import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * The way from a point to the minimum of a local model.
 *
 * @param decrease how far the value should fall
 * @param diagonal the model's curvature along each variable's axis
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record Step(EvaluatedPoint from, double[] vector, double decrease, double[] diagonal) {
    /** How much the value would change if each variable in turn changed by its own magnitude. */
    static double scale(double[] x, double[] diagonal) {
        double sum = 0;
        for (int i = 0; i < diagonal.length; i++) {
            sum += diagonal[i] * x[i] * x[i];
        }
        return Double.isFinite(sum) ? sum : 0;
    }

    double scale() {
        return scale(from.x(), diagonal);
    }

    /**
     * The largest change of a variable, as a share of its own size. That is its magnitude, unless it is near zero. Then it
     * is the change that would matter as much as everything else does, but no more than the variable has been. So a
     * variable is neither chased to zero, nor taken for zero because it is far below its start.
     */
    double relativeLength(Surface surface) {
        double everything = Math.sqrt(2 * Math.abs(surface.value(from)) + scale());
        double[] x = from.x();
        double length = 0;
        for (int i = 0; i < x.length; i++) {
            if (vector[i] != 0) {
                double own = Math.min(surface.variables.typicalSize(i), everything / Math.sqrt(diagonal[i]));
                double size = Math.max(surface.variables.magnitude(i, x[i]), Double.isNaN(own) ? 0 : own);
                length = Math.max(length, Math.abs(vector[i]) / size);
            }
        }
        return length;
    }

    /** The step must also gain little. Otherwise a variable with a large offset, such as a date, would pass too soon. */
    boolean isWithin(double tolerance, Surface surface) {
        double little =
                tolerance * Math.min(tolerance * surface.decrease(from), Math.abs(surface.value(from)) + scale());
        return (decrease <= little || isLostInRounding(surface)) && relativeLength(surface) <= tolerance;
    }

    boolean isLostInRounding(Surface surface) {
        return decrease <= surface.rounding(from, diagonal);
    }
}

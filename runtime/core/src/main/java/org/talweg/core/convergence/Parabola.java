package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;

/**
 * A local model along one direction: at t times the vector, the value changes by slope t + curvature t^2 / 2.
 *
 * @param error how far the curvature may be off
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record Parabola(double[] vector, double slope, double curvature, double error) {
    /** Whether the curvature is well above its error. A direction is firm only if probes bear this out. */
    boolean isCurved() {
        return curvature > CONTRAST * error;
    }

    /** The multiple of the vector that leads to the minimum. */
    double step() {
        return -slope / curvature;
    }

    double decrease() {
        return -slope * step() / 2;
    }

    /** The multiple of the vector at which the curvature alone adds {@code rise}. */
    double distanceFor(double rise) {
        return Math.sqrt(2 * rise) / Math.sqrt(Math.max(Math.abs(curvature), error));
    }

    Parabola withSlope(double other) {
        return new Parabola(vector, other, curvature, error);
    }
}

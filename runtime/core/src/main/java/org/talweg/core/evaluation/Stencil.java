package org.talweg.core.evaluation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talweg.Bounds;

/**
 * The difference probes of one variable. They stay within its bounds, turn away from a side where the function fails,
 * and move out when the change that they see is lost in rounding.
 */
final class Stencil {
    /** These relative steps balance truncation against rounding, for a function whose scale is the variable's. */
    private static final double FORWARD_STEP = Math.sqrt(EvaluatedPoint.EPSILON);

    private static final double CENTRAL_STEP = Math.cbrt(EvaluatedPoint.EPSILON);
    /** A change must exceed the rounding by this much to carry three digits. */
    private static final double LEAST_SIGNAL = 1e3;

    /** A change of this many roundings is a thousand times the function itself. */
    private static final double OVERWHELMING = 1e3 / EvaluatedPoint.EPSILON;

    private static final double GROWTH = 100;
    private static final double RETREAT = 1e-3;
    private static final int MOST_FAILURES = 5;

    private final EvaluatedPoint point;
    private final int variable;
    private final double x;
    private final Variables variables;
    /** The outputs that the variable can change; all of them unless the Jacobian is sparse. */
    private final int @Nullable [] rows;

    private boolean central;
    private double step;
    /** The sign of the side to keep to; 0 until a probe has failed. */
    private int side;

    private int failures;
    private double[] places = {};
    private double[] derivative;

    Stencil(EvaluatedPoint point, int variable, boolean central, int @Nullable [] rows) {
        this.point = point;
        this.rows = rows;
        this.variable = variable;
        this.central = central;
        variables = point.evaluator.variables;
        x = point.x()[variable];
        step = (central ? CENTRAL_STEP : FORWARD_STEP) * variables.differenceScale(variable, x);
        derivative = LeastSquaresPoint.undefined(outputs(point).length);
    }

    int variable() {
        return variable;
    }

    /** One entry for an objective, or one for each residual. NaN if every probe failed. */
    double[] derivative() {
        return derivative;
    }

    /** Moves this variable in the first one or two of {@code probes}, which variables in other rows may share. */
    void place(List<double[]> probes) {
        Bounds bounds = variables.bounds();
        double above = bounds.upper(variable) - x;
        double below = x - bounds.lower(variable);
        double[] offsets;
        if (central && side == 0 && step <= Math.min(above, below)) {
            offsets = new double[] {step, -step};
        } else {
            int count = central ? 2 : 1;
            boolean up = side == 0 ? above >= Math.min(count * step, below) : side > 0;
            double offset = up ? Math.min(step, above / count) : -Math.min(step, below / count);
            offsets = central ? new double[] {offset, 2 * offset} : new double[] {offset};
        }
        // In a box a few ulps wide, or at a bound, probes may coincide with each other or with the point.
        double near = bounds.clip(variable, x + offsets[0]);
        double far = bounds.clip(variable, x + offsets[offsets.length - 1]);
        if (far == x || far == near) {
            places = near == x ? new double[0] : new double[] {near};
        } else {
            places = near == x ? new double[] {far} : new double[] {near, far};
        }
        for (int k = 0; k < places.length; k++) {
            if (k == probes.size()) {
                probes.add(point.x().clone());
            }
            probes.get(k)[variable] = places[k];
        }
    }

    /** Takes this stencil's answers, and says whether the derivative is final. If not, it wants new probes. */
    boolean settle(List<EvaluatedPoint> probes) {
        if (derivative.length == 0) {
            return true;
        }
        if (places.length == 0) {
            return retreat(side);
        }
        for (int k = 0; k < places.length; k++) {
            if (hasFailed(probes.get(k))) {
                return retreat(places[k] > x ? 1 : -1);
            }
        }
        double[] nearer = derivative;
        double signal = interpolate(probes);
        double noise = point instanceof LeastSquaresPoint fit ? fit.residualRounding() : point.rounding();
        if (!Double.isNaN(nearer[0]) && noise > 0 && signal > OVERWHELMING * noise) {
            // The probes have moved out into a wall, as of an exponential, which says nothing of the slope here.
            derivative = nearer;
            return true;
        }
        double longest = variables.longestDifference(variable, x);
        if (signal > LEAST_SIGNAL * noise || step >= longest || failures > 1) {
            return true;
        }
        // A longer forward step would be biased, so the probes turn central as they move out.
        central = true;
        step = Math.min(longest, GROWTH * Math.max(step, Double.MIN_NORMAL));
        return false;
    }

    /** Tries the other side, and when both have failed a shorter step. A derivative already found is kept. */
    private boolean retreat(int failedSide) {
        side = -failedSide;
        if (++failures % 2 == 0) {
            step *= RETREAT;
        }
        return failures > MOST_FAILURES || !Double.isNaN(derivative[0]);
    }

    /** Differentiates the polynomial through the point and its probes, and returns the largest change's norm. */
    private double interpolate(List<EvaluatedPoint> probes) {
        double[] centre = outputs(point);
        derivative = new double[centre.length];
        double signal = 0;
        for (int k = 0; k < places.length; k++) {
            double offset = places[k] - x;
            double share = places.length == 1 ? 1 : (places[1 - k] - x) / (places[1 - k] - places[k]);
            double[] values = outputs(probes.get(k));
            double squares = 0;
            for (int i = 0; i < centre.length; i++) {
                double change = values[i] - centre[i];
                derivative[i] += share * (change / offset);
                squares += change * change;
            }
            signal = Math.max(signal, centre.length == 1 ? Math.abs(values[0] - centre[0]) : Math.sqrt(squares));
        }
        return signal;
    }

    private double[] outputs(EvaluatedPoint probe) {
        double[] all = probe.outputs();
        if (rows == null) {
            return all;
        }
        double[] own = new double[rows.length];
        for (int k = 0; k < own.length; k++) {
            own[k] = all[rows[k]];
        }
        return own;
    }

    /** A shared probe has failed for this variable only if one of its own rows has. */
    private boolean hasFailed(EvaluatedPoint probe) {
        return !Double.isFinite(probe.value())
                && (rows == null || !Arrays.stream(outputs(probe)).allMatch(Double::isFinite));
    }
}

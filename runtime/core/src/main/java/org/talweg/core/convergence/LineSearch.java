package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.FLOOR_SHARE;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.PLACEMENT_ULPS;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.talweg.core.evaluation.EvaluatedPoint;

/** Searches by values alone. Each returns the lowest point that it found, which may be the one it began at. */
final class LineSearch {
    private LineSearch() {}

    /** Along a step that should gain {@code expected}: shorter if it gains nothing, and longer if it gains more. */
    static EvaluatedPoint along(Surface surface, EvaluatedPoint from, double[] step, double expected) {
        double rounding = surface.rounding(from);
        double room = surface.room(from, step);
        double share = 1;
        for (int k = 0;
                k < MOST_ITERATIONS && share * expected > (k == 0 ? Math.min(rounding, from.rounding()) : rounding);
                k++, share /= GROWTH) {
            EvaluatedPoint trial = surface.at(from, share, step);
            if (surface.isLower(trial, from)) {
                boolean more = surface.value(from) - surface.value(trial) > (1 + FLOOR_SHARE) * expected;
                return k == 0 && more ? beyond(surface, from, step, trial) : trial;
            }
            if (Arrays.equals(trial.x(), from.x())) {
                break;
            }
            if (k == 0 && room > 0 && room < 1) {
                // Clipping has spoilt the step. Cut short, it ends on the first bound, to within rounding.
                EvaluatedPoint onBound = surface.at(from, room * (1 + PLACEMENT_ULPS * EPSILON), step);
                if (Double.isFinite(surface.value(onBound))
                        && surface.value(onBound) <= surface.value(from) + rounding) {
                    return onBound;
                }
            }
        }
        return from;
    }

    /** The same where no curvature limits the gain, so that any step that gains is doubled. */
    static EvaluatedPoint farAlong(Surface surface, EvaluatedPoint from, double[] step, double expected) {
        EvaluatedPoint lower = along(surface, from, step, expected);
        return lower.equals(from) ? from : beyond(surface, from, Vectors.plus(lower.x(), -1, from.x()), lower);
    }

    /** Doubles a step that led to {@code lower} for as long as that gains, but no further than the variables' sizes. */
    static EvaluatedPoint beyond(Surface surface, EvaluatedPoint from, double[] step, EvaluatedPoint lower) {
        EvaluatedPoint best = lower;
        double longest = 1 / surface.reach(from, step);
        for (double share = 2; share <= 2 * longest && Double.isFinite(share); share *= 2) {
            EvaluatedPoint trial = surface.at(from, share, step);
            if (!surface.isLower(trial, best)) {
                break;
            }
            best = trial;
        }
        return best;
    }

    /** Moves each variable that is not {@code held} off its bound, if the value falls that way. */
    static EvaluatedPoint offBounds(Surface surface, EvaluatedPoint from, IntPredicate held, double resolution) {
        EvaluatedPoint best = from;
        for (int i = 0; !surface.bounds.isOpen() && i < surface.size(); i++) {
            int inwards = held.test(i) ? 0 : surface.inwards(best, i);
            if (inwards != 0 && (!(surface.hasGradient() || surface.isLarge()) || inwards * from.gradient()[i] < 0)) {
                best = offBound(surface, best, i, resolution);
            }
        }
        return best;
    }

    /** Closes in on the bound until the value falls, or its change no longer counts. */
    private static EvaluatedPoint offBound(Surface surface, EvaluatedPoint from, int i, double resolution) {
        double[] step = Vectors.axis(surface.size(), i, surface.inwards(from, i) * NEAR * surface.size(i, from.x()[i]));
        for (int k = 0; k < MOST_ITERATIONS; k++) {
            EvaluatedPoint trial = surface.at(from, 1, step);
            double rise = surface.value(trial) - surface.value(from);
            if (rise < -surface.rounding(from) && Double.isFinite(rise)) {
                return beyond(surface, from, step, trial);
            }
            if (rise <= resolution) {
                break;
            }
            step[i] *= Double.isFinite(rise) ? Math.min(1 / GROWTH, Math.sqrt(resolution / rise)) : 1 / GROWTH;
        }
        return from;
    }
}

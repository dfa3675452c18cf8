package org.talweg.fitting;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.Status;
import org.talweg.fit.Interval;
import org.talweg.fit.ProfileInterval;
import org.talweg.fit.ProfileInterval.End;

/**
 * One side of a profile interval. With the variable held at a value and the others refitted, the root of the objective's
 * rise is nearly linear in that value. The search steps outwards until the rise is too large, and Brent's method then
 * finds where it is just allowed.
 *
 * <p>The standard error only suggests the first step, since it may be far too large or too small. No step passes over
 * many scales, away from zero or towards it, and a bound is reported only once it has been tried.
 */
final class Profile {
    /** A side is not open before it reaches this many times as far as the error, the estimate and the start suggest. */
    private static final double HORIZON = 1e6;
    /** Nor while a step changes the excess by more. A logarithm that is rejected before overflow gains 1e-3 a doubling. */
    private static final double LEVEL = 1e-4;
    /** Steps double up to the horizon. Beyond it they grow by this, which reaches overflow in about a hundred. */
    private static final double FAR_GROWTH = 1e3;
    /** A step towards zero leaves at least this share of the value. */
    private static final double SHRINKAGE = 0.25;
    /** That many such steps cover 60 decades. */
    private static final int MOST_STAGES_TO_ZERO = 100;
    /** The linearised interval is a fair guide if the excess at its end is within this of 0. */
    private static final double FAIR_GUESS = 0.5;
    /** The first step is at least this share of the linearised interval, lest an estimate of nearly 0 cost too much. */
    private static final double LEAST_FIRST_STEP = 1e-12;

    private static final double ACCURACY = 1e-8;
    /** A larger excess at the end is a jump, such as the edge of the model's domain, and not a crossing. */
    private static final double LARGEST_MISS = 1e-3;
    /** Each jump takes some thirty refits to locate, so only a few may turn out to be refits that failed. */
    private static final int MOST_RETRIES = 5;

    private final Baseline fit;
    private final int variable;
    private final int direction;
    private final double estimate;
    private final double bound;
    private final Map<Double, Double> excesses = new HashMap<>();
    /** The refit that is furthest out and still allowed, from which the next one starts. */
    private double[] allowed;

    private double step;
    private int stagesToZero;
    /** Whether the last step changed the excess visibly, and whether it was the first not to. */
    private boolean isChanging;

    private boolean hasJustSettled;
    private boolean hasSkippedZero;
    private boolean isTrusted = true;

    /** A converged fit, the way to repeat it, and how far its objective may rise. */
    record Baseline(
            Problem problem,
            Parameters parameters,
            Result result,
            BiFunction<Problem, double[], Result> solver,
            double allowedRise) {}

    private record Side(double value, End end) {
        static final Side UNKNOWN = new Side(Double.NaN, End.UNKNOWN);
    }

    private Profile(Baseline fit, int variable, int direction) {
        this.fit = fit;
        this.variable = variable;
        this.direction = direction;
        bound = (direction < 0 ? fit.parameters().lower() : fit.parameters().upper())[variable];
        allowed = fit.result().point();
        estimate = allowed[variable];
        excesses.put(estimate, -1.0);
    }

    /** The interval of a variable, whose half-width is expected to be about {@code reach}. */
    static ProfileInterval of(Baseline fit, int variable, double reach) {
        return joined(new Profile(fit, variable, -1).search(reach), new Profile(fit, variable, 1).search(reach));
    }

    static ProfileInterval unknown() {
        return joined(Side.UNKNOWN, Side.UNKNOWN);
    }

    private static ProfileInterval joined(Side lower, Side upper) {
        return new ProfileInterval(new Interval(lower.value(), upper.value()), lower.end(), upper.end());
    }

    private Side search(double reach) {
        double start = fit.parameters().start()[variable];
        double horizon = HORIZON * Math.max(reach, Math.max(Math.abs(estimate), Math.abs(start)));
        step = firstStep(reach);
        double near = estimate;
        int retries = 0;
        while (near != bound) {
            double far = next(near);
            if (Double.isInfinite(far)) {
                break;
            }
            if (excess(far) >= 0 && isTrusted) {
                double end = crossing(near, far);
                if (Math.abs(excess(end)) <= LARGEST_MISS && isTrusted) {
                    return new Side(end, End.DATA);
                }
                if (!isTrusted || retries++ == MOST_RETRIES) {
                    return Side.UNKNOWN;
                }
                // A jump, unless the refits beyond it only failed. Then one succeeds from the allowed point beside it.
                far = forgetRejections();
                step = Math.abs(far - near) / 2;
            }
            if (excess(far) >= 0 || !isTrusted) {
                return Side.UNKNOWN;
            }
            boolean changes = Math.abs(excess(far) - excess(near)) > LEVEL;
            hasJustSettled = isChanging && !changes;
            isChanging = changes;
            boolean isBeyondHorizon = Math.abs(far - estimate) >= horizon;
            if (isBeyondHorizon && Double.isInfinite(bound) && !changes) {
                break;
            }
            step *= isBeyondHorizon ? FAR_GROWTH : 2;
            near = far;
        }
        return hasSkippedZero ? Side.UNKNOWN : new Side(bound, Double.isFinite(bound) ? End.BOUND : End.OPEN);
    }

    /** The linearised half-width, unless that exceeds the estimate and the profile is far from linear over it. */
    private double firstStep(double reach) {
        double size = Math.abs(estimate);
        if (reach <= size || size == 0 || estimate == bound) {
            return Math.max(reach, Math.ulp(estimate));
        }
        double guess = excessOf(refit(withinBound(estimate + direction * reach)));
        return Math.abs(guess) <= FAIR_GUESS ? reach : Math.max(size, LEAST_FIRST_STEP * reach);
    }

    /**
     * The value to try after {@code near}. A long step to zero or across it could pass over rejected values, which may lie
     * many decades below the estimate, to another branch of the model, as from k to -k in x / (k + x). So zero is
     * approached in stages, until the rest of the way matters so little that it needs no refit.
     *
     * <p>That never happens if another variable grows without limit there, as a does in a (1 - exp(-k x)). Once the profile
     * is seen to settle, it is then continued on the other side. An end found there is reported, but no open side or bound.
     */
    private double next(double near) {
        double far = withinBound(near + direction * step);
        if (direction * near >= 0 || far / near >= SHRINKAGE) {
            return far;
        }
        if (stagesToZero++ == MOST_STAGES_TO_ZERO || isAllowedWithoutRefit(withinBound(0))) {
            return far / near > 0 ? far : withinBound(0);
        }
        if (hasJustSettled && stagesToZero > 1 && withinBound(-near) == -near) {
            hasSkippedZero = true;
            return -near;
        }
        step = Math.abs(near) * SHRINKAGE;
        return near * SHRINKAGE;
    }

    /** Where the excess changes sign, which it may do by a jump. */
    private double crossing(double near, double far) {
        DoubleUnaryOperator valueAt = share -> share == 1 ? far : withinBound(near + share * (far - near));
        BrentSolver brent = new BrentSolver(ACCURACY, ACCURACY * ACCURACY, ACCURACY);
        return valueAt.applyAsDouble(brent.findRoot(share -> excess(valueAt.applyAsDouble(share)), 0, 1));
    }

    /** Forgets the rejected values, and returns the nearest of them. */
    private double forgetRejections() {
        double nearest = excesses.entrySet().stream()
                .filter(tried -> tried.getValue() >= 0)
                .mapToDouble(tried -> direction * tried.getKey())
                .min()
                .orElseThrow();
        excesses.values().removeIf(excess -> excess >= 0);
        return direction * nearest;
    }

    private double withinBound(double value) {
        return direction < 0 ? Math.max(bound, value) : Math.min(bound, value);
    }

    /** From -1 at the estimate, through 0 at the interval's end. */
    private double excess(double value) {
        return excesses.computeIfAbsent(value, this::visit);
    }

    private double visit(double value) {
        Result held = refit(value);
        double rise = riseOf(held);
        if (rise < 1) {
            allowed = held.point();
        }
        boolean foundBetterFit = rise < -LARGEST_MISS;
        boolean wasCutShort =
                held.status() == Status.CANCELLED || (rise >= 1 && held.status() == Status.BUDGET_EXHAUSTED);
        isTrusted &= !foundBetterFit && !wasCutShort;
        return excessOf(held);
    }

    private boolean isAllowedWithoutRefit(double value) {
        return riseOf(hold(value, allowed.clone(), allowed.clone())) < 1;
    }

    private Result refit(double value) {
        return hold(
                value,
                fit.parameters().lower().clone(),
                fit.parameters().upper().clone());
    }

    /** Fits with the variable held at a value, and the others within these bounds. */
    private Result hold(double value, double[] lower, double[] upper) {
        double[] start = allowed.clone();
        start[variable] = value;
        lower[variable] = value;
        upper[variable] = value;
        return fit.solver().apply(fit.problem().toBuilder().bounds(lower, upper).build(), start);
    }

    /** As a share of the allowed rise. */
    private double riseOf(Result held) {
        return (held.value() - fit.result().value()) / fit.allowedRise();
    }

    private double excessOf(Result held) {
        double rise = riseOf(held);
        return Double.isFinite(rise) ? Math.sqrt(Math.max(0, rise)) - 1 : 1;
    }
}

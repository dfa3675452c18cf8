package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRACTION;
import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.MOST_DENSE_VARIABLES;
import static org.talweg.core.convergence.Thresholds.NEGLIGIBLE_DECREASE;
import static org.talweg.core.convergence.Thresholds.PATIENCE;

import org.jspecify.annotations.Nullable;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.spi.Feature;

/**
 * Follows the iterates of one method with derivatives, and decides when the {@link MinimumTest} is worth its cost and when
 * the method has come to rest. No claim rests on anything here.
 */
public final class Schedule {
    /** What an iterate calls for. */
    public enum Advice {
        /** Nothing. */
        GO_ON,
        /** {@link MinimumTest#ifFirm}, since one more Newton step may reach the tolerance. */
        TEST_IF_FIRM,
        /** {@link MinimumTest#inFull}, after which the method can go on. */
        TEST_IN_FULL,
        /** Further steps are useless. */
        AT_REST
    }

    private final Evaluator evaluator;
    private final MinimumTest test;
    private final double tolerance;

    /** The lengths of a step at which the two tests are next due. Each failure lowers one. */
    private double firmAt;

    private double fullAt;
    private long steps;
    private double valueAtHalfTime = Double.POSITIVE_INFINITY;
    private double record = Double.POSITIVE_INFINITY;
    private double valueBeforeIdling = Double.POSITIVE_INFINITY;
    private int idleSteps;
    private boolean testedAtRounding;

    /** The schedule for a method that begins. */
    public Schedule(Evaluator evaluator, MinimumTest test) {
        this.evaluator = evaluator;
        this.test = test;
        tolerance = test.tolerance(false);
        boolean large = evaluator.variables().size() > MOST_DENSE_VARIABLES;
        firmAt = large ? CONTRAST * tolerance : Math.sqrt(tolerance);
        fullAt = tolerance;
        test.fit().forget();
    }

    /** Looks at an iterate, reached from {@code previous} unless it is the first. */
    public Advice look(EvaluatedPoint point, @Nullable EvaluatedPoint previous) {
        Surface surface = test.surface(point, false);
        boolean unresolved = previous != null && Math.abs(previous.value() - point.value()) <= point.rounding();
        if (!point.isDifferentiable() || isStationary(point)) {
            return Advice.AT_REST;
        }
        Advice advice = hasCheapStep()
                ? byGaussNewtonStep(surface, point, previous, unresolved)
                : byLastStep(surface, point, previous, unresolved);
        return isCrawling(surface, point) && advice == Advice.GO_ON ? Advice.TEST_IN_FULL : advice;
    }

    /** Turns to central differences once the bias of forward ones is about to matter. */
    public void sharpenIfShort(EvaluatedPoint point, @Nullable EvaluatedPoint previous) {
        if (previous != null
                && !evaluator.has(Feature.DERIVATIVES)
                && (Math.abs(previous.value() - point.value()) <= point.rounding()
                        || evaluator.isShortForForwardDifferences(previous, point))) {
            evaluator.sharpenDerivatives(point);
        }
    }

    /** Whether the Gauss-Newton step costs little beside an iteration of the method. */
    private boolean hasCheapStep() {
        return evaluator.has(Feature.DENSE_JACOBIAN)
                ? evaluator.trianglesInUse() || evaluator.variables().size() <= MOST_DENSE_VARIABLES
                : evaluator.linearProblemsInUse();
    }

    /**
     * The objective stops resolving progress long before the derivatives do. Steps then go on for as long as they
     * contract, which is how a fit wins its last three or four digits.
     */
    private Advice byGaussNewtonStep(
            Surface surface, EvaluatedPoint point, @Nullable EvaluatedPoint previous, boolean unresolved) {
        sharpenIfShort(point, previous);
        if (!point.isDifferentiable()) {
            return Advice.AT_REST;
        }
        Step step = test.gaussNewtonStep(point);
        if (GaussNewton.hasTriangle(surface)) {
            test.fit().remember(point, surface.triangle(point));
        }
        double length = surface.length(point, step.vector());
        if (length <= fullAt && (step.isWithin(tolerance, surface) || length <= EPSILON)) {
            fullAt = length > 0 ? length / CONTRAST : -1;
            return Advice.TEST_IN_FULL;
        }
        boolean atRounding = step.decrease() <= point.rounding();
        if (atRounding && unresolved && !surface.hasGradient()) {
            return Advice.AT_REST; // Differences see no further than the objective does.
        }
        return idleSteps(point, step.decrease(), unresolved) >= (atRounding ? 2 : PATIENCE)
                ? Advice.AT_REST
                : Advice.GO_ON;
    }

    private Advice byLastStep(
            Surface surface, EvaluatedPoint point, @Nullable EvaluatedPoint previous, boolean unresolved) {
        if (previous == null) {
            return Advice.GO_ON;
        }
        if (idleSteps(point, unresolved ? squaredGradient(point) : Double.NaN, unresolved) >= PATIENCE
                || (surface.hasJacobian() && point.value() <= point.rounding())) {
            return Advice.AT_REST;
        }
        double length = lengthUpTo(Math.max(firmAt, fullAt), previous, point);
        if (length <= fullAt || (unresolved && !testedAtRounding)) {
            testedAtRounding |= unresolved;
            fullAt = Math.min(fullAt, length / CONTRAST);
            firmAt = Math.min(firmAt, fullAt);
            return Advice.TEST_IN_FULL;
        }
        if (length <= firmAt) {
            firmAt = length / CONTRAST;
            return Advice.TEST_IF_FIRM;
        }
        return Advice.GO_ON;
    }

    /** Towards a singular minimum there is no rounding to stop at, so a long run is tested ever more seldom. */
    private boolean isCrawling(Surface surface, EvaluatedPoint point) {
        if (Long.bitCount(++steps) != 1) {
            return false;
        }
        double gain = valueAtHalfTime - point.value();
        valueAtHalfTime = point.value();
        return steps > PATIENCE
                && Math.abs(gain) <= NEGLIGIBLE_DECREASE * NEGLIGIBLE_DECREASE * surface.decrease(point);
    }

    /** How many steps in a row have neither lowered the value nor shortened the {@code distance} that is left. */
    private int idleSteps(EvaluatedPoint point, double distance, boolean unresolved) {
        boolean contracted = !(distance >= CONTRACTION * record);
        boolean idle = unresolved && !contracted && point.value() >= valueBeforeIdling - point.rounding();
        idleSteps = idle ? idleSteps + 1 : 0;
        valueBeforeIdling = idle ? valueBeforeIdling : point.value();
        record = contracted || !unresolved ? distance : record;
        return idleSteps;
    }

    /** The largest change of a variable as a share of its size, or a lower bound of it that exceeds {@code limit}. */
    private double lengthUpTo(double limit, EvaluatedPoint from, EvaluatedPoint to) {
        double[] before = from.x();
        double[] after = to.x();
        double length = 0;
        for (int i = 0; i < after.length && length <= limit; i++) {
            length = Math.max(
                    length,
                    Math.abs(after[i] - before[i]) / evaluator.variables().differenceScale(i, after[i]));
        }
        return length;
    }

    private boolean isStationary(EvaluatedPoint point) {
        for (int i = 0; i < point.x().length; i++) {
            if (freeSlope(point, i) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The squared gradient in the variables' own sizes. */
    private double squaredGradient(EvaluatedPoint point) {
        double sum = 0;
        for (int i = 0; i < point.x().length; i++) {
            sum += Math.pow(freeSlope(point, i) * evaluator.variables().typicalSize(i), 2);
        }
        return sum;
    }

    private double freeSlope(EvaluatedPoint point, int i) {
        double slope = point.gradient()[i];
        return evaluator.variables().bounds().blocks(i, point.x()[i], -slope) ? 0 : slope;
    }
}

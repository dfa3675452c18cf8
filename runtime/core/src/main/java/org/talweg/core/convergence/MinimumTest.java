package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.FIT_TOLERANCE;
import static org.talweg.core.convergence.Thresholds.GRADIENT_TOLERANCE;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.NEGLIGIBLE_DECREASE;
import static org.talweg.core.convergence.Thresholds.PLACEMENT_ULPS;
import static org.talweg.core.convergence.Thresholds.VALUE_TOLERANCE;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.talweg.algebra.Subspace;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.Variables;
import org.talweg.spi.Feature;
import org.talweg.spi.Run;

/**
 * The test for a minimum, for one run. A {@link SoundFit} passes on the evidence of its own steps, and every other point
 * gets an {@link Examination}. Any lower point that the test evaluates becomes the run's best, from which the run resumes.
 */
public final class MinimumTest {
    private final Evaluator evaluator;
    private final EvaluatedPoint start;
    private final OptionalDouble tolerance;
    private final SoundFit fit = new SoundFit();

    /** The last refutation, and how much lower a point must be to deserve another hearing. */
    private @Nullable Finding refutation;

    private double refutedWithin;

    /** The test for a run that began at {@code start}. */
    public MinimumTest(Evaluator evaluator, EvaluatedPoint start, OptionalDouble tolerance) {
        this.evaluator = evaluator;
        this.start = start;
        this.tolerance = tolerance;
    }

    Surface surface(EvaluatedPoint point, boolean valuesOnly) {
        return new Surface(evaluator, start, point, valuesOnly);
    }

    SoundFit fit() {
        return fit;
    }

    double tolerance(boolean valuesOnly) {
        boolean supplied = evaluator.has(Feature.DERIVATIVES) && !valuesOnly;
        return tolerance.orElse(
                !supplied
                        ? VALUE_TOLERANCE
                        : evaluator.has(Feature.DENSE_JACOBIAN) ? FIT_TOLERANCE : GRADIENT_TOLERANCE);
    }

    /** See {@link Run#resolution}. */
    public double resolution(int i, double value) {
        Variables variables = evaluator.variables();
        double size = Math.min(
                variables.differenceScale(i, value),
                variables.bounds().upper(i) - variables.bounds().lower(i));
        return Math.max(tolerance(true), PLACEMENT_ULPS * EPSILON) * size;
    }

    /** Confirms a minimum at which every direction is firm. That is cheap enough to try while a method is moving. */
    public Optional<Finding> ifFirm(EvaluatedPoint point) {
        Surface surface = surface(point, false);
        Examination examination = new Examination(surface, point, tolerance(false));
        return asSoundFit(surface, point)
                .or(() -> examination.ifFirm().map(finding -> checked(finding, surface, examination)))
                .filter(finding -> finding.kind() != Finding.Kind.UNCONFIRMED);
    }

    /** Judges a point in full, without the problem's derivatives if the method uses {@code valuesOnly}. */
    public Finding inFull(EvaluatedPoint point, boolean valuesOnly) {
        Surface surface = surface(point, valuesOnly);
        return earlierRefutation(point).or(() -> asSoundFit(surface, point)).orElseGet(() -> {
            Examination examination = new Examination(surface, point, tolerance(valuesOnly));
            return checked(examination.inFull(), surface, examination);
        });
    }

    /** The refutation of this place, if there was one. No other method or weaker test may overrule it. */
    public Optional<Finding> earlierRefutation(EvaluatedPoint point) {
        return Optional.ofNullable(refutation)
                .filter(earlier -> Math.abs(earlier.point().value() - point.value()) <= refutedWithin
                        && surface(point, true)
                                        .length(
                                                point,
                                                Vectors.plus(
                                                        point.x(),
                                                        -1,
                                                        earlier.point().x()))
                                <= LOCAL)
                .map(earlier -> earlier.at(point));
    }

    /** The finding that the objective is unbounded, if variables have run away and it falls on as they do. */
    public Optional<Finding> escape(EvaluatedPoint point, boolean valuesOnly) {
        return Fall.escape(surface(point, valuesOnly), point);
    }

    /** Whether the Gauss-Newton step would still remove a real share of the objective, however short it is. */
    public boolean promisesProgress(EvaluatedPoint point) {
        return gaussNewtonStep(point).decrease() > Math.max(NEGLIGIBLE_DECREASE * point.value(), point.rounding());
    }

    Step gaussNewtonStep(EvaluatedPoint point) {
        Surface surface = surface(point, false);
        return GaussNewton.step(
                surface,
                point,
                GaussNewton.unblocked(surface, point),
                step -> !step.isWithin(tolerance(false), surface));
    }

    private Optional<Finding> asSoundFit(Surface surface, EvaluatedPoint point) {
        if (!surface.hasJacobian()) {
            return Optional.empty();
        }
        evaluator.sharpenDerivatives(point);
        if (!point.isDifferentiable()) {
            return Optional.empty();
        }
        Subspace free = GaussNewton.unblocked(surface, point);
        Step step = GaussNewton.step(surface, point, free, partial -> !isShort(partial, surface));
        return isShort(step, surface) && fit.holds(surface, step, free)
                ? Optional.of(arrived(surface, step, "Gauss-Newton", tolerance(false)))
                : Optional.empty();
    }

    /** A step that gains only rounding may still be long, as on a plateau. That needs the full test. */
    private boolean isShort(Step step, Surface surface) {
        return step.isWithin(tolerance(false), surface)
                || (step.isLostInRounding(surface) && step.relativeLength(surface) <= NEAR * NEAR);
    }

    static Finding arrived(Surface surface, Step step, String model, double tolerance) {
        double length = step.relativeLength(surface);
        return length <= tolerance
                ? Finding.minimum(
                        step.from(),
                        "the {} step to the minimum changes no variable by more than {} of its size (tolerance {})",
                        model,
                        length,
                        tolerance)
                : Finding.minimum(
                        step.from(),
                        "the {} step to the minimum would lower the objective by {}, which is within its rounding ({})",
                        model,
                        step.decrease(),
                        surface.rounding(step.from(), step.diagonal()));
    }

    /** Any probe that was clearly lower overturns a verdict. One that was barely lower is covered by it. */
    private Finding checked(Finding finding, Surface surface, Examination examination) {
        if (finding.kind() == Finding.Kind.UNCONFIRMED) {
            return finding;
        }
        EvaluatedPoint point = finding.point();
        EvaluatedPoint best = evaluator.ledger().lowest().orElseThrow();
        boolean isNear = surface.length(point, Vectors.plus(best.x(), -1, point.x())) <= LOCAL;
        EvaluatedPoint lowest = isNear ? best.keep() : surface.lowest();
        point.allowForPlacement(examination.placement(point));
        lowest.allowForPlacement(examination.placement(lowest));
        double excess = point.value() - lowest.value();
        if (excess > examination.resolution() + lowest.rounding() && (finding.holds() || !isNear)) {
            return finding.holds() ? new Diagnosis(surface).lower(point) : finding;
        }
        Finding covered = excess > 2 * Math.max(point.rounding(), lowest.rounding()) ? finding.at(lowest) : finding;
        if (finding.kind() == Finding.Kind.REFUTED) {
            refutation = covered;
            refutedWithin = examination.resolution();
        }
        return covered;
    }
}

package org.talweg.core.convergence;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.talweg.Bounds;
import org.talweg.algebra.Subspace;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.LeastSquaresPoint;
import org.talweg.core.evaluation.Variables;
import org.talweg.spi.Feature;
import org.talweg.spi.Point;

/**
 * The test for a minimum. While a method is still moving, the step to the local model's minimum must be within the
 * tolerance of every variable. Once the method can do no more, it is enough that rounding hides what is left.
 */
public final class MinimumTest {
    private static final double EPSILON = Math.ulp(1.0);
    /** What a method that sees only rounded values can be asked for: about the root of epsilon, with a margin. */
    private static final double RESOLUTION = 1e-6;
    /** The same for a variable that ends at zero, relative to the largest that it has been. */
    static final double RESOLUTION_AT_ZERO = 1e-7;
    /** A decrease this small beside the one achieved is past the digits of a squared double. */
    private static final double NEGLIGIBLE_SHARE = 1e-24;
    /** No step can place a variable more exactly than this many ulps. */
    private static final double PLACEMENT_ULPS = 4;

    private static final double CURVATURE_MARGIN = 10;

    private final Evaluator evaluator;
    private final Variables variables;
    private final LocalModels models;
    private final Doubts doubts;
    private final double tolerance;
    private final double startValue;

    /** The test for a run that began at the value {@code startValue}. */
    public MinimumTest(Evaluator evaluator, OptionalDouble tolerance, double startValue, Consumer<String> warnings) {
        this.evaluator = evaluator;
        this.startValue = startValue;
        variables = evaluator.variables();
        models = new LocalModels(evaluator);
        doubts = new Doubts(evaluator, warnings);
        boolean exact = evaluator.has(Feature.DERIVATIVES);
        this.tolerance = tolerance.orElse(!exact ? 1e-7 : evaluator.has(Feature.DENSE_JACOBIAN) ? 1e-11 : 1e-8);
    }

    double tolerance() {
        return tolerance;
    }

    /** Whether the Gauss-Newton estimate costs little beside an iteration of the method. */
    boolean isCheap() {
        return evaluator.has(Feature.DENSE_JACOBIAN)
                ? evaluator.trianglesInUse() || variables.size() <= LocalModels.MOST_DENSE_VARIABLES
                : evaluator.linearProblemsInUse();
    }

    /** Whether every variable moved by at most {@code multiple} tolerances. */
    boolean movedLittle(Point from, Point to, double multiple) {
        for (int i = 0; i < variables.size(); i++) {
            if (Math.abs(to.x()[i] - from.x()[i]) > multiple * allowance(i, to.x()[i])) {
                return false;
            }
        }
        return true;
    }

    /** A variable that tends to zero has no relative accuracy, so it is measured against the largest that it has been. */
    double allowance(int i, double value) {
        return tolerance * variables.magnitude(i, value)
                + Math.max(tolerance * tolerance, EPSILON) * variables.extent(i);
    }

    /** The variables that no bound holds against the gradient. */
    private Subspace free(Point point) {
        Bounds bounds = variables.bounds();
        if (bounds.isOpen()) {
            return Subspace.whole(variables.size());
        }
        double[] x = point.x();
        double[] gradient = point.gradient();
        return Subspace.of(x.length, i -> !bounds.blocks(i, x[i], -gradient[i]));
    }

    /** The estimate that suits the problem: Gauss-Newton's for least squares, and otherwise Newton's. */
    Estimate estimate(EvaluatedPoint point) {
        return estimate(point, free(point), estimate -> !isWithinTolerance(point, estimate));
    }

    private Estimate estimate(EvaluatedPoint point, Subspace free, Predicate<Estimate> tooFar) {
        int n = variables.size();
        if (free.size() == 0) {
            return new Estimate("projected", new double[n], 0, new double[n], List.of());
        }
        if (point instanceof LeastSquaresPoint fit) {
            return evaluator.has(Feature.DENSE_JACOBIAN)
                    ? models.gaussNewton(fit, free)
                    : models.gaussNewtonByProducts(fit, free, tooFar);
        }
        return models.newton(point, free, tooFar);
    }

    /**
     * The step must be small beside the variables, and also gain little beside the decrease so far. Without the second
     * condition a variable with a large offset, such as a timestamp, would pass while still far off.
     */
    boolean isWithinTolerance(Point point, Estimate estimate) {
        for (int i = 0; i < variables.size(); i++) {
            if (!(Math.abs(estimate.step()[i]) <= allowance(i, point.x()[i]))) {
                return false;
            }
        }
        return estimate.decrease() <= Math.max(tolerance * (startValue - point.value()), rounding(point, estimate));
    }

    /** The finding at a point whose estimate {@link #isWithinTolerance}. */
    Finding confirm(EvaluatedPoint point, Estimate estimate) {
        int free = free(point).size();
        if (free == 0) {
            Finding corner = Finding.minimum("every variable is at a bound, with the gradient pointing outwards");
            return Witness.check(corner, evaluator, point, tolerance);
        }
        Finding finding = Finding.minimum(
                "the {} step to the minimum changes no variable by more than {} of its size (tolerance {})",
                estimate.model(),
                relativeStep(point, estimate),
                tolerance);
        return witnessed(finding, point, estimate, free, 0);
    }

    /** Whether the step would still remove a real share of the objective, however short it is. */
    public boolean promisesProgress(EvaluatedPoint point) {
        return estimate(point).decrease() > Math.max(RESOLUTION * point.value(), point.rounding());
    }

    /**
     * Probes the directions of negative curvature, which the Gauss-Newton model cannot show. A start with equal values
     * often leads a symmetric system to such a saddle. A lower point becomes the run's best.
     */
    public void probeForSaddle(EvaluatedPoint point) {
        Subspace free = free(point);
        if (free.size() > 0 && variables.size() <= LocalModels.MOST_DENSE_VARIABLES) {
            Estimate newton = models.newton(point, free, estimate -> false);
            new Doubts(evaluator, warning -> {}).check(Finding.minimum(""), point, newton, free.size());
        }
    }

    /** Judges a point at which the method can do no more. */
    public Finding atRest(EvaluatedPoint point) {
        if (point instanceof LeastSquaresPoint && point.value() == 0) {
            return Finding.minimum("every residual is 0");
        }
        Subspace free = free(point);
        Predicate<Estimate> tooFar = e -> e.decrease() > point.rounding() && !isWithinResolution(point, e);
        Finding finding = judge(point, free, estimate(point, free, tooFar));
        if (!finding.holds() && point instanceof LeastSquaresPoint && free.size() > 0) {
            // Where J is singular and the residuals are not zero, only the whole Hessian shows a minimum.
            Estimate newton = models.newton(point, free, tooFar);
            if (Double.isFinite(newton.decrease()) && newton.doubts().size() < free.size()) {
                Finding second = judge(point, free, newton);
                return second.holds() ? second : finding;
            }
        }
        return finding;
    }

    private Finding judge(EvaluatedPoint point, Subspace free, Estimate estimate) {
        if (isWithinTolerance(point, estimate)) {
            return confirm(point, estimate);
        }
        if (!Double.isFinite(estimate.decrease())) {
            return Finding.none("the gradient does not vanish, and the curvature shows no minimum nearby");
        }
        double rounding = rounding(point, estimate);
        Finding finding;
        if (estimate.decrease() <= rounding) {
            finding = Finding.minimum(
                    "the {} step to the minimum would lower the objective by {}, which is within its rounding ({})",
                    estimate.model(),
                    estimate.decrease(),
                    rounding);
        } else if (isWithinResolution(point, estimate) && isBeyondReach(point, estimate)) {
            finding = Finding.minimum(
                    "the {} step to the minimum is within {} of each variable's size, and the objective cannot resolve it",
                    estimate.model(),
                    Math.max(tolerance, RESOLUTION));
        } else {
            return Finding.none(
                    "the {} step would still change a variable by {} of its size (tolerance {}) and lower the objective"
                            + " by {} (rounding {})",
                    estimate.model(),
                    relativeStep(point, estimate),
                    tolerance,
                    estimate.decrease(),
                    rounding);
        }
        return witnessed(
                finding, point, estimate, free.size(), estimate.decrease() <= rounding ? 0 : models.truncation());
    }

    /**
     * A variable that never moved may sit on a symmetry, where Gauss-Newton's model cannot see a saddle.
     *
     * @param misjudged the share of the diagonal by which the model's curvatures may be wrong, if there is cause to think so
     */
    private Finding witnessed(Finding finding, EvaluatedPoint point, Estimate estimate, int free, double misjudged) {
        if (point instanceof LeastSquaresPoint && point.value() > point.rounding() && variables.hasUnmoved(point.x())) {
            probeForSaddle(point);
        }
        Finding probed = doubts.check(finding, point, estimate, free);
        Estimate weak = estimate.doubtingBelow(Math.max(misjudged, curvatureAtRisk(point, estimate)));
        Finding checked = Witness.check(doubts.checkValleys(probed, point, weak), evaluator, point, tolerance);
        if (checked.holds()) {
            probeSmallVariables(point, estimate);
        }
        return checked;
    }

    private void probeSmallVariables(Point point, Estimate estimate) {
        SmallVariables small = new SmallVariables(
                evaluator, point, estimate.curvaturesOrGuess(point.gradient()), variables::typicalSize);
        if (!models.isExact(estimate)) {
            small.probeWithAxes(estimate.step());
        } else if (estimate.decrease() > point.rounding()) {
            small.probe(estimate.step());
        }
    }

    /**
     * A step that changes the variables by some share may change the Hessian by as much. A weaker curvature, as along a
     * bending valley just above its floor, may be gone after it.
     */
    private double curvatureAtRisk(Point point, Estimate estimate) {
        double share = 0;
        for (int i = 0; i < variables.size(); i++) {
            share = Math.max(share, Math.abs(estimate.step()[i]) / variables.differenceScale(i, point.x()[i]));
        }
        return CURVATURE_MARGIN * Math.min(share, RESOLUTION);
    }

    private boolean isWithinResolution(Point point, Estimate estimate) {
        double rounding = rounding(point, estimate);
        for (int i = 0; i < variables.size(); i++) {
            double step = Math.abs(estimate.step()[i]);
            double size = variables.magnitude(i, point.x()[i]);
            boolean small = step <= Math.max(tolerance, RESOLUTION) * size + RESOLUTION_AT_ZERO * variables.extent(i);
            boolean unfelt = estimate.curvatures()[i] > 0 && estimate.curvatures()[i] * step * step / 2 <= rounding;
            if (!small && !unfelt) {
                return false;
            }
        }
        return true;
    }

    boolean isNegligible(double decrease, Point point) {
        return decrease <= NEGLIGIBLE_SHARE * (startValue - point.value());
    }

    /**
     * Whether the Hessian is singular to its own accuracy. A decrease can also be negligible merely because the start
     * was very far off, and this tells the two apart.
     */
    boolean isSingular(Point point) {
        Subspace free = free(point);
        return free.size() > 0 && models.isSingular(point, free);
    }

    /** Tries the step. If the promised decrease fails to come, the function rounds more than was estimated. */
    private boolean isBeyondReach(Point point, Estimate estimate) {
        if (isNegligible(estimate.decrease(), point) && isSingular(point)) {
            return true;
        }
        EvaluatedPoint trial = evaluator.evaluate(point.x(), 1, estimate.step());
        trial.release();
        return Double.isFinite(trial.value()) && trial.value() >= point.value() - point.rounding();
    }

    /** The point's own rounding, and what misplacing each variable by a few ulps costs at a minimum. */
    private double rounding(Point point, Estimate estimate) {
        double sum = point.rounding();
        for (int i = 0; i < variables.size(); i++) {
            double error = PLACEMENT_ULPS * EPSILON * point.x()[i];
            sum += estimate.curvatures()[i] * error * error / 2;
        }
        return Double.isFinite(sum) ? sum : point.rounding();
    }

    private double relativeStep(Point point, Estimate estimate) {
        double largest = 0;
        for (int i = 0; i < variables.size(); i++) {
            double step = Math.abs(estimate.step()[i]);
            double size = tolerance > 0 ? allowance(i, point.x()[i]) / tolerance : Math.abs(point.x()[i]);
            largest = Math.max(largest, step == 0 ? 0 : step / (size > 0 ? size : step));
        }
        return largest;
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.DIFFERENCED_ERROR;
import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.FAR;
import static org.talweg.core.convergence.Thresholds.LARGEST;
import static org.talweg.core.convergence.Thresholds.MOST_DENSE_VARIABLES;
import static org.talweg.core.convergence.Thresholds.NEGLIGIBLE_DECREASE;
import static org.talweg.core.convergence.Thresholds.PLACEMENT_ULPS;
import static org.talweg.core.convergence.Thresholds.ROUNDING_MARGIN;
import static org.talweg.core.convergence.Thresholds.RUNAWAY;
import static org.talweg.core.convergence.Thresholds.SUPPLIED_ERROR;
import static org.talweg.core.convergence.Thresholds.VALUE_TOLERANCE;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.talweg.Bounds;
import org.talweg.algebra.Algebra;
import org.talweg.algebra.Subspace;
import org.talweg.algebra.Triangle;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.LeastSquaresPoint;
import org.talweg.core.evaluation.Variables;
import org.talweg.spi.Feature;

/**
 * The function that one test examines: its values, the derivatives that may be used, and what can be resolved of it.
 * This class is the objective itself. A subclass can put another function of the same points in its place, such as
 * weighted residuals or a merit function, and models, descents and walks then work on that.
 */
class Surface {
    final Evaluator evaluator;
    final Variables variables;
    final Bounds bounds;
    final Algebra algebra;
    final EvaluatedPoint start;
    private final boolean valuesOnly;
    private EvaluatedPoint lowest;
    private double noise;
    private boolean kinked;
    private double roundingAtKink;

    /** The objective around {@code point}, for a run that began at {@code start}. */
    Surface(Evaluator evaluator, EvaluatedPoint start, EvaluatedPoint point, boolean valuesOnly) {
        this.evaluator = evaluator;
        this.start = start;
        variables = evaluator.variables();
        bounds = variables.bounds();
        algebra = evaluator.algebra();
        this.valuesOnly = valuesOnly;
        lowest = point;
    }

    int size() {
        return variables.size();
    }

    boolean isLarge() {
        return size() > MOST_DENSE_VARIABLES;
    }

    /** Whether slopes come from the problem's own derivatives, and not from values. */
    boolean hasGradient() {
        return !valuesOnly && evaluator.has(Feature.DERIVATIVES);
    }

    /** The relative error of a product with the Hessian. */
    double hessianError() {
        return evaluator.has(Feature.HESSIAN) ? SUPPLIED_ERROR : DIFFERENCED_ERROR;
    }

    /** Whether there is a Gauss-Newton model. */
    boolean hasJacobian() {
        return !valuesOnly && evaluator.has(Feature.RESIDUALS);
    }

    /** Whether a point at which no variable has any effect is an answer, as it is of an identity. */
    boolean mayBeFlat() {
        return false;
    }

    /** Whether no point can be lower, so that only an asymptote speaks against this one. */
    boolean isLeastPossible(EvaluatedPoint point) {
        return evaluator.has(Feature.RESIDUALS) && !evaluator.has(Feature.EQUATIONS) && point.value() == 0;
    }

    /** Whether this is a system whose sum of squares is too small to show if it has a minimum that is no root. */
    boolean hidesResiduals(EvaluatedPoint point, double resolution, int soft) {
        return evaluator.has(Feature.EQUATIONS)
                && !mayBeFlat()
                && (point.value() <= resolution || (soft > 1 && evaluator.residualCount() >= size()));
    }

    double value(EvaluatedPoint point) {
        return point.value();
    }

    /** Needs {@link #hasJacobian}, and a problem of a size for full matrices. */
    Triangle triangle(EvaluatedPoint point) {
        return ((LeastSquaresPoint) point).triangleForTest();
    }

    /** Evaluates {@code from + step * direction}, clipped to the bounds. */
    EvaluatedPoint at(EvaluatedPoint from, double step, double[] direction) {
        return noted(evaluator.probe(from.x(), step, direction));
    }

    EvaluatedPoint at(double[] x) {
        return noted(evaluator.probe(x, 0, x));
    }

    List<EvaluatedPoint> atAll(List<double[]> points) {
        List<EvaluatedPoint> answers = evaluator.evaluateAll(points);
        answers.forEach(this::noted);
        return answers;
    }

    private EvaluatedPoint noted(EvaluatedPoint point) {
        lowest = isLower(point, lowest) ? point : lowest;
        return point;
    }

    boolean isLower(EvaluatedPoint point, EvaluatedPoint other) {
        return Double.isFinite(value(point)) && value(point) < value(other);
    }

    /** The lowest point that this test has seen. */
    EvaluatedPoint lowest() {
        return lowest;
    }

    double decrease(EvaluatedPoint point) {
        return Math.max(0, value(start) - value(point));
    }

    /** The error of the value: its estimated rounding, or the noise that was measured. */
    double rounding(EvaluatedPoint point) {
        return Math.max(noise, point.rounding());
    }

    /** The same with what misplacing each variable by a few ulps costs, at a minimum with these curvatures. */
    double rounding(EvaluatedPoint point, double[] diagonal) {
        return rounding(point) + (kinked ? roundingAtKink : placement(point, diagonal)) + Double.MIN_NORMAL / EPSILON;
    }

    double placement(EvaluatedPoint point, double[] diagonal) {
        double atMinimum = Math.pow(PLACEMENT_ULPS * EPSILON, 2) * Step.scale(point.x(), diagonal);
        // Each residual has a slope, even where their sum of squares has none.
        return atMinimum
                + (evaluator.has(Feature.RESIDUALS)
                        ? Math.sqrt(value(point)) * Math.sqrt(atMinimum) / PLACEMENT_ULPS
                        : 0);
    }

    /**
     * The least change of the value that counts, called delta in the manual: far above rounding, and no less than a
     * step of the tolerance makes. A kink has no curvature by which to measure such a step. Where the value and the
     * variables are all zero, nothing has a scale but what the variables have been.
     */
    double resolution(EvaluatedPoint point, double[] diagonal) {
        double scale = Step.scale(point.x(), diagonal);
        for (int i = 0; value(point) == 0 && i < diagonal.length; i++) {
            scale += point.x()[i] == 0 ? diagonal[i] * Math.pow(size(i, 0), 2) : 0;
        }
        double ofTolerance = kinked ? 0 : VALUE_TOLERANCE * VALUE_TOLERANCE * scale;
        double most = decrease(point) > 0 ? NEGLIGIBLE_DECREASE / ROUNDING_MARGIN * decrease(point) : EPSILON * scale;
        double ofPlateau =
                value(point) == 0 && scale == 0 && diagonal.length > 0 ? EPSILON * EPSILON * decrease(point) : 0;
        return Math.max(ROUNDING_MARGIN * rounding(point, diagonal), Math.min(ofTolerance + ofPlateau, most));
    }

    double noise() {
        return noise;
    }

    void noteNoise(double measured) {
        noise = Math.max(noise, measured);
    }

    /** Whether noise is so great that a walk, which needs much room above it, would show nothing. */
    boolean isNoisy(EvaluatedPoint point) {
        return isNoisy(point, 1);
    }

    /** The same for a walk that needs more {@code room} still. */
    boolean isNoisy(EvaluatedPoint point, double room) {
        double ofValue = NEGLIGIBLE_DECREASE / ROUNDING_MARGIN * Math.abs(value(point));
        double ofCancellation = ROUNDING_MARGIN * EPSILON * decrease(point);
        return room * noise > Math.max(ofValue, ofCancellation);
    }

    /** There is a slope on each side of a kink, by which rounding the variables moves the value by {@code rounding}. */
    void noteKink(double rounding) {
        kinked = true;
        roundingAtKink = Math.max(roundingAtKink, rounding);
    }

    /** The magnitude of a variable: what it is, or has been. */
    double size(int i, double value) {
        return Math.min(Math.max(Math.abs(value), variables.typicalSize(i)), bounds.upper(i) - bounds.lower(i));
    }

    /** The magnitude that the start suggests. */
    double startSize(int i) {
        double size = variables.magnitude(i, start.x()[i]);
        return size > 0 ? size : 1;
    }

    /** A variable on a bound has the size that was foreseen, and a start on one says nothing of its size. */
    boolean hasGrown(EvaluatedPoint point, double factor) {
        return IntStream.range(0, size())
                .filter(i -> inwards(point, i) == 0)
                .anyMatch(i -> Math.abs(point.x()[i]) > factor * Math.max(startSize(i), Math.abs(inwards(start, i))));
    }

    /** The largest share of its size by which {@code step} changes a variable. */
    double length(EvaluatedPoint point, double[] step) {
        return length(point, step, 0);
    }

    /** The variable that it changes so. */
    int leader(EvaluatedPoint point, double[] step) {
        double[] x = point.x();
        return IntStream.range(0, x.length)
                .reduce((i, j) -> Math.abs(step[j]) / size(j, x[j]) > Math.abs(step[i]) / size(i, x[i]) ? j : i)
                .orElseThrow();
    }

    /** The same for looking for an effect. A variable may have started far below its true size, so each counts as 1 or more. */
    double reach(EvaluatedPoint point, double[] step) {
        return length(point, step, 1);
    }

    private double length(EvaluatedPoint point, double[] step, double leastSize) {
        double[] x = point.x();
        double length = 0;
        for (int i = 0; i < x.length; i++) {
            double size = Math.max(size(i, x[i]), Math.min(leastSize, bounds.upper(i) - bounds.lower(i)));
            length = Math.max(length, Math.abs(step[i]) / size);
        }
        return length;
    }

    /** The largest multiple of {@code direction} that stays within the bounds. */
    double room(EvaluatedPoint point, double[] direction) {
        double room = Double.POSITIVE_INFINITY;
        for (int i = 0; !bounds.isOpen() && i < direction.length; i++) {
            if (direction[i] != 0) {
                double bound = direction[i] > 0 ? bounds.upper(i) : bounds.lower(i);
                room = Math.min(room, Math.abs((bound - point.x()[i]) / direction[i]));
            }
        }
        return room;
    }

    /** The sign of a move off the bound on which a variable lies, or 0 if it lies on none. */
    int inwards(EvaluatedPoint point, int i) {
        return point.x()[i] <= bounds.lower(i) ? 1 : point.x()[i] >= bounds.upper(i) ? -1 : 0;
    }

    /** The variables that lie on no bound and are not {@code held}. */
    Subspace interior(EvaluatedPoint point, IntPredicate held) {
        return Subspace.of(size(), i -> inwards(point, i) == 0 && !isPinned(i) && !held.test(i));
    }

    /** Whether the bounds of a variable are so close that it is as good as fixed. */
    boolean isPinned(int i) {
        return bounds.upper(i) - bounds.lower(i) < ROUNDING_MARGIN * EPSILON * Math.abs(bounds.lower(i));
    }

    /** Whether a variable is far beyond anything that its start, its bounds or a declared scale suggest. */
    boolean hasRunAway(EvaluatedPoint point, int i) {
        double value = point.x()[i];
        double bound = Math.abs(value > 0 ? bounds.upper(i) : bounds.lower(i));
        // A tiny start may only stand for zero.
        return Math.abs(value) > Math.min(Math.max(RUNAWAY * startSize(i), FAR), LARGEST)
                && Math.abs(value) < bound / RUNAWAY;
    }

    boolean hasRunAway(EvaluatedPoint point) {
        for (int i = 0; i < size(); i++) {
            if (hasRunAway(point, i)) {
                return true;
            }
        }
        return false;
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.MOST_DENSE_VARIABLES;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.PROBE_STEPS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talweg.Bounds;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.Variables;
import org.talweg.spi.Point;

/**
 * How far from zero rounding alone can leave each function of a system at one point. It is measured by probes, each
 * function in its own units.
 */
final class ResidualRounding {
    private final Evaluator evaluator;
    private final EvaluatedPoint point;
    private final double[] functions;
    private final double[] residuals;
    private final double[] margins;
    private final BitSet changed = new BitSet();
    private final SplittableRandom random = new SplittableRandom(0);

    /** Measures what changing each variable by the share {@code reach} of itself changes in each function. */
    ResidualRounding(Evaluator evaluator, EvaluatedPoint point, double reach) {
        this.evaluator = evaluator;
        this.point = point;
        functions = evaluator.functionsAt(point);
        residuals = point.residuals();
        margins = new double[residuals.length];
        double[] x = point.x();
        double[] offset = new double[x.length];
        double largest = Arrays.stream(x).map(Math::abs).max().orElse(0);
        long unmet = Long.MAX_VALUE;
        // Changes may cancel in one probe, so probing goes on until two in a row have satisfied no further row.
        for (int k = 0, idle = 0; x.length > 0 && (k < 2 || (unmet > 0 && idle < 2)); k++) {
            Arrays.setAll(offset, j -> reach * magnitude(j, largest) * share());
            double[] there = probe(1, offset);
            for (int i = 0; i < margins.length; i++) {
                raise(i, there[i] - functions[i]);
            }
            long left = unmet().count();
            idle = left < unmet ? 0 : idle + 1;
            unmet = left;
        }
    }

    /**
     * A solution may die away along a chain of variables, whose tail no linear solve gets right beside the
     * {@code largest}. In a large system a variable is therefore not held to less than the rounding of its earlier size,
     * and in a small one to the square of that.
     */
    private double magnitude(int variable, double largest) {
        Variables variables = evaluator.variables();
        double share = variables.size() > MOST_DENSE_VARIABLES ? 1 : Math.ulp(1.0);
        double floor = share * Math.min(largest, variables.typicalSize(variable));
        return Math.max(floor, variables.magnitude(variable, point.x()[variable]));
    }

    /**
     * Adds the noise of terms that cancel, as in exp(x) - 1 near 0. Such a function is a staircase whose steps are wider
     * than a rounding of x. It leaps after not changing at all, or passes zero with a jerk; a smooth one does neither.
     */
    void allowForCancellation() {
        double[] x = point.x();
        double[] offset = new double[x.length];
        boolean[] unmoved = new boolean[margins.length];
        for (double next = EPSILON / CONTRAST;
                x.length > 0 && next < NEAR / CONTRAST && !areMet();
                next *= PROBE_STEPS) {
            double distance = next;
            Arrays.setAll(offset, j -> Math.min(distance * size(j), room(j, x[j])) * share());
            double[] ahead = probe(1, offset);
            double[] behind = probe(-1, offset);
            for (int i = 0; i < margins.length; i++) {
                double change = Math.max(Math.abs(ahead[i] - functions[i]), Math.abs(behind[i] - functions[i]));
                boolean passesZero = Math.signum(ahead[i]) != Math.signum(behind[i]);
                if (unmoved[i]) {
                    raise(i, 2 * change);
                } else if (passesZero && NEAR * change <= Math.abs(functions[i])) {
                    raise(i, 2 * (ahead[i] + behind[i] - 2 * functions[i]));
                }
                unmoved[i] = change == 0;
                changed.set(i, changed.get(i) || change > 0);
            }
        }
    }

    /** The size of a variable, which one that ends at zero keeps from earlier, up to 1. */
    double size(int variable) {
        return Math.max(
                Math.abs(point.x()[variable]), Math.min(1, evaluator.variables().typicalSize(variable)));
    }

    private double room(int variable, double value) {
        Bounds bounds = evaluator.variables().bounds();
        return Math.min(value - bounds.lower(variable), bounds.upper(variable) - value);
    }

    private double share() {
        return random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
    }

    private double[] probe(double sign, double[] offset) {
        return evaluator.functionsAt(evaluator.evaluate(point.x(), sign, offset));
    }

    private void raise(int row, double change) {
        if (Double.isFinite(change)) {
            margins[row] = Math.max(margins[row], Math.abs(change));
        }
    }

    EvaluatedPoint point() {
        return point;
    }

    double of(int row) {
        return margins[row];
    }

    /** Whether the function changed at all in {@link #allowForCancellation}. */
    boolean responds(int row) {
        return changed.get(row);
    }

    boolean areMet() {
        return unmet().findAny().isEmpty();
    }

    /** The row with the largest residual of those beyond their margins, of which there must be one. */
    int worst() {
        return unmet().reduce((i, k) -> Math.abs(residuals[k]) > Math.abs(residuals[i]) ? k : i)
                .orElseThrow();
    }

    /** The norm of what the residuals of a point nearby have beyond these margins. */
    double excessAt(Point other) {
        double[] others = other.residuals();
        IntToDoubleFunction excess = i -> Math.max(0, Math.abs(others[i]) - margins[i]);
        double largest = rows().mapToDouble(excess).max().orElseThrow();
        if (largest == 0) {
            return 0;
        }
        double squares = rows().mapToDouble(excess)
                .map(entry -> entry / largest * (entry / largest))
                .sum();
        return largest * Math.sqrt(squares);
    }

    private IntStream unmet() {
        return rows().filter(i -> !(Math.abs(residuals[i]) <= margins[i]));
    }

    private IntStream rows() {
        return IntStream.range(0, margins.length);
    }
}

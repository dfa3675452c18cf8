package org.talweg.core.evaluation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.talweg.Problem;
import org.talweg.algebra.Subspace;
import org.talweg.algebra.Triangle;
import org.talweg.function.Gradient;
import org.talweg.spi.Feature;
import org.talweg.spi.Jacobian;
import org.talweg.spi.LinearProblem;

/** A point of a problem that has no residuals. */
final class ScalarPoint extends EvaluatedPoint {
    /** The rounding errors of a few operations; those of a sum over the variables grow with its root, and add to it. */
    private static final double LEAST_ULPS = 4;

    private final boolean lent;
    private double @Nullable [] gradient;
    private boolean checked;
    private boolean rough;
    /** The sum of |g_i x_i|: over epsilon, how far rounding the variables can move the value. */
    private double sensitivity = Double.NaN;

    ScalarPoint(Evaluator evaluator, double[] x, boolean lent) {
        super(evaluator, x);
        this.lent = lent;
    }

    @Override
    double computeValue() {
        Problem problem = evaluator.problem;
        if (problem.objective().isPresent()) {
            return problem.objective().get().value(argument());
        }
        evaluator.budget.countDerivative();
        Subspace movable = evaluator.variables.movable();
        double[] all = movable.isWhole() ? newVector() : new double[problem.size()];
        double value = problem.valueAndGradient().orElseThrow().evaluate(argument(), all);
        gradient = movable.restrict(all);
        return value;
    }

    @Override
    double[] numbers() {
        double[] slopes =
                gradient == null ? new double[0] : evaluator.variables.movable().expand(gradient);
        return DoubleStream.concat(DoubleStream.of(value()), Arrays.stream(slopes))
                .toArray();
    }

    @Override
    double valueFrom(double[] numbers) {
        if (numbers.length > 1) {
            evaluator.budget.countDerivative();
            gradient = evaluator.variables.movable().restrict(Arrays.copyOfRange(numbers, 1, numbers.length));
        }
        return numbers[0];
    }

    /** Only lent points are sure to be evaluated alone, so that they may take from the spare vectors. */
    private double[] newVector() {
        return lent ? evaluator.newVector() : new double[x().length];
    }

    @Override
    public double[] gradient() {
        checkInUse();
        if (gradient == null) {
            gradient = computeGradient();
        }
        if (!checked) {
            sensitivity = evaluator.algebra.absoluteDot(gradient, x(), gradient.length);
            if (!Double.isFinite(sensitivity) && Double.isFinite(value()) && evaluator.has(Feature.DERIVATIVES)) {
                evaluator.differences.repair(this, gradient);
                sensitivity = evaluator.algebra.absoluteDot(gradient, x(), gradient.length);
            }
            checked = true;
        }
        return gradient;
    }

    private double[] computeGradient() {
        double[] result = newVector();
        Optional<Gradient> supplied = evaluator.problem.gradient();
        if (!Double.isFinite(value())) {
            Arrays.fill(result, Double.NaN);
        } else if (supplied.isPresent()) {
            evaluator.budget.spendDerivative();
            evaluator.variables.receive(result, all -> supplied.get().evaluate(argument(), all));
        } else {
            rough = evaluator.differences.isForward();
            evaluator.differences.gradient(this, result);
        }
        return result;
    }

    @Override
    boolean forgetRoughDerivatives() {
        if (!rough) {
            return false;
        }
        gradient = null;
        checked = false;
        rough = false;
        return true;
    }

    @Override
    public boolean isDifferentiable() {
        double[] entries = gradient();
        return Double.isFinite(sensitivity) || evaluator.isFinite(entries);
    }

    @Override
    double ownRounding() {
        double ulps = LEAST_ULPS + Math.sqrt(evaluator.variables.size());
        return EPSILON * ulps * Math.abs(value()) + (Double.isFinite(sensitivity) ? EPSILON * sensitivity : 0);
    }

    @Override
    double[] outputs() {
        return new double[] {value()};
    }

    @Override
    boolean reclaim() {
        if (lent) {
            evaluator.reuse(x());
            if (gradient != null) {
                evaluator.reuse(gradient);
            }
        }
        return lent;
    }

    @Override
    public double[] residuals() {
        throw missing(Feature.RESIDUAL_VECTOR);
    }

    @Override
    public Jacobian jacobian() {
        throw missing(Feature.RESIDUAL_VECTOR);
    }

    @Override
    public LinearProblem linearProblem(Subspace free) {
        throw missing(Feature.RESIDUAL_VECTOR);
    }

    @Override
    public Triangle triangle() {
        throw missing(Feature.RESIDUALS);
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.MOST_DENSE_VARIABLES;
import static org.talweg.core.convergence.Thresholds.MOST_PRODUCTS;
import static org.talweg.core.convergence.Thresholds.VALUE_TOLERANCE;
import static org.talweg.core.convergence.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.talweg.algebra.Subspace;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Newton's model of a large problem, in the few directions that decide: the step, and the softest direction that can be
 * found. That is the solution for a random right side, in which each eigenvector is divided by its curvature.
 */
final class ConjugateGradients {
    private final EvaluatedPoint point;
    private final Subspace free;
    private final double relativeError;

    /** The squared sizes of the free variables, which precondition the solves, and 0 for the others. */
    private final double[] weights;

    private final double[] diagonal;
    private final List<Parabola> parabolas = new ArrayList<>();
    private double stiffest;

    ConjugateGradients(Surface surface, EvaluatedPoint point, Subspace free) {
        this.point = point;
        this.free = free;
        relativeError = surface.hessianError();
        double[] x = point.x();
        weights = new double[x.length];
        Vectors.indices(free).forEach(i -> weights[i] = Math.pow(surface.size(i, x[i]), 2));
        diagonal = new double[x.length];
    }

    LocalModel model(Predicate<Step> tooFar) {
        guessDiagonal();
        boolean complete = solve(Vectors.times(-1, point.gradient()), MOST_PRODUCTS, tooFar);
        if (complete && parabolas.stream().allMatch(Parabola::isCurved)) {
            SplittableRandom random = new SplittableRandom(0);
            double[] side = new double[weights.length];
            Vectors.indices(free).forEach(i -> side[i] = random.nextDouble(-1, 1) / Math.sqrt(weights[i]));
            solve(side, 2 * MOST_DENSE_VARIABLES, step -> false);
        }
        return new LocalModel(point, free, parabolas, diagonal, complete);
    }

    /** Spreads the curvature along the point's own position evenly, which gives the model its true scale. */
    private void guessDiagonal() {
        double[] x = free.expand(free.restrict(point.x()));
        double curvature = Math.abs(dot(x, product(x))) / squaredLength(x);
        Vectors.indices(free).forEach(i -> diagonal[i] = Double.isFinite(curvature) ? curvature / weights[i] : 0);
    }

    /** Adds the solution's parabola, and that of a direction without curvature if it meets one. Says whether it ended. */
    private boolean solve(double[] residual, int mostProducts, Predicate<Step> tooFar) {
        double[] solution = new double[weights.length];
        double[] direction = new double[weights.length];
        double squares = weightedSquares(residual);
        double enough = VALUE_TOLERANCE * squares / free.size();
        double conjugacy = 0;
        double decrease = 0;
        boolean curved = true;
        for (int k = 0; k < mostProducts && squares > enough && curved; k++) {
            for (int i = 0; i < direction.length; i++) {
                direction[i] = weights[i] == 0 ? 0 : weights[i] * residual[i] + conjugacy * direction[i];
            }
            double[] product = product(direction);
            double curvature = dot(direction, product);
            stiffest = Math.max(stiffest, curvature / squaredLength(direction));
            curved = parabola(direction, curvature).isCurved();
            if (!curved) {
                parabolas.add(parabola(direction, Double.isNaN(curvature) ? 0 : curvature));
                break;
            }
            double distance = squares / curvature;
            for (int i = 0; i < direction.length; i++) {
                solution[i] += distance * direction[i];
                residual[i] -= distance * product[i];
            }
            decrease += distance * squares / 2;
            if (tooFar.test(new Step(point, solution, decrease, diagonal))) {
                break;
            }
            double next = weightedSquares(residual);
            conjugacy = next / squares;
            squares = next;
        }
        if (decrease > 0) {
            addConjugate(solution, 2 * decrease);
        }
        return squares <= enough || !curved;
    }

    /** A later direction is made conjugate to the step. The Hessian times the step is minus the gradient. */
    private void addConjugate(double[] vector, double curvature) {
        Parabola added = parabola(vector, curvature);
        for (Parabola step : parabolas.stream().filter(Parabola::isCurved).toList()) {
            double share = -added.slope() / step.curvature();
            added = parabola(Vectors.plus(vector, -share, step.vector()), curvature + share * added.slope());
        }
        if (added.curvature() > VALUE_TOLERANCE * curvature) {
            parabolas.add(added);
        }
    }

    private Parabola parabola(double[] vector, double curvature) {
        double error = relativeError * stiffest * squaredLength(vector);
        return new Parabola(vector, dot(point.gradient(), vector), curvature, Math.max(error, Double.MIN_NORMAL));
    }

    private double[] product(double[] vector) {
        double[] product = new double[vector.length];
        point.hessianTimes(vector, product);
        Arrays.setAll(product, i -> weights[i] > 0 ? product[i] : 0);
        return product;
    }

    private double squaredLength(double[] vector) {
        return Vectors.indices(free)
                .mapToDouble(i -> vector[i] * vector[i] / weights[i])
                .sum();
    }

    private double weightedSquares(double[] vector) {
        return Vectors.indices(free)
                .mapToDouble(i -> weights[i] * vector[i] * vector[i])
                .sum();
    }
}

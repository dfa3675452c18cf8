package org.talweg.core.evaluation;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talweg.algebra.Subspace;
import org.talweg.algebra.Triangle;
import org.talweg.spi.Feature;
import org.talweg.spi.LinearProblem;

/** What the points of least-squares problems share: the triangle, and rounding that knows of cancellation. */
public abstract class LeastSquaresPoint extends EvaluatedPoint {
    /** A residual takes a few operations, each of which may round. */
    private static final double ULPS = 2;

    private @Nullable Triangle triangle;
    private @Nullable LinearProblem linearProblem;
    private @Nullable Subspace linearisedIn;
    private double @Nullable [] gradient;
    /** The norm of the terms that cancel in the residuals, as far as the Jacobian has shown them. */
    private double termNorm;

    LeastSquaresPoint(Evaluator evaluator, double[] x) {
        super(evaluator, x);
    }

    abstract Triangle computeTriangle();

    /** Computes the gradient, and calls {@link #noteTerms}. */
    abstract double[] computeGradient();

    @Override
    public final double[] gradient() {
        if (gradient == null) {
            gradient = Double.isFinite(value()) ? computeGradient() : undefined(x().length);
        }
        return gradient;
    }

    static double[] undefined(int length) {
        double[] entries = new double[length];
        Arrays.fill(entries, Double.NaN);
        return entries;
    }

    @Override
    public final boolean isDifferentiable() {
        return evaluator.isFinite(gradient());
    }

    @Override
    public final Triangle triangle() {
        evaluator.noteTriangleInUse();
        return triangleForTest();
    }

    /** The triangle, without taking the call as a sign that the method uses triangles. */
    public final Triangle triangleForTest() {
        if (triangle == null) {
            require(Feature.DENSE_SIZE);
            triangle = computeTriangle();
        }
        return triangle;
    }

    @Override
    public final Optional<Triangle> knownTriangle() {
        return Optional.ofNullable(triangle);
    }

    @Override
    public final LinearProblem linearProblem(Subspace free) {
        evaluator.noteLinearProblemInUse();
        return linearProblemForTest(free);
    }

    /** The linearised problem, without taking the call as a sign that the method solves them. The last one is kept. */
    public final LinearProblem linearProblemForTest(Subspace free) {
        if (linearProblem == null || !free.equals(linearisedIn)) {
            linearProblem = evaluator.linearProblems.at(this, free);
            linearisedIn = free;
        }
        return linearProblem;
    }

    final void forgetDerivatives() {
        linearProblem = null;
        triangle = null;
        gradient = null;
    }

    /** Rounding variable j moves the residuals by epsilon |x_j| times the norm of its column. */
    final void noteTerms(double[] columnNorms) {
        double sum = 0;
        for (int j = 0; j < columnNorms.length; j++) {
            sum += Math.abs(columnNorms[j] * x()[j]);
        }
        noteTerms(sum);
    }

    final void noteTerms(double norm) {
        termNorm = Double.isFinite(norm) ? norm : 0;
    }

    /** The estimated norm of the rounding errors in the residuals. */
    public final double residualRounding() {
        return ULPS * EPSILON * (Math.sqrt(2 * value()) + Math.max(termNorm, evaluator.problem.observationNorm()));
    }

    /** An error e in the residuals r changes half the sum of their squares by r'e + e'e / 2. */
    @Override
    final double ownRounding() {
        double error = residualRounding();
        return Math.sqrt(2 * value()) * error + error * error / 2;
    }
}

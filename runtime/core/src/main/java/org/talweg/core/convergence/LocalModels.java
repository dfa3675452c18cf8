package org.talweg.core.convergence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.talweg.algebra.Algebra;
import org.talweg.algebra.Subspace;
import org.talweg.algebra.Triangle;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.LeastSquaresPoint;
import org.talweg.core.evaluation.Variables;
import org.talweg.spi.Feature;
import org.talweg.spi.LinearProblem;
import org.talweg.spi.Point;

/** Estimates the nearest minimum from the problem's own derivatives, and from nothing that a method believes. */
final class LocalModels {
    private static final String GAUSS_NEWTON = "Gauss-Newton";
    private static final String NEWTON = "Newton";
    /** Up to this size the whole Hessian is formed. Beyond it, conjugate gradients need fewer products. */
    static final int MOST_DENSE_VARIABLES = 30;

    private static final int MOST_PRODUCTS = 200;
    private static final double SQUARED_RESIDUAL_REDUCTION = 1e-8;

    private static final int MOST_THOROUGH_PRODUCTS = 2000;
    private static final double THOROUGH_REDUCTION = 1e-16;

    private final Variables variables;
    private final Algebra algebra;
    private final boolean exact;
    private final boolean exactHessian;
    /** The relative error of the Jacobian and of the Hessian. A smaller singular value or eigenvalue means nothing. */
    private final double jacobianError;

    private final double hessianError;

    private final double truncation;

    LocalModels(Evaluator evaluator) {
        this(evaluator, evaluator.has(Feature.DERIVATIVES), evaluator.has(Feature.HESSIAN));
    }

    private LocalModels(Evaluator evaluator, boolean exact, boolean exactHessian) {
        variables = evaluator.variables();
        algebra = evaluator.algebra();
        this.exact = exact;
        this.exactHessian = exactHessian;
        jacobianError = exact ? 1e-14 : 1e-9;
        hessianError = exactHessian ? 1e-14 : exact ? 1e-8 : 1e-6;
        truncation = exactHessian ? 0 : exact ? 3e-8 : 2e-4;
    }

    /** For quadratics that were fitted to values, whatever else the problem supplies. */
    static LocalModels ofValues(Evaluator evaluator) {
        return new LocalModels(evaluator, false, false);
    }

    /** How far off a differenced Hessian may be where it changes with the variables: twice the relative step. */
    double truncation() {
        return truncation;
    }

    /** Whether the estimate rests on supplied derivatives alone. */
    boolean isExact(Estimate estimate) {
        return estimate.model().equals(GAUSS_NEWTON) ? exact : exactHessian;
    }

    /** The Gauss-Newton step, from the triangle. */
    Estimate gaussNewton(LeastSquaresPoint point, Subspace free) {
        Triangle triangle = point.triangleForTest();
        int n = triangle.size();
        double[] step = free.expand(algebra.gaussNewtonStep(triangle, free, jacobianError));
        double[] change = new double[n];
        triangle.times(step, change);
        double[] curvatures = triangle.columnNorms();
        List<double[]> doubts = new ArrayList<>();
        for (int k = 0; k < free.size(); k++) {
            if (curvatures[free.index(k)] == 0) {
                doubts.add(Estimate.axis(n, free.index(k)));
            }
        }
        Arrays.setAll(curvatures, j -> curvatures[j] * curvatures[j]);
        return new Estimate(GAUSS_NEWTON, step, algebra.dot(change, change, n) / 2, curvatures, doubts);
    }

    /**
     * The Gauss-Newton step of a sparse or matrix-free Jacobian. It gives up once {@code tooFar} holds for it. A solve that
     * cannot be finished shows only that the objective cannot fall below zero.
     */
    Estimate gaussNewtonByProducts(LeastSquaresPoint point, Subspace free, Predicate<Estimate> tooFar) {
        LinearProblem problem = point.linearProblemForTest(free);
        double[] norms = problem.columnNorms();
        double[] curvatures =
                free.expand(Arrays.stream(norms).map(norm -> norm * norm).toArray());
        List<double[]> doubts = idleDirections(norms, free, curvatures.length);
        Function<LinearProblem.Solution, Estimate> asEstimate = solution ->
                new Estimate(GAUSS_NEWTON, free.expand(solution.step()), solution.decrease(), curvatures, doubts);
        LinearProblem.Solution solution = problem.solve(unfinished -> tooFar.test(asEstimate.apply(unfinished)));
        Estimate estimate = asEstimate.apply(solution);
        if (solution.finished() || tooFar.test(estimate)) {
            return estimate;
        }
        double[] unknown = Estimate.noMinimum(GAUSS_NEWTON, curvatures.length).step();
        return new Estimate(GAUSS_NEWTON, unknown, point.value(), curvatures, doubts);
    }

    /** The axes of the variables whose columns vanish; or if they are many, one direction that moves them all. */
    private List<double[]> idleDirections(double[] norms, Subspace free, int size) {
        int[] idle = IntStream.range(0, norms.length)
                .filter(k -> norms[k] == 0)
                .map(free::index)
                .toArray();
        if (idle.length <= MOST_DENSE_VARIABLES) {
            return Arrays.stream(idle).mapToObj(i -> Estimate.axis(size, i)).toList();
        }
        SplittableRandom random = new SplittableRandom(0);
        double[] direction = new double[size];
        for (int i : idle) {
            direction[i] = variables.typicalSize(i) * random.nextDouble(-1, 1);
        }
        return List.of(direction);
    }

    /** The Newton step. On a large problem it gives up once {@code tooFar} holds for it. */
    Estimate newton(Point point, Subspace free, Predicate<Estimate> tooFar) {
        return point.x().length <= MOST_DENSE_VARIABLES
                ? newton(point.gradient(), point.hessian(), free)
                : conjugateGradients(point, free, tooFar);
    }

    /** Judges a large problem by whether conjugate gradients meet a direction without curvature. */
    boolean isSingular(Point point, Subspace free) {
        return !newton(point, free, estimate -> false).doubts().isEmpty();
    }

    /** Works in the units that give the Hessian a unit diagonal, and takes each eigenvalue by its magnitude. */
    Estimate newton(double[] gradient, double[][] hessian, Subspace free) {
        int n = gradient.length;
        double[] curvatures = new double[n];
        Arrays.setAll(curvatures, i -> Double.isFinite(hessian[i][i]) ? Math.abs(hessian[i][i]) : 0);
        double[] units = new double[free.size()];
        for (int k = 0; k < units.length; k++) {
            int i = free.index(k);
            if (curvatures[i] == 0 && gradient[i] != 0) {
                return Estimate.noMinimum(NEWTON, n);
            }
            units[k] = curvatures[i] > 0 ? 1 / Math.sqrt(curvatures[i]) : variables.typicalSize(i);
        }
        double[][] scaled = new double[units.length][units.length];
        for (int k = 0; k < units.length; k++) {
            for (int l = 0; l < units.length; l++) {
                scaled[k][l] = units[k] * hessian[free.index(k)][free.index(l)] * units[l];
                if (!Double.isFinite(scaled[k][l])) {
                    return Estimate.noMinimum(NEWTON, n);
                }
            }
        }
        Algebra.Spectrum spectrum = algebra.spectrum(scaled);
        double[] step = new double[n];
        double decrease = 0;
        List<double[]> doubts = new ArrayList<>();
        List<double[]> firm = new ArrayList<>();
        for (int k = 0; k < units.length; k++) {
            double[] direction = new double[n];
            for (int l = 0; l < units.length; l++) {
                direction[free.index(l)] = units[l] * spectrum.vector(k)[l];
            }
            double slope = algebra.dot(gradient, direction, n);
            double distance = -slope / Math.max(Math.abs(spectrum.value(k)), hessianError);
            Arrays.setAll(step, i -> step[i] + distance * direction[i]);
            decrease -= slope * distance / 2;
            if (spectrum.value(k) <= hessianError) {
                doubts.add(direction);
            } else {
                double unit = 1 / Math.sqrt(spectrum.value(k));
                firm.add(Arrays.stream(direction).map(entry -> unit * entry).toArray());
            }
        }
        return new Estimate(NEWTON, step, decrease, curvatures, doubts, firm);
    }

    /**
     * Conjugate gradients in the variables' typical sizes. The step and the decrease only grow as it goes on. For least
     * squares this is a second opinion after the Gauss-Newton model has objected, so it counts only if it is thorough.
     */
    private Estimate conjugateGradients(Point point, Subspace free, Predicate<Estimate> tooFar) {
        boolean thorough = point instanceof LeastSquaresPoint;
        int mostProducts = thorough ? MOST_THOROUGH_PRODUCTS : MOST_PRODUCTS;
        double reduction = thorough ? THOROUGH_REDUCTION : SQUARED_RESIDUAL_REDUCTION;
        int n = point.x().length;
        double[] weights = new double[n];
        double[] residual = new double[n];
        for (int k = 0; k < free.size(); k++) {
            int i = free.index(k);
            weights[i] = Math.pow(Math.max(Math.abs(point.x()[i]), variables.typicalSize(i)), 2);
            residual[i] = -point.gradient()[i];
        }
        double[] step = new double[n];
        double[] direction = new double[n];
        double[] product = new double[n];
        Estimate estimate = new Estimate(NEWTON, step, 0, new double[n], List.of());
        double first = weightedSquares(weights, residual);
        double squares = first;
        double conjugacy = 0;
        double stiffest = 0;
        if (first == 0) {
            // Nothing can be learnt from a zero gradient, so one direction in general position is probed.
            SplittableRandom random = new SplittableRandom(0);
            Arrays.setAll(direction, i -> Math.sqrt(weights[i]) * random.nextDouble(-1, 1));
            return new Estimate(NEWTON, step, 0, estimate.curvatures(), List.of(direction));
        }
        for (int k = 0; k < mostProducts && squares > reduction * first; k++) {
            for (int i = 0; i < n; i++) {
                direction[i] = weights[i] * residual[i] + conjugacy * direction[i];
            }
            point.hessianTimes(direction, product);
            Arrays.setAll(product, i -> weights[i] > 0 ? product[i] : 0);
            double curvature = algebra.dot(direction, product, n);
            double quotient = curvature / inverseWeightedSquares(weights, direction);
            stiffest = Math.max(stiffest, quotient);
            if (!(quotient > hessianError * stiffest)) {
                return k == 0 || Double.isNaN(curvature)
                        ? Estimate.noMinimum(NEWTON, n)
                        : new Estimate(NEWTON, step, estimate.decrease(), estimate.curvatures(), List.of(direction));
            }
            double distance = squares / curvature;
            for (int i = 0; i < n; i++) {
                step[i] += distance * direction[i];
                residual[i] -= distance * product[i];
            }
            double decrease = estimate.decrease() + distance * squares / 2;
            estimate = new Estimate(NEWTON, step, decrease, estimate.curvatures(), List.of());
            if (tooFar.test(estimate)) {
                return estimate;
            }
            double next = weightedSquares(weights, residual);
            conjugacy = next / squares;
            squares = next;
        }
        return thorough && squares > reduction * first ? Estimate.noMinimum(NEWTON, n) : estimate;
    }

    private static double inverseWeightedSquares(double[] weights, double[] vector) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum += weights[i] > 0 ? vector[i] * vector[i] / weights[i] : 0;
        }
        return sum;
    }

    private static double weightedSquares(double[] weights, double[] vector) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum += weights[i] * vector[i] * vector[i];
        }
        return sum;
    }
}

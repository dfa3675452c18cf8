package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.DIFFERENCED_ERROR;
import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.SUPPLIED_ERROR;
import static org.talweg.core.convergence.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.talweg.algebra.Subspace;
import org.talweg.algebra.Triangle;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.LeastSquaresPoint;
import org.talweg.spi.Feature;
import org.talweg.spi.LinearProblem;

/** The Gauss-Newton model of a least-squares problem, which costs no evaluation beyond the Jacobian. */
final class GaussNewton {
    private GaussNewton() {}

    /** The relative error of a column of the Jacobian. */
    static double error(Surface surface) {
        return surface.evaluator.has(Feature.DERIVATIVES) ? SUPPLIED_ERROR : DIFFERENCED_ERROR;
    }

    static boolean hasTriangle(Surface surface) {
        return surface.evaluator.has(Feature.DENSE_JACOBIAN)
                || (!surface.isLarge() && surface.evaluator.has(Feature.JACOBIAN_COLUMNS));
    }

    /** The variables that no bound holds against the gradient. */
    static Subspace unblocked(Surface surface, EvaluatedPoint point) {
        return surface.bounds.isOpen()
                ? Subspace.whole(surface.size())
                : Subspace.of(surface.size(), i -> !surface.bounds.blocks(i, point.x()[i], -point.gradient()[i]));
    }

    /**
     * The step in the variables {@code free}. An iterative solve gives up once it is {@code tooFar}. One that cannot be
     * finished shows only that the objective cannot fall below zero.
     */
    static Step step(Surface surface, EvaluatedPoint point, Subspace free, Predicate<Step> tooFar) {
        int n = surface.size();
        if (free.size() == 0) {
            return new Step(point, new double[n], 0, new double[n]);
        }
        if (hasTriangle(surface)) {
            Triangle triangle = surface.triangle(point);
            double[] step = free.expand(surface.algebra.gaussNewtonStep(triangle, free, error(surface)));
            double[] change = new double[n];
            triangle.times(step, change);
            return new Step(point, step, dot(change, change) / 2, squares(triangle.columnNorms()));
        }
        LinearProblem problem = ((LeastSquaresPoint) point).linearProblemForTest(free);
        double[] diagonal = free.expand(squares(problem.columnNorms().clone()));
        LinearProblem.Solution solution = problem.solve(
                partial -> tooFar.test(new Step(point, free.expand(partial.step()), partial.decrease(), diagonal)));
        Step step = new Step(point, free.expand(solution.step()), solution.decrease(), diagonal);
        if (solution.finished() || tooFar.test(step)) {
            return step;
        }
        double[] unknown = new double[n];
        Arrays.fill(unknown, Double.POSITIVE_INFINITY);
        return new Step(point, unknown, point.value(), diagonal);
    }

    private static double[] squares(double[] norms) {
        Arrays.setAll(norms, j -> norms[j] * norms[j]);
        return norms;
    }

    /**
     * Conjugate directions, by Gram and Schmidt's method on the unit columns with the longest first. Each curvature is
     * the squared sine of the angle between a column and those before it, so the last ones show a lack of rank.
     */
    static LocalModel model(Surface surface, EvaluatedPoint point, Subspace free) {
        Triangle triangle = surface.triangle(point);
        double[] norms = triangle.columnNorms();
        double[] residuals = triangle.projectedResiduals();
        double error = error(surface) * error(surface) * CONTRAST;
        List<Column> left = new ArrayList<>();
        List<Parabola> parabolas = new ArrayList<>();
        Vectors.indices(free).forEach(j -> {
            boolean felt = norms[j] > Double.MIN_NORMAL / EPSILON && Double.isFinite(norms[j]);
            double[] image = new double[norms.length];
            Arrays.setAll(image, i -> felt ? triangle.get(i, j) / norms[j] : 0);
            left.add(new Column(
                    Vectors.axis(norms.length, j, felt ? 1 / norms[j] : surface.size(j, point.x()[j])), image));
        });
        while (!left.isEmpty()) {
            Column next = Column.removeLongest(left);
            Parabola parabola = new Parabola(next.direction(), dot(next.image(), residuals), next.squares(), error);
            parabolas.add(parabola);
            if (parabola.isCurved()) {
                left.replaceAll(column -> column.without(next));
            }
        }
        return new LocalModel(point, free, parabolas, free.expand(free.restrict(squares(norms))), true);
    }
}

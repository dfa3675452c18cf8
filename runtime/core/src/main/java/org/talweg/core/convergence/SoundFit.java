package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.DIFFERENCED_ERROR;
import static org.talweg.core.convergence.Thresholds.FAR;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.MOST_PROBED_ROWS;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.PROBE_STEPS;
import static org.talweg.core.convergence.Thresholds.ROUNDING_MARGIN;
import static org.talweg.core.convergence.Thresholds.VALUE_TOLERANCE;
import static org.talweg.core.convergence.Vectors.dot;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talweg.algebra.Subspace;
import org.talweg.algebra.Triangle;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.spi.Feature;

/**
 * Shows from the run's own steps that every direction of a fit is firm, so that a large fit needs no further pass. The
 * Jacobian must have full rank, and have stayed steady over the last ten steps' distance. Gauss-Newton steps lead away from a
 * saddle, so none can hide in the directions along which the run has come. Only the others are probed.
 */
final class SoundFit {
    /** An iterate, and the distance of each column of its Jacobian from those before it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Iterate(double[] x, double[] pivots) {
        boolean matches(double[] others, double share) {
            return IntStream.range(0, others.length)
                    .allMatch(j -> Math.abs(pivots[j] - others[j]) <= share * others[j]);
        }
    }

    private final Deque<Iterate> latestFirst = new ArrayDeque<>();

    void forget() {
        latestFirst.clear();
    }

    void remember(EvaluatedPoint point, Triangle triangle) {
        if (latestFirst.size() == MOST_ITERATIONS) {
            latestFirst.removeLast();
        }
        latestFirst.addFirst(new Iterate(point.x().clone(), pivots(triangle)));
    }

    private static double[] pivots(Triangle triangle) {
        double[] pivots = new double[triangle.size()];
        for (int j = 0; j < pivots.length; j++) {
            pivots[j] = Math.abs(triangle.get(j, j));
        }
        return pivots;
    }

    /** Whether the Gauss-Newton model can be believed, whose {@code step} in the variables {@code free} is short. */
    boolean holds(Surface surface, Step step, Subspace free) {
        EvaluatedPoint point = step.from();
        double resolution = surface.resolution(point, step.diagonal());
        if (!hasFullRank(surface, step, free) || !areBoundsPressed(surface, step, free, resolution)) {
            return false;
        }
        boolean affordable =
                surface.evaluator.residualCount() <= MOST_PROBED_ROWS && surface.evaluator.has(Feature.RESIDUAL_VECTOR);
        boolean exact = surface.value(point) <= resolution;
        List<double[]> probes = new ArrayList<>();
        if (!isSteady(surface, step)) {
            if (!surface.isLarge()) {
                return false;
            }
            probes.add(step.vector());
        }
        if (!exact && !surface.isLarge() && (affordable || surface.variables.hasUnmoved(point.x()))) {
            probes.addAll(unexplored(surface, point, free, resolution));
        }
        if (!exact && surface.evaluator.mayHaveWrongDerivatives(MOST_PROBED_ROWS)) {
            SplittableRandom random = new SplittableRandom(0);
            double[] general = new double[surface.size()];
            Vectors.indices(free).forEach(i -> general[i] = random.nextDouble(-1, 1) / Math.sqrt(step.diagonal()[i]));
            probes.addAll(List.of(general, times(-1, general)));
        }
        // A saddle takes more than all the curvature of one direction, however that is spread over the probes.
        double shortfall = 0;
        for (double[] direction : probes) {
            double miss = miss(surface, step, direction, resolution);
            shortfall -= miss;
            if (!(Math.abs(miss) <= MATCH && shortfall <= MATCH)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasFullRank(Surface surface, Step step, Subspace free) {
        double[] diagonal = step.diagonal();
        // Where variables have grown greatly, terms may cancel within a column, and its noise then passes for rank.
        boolean mayBeNoise = surface.hasGrown(step.from(), FAR) && !isLinear(surface, step.from());
        double least = ROUNDING_MARGIN * (mayBeNoise ? DIFFERENCED_ERROR : GaussNewton.error(surface));
        if (!GaussNewton.hasTriangle(surface) || (!free.isWhole() && surface.isLarge())) {
            return Vectors.indices(free).allMatch(j -> diagonal[j] > 0);
        }
        if (!free.isWhole()) {
            return GaussNewton.model(surface, step.from(), free).parabolas().stream()
                    .allMatch(parabola -> parabola.curvature() > least * least);
        }
        // Each right side gets the sign that makes the solution grow, which estimates the norm of the inverse.
        Triangle triangle = surface.triangle(step.from());
        double[] solution = new double[diagonal.length];
        for (int j = solution.length - 1; j >= 0; j--) {
            double sum = 0;
            for (int k = j + 1; k < solution.length; k++) {
                sum += triangle.get(j, k) * solution[k];
            }
            solution[j] = -(sum + Math.copySign(1, sum)) / triangle.get(j, j);
            if (!(diagonal[j] > 0 && least * Math.abs(solution[j]) * Math.sqrt(diagonal[j]) < 1)) {
                return false;
            }
        }
        return true;
    }

    /** Without its bound, each variable that is held would gain more than the resolution. */
    private static boolean areBoundsPressed(Surface surface, Step step, Subspace free, double resolution) {
        EvaluatedPoint point = step.from();
        if (free.isWhole() || surface.isLarge() || surface.value(point) <= resolution) {
            return true;
        }
        double[] norms = surface.triangle(point).columnNorms();
        return IntStream.range(0, norms.length)
                .filter(i -> surface.bounds.blocks(i, point.x()[i], -point.gradient()[i]))
                .allMatch(i -> Math.pow(point.gradient()[i] / norms[i], 2) > resolution
                        && Math.abs(point.gradient()[i]) * surface.size(i, point.x()[i]) > resolution);
    }

    /** Whether the Jacobian was the same a long way back. */
    private boolean isLinear(Surface surface, EvaluatedPoint point) {
        return GaussNewton.hasTriangle(surface)
                && latestFirst.stream()
                        .anyMatch(earlier -> surface.length(point, plus(earlier.x(), -1, point.x())) > LOCAL
                                && earlier.matches(pivots(surface.triangle(point)), NEAR * NEAR));
    }

    private boolean isSteady(Surface surface, Step step) {
        if (!GaussNewton.hasTriangle(surface)) {
            return false;
        }
        double[] pivots = pivots(surface.triangle(step.from()));
        for (Iterate earlier : latestFirst) {
            double distance = column(
                            surface,
                            step.from(),
                            plus(earlier.x(), -1, step.from().x()))
                    .squares();
            if (distance > PROBE_STEPS * PROBE_STEPS * 2 * step.decrease()) {
                return earlier.matches(pivots, MATCH);
            }
        }
        return false;
    }

    /** Conjugate directions that span what the iterates do not. */
    private List<double[]> unexplored(Surface surface, EvaluatedPoint point, Subspace free, double resolution) {
        List<Column> basis = new ArrayList<>();
        for (Iterate earlier : latestFirst) {
            if (basis.size() < free.size()) {
                Column whole = column(surface, point, free.expand(free.restrict(plus(earlier.x(), -1, point.x()))));
                Column rest = without(whole, basis);
                if (rest.squares() > Math.max(resolution, VALUE_TOLERANCE * VALUE_TOLERANCE * whole.squares())) {
                    basis.add(rest);
                }
            }
        }
        List<double[]> directions = new ArrayList<>();
        List<Column> axes = new ArrayList<>();
        double[] norms = surface.triangle(point).columnNorms();
        for (int k = 0; basis.size() < free.size() && k < free.size(); k++) {
            int i = free.index(k);
            axes.add(without(column(surface, point, Vectors.axis(norms.length, i, 1 / norms[i])), basis));
        }
        while (basis.size() + directions.size() < free.size()) {
            Column next = Column.removeLongest(axes);
            directions.add(next.direction());
            axes.replaceAll(axis -> axis.without(next));
        }
        return directions;
    }

    private static Column without(Column column, List<Column> basis) {
        Column rest = column;
        for (Column other : basis) {
            rest = rest.without(other);
        }
        return rest;
    }

    private static Column column(Surface surface, EvaluatedPoint point, double[] direction) {
        boolean folded = GaussNewton.hasTriangle(surface);
        double[] image = new double[folded ? direction.length : surface.evaluator.residualCount()];
        if (folded) {
            surface.triangle(point).times(direction, image);
        } else {
            point.jacobian().times(direction, image);
        }
        return new Column(direction, image);
    }

    /** By what share the rise along a direction exceeds that of the model's curvature. */
    private static double miss(Surface surface, Step step, double[] direction, double resolution) {
        EvaluatedPoint point = step.from();
        double rise = Math.max(resolution, PROBE_STEPS * PROBE_STEPS * step.decrease());
        double squares = column(surface, point, direction).squares();
        if (squares == 0) {
            return 0;
        }
        double[] ahead = times(Math.sqrt(2 * rise / squares), direction);
        double[] offset = surface.room(point, ahead) >= 1 ? ahead : times(-1, ahead);
        if (!(surface.reach(point, offset) <= LOCAL)) {
            return Double.NaN;
        }
        EvaluatedPoint probe = surface.at(point, 1, offset);
        double[] move = plus(probe.x(), -1, point.x());
        double expected = surface.room(point, offset) >= 1
                ? rise
                : column(surface, point, move).squares() / 2;
        return (surface.value(probe) - surface.value(point) - dot(point.gradient(), move)) / expected - 1;
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.FLOOR_SHARE;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Vectors.times;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.talweg.algebra.Subspace;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Descends a smooth function by Newton steps. It keeps a model for as long as that serves, but only a fresh one can show
 * that the floor is reached. The decrease that Newton's step promises is at least half of the height above the floor, for
 * any power and for an exponential.
 */
final class NewtonDescent implements Descent {
    private final Surface surface;
    private final LocalModels models;
    private @Nullable LocalModel kept;
    private final double[] firstDiagonal;
    private double[] diagonal;

    /** Takes its resolution from the curvatures {@code diagonal} until it has measured others. */
    NewtonDescent(Surface surface, LocalModels models, double[] diagonal) {
        this.surface = surface;
        this.models = models;
        firstDiagonal = diagonal;
        this.diagonal = diagonal;
    }

    @Override
    public Floor toFloor(EvaluatedPoint from, IntPredicate held, Goal goal) {
        EvaluatedPoint point = from;
        diagonal = firstDiagonal;
        boolean cheap = true;
        for (int k = 0; k < MOST_ITERATIONS && Double.isFinite(surface.value(point)); k++) {
            double height = Math.abs(surface.value(point) - goal.value());
            if (height <= Math.min(goal.level(), CONTRAST * floor(point, true).resolution())) {
                return floor(point, true);
            }
            Subspace free = surface.interior(point, held);
            Move move = cheap ? cheapMove(point, free) : null;
            cheap = move != null;
            if (move == null) {
                move = move(freshModel(point, free));
            }
            Floor next = floor(
                    LineSearch.offBounds(
                            surface, move.to(), held, floor(point, false).resolution()),
                    true);
            double gain = surface.value(point) - surface.value(next.point());
            double left = surface.value(next.point()) - goal.value();
            double slight = Math.max(FLOOR_SHARE * Math.abs(left), next.rounding());
            if (gain <= slight && surface.interior(next.point(), held).equals(free)) {
                boolean promisesLittle = move.promise() <= Math.max(slight, next.resolution());
                if (!cheap) {
                    return floor(next.point(), promisesLittle);
                }
                if (promisesLittle && (left < goal.sureFrom() || left > goal.sureTo())) {
                    return floor(next.point(), false);
                }
            }
            cheap = gain > slight && (!cheap || surface.hasJacobian() || Math.abs(left) < FLOOR_SHARE * height);
            point = next.point();
        }
        return floor(point, false);
    }

    private Floor floor(EvaluatedPoint point, boolean reached) {
        return new Floor(point, reached, surface.rounding(point, diagonal), surface.resolution(point, diagonal));
    }

    /** Where a model led, and what it promised. */
    record Move(EvaluatedPoint to, double promise) {}

    /** By the Gauss-Newton model if there is one, and otherwise by the model that was kept, if any. */
    private @Nullable Move cheapMove(EvaluatedPoint point, Subspace free) {
        if (surface.hasJacobian() && point.isDifferentiable()) {
            Step step = GaussNewton.step(surface, point, free, partial -> false);
            diagonal = free.size() > 0 ? step.diagonal() : diagonal;
            return new Move(LineSearch.along(surface, point, step.vector(), step.decrease()), step.decrease());
        }
        if (kept == null || !kept.free().equals(free) || surface.isLarge()) {
            return null;
        }
        return move(
                surface.hasGradient()
                        ? Firmness.withGradient(kept, point)
                        : Firmness.at(surface, kept, point).model());
    }

    LocalModel freshModel(EvaluatedPoint point, Subspace free) {
        LocalModel model = models.careful(point, free);
        double[] merged = diagonal.clone();
        free.scatter(free.restrict(model.diagonal()), merged);
        diagonal = merged;
        kept = model;
        return model;
    }

    /** Newton's step along the curved directions, and then a search along each of the others that leads down. */
    Move move(LocalModel model) {
        Step step = model.step();
        EvaluatedPoint point = LineSearch.along(surface, model.point(), step.vector(), step.decrease());
        double promise = model.complete() ? step.decrease() : Double.POSITIVE_INFINITY;
        double resolution = surface.resolution(model.point(), model.diagonal());
        for (Parabola parabola : model.parabolas()) {
            if (!parabola.isCurved()) {
                double longest = LOCAL / surface.reach(point, parabola.vector());
                double distance = Math.min(
                        longest,
                        Math.max(
                                parabola.distanceFor(resolution),
                                Math.abs(parabola.slope())
                                        / Math.max(Math.abs(parabola.curvature()), parabola.error())));
                double expected = (Math.abs(parabola.slope()) - parabola.curvature() * distance / 2) * distance;
                double[] downhill = times(parabola.slope() > 0 ? -distance : distance, parabola.vector());
                EvaluatedPoint lower = CONTRAST * expected > resolution
                        ? LineSearch.farAlong(surface, point, downhill, expected)
                        : point;
                // A gain that does not count must not carry the point along a level valley.
                point = CONTRAST * (surface.value(point) - surface.value(lower)) > resolution ? lower : point;
            }
        }
        // The curvature of a valley that bends is its wall's. Its floor may fall on as it does here.
        for (int k = 0; k < model.parabolas().size(); k++) {
            Parabola parabola = model.parabolas().get(k);
            if (model.isDoubtful(k) || CONTRAST * parabola.curvature() < 1) {
                promise += NEAR * Math.abs(parabola.slope()) / surface.length(point, parabola.vector());
            }
        }
        return new Move(point, promise);
    }
}

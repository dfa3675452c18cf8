package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.FLOOR_SHARE;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.MOST_REPEATS;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.SAMPLES;
import static org.talweg.core.convergence.Vectors.combine;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.talweg.algebra.Algebra;
import org.talweg.algebra.Subspace;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Descends a function with kinks, where no stencil can see the way down a slanted crease. It samples gradients where
 * the function has risen by a small level. If they surround zero, and the function is convex here, no point is lower by
 * more than a few such levels. Otherwise the way that they leave open leads down, or to a gradient that closes it. See
 * Burke, Lewis and Overton, "A robust gradient sampling algorithm for nonsmooth, nonconvex optimization" (2005).
 *
 * <p>The slope along a crease can be far below the error of the slopes across it. So the basis is turned and stretched
 * until the level set is round in it, and only then do the gradients count.
 */
final class SubgradientDescent implements Descent {
    private final Surface surface;
    private final LocalModels models;
    private final SplittableRandom random = new SplittableRandom(0);
    private final List<Sample> samples = new ArrayList<>();
    private Subspace spanned = Subspace.whole(0);
    private List<double[]> basis = List.of();

    SubgradientDescent(Surface surface, LocalModels models) {
        this.surface = surface;
        this.models = models;
    }

    /** The principal axes, in the variables' sizes, of the level set at which the last descent ended. */
    List<double[]> principalAxes(EvaluatedPoint point) {
        double[] x = point.x();
        List<double[]> scaled = basis.stream()
                .map(vector -> IntStream.range(0, x.length)
                        .mapToDouble(i -> vector[i] / surface.size(i, x[i]))
                        .toArray())
                .toList();
        Algebra.Spectrum spectrum = surface.algebra.spectrum(scaled.stream()
                .map(row -> scaled.stream()
                        .mapToDouble(column -> Vectors.dot(row, column))
                        .toArray())
                .toArray(double[][]::new));
        return IntStream.range(0, basis.size())
                .mapToObj(k -> combine(basis, spectrum.vector(k)))
                .toList();
    }

    /** Whether the last samples were those of a convex function. If not, a way down may lie between them. */
    boolean wasConvex() {
        return samples.stream().allMatch(sample -> samples.stream().allMatch(other -> sample.isAbovePlaneOf(other)));
    }

    /** A place in the basis, with the value and the gradient there, in levels. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Sample(double[] place, double value, double[] gradient) {
        boolean isAbovePlaneOf(Sample other) {
            return value >= other.value + Vectors.dot(other.gradient, plus(place, -1, other.place)) - FLOOR_SHARE;
        }
    }

    @Override
    public Floor toFloor(EvaluatedPoint from, IntPredicate held, Goal goal) {
        EvaluatedPoint point = from;
        int idleRounds = 0;
        for (int k = 0; k < MOST_ITERATIONS && idleRounds < SAMPLES && Double.isFinite(surface.value(point)); k++) {
            double height = Math.abs(surface.value(point) - goal.value());
            if (height <= goal.level()) {
                return floor(point, true);
            }
            double level = Math.max(floor(point, false).resolution(), height > 0 ? height / CONTRAST : 0);
            EvaluatedPoint inside = LineSearch.offBounds(surface, point, held, level);
            Round round = new Round(inside, surface.interior(inside, held), level);
            boolean surrounded = round.surrounds();
            boolean fell = surface.value(round.lowest) < surface.value(point) - FLOOR_SHARE * level;
            point = round.lowest;
            if (surrounded && !fell) {
                return floor(point, true);
            }
            idleRounds = fell ? 0 : idleRounds + 1;
        }
        return floor(point, false);
    }

    /** Differences of differences need more room above the rounding than a walk on a smooth function does. */
    private Floor floor(EvaluatedPoint point, boolean reached) {
        double[] none = {};
        return new Floor(
                point, reached, CONTRAST * surface.rounding(point, none), CONTRAST * surface.resolution(point, none));
    }

    /** The samples around one point in one basis. */
    private final class Round {
        private final EvaluatedPoint centre;
        private final double level;
        private final List<double[]> bent = new ArrayList<>();
        private final List<double[]> straight = new ArrayList<>();
        private EvaluatedPoint lowest;
        private boolean failed;

        Round(EvaluatedPoint centre, Subspace free, double level) {
            this.centre = centre;
            this.level = level;
            lowest = centre;
            samples.clear();
            if (!free.equals(spanned)) {
                spanned = free;
                basis = models.alongAxes(centre, free).stream().map(Arm::vector).toList();
            }
            for (Arm arm : Stencil.adapted(surface, centre, basis, level, GROWTH)) {
                failed |= arm.hasFailed() || arm.isVoid();
                (Math.abs(arm.bend()) >= level / GROWTH ? bent : straight).add(arm.vector());
                follow(arm.lowerEnd());
            }
            turnTo(bent);
        }

        private void turnTo(List<double[]> directions) {
            basis = new ArrayList<>(directions);
            basis.addAll(straight);
        }

        private void follow(EvaluatedPoint probe) {
            if (surface.value(probe) < surface.value(lowest) - FLOOR_SHARE * level && surface.isLower(probe, lowest)) {
                lowest = LineSearch.beyond(surface, centre, plus(probe.x(), -1, centre.x()), probe);
            }
        }

        /** Whether zero lies well within the hull of the gradients. If not, it leaves a better basis or a lower point. */
        boolean surrounds() {
            int m = bent.size();
            if (m == 0 || failed) {
                return !failed;
            }
            GradientHull hull = new GradientHull(surface.algebra, m);
            for (int k = 0; k < 2 * m; k++) {
                sample(Vectors.axis(m, k / 2, k % 2 == 0 ? 1 : -1)).ifPresent(hull::add);
            }
            EvaluatedPoint before = lowest;
            for (int k = 0; k < 2 * m + SAMPLES && lowest.equals(before) && !hull.surroundsZero(); k++) {
                sample(hull.opening()).ifPresent(hull::add);
                if (hull.isFlat()) {
                    rayLength(hull.opening());
                    break;
                }
            }
            turnTo(hull.principalAxes().stream()
                    .map(axis -> combine(bent, axis))
                    .toList());
            return hull.surroundsZero();
        }

        /** Goes out until the function has risen by about the level, and follows any fall on the way. */
        private double rayLength(double[] weights) {
            double[] ray = combine(bent, weights);
            double longest = Math.min(LOCAL / surface.reach(centre, ray), surface.room(centre, ray));
            double length = Math.min(1, longest);
            EvaluatedPoint end = surface.at(centre, length, ray);
            while (2 * length <= longest && Math.abs(rise(end)) < level / GROWTH) {
                length *= 2;
                end = surface.at(centre, length, ray);
            }
            follow(end);
            return length;
        }

        private double rise(EvaluatedPoint probe) {
            return surface.value(probe) - surface.value(centre);
        }

        /** A gradient near the end of a ray, in levels. Differences that straddle a crease fail the check by one more value. */
        private Optional<double[]> sample(double[] weights) {
            double[] end = times(rayLength(weights), weights);
            int m = bent.size();
            double[] all = new double[m];
            Arrays.fill(all, -NEAR);
            for (int tries = 0; tries < MOST_REPEATS; tries++) {
                double[] place = plus(end, 1, random.doubles(m, -LOCAL, LOCAL).toArray());
                double[] base = plus(centre.x(), 1, combine(bent, place));
                List<double[]> places = new ArrayList<>();
                bent.forEach(direction -> places.add(plus(base, NEAR, direction)));
                places.add(base);
                places.add(plus(base, 1, combine(bent, all)));
                double[] values = surface.atAll(places).stream()
                        .mapToDouble(surface::value)
                        .toArray();
                double[] gradient = new double[m];
                Arrays.setAll(gradient, k -> (values[k] - values[m]) / NEAR / level);
                double miss = (values[m] - values[m + 1]) / NEAR / level
                        - Arrays.stream(gradient).sum();
                if (Math.abs(miss) <= Vectors.norm(gradient) * m / CONTRAST && Vectors.norm(gradient) < 1 / EPSILON) {
                    samples.add(new Sample(place, (values[m] - surface.value(centre)) / level, gradient));
                    return Optional.of(gradient);
                }
            }
            return Optional.empty();
        }
    }
}

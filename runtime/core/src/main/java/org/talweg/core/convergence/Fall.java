package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.FAR;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.LARGEST;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.MOST_TRIALS;
import static org.talweg.core.convergence.Thresholds.ROUNDING_MARGIN;
import static org.talweg.core.convergence.Thresholds.UNFADING;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talweg.core.convergence.Descent.Floor;
import org.talweg.core.convergence.Descent.Goal;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.spi.Feature;

/** Follows a falling floor until it rises again, levels off, or leaves the range in which anything can be resolved. */
final class Fall {
    private final Surface surface;
    private final Descent descent;
    private final int pivot;
    private final List<EvaluatedPoint> path = new ArrayList<>();
    private boolean endless;

    /** Whether the fall ended though another gain like the last would have shown. */
    private boolean levelled;

    /** Goes on from the point {@code first} of a floor, which {@code move} led to. */
    Fall(Surface surface, Descent descent, int pivot, EvaluatedPoint first, double[] move) {
        this.surface = surface;
        this.descent = descent;
        this.pivot = pivot;
        path.add(first);
        follow(move);
    }

    /**
     * The finding that the objective is unbounded, if variables have run away and it falls steadily as they do. The fall
     * is followed from a place on the way back to the start, since there may be no room left to go on.
     */
    static Optional<Finding> escape(Surface surface, EvaluatedPoint point) {
        if (surface.evaluator.has(Feature.RESIDUALS) || !surface.hasRunAway(point)) {
            return Optional.empty();
        }
        double[] x = point.x();
        int pivot = IntStream.range(0, x.length)
                .filter(i -> surface.hasRunAway(point, i))
                .reduce((i, j) -> Math.abs(x[j]) > Math.abs(x[i]) ? j : i)
                .orElseThrow();
        double inner = Math.min(FAR * Math.max(1 / CONTRAST, surface.startSize(pivot)), Math.sqrt(LARGEST));
        double[] move = new double[x.length];
        double[] place = x.clone();
        new Diagnosis(surface).grown(point).stream().forEach(i -> {
            move[i] = x[i] / Math.abs(x[pivot]) * inner;
            place[i] = move[i];
        });
        // Across a plane that slopes, there is no floor to return to.
        Descent none = (from, held, goal) -> new Floor(from, true, surface.rounding(from), surface.rounding(from));
        EvaluatedPoint inside = surface.at(place);
        return Stream.of(new NewtonDescent(surface, new LocalModels(surface), new double[x.length]), none)
                .map(descent -> new Fall(
                        surface,
                        descent,
                        pivot,
                        descent.toFloor(inside, i -> i == pivot, Goal.roughly(point.value()))
                                .point(),
                        move))
                .filter(Fall::isUnbounded)
                .findFirst()
                .map(fall -> new Diagnosis(surface).fall(point, fall));
    }

    private void follow(double[] firstMove) {
        double[] step = times(GROWTH, firstMove);
        double fastest = CONTRAST;
        double lastGain = 0;
        for (int trials = 0; trials < MOST_TRIALS; trials++) {
            EvaluatedPoint last = bottom();
            EvaluatedPoint trial = surface.at(last, 1, step);
            if (trial.x()[pivot] == last.x()[pivot]) {
                return;
            }
            Floor next = descent.toFloor(trial, i -> i == pivot, Goal.surely(surface.value(last), 0));
            double gain = surface.value(last) - surface.value(next.point());
            if (Double.isFinite(gain) && gain > ROUNDING_MARGIN * next.rounding()) {
                path.add(next.point());
                lastGain = gain;
                double[] move = plus(next.point().x(), -1, last.x());
                step = times(surface.length(surface.start, move) > GROWTH ? fastest : Math.min(GROWTH, fastest), move);
                endless = Math.abs(next.point().x()[pivot]) > LARGEST;
            } else if (Math.abs(gain) <= next.resolution() || gain > LARGEST) {
                endless = true;
                levelled = gain <= LARGEST && next.resolution() < MATCH * lastGain;
            } else if (next.reached()) {
                return;
            } else {
                step = times(1 / GROWTH, step);
                fastest = Math.max(2, fastest / GROWTH);
            }
            if (endless) {
                return;
            }
        }
    }

    EvaluatedPoint bottom() {
        return path.get(path.size() - 1);
    }

    /** Whether it never rose again, though a variable ran away. */
    boolean runsAway() {
        return endless && surface.hasRunAway(bottom());
    }

    /** Whether it also gained as much for each decade in the outer half of its decades as in the inner half. */
    boolean isUnbounded() {
        List<EvaluatedPoint> outside =
                path.stream().filter(point -> decades(point) > 0).toList();
        if (!runsAway() || levelled || outside.size() <= 2) {
            return false;
        }
        int middle = outside.size() / 2;
        double least = UNFADING * rate(outside.get(0), outside.get(middle));
        return IntStream.range(middle + 1, outside.size())
                .allMatch(k -> rate(outside.get(k - 1), outside.get(k)) >= least);
    }

    private double rate(EvaluatedPoint from, EvaluatedPoint to) {
        return (surface.value(from) - surface.value(to)) / (decades(to) - decades(from));
    }

    private double decades(EvaluatedPoint point) {
        double start = Math.min(
                Math.abs(surface.start.x()[pivot]), Math.abs(path.get(0).x()[pivot]));
        return Math.log10(Math.abs(point.x()[pivot]) / (CONTRAST * Math.max(1, start)));
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.EDGE_RATIO;
import static org.talweg.core.convergence.Thresholds.FAR;
import static org.talweg.core.convergence.Thresholds.FLOOR_SHARE;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.MOST_TRIALS;
import static org.talweg.core.convergence.Thresholds.PROBE_STEPS;
import static org.talweg.core.convergence.Thresholds.ROUNDING_MARGIN;
import static org.talweg.core.convergence.Thresholds.SAMPLES;
import static org.talweg.core.convergence.Vectors.plus;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talweg.core.convergence.Descent.Floor;
import org.talweg.core.convergence.Descent.Goal;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Tells the true edge of a level stretch from the near end of an asymptote. It finds where the floor has risen by the
 * resolution, by 100 and by 10,000 times that. Behind a true edge the floor rises as a power of the distance, so the second
 * gap is the wider. On an exponential the two are equal, and on a power of 1/x the second is the narrower.
 */
final class Edge {
    /** What lies where a level stretch ends. */
    enum Shape {
        TRUE_EDGE,
        ASYMPTOTE,
        /** The floor falls before it rises. */
        DIP
    }

    private final Valley valley;
    private final Walk walk;

    /** Points of the floor, from the level side outwards. */
    private final List<Floor> samples = new ArrayList<>();

    private double unit;
    private boolean jumped;

    /** Whether a sample lay far from its prediction, on some other stretch of a winding valley. */
    private boolean strayed;

    private Edge(Valley valley, Walk walk) {
        this.valley = valley;
        this.walk = walk;
        samples.add(walk.lastLevel());
        samples.add(walk.last());
        unit = Math.max(valley.origin().resolution(), walk.last().resolution());
    }

    /** The shape at the end of a walk that has risen. */
    static Shape of(Valley valley, Walk walk) {
        Edge edge = new Edge(valley, walk);
        Shape shape = edge.shape();
        // Far out, a jump is one of rounding; and beyond that, no edge is believed.
        EvaluatedPoint origin = valley.origin().point();
        boolean tooFarOut = edge.jumped
                ? valley.surface().hasGrown(origin, FAR)
                : valley.surface().hasRunAway(origin);
        return shape == Shape.TRUE_EDGE && (tooFarOut || edge.strayed) ? Shape.ASYMPTOTE : shape;
    }

    private Shape shape() {
        double decrease = valley.surface().decrease(valley.origin().point());
        if (decrease > unit && ROUNDING_MARGIN * unit > LOCAL * decrease) {
            return Shape.ASYMPTOTE; // Rounding leaves no room between the floor and the start in which to tell.
        }
        int extensions = 0;
        int sameTop = 0;
        double lastTop = 0;
        for (int trials = 0; trials < MOST_TRIALS && !samples.stream().anyMatch(valley::hasFallen); trials++) {
            int low = firstAbove(unit);
            int middle = firstAbove(CONTRAST * unit);
            int high = firstAbove(CONTRAST * CONTRAST * unit);
            if (IntStream.range(low + 1, samples.size()).anyMatch(this::hasSunk)) {
                // It was only a hump. Right beside the origin, a straight line has crossed a floor that bends.
                return jumped || !(valley.isAlone() || walk.isLong()) ? Shape.TRUE_EDGE : Shape.ASYMPTOTE;
            }
            if (!jumped
                    && low + 1 < samples.size()
                    && valley.height(samples.get(low)) == valley.height(samples.get(low + 1))) {
                beginAboveJump(low); // The very same height at two places is a step.
                continue;
            }
            if (high == samples.size()) {
                if (++extensions > MOST_ITERATIONS || !insert(high, high - 2, high - 1, 3)) {
                    return jumped || isAtBound() ? Shape.TRUE_EDGE : Shape.ASYMPTOTE;
                }
                continue;
            }
            if (variables().anyMatch(i -> gap(i, middle - 1, high) < EDGE_RATIO * leastGap(i, low, middle - 1))) {
                return Shape.ASYMPTOTE;
            }
            if (variables().allMatch(i -> gap(i, middle, high - 1) >= EDGE_RATIO * leastGap(i, low - 1, middle))
                    && middle < high) {
                return isLevelBehind(low - 1, high) ? Shape.TRUE_EDGE : Shape.ASYMPTOTE;
            }
            int pivot = walk.pivot();
            int widest = IntStream.of(middle, high)
                    .reduce(low, (a, b) -> gap(pivot, b - 1, b) > gap(pivot, a - 1, a) ? b : a);
            double top = valley.height(samples.get(widest));
            sameTop = Math.abs(top - lastTop) <= FLOOR_SHARE * top && low == high ? sameTop + 1 : 0;
            lastTop = top;
            if (sameTop > 2 * SAMPLES || !insert(widest, widest - 1, widest, 0.5)) {
                // A jump may be the first step of a staircase, as where 1 + exp(-u) is rounded. What follows it
                // decides.
                if (jumped) {
                    return Shape.TRUE_EDGE;
                }
                beginAboveJump(widest);
                sameTop = 0;
            }
        }
        return samples.stream().anyMatch(valley::hasFallen) ? Shape.DIP : Shape.ASYMPTOTE;
    }

    private void beginAboveJump(int sample) {
        jumped = true;
        unit = CONTRAST * valley.height(samples.get(sample));
    }

    private boolean hasSunk(int sample) {
        return !(valley.height(samples.get(sample)) >= MATCH * valley.height(samples.get(sample - 1)));
    }

    private int firstAbove(double height) {
        return IntStream.range(1, samples.size())
                .filter(k -> !(valley.height(samples.get(k)) <= height))
                .findFirst()
                .orElse(samples.size());
    }

    private double place(int sample) {
        return samples.get(sample).point().x()[walk.pivot()];
    }

    /**
     * The variables in which the gaps are compared. Each must show a true edge, since the floor has one in 1/u as u runs
     * away. Among several soft directions only the pivot's moves mean anything.
     */
    private IntStream variables() {
        return valley.isAlone() ? IntStream.range(0, valley.scatter().length) : IntStream.of(walk.pivot());
    }

    private double gap(int i, int from, int to) {
        return to <= from
                ? 0
                : Math.abs(samples.get(to).point().x()[i]
                        - samples.get(from).point().x()[i]);
    }

    /** The same, less what an inexact floor could account for. */
    private double leastGap(int i, int from, int to) {
        return Math.max(0, gap(i, from, to) - (i == walk.pivot() ? 0 : PROBE_STEPS * valley.scatter()[i]));
    }

    /** A long step may have landed in another pit, which rises on both sides. */
    private boolean isLevelBehind(int edge, int top) {
        EvaluatedPoint point = samples.get(edge).point();
        double[] back = plus(point.x(), -1, samples.get(top).point().x());
        double toOrigin = valley.origin().point().x()[walk.pivot()] - place(edge);
        return !(toOrigin / back[walk.pivot()] > CONTRAST)
                || !(valley.height(floorBelow(plus(point.x(), 1, back))) > CONTRAST * unit);
    }

    private Floor floorBelow(double[] place) {
        return walk.floorBelow(valley.surface().at(place), Goal.surely(valley.value(), unit / 2));
    }

    private boolean isAtBound() {
        return valley.surface().inwards(samples.get(samples.size() - 1).point(), walk.pivot()) != 0;
    }

    /** Adds the floor at a share of the way between two samples, and says whether that is a new place. */
    private boolean insert(int position, int from, int to, double share) {
        double[] x = samples.get(from).point().x();
        double pivot = valley.surface().bounds.clip(walk.pivot(), place(from) + share * (place(to) - place(from)));
        pivot = share > 1 ? walk.waypointBefore(place(to), pivot) : pivot;
        double[] place = plus(
                x,
                (pivot - place(from)) / (place(to) - place(from)),
                plus(samples.get(to).point().x(), -1, x));
        place[walk.pivot()] = pivot;
        if (pivot == place(from) || pivot == place(to)) {
            return false;
        }
        EvaluatedPoint trial = valley.surface().at(place);
        Floor floor = walk.floorBelow(trial, Goal.surely(valley.value(), unit / 2));
        strayed |= walk.bend(samples.get(from), trial, floor) > MATCH;
        samples.add(position, floor);
        return true;
    }
}

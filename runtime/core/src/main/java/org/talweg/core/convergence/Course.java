package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.FAR;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.LARGEST;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.SAMPLES;
import static org.talweg.core.convergence.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talweg.core.evaluation.EvaluatedPoint;

/** Where a {@link Walk} has been, and whether that is enough of a level valley. */
final class Course {
    private final Surface surface;
    private final EvaluatedPoint origin;
    private final double[] scatter;

    /** How far each variable has been from the origin. */
    private final double[] farthest;

    private final List<double[]> trail = new ArrayList<>();
    private double longestStride;
    private int windingSteps;

    Course(Valley valley) {
        surface = valley.surface();
        origin = valley.origin().point();
        scatter = valley.scatter();
        farthest = new double[scatter.length];
    }

    /** Whether a {@code move} to {@code x} has brought every variable back. Along a wave, one drifts on. */
    boolean isBackAtOrigin(double[] x, double[] move) {
        double[] way = plus(x, -1, origin.x());
        double near = Math.min(surface.length(origin, move), surface.length(origin, farthest) / GROWTH);
        return surface.length(origin, way) < near
                && variables().allMatch(i -> Math.abs(way[i]) <= Math.abs(move[i]) + farthest[i] / GROWTH + scatter[i]);
    }

    /** Notes a {@code move} to {@code x}, and says whether there is cause to go further. */
    boolean extend(double[] x, double[] move) {
        double[] way = plus(x, -1, origin.x());
        Arrays.setAll(farthest, i -> Math.max(farthest[i], Math.abs(way[i])));
        trail.add(x);
        double stride = largest(move, surface::startSize);
        // Steps that close in on a wall get ever shorter. Those along a winding valley do not.
        longestStride = Math.max(longestStride, stride);
        windingSteps +=
                stride > LOCAL * longestStride && stride < MATCH * largest(farthest, surface::startSize) ? 1 : 0;
        boolean underflows = variables()
                .anyMatch(i -> x[i] != 0 && Math.abs(x[i]) < 1 / LARGEST && Math.abs(origin.x()[i]) > scatter[i]);
        return !(windingSteps > 2 * SAMPLES && isAsLongAsRun()) && !underflows && surface.reach(origin, way) < FAR;
    }

    /** A valley that winds for ever is followed as far as the run has come, by the variables' sizes and by their effects. */
    private boolean isAsLongAsRun() {
        double[] run = plus(origin.x(), -1, surface.start.x());
        Arrays.setAll(run, i -> farthest[i] > scatter[i] ? run[i] : 0);
        IntToDoubleFunction effect = i -> scatter[i] > 0 ? scatter[i] : Double.POSITIVE_INFINITY;
        return largest(farthest, surface::startSize) > largest(run, surface::startSize)
                && largest(farthest, effect) >= largest(run, effect);
    }

    /** A step of this length in the direction from which the walk has come to a point, over no shorter a way. */
    double[] approachTo(EvaluatedPoint point, double distance) {
        double[] x = point.x();
        double[] from = trail.stream()
                .filter(place -> surface.length(point, plus(x, -1, place)) > distance)
                .reduce(origin.x(), (earlier, later) -> later);
        double[] way = plus(x, -1, from);
        return Vectors.times(Math.min(1, distance / surface.length(point, way)), way);
    }

    boolean leadsAway(double[] x) {
        double[] start = surface.start.x();
        return largest(plus(x, -1, start), surface::startSize)
                > largest(plus(origin.x(), -1, start), surface::startSize);
    }

    private double largest(double[] way, IntToDoubleFunction unit) {
        return variables()
                .mapToDouble(i -> Math.abs(way[i]) / unit.applyAsDouble(i))
                .max()
                .orElseThrow();
    }

    private IntStream variables() {
        return IntStream.range(0, scatter.length);
    }
}

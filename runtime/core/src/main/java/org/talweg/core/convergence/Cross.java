package org.talweg.core.convergence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talweg.Bounds;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.spi.Point;

/** A central stencil: the changes of the objective when each variable in turn moves up and down, within its bounds. */
final class Cross {
    /** A probe that fails is tried again this much nearer, since a failure may be an accident. */
    private static final double RETREAT = 0.7;

    private static final int MOST_TRIES = 5;

    private final Point centre;

    /** Entry 2i is for moving variable i up, and the next for moving it down. An offset is 0 at a bound. */
    private final double[] offsets;

    private final double[] rises;

    Cross(Evaluator evaluator, Point centre, double[] steps) {
        this.centre = centre;
        offsets = new double[2 * steps.length];
        rises = new double[offsets.length];
        Bounds bounds = evaluator.variables().bounds();
        double[] x = centre.x();
        int[] open = IntStream.range(0, offsets.length).toArray();
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            for (int k : open) {
                double offset = tries > 0 ? RETREAT * offsets[k] : k % 2 == 0 ? steps[k / 2] : -steps[k / 2];
                offsets[k] = bounds.clip(k / 2, x[k / 2] + offset) - x[k / 2];
            }
            int[] moving = Arrays.stream(open).filter(k -> offsets[k] != 0).toArray();
            double[] values = evaluator.valuesAt(moving.length, j -> moved(moving[j]));
            for (int j = 0; j < moving.length; j++) {
                rises[moving[j]] = values[j] - centre.value();
            }
            open = Arrays.stream(moving).filter(k -> !Double.isFinite(rises[k])).toArray();
        }
    }

    private double[] moved(int probe) {
        double[] x = centre.x().clone();
        x[probe / 2] += offsets[probe];
        return x;
    }

    /** How far the lowest probe lies below the centre. */
    double fall() {
        return -Arrays.stream(rises).filter(Double::isFinite).min().orElse(0);
    }

    /** The move to the lowest probe, of which there must be one below the centre. */
    double[] descent() {
        int lowest = IntStream.range(0, rises.length)
                .filter(k -> rises[k] == -fall())
                .findFirst()
                .orElseThrow();
        double[] move = new double[centre.x().length];
        move[lowest / 2] = offsets[lowest];
        return move;
    }

    /** The central difference for a variable that the cross surrounds. */
    double slope(int i) {
        return (rises[2 * i] - rises[2 * i + 1]) / (offsets[2 * i] - offsets[2 * i + 1]);
    }

    boolean failed(int i) {
        return !Double.isFinite(rises[2 * i] + rises[2 * i + 1]);
    }

    /** Whether variable {@code i} was probed on both sides, about equally far. */
    boolean surrounds(int i) {
        return !failed(i)
                && Math.min(offsets[2 * i], -offsets[2 * i + 1]) > 0.1 * Math.max(offsets[2 * i], -offsets[2 * i + 1]);
    }

    /** The sum of the two rises, which at a smooth point shrinks with the square of the step. */
    double bend(int i) {
        return failed(i) ? 0 : Math.abs(rises[2 * i] + rises[2 * i + 1]);
    }

    /** The order of magnitude of the second derivative, also at a bound. */
    double curvature(int i) {
        double reach = Math.max(offsets[2 * i], -offsets[2 * i + 1]);
        return reach > 0 ? bend(i) / reach / reach : 0;
    }

    /** The offset of the probe of variable {@code i} upwards (side 0) or downwards (side 1). */
    double offset(int i, int side) {
        return offsets[2 * i + side];
    }

    double rise(int i, int side) {
        return rises[2 * i + side];
    }
}

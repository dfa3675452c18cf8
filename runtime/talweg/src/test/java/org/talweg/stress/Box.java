package org.talweg.stress;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The bounds of a problem; at first none. */
final class Box {
    final double[] lower;
    final double[] upper;

    Box(int size) {
        lower = new double[size];
        upper = new double[size];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    /** Holds the start and the frame's origin. If it is {@code tight}, about half of its faces touch one of them. */
    void enclose(SplittableRandom random, Frame frame, double[] start, boolean tight) {
        double[] origin = frame.variablesAt();
        for (int j = 0; j < start.length; j++) {
            lower[j] = Math.min(start[j], origin[j]) - frame.unit(j) * room(random, tight);
            upper[j] = Math.max(start[j], origin[j]) + frame.unit(j) * room(random, tight);
        }
    }

    private static double room(SplittableRandom random, boolean tight) {
        return tight && random.nextBoolean() ? 0 : Family.oneOf(random, 0.5, 3, 100, Double.POSITIVE_INFINITY);
    }

    @Override
    public String toString() {
        boolean open = Arrays.stream(lower).allMatch(Double::isInfinite)
                && Arrays.stream(upper).allMatch(Double::isInfinite);
        return open ? "no bounds" : "bounds " + Arrays.toString(lower) + " to " + Arrays.toString(upper);
    }
}

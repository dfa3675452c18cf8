package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MOST_REPEATS;
import static org.talweg.core.convergence.Thresholds.RETREAT;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.List;
import org.talweg.core.evaluation.EvaluatedPoint;

/** Two probes of a stencil along one direction: on opposite sides or, near a bound, at one and two steps on one side. */
final class Arm {
    private final Surface surface;
    private final EvaluatedPoint centre;
    private final double[] direction;
    private final double longest;
    private double length;
    private double tooShort;
    private double tooLong = Double.POSITIVE_INFINITY;
    private double lastLength;
    private double lastRatio;
    private int failures;
    private double[] vector;
    private boolean central;
    private EvaluatedPoint first;
    private EvaluatedPoint second;

    Arm(Surface surface, EvaluatedPoint centre, double[] direction) {
        this.surface = surface;
        this.centre = centre;
        double ahead = surface.room(centre, direction);
        double behind = surface.room(centre, times(-1, direction));
        this.direction = ahead >= behind ? direction : times(-1, direction);
        // In noise nothing shows that a variable is larger than it seems. Half the room keeps the sum of two arms
        // inside.
        double reach = surface.isNoisy(centre) ? surface.length(centre, direction) : surface.reach(centre, direction);
        longest = Math.min(LOCAL / reach, Math.max(ahead, behind) / 2);
        length = Math.min(1, longest);
        vector = direction;
        first = centre;
        second = centre;
    }

    /** The points to evaluate. */
    List<double[]> place() {
        double[] x = centre.x();
        vector = plus(plus(x, length, direction), -1, x);
        central = surface.room(centre, times(-1, vector)) >= 1;
        return List.of(plus(x, 1, vector), plus(x, central ? -1 : 2, vector));
    }

    void take(EvaluatedPoint near, EvaluatedPoint other) {
        first = near;
        second = other;
    }

    /** After a failure, moves nearer and says whether to try again: a little at first, and then by ever more. */
    boolean retreat() {
        if (!hasFailed() || ++failures > MOST_REPEATS * MOST_REPEATS) {
            return false;
        }
        if (failures <= MOST_REPEATS) {
            length *= RETREAT;
        } else {
            tooLong = length;
            length = tooShort > 0 ? tooShort : length * Math.pow(CONTRAST, MOST_REPEATS - failures);
        }
        return true;
    }

    /** Changes the length unless the bend is within the factor {@code band} of {@code level}, and says whether it did. */
    boolean adapt(double level, double band) {
        if (hasFailed()) {
            return retreat();
        }
        boolean felt = Math.abs(bend()) > GROWTH * error();
        double ratio = felt ? Math.abs(bend()) / level : 0;
        boolean narrow = tooLong < 2 * Math.max(tooShort, ratio < 1 ? length : 0);
        if (ratio <= band && (ratio >= 1 / band || length >= longest || narrow)) {
            return false;
        }
        if (ratio < 1) {
            tooShort = length;
        } else {
            tooLong = length;
        }
        // The bend grows as some power of the length. Two trials show which, and until then it is taken for a square.
        double power = lastRatio > 0 ? Math.log(ratio / lastRatio) / Math.log(length / lastLength) : 2;
        lastRatio = ratio;
        lastLength = length;
        double next = Math.min(
                longest,
                felt ? length / Math.pow(ratio, 1 / Math.max(1, power)) : length * CONTRAST * Math.max(1, length));
        double middle = tooShort > 0 ? Math.sqrt(tooShort) * Math.sqrt(tooLong) : Math.sqrt(Double.MIN_NORMAL);
        length = narrow ? tooShort : next > tooShort && next < tooLong ? next : middle;
        return true;
    }

    /** The offset of the first probe. */
    double[] vector() {
        return isVoid() ? direction : vector;
    }

    /** The probe ahead, or for a negative {@code side} the one behind. */
    EvaluatedPoint end(int side) {
        return side > 0 ? first : second;
    }

    boolean isCentral() {
        return central;
    }

    EvaluatedPoint lowerEnd() {
        return surface.isLower(second, first) || !Double.isFinite(rise()) ? second : first;
    }

    double rise() {
        return surface.value(first) - surface.value(centre);
    }

    /** The second difference. */
    double bend() {
        double other = surface.value(second) - surface.value(centre);
        return central ? rise() + other : other - 2 * rise();
    }

    /** The slope at the centre, for the whole length of {@link #vector}. */
    double slope() {
        return rise() - bend() / 2;
    }

    double error() {
        return Math.max(surface.rounding(centre), Math.max(surface.rounding(first), surface.rounding(second)));
    }

    boolean hasFailed() {
        return !Double.isFinite(bend());
    }

    /** Whether bounds or rounding leave it no length. */
    boolean isVoid() {
        return !(surface.length(centre, vector) > 0);
    }

    /** Whether the function bends by less than was asked for, however long the arm may be. */
    boolean isAtFullLength() {
        return length >= longest;
    }
}

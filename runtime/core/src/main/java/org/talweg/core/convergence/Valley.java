package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.ROUNDING_MARGIN;

import org.talweg.core.convergence.Descent.Floor;

/**
 * What the walks from one point share, and how they judge a height.
 *
 * @param origin the point under test, with its resolution
 * @param scatter how far each variable can move without the valley's doing, since the floor is found only so exactly
 * @param leastFall the resolution for variables of size 1, since near zero a floor has none of its own
 * @param isAlone whether there is only one soft direction, so that the floor is a curve
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record Valley(Surface surface, Descent descent, Floor origin, double[] scatter, boolean isAlone, double leastFall) {
    double value() {
        return surface.value(origin.point());
    }

    /** NaN where the function fails. */
    double height(Floor floor) {
        double height = surface.value(floor.point()) - value();
        return Double.isFinite(height) ? height : Double.NaN;
    }

    /** Far out, rounding alone may lift the floor. */
    boolean isLevel(Floor floor) {
        return height(floor) <= Math.max(origin.resolution(), ROUNDING_MARGIN * floor.rounding());
    }

    /** Far out, the whole value may be below the resolution. A waypoint lies further in, where it can be told from zero. */
    double levelAtWaypoint() {
        return Math.abs(value()) < origin.resolution() ? Math.min(origin.resolution(), leastFall) : origin.resolution();
    }

    /** Further in, a fall may show that the origin's own resolution hides. */
    boolean hasFallen(Floor floor) {
        double finer = Math.min(origin.resolution(), Math.max(floor.resolution(), leastFall));
        return -height(floor) > Math.max(finer, ROUNDING_MARGIN * floor.rounding());
    }
}

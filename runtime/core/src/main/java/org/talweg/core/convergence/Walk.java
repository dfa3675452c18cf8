package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.EDGE_RATIO;
import static org.talweg.core.convergence.Thresholds.FLOOR_SHARE;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.MOST_TRIALS;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.ROUNDING_MARGIN;
import static org.talweg.core.convergence.Thresholds.SAMPLES;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talweg.core.convergence.Descent.Floor;
import org.talweg.core.convergence.Descent.Goal;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Follows the floor of a valley one way, in growing steps, until it rises or falls or has been level for long. This is
 * continuation with a local parameter: each step extrapolates the last, and a {@link Descent} then returns to the floor
 * with one variable held, the pivot. So the heights are the function's profile in that variable.
 */
final class Walk {
    /** How a walk ends. */
    enum End {
        /** The floor rose, after a short step. */
        RISE,
        /** It rose between two neighbouring numbers. */
        JUMP,
        /** It fell by more than the resolution. */
        FALL,
        /** It stayed level, far out or all the way round. */
        LEVEL,
        /** It stayed level up to a bound. */
        BOUND,
        /** It stayed level up to where the function fails. */
        FAILURE,
        /** The floor could not be followed. */
        LOST
    }

    private final Valley valley;
    private final Surface surface;
    private final IntPredicate held;
    private final double[] target;
    private final BitSet pivots = new BitSet();
    private final Course course;
    private int pivot;
    private double[] step;
    private double[] lastMove;
    private double growth = GROWTH;

    /** The height of the last trial that was too high, and how many shorter steps in a row have met the same. */
    private double wall;

    private int hitsOnWall;
    private boolean straight = true;
    private boolean curved;
    private final int firstPivot;
    private final double firstStep;
    private double skippedWaypoint = Double.NaN;
    private Floor last;
    private Floor lastLevel;

    /** A walk that begins with {@code step}. The variables that are {@code held} move in proportion to the pivot, and
     * {@code target} is where a straight valley would come nearest to the start. */
    Walk(Valley valley, int pivot, double[] step, IntPredicate held, double[] target) {
        this.valley = valley;
        this.target = target;
        course = new Course(valley);
        surface = valley.surface();
        this.pivot = pivot;
        this.step = step;
        firstPivot = pivot;
        firstStep = step[pivot];
        this.held = held;
        lastMove = new double[step.length];
        last = valley.origin();
        lastLevel = last;
    }

    /** The last point at which the floor was level. */
    Floor lastLevel() {
        return lastLevel;
    }

    /** The point that rose or fell, if one did. */
    Floor last() {
        return last;
    }

    /** Whether no step needed a return to the floor. */
    boolean isStraight() {
        return straight;
    }

    int pivot() {
        return pivot;
    }

    /** The floor below a point, with the pivot where it is. */
    Floor floorBelow(EvaluatedPoint point, Goal goal) {
        return valley.descent().toFloor(point, held.or(i -> i == pivot), goal);
    }

    /**
     * Walks to the end. Unless it is {@code thorough}, a floor that bends and has been level for a good way is taken to
     * stay so, since following it costs a descent for each step.
     */
    End follow(boolean thorough) {
        double level = valley.origin().resolution();
        double shortRise = CONTRAST * ROUNDING_MARGIN;
        for (int trials = 0; trials < MOST_TRIALS; trials++) {
            double from = last.point().x()[pivot];
            double planned = surface.bounds.clip(pivot, from + step[pivot]);
            if (planned == from) {
                return surface.bounds.blocks(pivot, from, step[pivot]) ? End.BOUND : End.LOST;
            }
            double to = waypointBefore(from, planned);
            double[] place = plus(last.point().x(), (to - from) / step[pivot], step);
            place[pivot] = to;
            EvaluatedPoint trial = surface.at(place);
            Floor next = floorBelow(
                    trial,
                    new Goal(
                            valley.value(),
                            to == planned ? level : valley.levelAtWaypoint(),
                            CONTRAST * level,
                            shortRise * level));
            straight &= next.point().equals(trial);
            double height = valley.height(next);
            if (valley.hasFallen(next)) {
                step = plus(next.point().x(), -1, last.point().x());
                last = next;
                return End.FALL;
            }
            boolean risen = !valley.isLevel(next);
            if (!risen && height > shortRise * level) {
                if (to == planned) {
                    return isLong() && course.leadsAway(last.point().x())
                            ? End.LEVEL
                            : End.LOST; // Rounding has grown until it hides the floor.
                }
                skippedWaypoint = to;
                continue;
            }
            boolean clear = risen && height > CONTRAST * level;
            boolean trusted = !(clear || Double.isNaN(height))
                    || (next.reached() && height <= shortRise * Math.max(level, next.resolution()));
            double bend = bend(last, trial, next);
            if (trusted && clear && isAsPredicted(last, trial, next) && keepsRising(next) && risesInFarthest(next)) {
                if (passesFold(next)) {
                    continue;
                }
                last = next;
                return End.RISE;
            }
            if (trusted
                    && !clear
                    && (bend <= MATCH || surface.length(trial, plus(next.point().x(), -1, trial.x())) <= NEAR)) {
                curved |= IntStream.range(0, place.length)
                        .anyMatch(i -> Math.abs(next.point().x()[i] - trial.x()[i]) > GROWTH * valley.scatter()[i]);
                double[] move = plus(next.point().x(), -1, last.point().x());
                if (valley.isAlone() && course.isBackAtOrigin(next.point().x(), move)) {
                    // The same way round again, the valley has closed. The other way, the walk has turned by mistake.
                    return move[firstPivot] * firstStep > 0 ? End.LEVEL : End.LOST;
                }
                if (!advance(next, to != planned, bend)
                        || (curved && isLong() && !valley.isAlone() && !risen && !(thorough && isBeforeStart()))) {
                    return fallsBelowLevel() ? End.FALL : End.LEVEL;
                }
            } else if (to != planned && Double.isNaN(surface.value(trial))) {
                skippedWaypoint = to;
            } else if (!valley.isAlone()
                    && last.reached()
                    && !valley.isLevel(last)
                    && valley.height(last) > MATCH * CONTRAST * level) {
                return End.RISE; // It is nearly clear, and ever shorter steps would lose the heading.
            } else {
                step = times((to - from) / step[pivot] / GROWTH, step);
                growth = 2;
                boolean same =
                        Double.isNaN(height) ? Double.isNaN(wall) : Math.abs(height - wall) <= FLOOR_SHARE * wall;
                hitsOnWall = same && risen ? hitsOnWall + 1 : 0;
                wall = height;
                if (from + step[pivot] == from || hitsOnWall > 2 * SAMPLES) {
                    return atWall(trial, height);
                }
            }
        }
        return End.LOST;
    }

    /**
     * Whether a rise stands in the pivot that has come farthest and still moves. Its shape is judged in that one: as u runs
     * away and 1/u tends to zero, the floor has a true edge in the second, and only the first shows the asymptote.
     */
    private boolean risesInFarthest(Floor risen) {
        double[] x = risen.point().x();
        double[] origin = valley.origin().point().x();
        IntToDoubleFunction way = i -> Math.abs(x[i] - origin[i]) / surface.size(i, origin[i]);
        int before = pivot;
        pivot = pivots.stream()
                .filter(i ->
                        valley.isAlone() && Math.abs(x[i] - lastLevel.point().x()[i]) > LOCAL * Math.abs(x[i]))
                .reduce(pivot, (i, j) -> way.applyAsDouble(j) > way.applyAsDouble(i) ? j : i);
        return pivot == before || !valley.isLevel(floorBelow(risen.point(), Goal.roughly(valley.value())));
    }

    /**
     * Where a curved floor turns back in the pivot, the profile has what looks like a true edge. The variable that leads
     * there does not, so the walk goes on in that one if it can.
     */
    private boolean passesFold(Floor risen) {
        EvaluatedPoint edge = lastLevel.point();
        double width = surface.length(edge, plus(risen.point().x(), -1, edge.x()));
        double[] move = course.approachTo(edge, GROWTH * Math.max(NEAR, width));
        int other = leader(move, i -> i != pivot && Math.abs(move[i]) > GROWTH * valley.scatter()[i]);
        if (!curved || other == pivot) {
            return false;
        }
        Floor beyond = valley.descent()
                .toFloor(
                        surface.at(edge, 1, move),
                        held.or(i -> i == other),
                        Goal.surely(valley.value(), valley.origin().resolution()));
        double[] onward = plus(beyond.point().x(), -1, edge.x());
        boolean turnsBack = onward[pivot] / (risen.point().x()[pivot] - edge.x()[pivot]) < 1;
        if (!(turnsBack
                && valley.height(beyond) <= valley.origin().resolution()
                && onward[other] / move[other] > MATCH)) {
            return false;
        }
        pivot = other;
        step = onward;
        lastMove = onward;
        last = beyond;
        lastLevel = beyond;
        return true;
    }

    /** A descent stops as soon as it is level with the origin. On a saddle it could have gone lower. */
    private boolean fallsBelowLevel() {
        if (straight || valley.isAlone()) {
            return false;
        }
        Floor bottom = floorBelow(last.point(), Goal.roughly(valley.value()));
        last = valley.hasFallen(bottom) ? bottom : last;
        return valley.hasFallen(bottom);
    }

    private boolean isBeforeStart() {
        double[] x = last.point().x();
        return IntStream.range(0, x.length)
                        .mapToDouble(i -> (surface.start.x()[i] - x[i]) * step[i] / Math.pow(surface.size(i, x[i]), 2))
                        .sum()
                > 0;
    }

    /** Whether the floor has been level for a good way. */
    boolean isLong() {
        EvaluatedPoint origin = valley.origin().point();
        return surface.length(origin, plus(lastLevel.point().x(), -1, origin.x())) > LOCAL;
    }

    /**
     * How far the floor lies from its prediction, as a share of the step. Steps must stay short beside the valley's bends,
     * or they would land on other stretches of it. Among several soft directions the floor may slide, and this is 0.
     */
    double bend(Floor from, EvaluatedPoint trial, Floor floor) {
        return surface.length(trial, miss(trial, floor))
                / surface.length(trial, plus(trial.x(), -1, from.point().x()));
    }

    private boolean isAsPredicted(Floor from, EvaluatedPoint trial, Floor floor) {
        double[] miss = miss(trial, floor);
        return IntStream.range(0, miss.length)
                .noneMatch(i ->
                        GROWTH * miss[i] > Math.abs(trial.x()[i] - from.point().x()[i]));
    }

    private double[] miss(EvaluatedPoint trial, Floor floor) {
        double[] x = floor.point().x();
        // The floor is found only to within a share of its height.
        double looseness =
                Math.sqrt(Math.max(1, valley.height(floor) / valley.origin().resolution() / ROUNDING_MARGIN));
        double[] miss = new double[x.length];
        Arrays.setAll(
                miss,
                i -> valley.isAlone()
                        ? Math.max(0, Math.abs(x[i] - trial.x()[i]) - looseness * valley.scatter()[i])
                        : 0);
        return miss;
    }

    /** Past the place where a valley turns back in the pivot, the floor rises too, but it stays at that place. */
    private boolean keepsRising(Floor risen) {
        if (!valley.isAlone()) {
            return true;
        }
        EvaluatedPoint trial = surface.at(
                risen.point(), 1, plus(risen.point().x(), -1, last.point().x()));
        Floor further = floorBelow(trial, Goal.roughly(valley.value()));
        return isAsPredicted(risen, trial, further) && !(valley.height(further) < valley.height(risen));
    }

    /** The steps have shrunk to nothing before a point that is too high. */
    private End atWall(EvaluatedPoint beyond, double height) {
        if (!Double.isFinite(height)) {
            return End.FAILURE;
        }
        last = floorBelow(beyond, Goal.surely(valley.value(), 0));
        return last.reached()
                        && valley.height(last) > CONTRAST * valley.origin().resolution()
                ? End.JUMP
                : End.LOST;
    }

    /** Growing steps would jump over a hump. So they stop nearest to the start, at its magnitude, and at zero, where terms change. */
    double waypointBefore(double from, double planned) {
        double to = planned;
        for (double waypoint : new double[] {
            target[pivot], surface.start.x()[pivot], -surface.start.x()[pivot], 0
        }) {
            boolean between = (waypoint > from) == (waypoint < to) && waypoint != from && waypoint != to;
            to = between && waypoint != skippedWaypoint ? waypoint : to;
        }
        return to;
    }

    /** Moves on to a point that has not risen clearly, and says whether there is cause to go further. */
    private boolean advance(Floor next, boolean atWaypoint, double bend) {
        double[] x = next.point().x();
        double[] move = plus(x, -1, last.point().x());
        last = next;
        lastLevel = valley.isLevel(next) ? next : lastLevel;
        if (atWaypoint) {
            // The move may have been too short to show a heading. Beyond it, steps suit the start again.
            double[] heading = Math.abs(move[pivot]) < LOCAL * Math.abs(step[pivot]) ? step : move;
            double length = Math.min(Math.abs(step[pivot]), surface.startSize(pivot));
            step = times(length / Math.abs(heading[pivot]), heading);
        } else {
            turn(move);
            step = times(Math.max(MATCH, Math.min(growth, 1 / GROWTH / bend)), move);
            lastMove = move;
        }
        return course.extend(x, move);
    }

    /**
     * Where a valley turns back in the pivot, the profile would rise though the floor is level. Before that, the pivot's
     * share of each move shrinks, so the variable whose share grows most takes over.
     */
    private void turn(double[] move) {
        double[] x = last.point().x();
        int best = pivot;
        double most = EDGE_RATIO * move[pivot] / lastMove[pivot];
        double least = NEAR * surface.length(last.point(), move);
        for (int i = 0; i < x.length; i++) {
            boolean moves = Math.min(Math.abs(move[i]), Math.abs(lastMove[i])) > valley.scatter()[i]
                    && Math.abs(move[i]) >= least * surface.size(i, x[i]);
            if (moves && !held.test(i) && Math.abs(move[i] / lastMove[i]) > most) {
                best = i;
                most = Math.abs(move[i] / lastMove[i]);
            }
        }
        if (surface.length(last.point(), move) > CONTRAST * Math.abs(move[best]) / surface.size(best, x[best])) {
            best = leader(move, i -> true);
        }
        pivots.set(pivot);
        pivot = best;
    }

    /** The free variable that moves most for its size, or else the pivot. */
    private int leader(double[] move, IntPredicate eligible) {
        double[] x = last.point().x();
        IntToDoubleFunction share = i -> Math.abs(move[i]) / surface.size(i, x[i]);
        return IntStream.range(0, x.length)
                .filter(i -> eligible.test(i)
                        && !held.test(i)
                        && Math.abs(move[i]) > valley.scatter()[i]
                        && valley.isAlone())
                .reduce((i, j) -> share.applyAsDouble(j) > share.applyAsDouble(i) ? j : i)
                .orElse(pivot);
    }

    /** After a fall, follows it to its end. */
    Fall followFall() {
        return new Fall(surface, valley.descent(), pivot, last.point(), step);
    }
}

package org.talweg.core.convergence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.LeastSquaresPoint;
import org.talweg.spi.Point;

/**
 * Looks along the directions in which derivatives cannot tell a minimum from a saddle, an inflection or a plateau. A
 * lower point that it finds becomes the run's best, from which the run resumes.
 */
final class Doubts {
    /** How far to look, as shares of the variables' typical sizes. */
    private static final double[] DISTANCES = {1e-8, 1e-6, 1e-4, 1e-2, 1};
    /** A rise at this distance or beyond settles the matter. Short probes are for narrow, curved valleys. */
    private static final double TELLING_DISTANCE = 1e-4;

    /** A valley bends away from a probe by about the square of its distance. A longer move would undo the probe. */
    private static final double MOST_OFFSET = 10 * TELLING_DISTANCE * TELLING_DISTANCE;

    /** A rounding above this share of the objective may hide what a probe at the telling distance gains. */
    private static final double BLURRED = TELLING_DISTANCE / 100;

    /** A steady slope changes the objective, and is itself changed, by no more than this share over that distance. */
    private static final double MOST_STEADY = 100 * TELLING_DISTANCE;

    private static final int MOST_CORRECTIONS = 4;
    private static final int BISECTIONS = 6;

    private final Evaluator evaluator;
    private final Consumer<String> warnings;

    Doubts(Evaluator evaluator, Consumer<String> warnings) {
        this.evaluator = evaluator;
        this.warnings = warnings;
    }

    /** Returns {@code finding} if the probes bear it out, and otherwise the objection. */
    Finding check(Finding finding, Point point, Estimate estimate, int freeVariables) {
        Set<String> idle = new LinkedHashSet<>();
        int flatDirections = 0;
        Point base = estimate.doubts().isEmpty() ? point : floorBelow(point, estimate);
        for (double[] direction : estimate.doubts()) {
            double rise = largestRise(base, direction, estimate);
            if (rise < 0) {
                return Finding.none("the gradient vanishes, but a point nearby is lower by {}", -rise);
            }
            if (rise == 0) {
                flatDirections++;
                namesAlong(direction, idle);
            }
        }
        if (flatDirections == 0) {
            return finding;
        }
        String names = String.join(", ", idle);
        if (flatDirections == freeVariables || idle.size() > LocalModels.MOST_DENSE_VARIABLES) {
            return Finding.none("the function is flat here: changing {} has no effect; try another start", names);
        }
        if (flatDirections == estimate.doubts().size() && othersAreIdle(base, estimate)) {
            return Finding.none("the function is flat here: no variable has any effect; try another start");
        }
        warnings.accept("the objective does not determine " + names + " at this point");
        return finding;
    }

    /**
     * Whether the variables that are not in doubt have no effect either. One may lie at a bound. Or it seems curved only
     * because differences reach ever further for a change, and have met the plateau's edge.
     */
    private boolean othersAreIdle(Point point, Estimate estimate) {
        int[] others = IntStream.range(0, point.x().length)
                .filter(i -> estimate.curvatures()[i] > 0
                        || estimate.doubts().stream().allMatch(doubt -> doubt[i] == 0))
                .limit(LocalModels.MOST_DENSE_VARIABLES)
                .toArray();
        return others.length > 0 && Arrays.stream(others).noneMatch(i -> hasEffect(point, i, estimate));
    }

    /** One probe mostly settles it. */
    private boolean hasEffect(Point point, int i, Estimate estimate) {
        double[] axis = Estimate.axis(point.x().length, i);
        double distance = TELLING_DISTANCE * evaluator.variables().differenceScale(i, point.x()[i]);
        return rise(point, evaluator.evaluate(point.x(), distance, axis)) != 0
                || largestRise(point, axis, estimate) != 0;
    }

    /** The same for directions that have some curvature, though too little to trust. Only their floors are probed. */
    Finding checkValleys(Finding finding, Point point, Estimate estimate) {
        if (!finding.holds() || estimate.doubts().isEmpty()) {
            return finding;
        }
        Point base = floorBelow(point, estimate);
        for (double[] direction : estimate.doubts()) {
            double distance = Double.POSITIVE_INFINITY;
            for (int i = 0; i < direction.length; i++) {
                double size = evaluator.variables().differenceScale(i, base.x()[i]);
                distance = Math.min(distance, TELLING_DISTANCE * size / Math.abs(direction[i]));
            }
            double fall = fallOnFloor(
                    base,
                    evaluator.evaluate(base.x(), distance, direction),
                    evaluator.evaluate(base.x(), -distance, direction),
                    estimate);
            if (fall > 0) {
                return Finding.none("a point along a valley is lower by {}", fall);
            }
        }
        return finding;
    }

    /** The first fall, as a negative number; or else the largest rise; or 0 if no probe differs beyond rounding. */
    private double largestRise(Point point, double[] direction, Estimate estimate) {
        double[] x = point.x();
        double unit = Double.POSITIVE_INFINITY;
        boolean atZero = false;
        for (int i = 0; i < x.length; i++) {
            double size = Math.max(Math.abs(x[i]), evaluator.variables().typicalSize(i));
            if (size / Math.abs(direction[i]) < unit) {
                unit = size / Math.abs(direction[i]);
                atZero = x[i] != 0 && Math.abs(x[i]) <= MinimumTest.RESOLUTION_AT_ZERO * size;
            }
        }
        double largest = 0;
        double last = 0;
        for (double distance : DISTANCES) {
            boolean onPlateau = largest == 0 && last >= TELLING_DISTANCE;
            if (atZero && distance < TELLING_DISTANCE) {
                continue; // On the way to a singular minimum at zero, some point nearer to it is always lower.
            }
            List<EvaluatedPoint> probes = new ArrayList<>();
            for (int sign = 1; sign >= -1; sign -= 2) {
                EvaluatedPoint probe = evaluator.evaluate(x, sign * distance * unit, direction);
                probes.add(probe);
                double rise = rise(point, probe);
                double dip = rise > 0 && onPlateau
                        ? fallAtEdge(point, direction, sign * last * unit, sign * distance * unit)
                        : rise;
                if (dip < 0) {
                    probes.forEach(EvaluatedPoint::release);
                    return dip;
                }
                largest = Math.max(largest, rise);
            }
            double fall = largest > 0 && distance == TELLING_DISTANCE
                    ? fallOnFloor(point, probes.get(0), probes.get(1), estimate)
                    : 0;
            probes.forEach(EvaluatedPoint::release);
            if (fall > 0) {
                return -fall;
            }
            if (largest > 0 && distance >= TELLING_DISTANCE) {
                break;
            }
            last = distance;
        }
        return largest;
    }

    /** A plateau may end in a dip before it rises, as the tail of an exponential does. Returns the fall there, or 0. */
    private double fallAtEdge(Point point, double[] direction, double level, double higher) {
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (level + higher) / 2;
            EvaluatedPoint probe = evaluator.evaluate(point.x(), middle, direction);
            double rise = rise(point, probe);
            probe.release();
            if (rise < 0) {
                return rise;
            }
            level = rise == 0 ? middle : level;
            higher = rise == 0 ? higher : middle;
        }
        return 0;
    }

    /** The change, or 0 if that is within rounding or not finite. */
    private static double rise(Point point, Point probe) {
        double rise = probe.value() - point.value();
        return Double.isFinite(rise) && Math.abs(rise) > point.rounding() + probe.rounding() ? rise : 0;
    }

    /**
     * How far the valley's floor falls below one of two opposite probes, or 0. A differenced gradient can overstate the
     * rounding, so a fall within that counts too if the other side rises by as much, which rounding would not bring about.
     */
    private double fallOnFloor(Point point, Point ahead, Point behind, Estimate estimate) {
        Point first = floorBeside(point, ahead, estimate);
        if (rise(point, first) < 0) {
            return -rise(point, first);
        }
        Point second = floorBeside(point, behind, estimate);
        double fall = point.value() - Math.min(first.value(), second.value());
        double climb = Math.max(first.value(), second.value()) - point.value();
        double share = fall / Math.abs(point.value());
        boolean steady = share > BLURRED && share < MOST_STEADY && Math.abs(climb - fall) <= MOST_STEADY * fall;
        return steady ? fall : Math.max(0, -rise(point, second));
    }

    /** A straight probe climbs the wall of a curved valley. Newton steps across the valley lead back to its floor. */
    private Point floorBeside(Point point, Point probe, Estimate estimate) {
        List<double[]> firm = estimate.firm();
        Point floor = probe;
        for (int k = 0; k < MOST_CORRECTIONS && !firm.isEmpty() && rise(point, floor) > 0; k++) {
            double[] x = floor.x().clone();
            for (double[] across : firm) {
                double slope = evaluator.algebra().dot(floor.gradient(), across, x.length);
                Arrays.setAll(x, i -> x[i] - slope * across[i]);
            }
            Point next = evaluator.evaluate(x);
            if (!(next.value() < floor.value())) {
                break;
            }
            floor = next;
        }
        if (point instanceof LeastSquaresPoint) {
            // One axis could gain only a share of the Gauss-Newton step, which has been judged small enough.
            return floor;
        }
        double negligible = Math.min(2 * point.rounding(), BLURRED * Math.abs(point.value()));
        for (int i = 0; i < point.x().length && rise(point, floor) >= 0; i++) {
            double excess = Math.abs(floor.value() - point.value()) + floor.rounding();
            floor = excess > negligible ? settled(floor, i, excess, estimate) : floor;
        }
        return floor;
    }

    /** On the wall of a very narrow valley, the rounding of the variables would hide any slope along its floor. */
    private Point floorBelow(Point point, Estimate estimate) {
        if (point instanceof LeastSquaresPoint || point.rounding() <= BLURRED * Math.abs(point.value())) {
            return point;
        }
        Point floor = point;
        for (int i = 0; i < point.x().length; i++) {
            floor = settled(floor, i, point.rounding(), estimate);
        }
        // With its gradient, a point knows what rounding its variables costs.
        return floor.isDifferentiable() ? floor : point;
    }

    /**
     * The floor of a very narrow valley is missed by a step that rounds every variable, or trusts a differenced gradient.
     * A parabola through values along one axis finds it to the last bit.
     *
     * @param excess how far above the floor the probe may be
     */
    private Point settled(Point probe, int i, double excess, Estimate estimate) {
        double[] x = probe.x();
        double offset = Math.sqrt(2 * excess / estimate.curvatures()[i]);
        if (!(offset <= MOST_OFFSET * Math.abs(x[i]))) {
            return probe;
        }
        double step = (Math.abs(x[i]) + Math.max(offset, Math.ulp(x[i]))) - Math.abs(x[i]);
        double[] axis = Estimate.axis(x.length, i);
        double above = evaluator.evaluate(x, step, axis).value() - probe.value();
        double below = evaluator.evaluate(x, -step, axis).value() - probe.value();
        double move = step * ((below - above) / (2 * (above + below)));
        if (!(above + below > 0 && Math.abs(move) <= MOST_OFFSET * Math.abs(x[i])) || x[i] + move == x[i]) {
            return probe;
        }
        Point vertex = evaluator.evaluate(x, move, axis);
        return vertex.value() < probe.value() ? vertex : probe;
    }

    private void namesAlong(double[] direction, Set<String> names) {
        for (int i = 0; i < direction.length; i++) {
            if (direction[i] != 0) {
                names.add(
                        names.size() < LocalModels.MOST_DENSE_VARIABLES
                                ? evaluator.variables().name(i)
                                : "others");
            }
        }
    }
}

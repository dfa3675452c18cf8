package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.FAR;
import static org.talweg.core.convergence.Thresholds.LARGEST;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.PROBE_STEPS;
import static org.talweg.core.convergence.Thresholds.ROUNDING_MARGIN;
import static org.talweg.core.convergence.Thresholds.SAMPLES;
import static org.talweg.core.convergence.Thresholds.SUPPLIED_ERROR;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talweg.algebra.Subspace;
import org.talweg.core.convergence.Walk.End;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Judges a point by walks along the directions that are not firm. Each gets a pivot of its own. If the floor rises on
 * both sides in every pivot, a box around the point is higher all round, so the point is a minimum, however singular. If
 * some side stays level, the minimum is not unique, and every wall of the level set must be a true edge.
 */
final class SoftDirections {
    private final Valley valley;
    private final Surface surface;
    private final EvaluatedPoint point;
    private final Diagnosis diagnosis;
    private final List<double[]> directions = new ArrayList<>();
    private final List<Integer> pivots = new ArrayList<>();

    /** The variables that change along level stretches. */
    private final BitSet undetermined = new BitSet();

    /** The directions whose walks had to leave the straight line. */
    private final BitSet sliding = new BitSet();

    /** The weights of the directions that lead nearest to the start. */
    private final double[] toStart;

    private int openDirections;

    /**
     * Takes the soft directions of a model with the curvatures {@code diagonal}, and the variables that lie on a bound
     * without being pressed against it.
     */
    SoftDirections(Valley valley, List<double[]> soft, double[] diagonal, int[] unpressed) {
        this.valley = valley;
        surface = valley.surface();
        point = valley.origin().point();
        diagnosis = new Diagnosis(surface);
        List<double[]> reduced = new ArrayList<>(soft);
        for (int k = 0; k < reduced.size(); k++) {
            double[] direction = reduced.get(k);
            int pivot = pivotOf(direction, diagonal);
            pivots.add(pivot);
            reduced.replaceAll(other -> other == direction ? other : without(other, direction, pivot));
        }
        for (int i : unpressed) {
            pivots.add(i);
            reduced.add(
                    Vectors.axis(surface.size(), i, surface.inwards(point, i) * NEAR * surface.size(i, point.x()[i])));
        }
        Stencil.adapted(
                        surface,
                        point,
                        reduced,
                        ROUNDING_MARGIN * valley.origin().resolution(),
                        PROBE_STEPS)
                .forEach(arm -> directions.add(arm.vector()));
        toStart = weightsToStart(diagonal);
    }

    /** Distances are measured by the effect that each variable has on its own, which no offset changes. */
    private double[] weightsToStart(double[] diagonal) {
        double[] x = point.x();
        int count = directions.size();
        double[][] columns = new double[count + 1][x.length];
        for (int i = 0; i < x.length; i++) {
            double unit = Math.max(Math.sqrt(diagonal[i] / valley.origin().resolution()), 1 / surface.size(i, x[i]));
            for (int k = 0; k < count; k++) {
                columns[k][i] = unit * directions.get(k)[i];
            }
            columns[count][i] = unit * (x[i] - surface.start.x()[i]);
        }
        return count == 0
                ? new double[0]
                : surface.algebra.gaussNewtonStep(
                        surface.algebra
                                .fold(count, x.length)
                                .addColumns(columns)
                                .finish(),
                        Subspace.whole(count),
                        SUPPLIED_ERROR);
    }

    private static double[] without(double[] vector, double[] direction, int pivot) {
        double[] rest = plus(vector, -vector[pivot] / direction[pivot], direction);
        rest[pivot] = 0;
        return rest;
    }

    /** Of the variables whose moves the function would feel if they were made alone, the one that moves most for its size. */
    private int pivotOf(double[] direction, double[] diagonal) {
        double[] x = point.x();
        double[] shares = new double[x.length];
        double[] effects = new double[x.length];
        double most = 0;
        for (int i = 0; i < x.length; i++) {
            shares[i] = Math.abs(direction[i]) / surface.size(i, x[i]);
            double curvature = diagonal[i] / valley.origin().resolution();
            effects[i] = Math.max(
                    Math.abs(direction[i]) * Math.sqrt(curvature),
                    Math.abs(direction[i]) / Math.max(1, surface.size(i, x[i])));
            most = Math.max(most, effects[i]);
        }
        double felt = LOCAL * most;
        return IntStream.range(0, x.length)
                .filter(i -> effects[i] >= felt)
                .reduce((i, j) -> shares[j] > shares[i] ? j : i)
                .orElse(0);
    }

    /** The verdict, where something else is {@code determined} by a firm direction or a bound. */
    Finding judge(boolean determined) {
        List<Walk> rises = new ArrayList<>();
        for (int k = 0; k < pivots.size(); k++) {
            boolean open = false;
            for (int sign : new int[] {1, -1}) {
                Walk walk = new Walk(valley, pivots.get(k), times(sign, directions.get(k)), i -> false, target());
                End end = walk.follow(pivots.size() == 1);
                Optional<Finding> objection = objectionTo(walk, end);
                if (objection.isPresent()) {
                    return objection.get();
                }
                if (end == End.RISE || end == End.JUMP) {
                    rises.add(walk);
                } else if (end == End.LEVEL || walk.isLong()) {
                    open = true;
                }
                noteLevelStretch(walk);
                sliding.set(k, sliding.get(k) || !walk.isStraight());
            }
            openDirections += open ? 1 : 0;
        }
        // A floor that takes a descent to find is too narrow to be resolved, once variables have run away.
        if ((surface.hasRunAway(point) && !sliding.isEmpty() && rises.isEmpty())
                || (!rises.isEmpty() && openDirections == 0 && isBoxSuspect(rises))) {
            return diagnosis.unresolved(point);
        }
        Optional<Finding> objection = objectionToWalls(
                        openDirections > 0 || !undetermined.isEmpty() ? rises : List.of())
                .or(() -> pivots.size() <= 1
                        ? Optional.empty()
                        : openDirections > 0 ? objectionAlongRays() : objectionWithinBox(rises));
        if (objection.isPresent()) {
            return objection.get();
        }
        if (!determined && rises.isEmpty() && sliding.isEmpty() && openDirections == pivots.size()) {
            return diagnosis.flat(point, undetermined);
        }
        Finding minimum = Finding.minimum(
                point,
                "the function is singular here, and along the floor of its valleys no point is lower by {}",
                valley.origin().resolution());
        return undetermined.isEmpty()
                ? minimum
                : minimum.withWarning(
                        "the objective does not determine {} at this point", diagnosis.names(undetermined));
    }

    /** Far from the start, walls may be made of rounding: those of a wide box, and any once variables have run away. */
    private boolean isBoxSuspect(List<Walk> rises) {
        return (surface.size() > 1 && surface.hasRunAway(point))
                || (surface.hasGrown(point, FAR)
                        && rises.stream().anyMatch(walk -> surface.length(point, way(walk)) > NEAR))
                || Math.abs(point.x()[0]) > LARGEST;
    }

    private double[] way(Walk walk) {
        return plus(walk.last().point().x(), -1, point.x());
    }

    /** A descent finds only the nearest floor. So a few places all over the box get one too. */
    private Optional<Finding> objectionWithinBox(List<Walk> rises) {
        SplittableRandom random = new SplittableRandom(0);
        List<double[]> ways = rises.stream().map(this::way).toList();
        for (int k = 0; k < 2 * SAMPLES && !ways.isEmpty(); k++) {
            EvaluatedPoint inside = surface.at(
                    point, 1, Vectors.combine(ways, random.doubles(ways.size()).toArray()));
            if (valley.value() - surface.value(inside) > valley.origin().resolution()) {
                return Optional.of(diagnosis.lower(point));
            }
        }
        return Optional.empty();
    }

    /** How many directions stayed level on a side. */
    int openDirections() {
        return openDirections;
    }

    BitSet undetermined() {
        return undetermined;
    }

    private Optional<Finding> objectionTo(Walk walk, End end) {
        if (end == End.FALL) {
            return Optional.of(diagnosis.fall(point, walk.followFall()));
        }
        String name = surface.variables.name(walk.pivot());
        if (end == End.LOST) {
            return Optional.of(diagnosis.lostFloor(point, name));
        }
        if (end == End.FAILURE && surface.hasRunAway(point)) {
            return Optional.of(diagnosis.unresolved(point));
        }
        if (surface.size() > 1 && end == End.FAILURE && !walk.isLong()) {
            return Optional.of(diagnosis.failsBeside(point, name));
        }
        if ((surface.size() > 1 || surface.hasGrown(point, FAR))
                && end == End.JUMP
                && !surface.mayBeFlat()
                && !isDiscontinuity()) {
            surface.noteNoise(valley.height(walk.last()));
            return Optional.of(Finding.unconfirmed(
                    point,
                    "the values change in steps of {}, a noise that hides the slope along a valley",
                    valley.height(walk.last())));
        }
        return Optional.empty();
    }

    /** A jump may be a step of rounding: far out, or where nothing shows that the values resolve any less. */
    private boolean isDiscontinuity() {
        boolean hasFirm = Arrays.stream(valley.scatter()).anyMatch(entry -> entry > 0);
        return (surface.hasGradient() || hasFirm) && !surface.hasGrown(point, FAR);
    }

    /** The walls of a narrow box that is higher all round may have any shape: a very high power looks like an exponential. */
    private Optional<Finding> objectionToWalls(List<Walk> rises) {
        Optional<Finding> asymptote = Optional.empty();
        boolean isNarrowBox = openDirections == 0;
        for (Walk walk : rises) {
            Edge.Shape shape = Edge.of(valley, walk);
            if (shape == Edge.Shape.DIP) {
                return Optional.of(diagnosis.lower(point));
            }
            if (shape == Edge.Shape.ASYMPTOTE) {
                asymptote = Optional.of(
                        diagnosis.asymptote(point, moving(walk.last().point())));
            }
            isNarrowBox &= surface.reach(point, way(walk)) < MATCH;
        }
        return isNarrowBox ? Optional.empty() : asymptote;
    }

    /**
     * A walk that may slide along other soft directions avoids their walls: exp(-u) + exp(-v) is level both ways in u - v.
     * So such a one is walked again with the other pivots held. So are the way back to the start and a direction in
     * general position, since u v w is level along each of its axes.
     */
    private Optional<Finding> objectionAlongRays() {
        int count = pivots.size();
        double[] general = new SplittableRandom(0).doubles(count, MATCH, 1).toArray();
        List<double[]> rays = new ArrayList<>(List.of(general, times(-1, general)));
        sliding.stream().forEach(k -> rays.addAll(List.of(Vectors.axis(count, k, 1), Vectors.axis(count, k, -1))));
        return objectionAlong(toStart, true, true)
                .or(() -> sliding.isEmpty() ? Optional.empty() : objectionAlong(toStart, false, true))
                .or(() -> rays.stream()
                        .flatMap(ray -> objectionAlong(ray, true, false).stream())
                        .findFirst());
    }

    private Optional<Finding> objectionAlong(double[] weights, boolean holdsOthers, boolean thorough) {
        int most = IntStream.range(0, weights.length)
                .reduce((k, l) -> Math.abs(weights[l]) > Math.abs(weights[k]) ? l : k)
                .orElseThrow();
        if (weights[most] == 0) {
            return Optional.empty();
        }
        double[] step = times(1 / Math.abs(weights[most]), Vectors.combine(directions, weights));
        int pivot = holdsOthers ? pivots.get(most) : surface.leader(point, step);
        Walk walk = new Walk(valley, pivot, step, i -> holdsOthers && i != pivot && pivots.contains(i), target());
        End end = walk.follow(thorough);
        return objectionTo(walk, end)
                .or(() -> end == End.RISE || end == End.JUMP ? objectionToWalls(List.of(walk)) : Optional.empty());
    }

    private double[] target() {
        return plus(point.x(), 1, Vectors.combine(directions, toStart));
    }

    private void noteLevelStretch(Walk walk) {
        if (walk.isLong()) {
            undetermined.or(moving(walk.lastLevel().point()));
        }
    }

    /** The variables that take a real part in the way to {@code other}. */
    private BitSet moving(EvaluatedPoint other) {
        double[] move = plus(other.x(), -1, point.x());
        double least = NEAR * Math.min(1, surface.length(point, move));
        BitSet moving = new BitSet();
        for (int i = 0; i < move.length; i++) {
            moving.set(i, Math.abs(move[i]) > Math.max(valley.scatter()[i], least * surface.size(i, point.x()[i])));
        }
        return moving;
    }
}

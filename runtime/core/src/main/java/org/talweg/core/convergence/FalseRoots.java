package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.FAR;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.NEGLIGIBLE_DECREASE;
import static org.talweg.core.convergence.Thresholds.ROOT_ULPS;
import static org.talweg.core.convergence.Thresholds.ROUNDING_MARGIN;
import static org.talweg.core.convergence.Thresholds.RUNAWAY;
import static org.talweg.core.convergence.Thresholds.SAMPLES;
import static org.talweg.core.convergence.Thresholds.VALUE_TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Finds residuals that are within their rounding of zero and yet have no root: exp(x) where it underflows, tanh(x) - 1
 * on its asymptote, and any at a jump or a pole. A root is regular if each residual grows on both sides of it and the
 * Jacobian has full rank. Any other must pass the test for a minimum, on the residuals in their own units.
 */
final class FalseRoots {
    private final Surface surface;
    private final ResidualRounding rounding;
    private final EvaluatedPoint point;
    private final double[] functions;
    private final double reach;
    private final SplittableRandom random = new SplittableRandom(0);

    /** The equations, and the inequalities that have no slack. */
    private final int[] active;

    /** For residuals that vanish to within a change of the share {@code reach} in the variables. */
    FalseRoots(Surface surface, ResidualRounding rounding, double reach) {
        this.surface = surface;
        this.rounding = rounding;
        this.reach = reach;
        point = rounding.point();
        functions = surface.evaluator.functionsAt(point);
        active = IntStream.range(0, surface.size() == 0 ? 0 : functions.length)
                .filter(row -> point.residuals()[row] == functions[row])
                .toArray();
    }

    /** Returns {@code root}, with a warning of any identity, unless it is a false one. */
    Finding check(Finding root) {
        if (active.length == 0) {
            return root;
        }
        double[] way = direction();
        double distance = Math.min(NEAR, CONTRAST * reach);
        int[] doubtful = irregular(active, distance, way);
        // Terms that cancel hide so small a change.
        distance = Math.max(distance, VALUE_TOLERANCE);
        doubtful = doubtful.length == 0 ? doubtful : irregular(doubtful, distance, way);
        if (doubtful.length == 0 && (surface.isLarge() || hasFullRank())) {
            return root;
        }
        if (surface.hasGrown(point, FAR)
                && (doubtful.length > 0 || Arrays.stream(active).anyMatch(this::hasLostItsDigits))) {
            return new Diagnosis(surface).unresolved(point);
        }
        List<double[]> wide = new ArrayList<>();
        for (int k = 0; k < SAMPLES / 2; k++) {
            wide.addAll(List.of(changes(Math.max(NEAR, CONTRAST * distance), direction())));
        }
        double[][] all = wide.toArray(double[][]::new);
        Finding finding = root;
        for (int row : doubtful) {
            String name = surface.evaluator.residualName(row);
            if (leaps(row, all) && Arrays.stream(all).noneMatch(changes -> changes[row] == -functions[row])) {
                return Finding.refuted(
                        point, "{} leaps within a rounding of the unknowns, as at a jump or a pole", name);
            }
            if (largest(row, all) <= CONTRAST * rounding.of(row) && isIdentity(row, all)) {
                finding = finding.withWarning("{} holds whatever the unknowns are, as far as rounding shows", name);
            } else if (surface.isLarge()) {
                return Finding.refuted(point, "{} seems to hold only because it has levelled off", name);
            }
        }
        return surface.isLarge() ? finding : objectionOfWalks(doubtful, all).orElse(finding);
    }

    /** Rounding is never evidence, and here it hides a real share of what the residual was at the start. */
    private boolean hasLostItsDigits(int row) {
        return ROUNDING_MARGIN * rounding.of(row)
                > NEGLIGIBLE_DECREASE * Math.abs(surface.start.residuals()[row]);
    }

    private int[] irregular(int[] rows, double distance, double[] way) {
        double[][] near = changes(distance, way);
        double[][] far = changes(CONTRAST * distance, way);
        return Arrays.stream(rows)
                .filter(row -> !grows(row, near, far) || leaps(row, far))
                .toArray();
    }

    /** A direction in general position. A variable on a bound goes inwards. */
    private double[] direction() {
        double[] x = point.x();
        double[] way = new double[x.length];
        Arrays.setAll(way, j -> rounding.size(j) * random.nextDouble(MATCH, 1) * (random.nextBoolean() ? 1 : -1));
        return way;
    }

    /** The changes of the functions ahead and behind. A variable on a bound has only one side. */
    private double[][] changes(double distance, double[] way) {
        double[][] changes = new double[2][];
        Arrays.setAll(changes, side -> {
            double[] step = Vectors.times(side == 0 ? distance : -distance, way);
            Arrays.setAll(step, j -> surface.bounds.blocks(j, point.x()[j], step[j]) ? -step[j] : step[j]);
            return Vectors.plus(surface.evaluator.functionsAt(surface.at(point, 1, step)), -1, functions);
        });
        return changes;
    }

    /** Whether the change grows with the distance, on each side on which the function is defined. */
    private static boolean grows(int row, double[][] near, double[][] far) {
        return largest(row, near) > 0
                && IntStream.range(0, 2)
                        .noneMatch(side -> near[side][row] == 0
                                || Math.abs(far[side][row]) < 2 * GROWTH * Math.abs(near[side][row]));
    }

    private boolean leaps(int row, double[][] changes) {
        return CONTRAST * Math.abs(functions[row]) > largest(row, changes);
    }

    private static double largest(int row, double[][] changes) {
        return Arrays.stream(changes)
                .mapToDouble(side -> Math.abs(side[row]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** A plateau is told from it by the walks, or by its value at the start. */
    private boolean isIdentity(int row, double[][] changes) {
        return Math.abs(surface.start.residuals()[row]) <= GROWTH * largest(row, changes);
    }

    /** Rows and columns are compared at about unit length, but an entry that is lost in the rounding of its row is 0. */
    private boolean hasFullRank() {
        if (active.length == 1) {
            return true;
        }
        if (!point.isDifferentiable()) {
            return false;
        }
        double[][] columns = point.jacobian().columns();
        List<Column> rows = new ArrayList<>();
        for (int row : active) {
            double[] entries = new double[columns.length];
            Arrays.setAll(entries, j -> columns[j][row] * rounding.size(j));
            double largest = Arrays.stream(entries).map(Math::abs).max().orElseThrow();
            Arrays.setAll(
                    entries,
                    j -> Math.abs(entries[j]) > ROUNDING_MARGIN * ROOT_ULPS * EPSILON * largest
                            ? entries[j] / largest
                            : 0);
            rows.add(new Column(new double[0], entries));
        }
        for (int j = 0; j < columns.length; j++) {
            int column = j;
            double largest = rows.stream()
                    .mapToDouble(row -> Math.abs(row.image()[column]))
                    .max()
                    .orElseThrow();
            rows.forEach(row -> row.image()[column] /= largest > 0 ? largest : 1);
        }
        for (int rank = 0; rank < Math.min(active.length, columns.length); rank++) {
            Column next = Column.removeLongest(rows);
            if (!(Math.sqrt(next.squares()) > ROUNDING_MARGIN * GaussNewton.error(surface))) {
                return false;
            }
            rows.replaceAll(other -> other.without(next));
        }
        return true;
    }

    private Optional<Finding> objectionOfWalks(int[] doubtful, double[][] changes) {
        double[] weights = new double[functions.length];
        Arrays.setAll(weights, row -> {
            double first = Math.abs(surface.start.residuals()[row]);
            boolean felt = largest(row, changes) > CONTRAST * (rounding.of(row) + EPSILON * first);
            double local = felt ? largest(row, changes) / NEAR : Double.POSITIVE_INFINITY;
            double unit = first > RUNAWAY * rounding.of(row) && first > 0 ? Math.min(first, local) : local;
            return Double.isFinite(unit) ? 1 / unit : 1;
        });
        Finding minimum =
                new Examination(new WeightedResiduals(surface, rounding, weights), point, VALUE_TOLERANCE).inFull();
        String subject = doubtful.length == 1 ? surface.evaluator.residualName(doubtful[0]) : "the system";
        return Optional.of(minimum)
                .filter(finding -> !finding.holds())
                .map(finding -> Finding.refuted(
                        point,
                        "{} may hold only because it has levelled off, as at an asymptote or by underflow: {}",
                        subject,
                        finding.reason()));
    }
}

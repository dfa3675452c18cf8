package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.MOST_REPEATS;
import static org.talweg.core.convergence.Thresholds.RETREAT;
import static org.talweg.core.convergence.Vectors.dot;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.talweg.core.evaluation.EvaluatedPoint;

/** Evaluates {@linkplain Arm arms} around a point. The probes of all directions go to the evaluator as one batch. */
final class Stencil {
    private Stencil() {}

    /** Arms as long as the {@code directions}, where the bounds and the function allow. */
    static List<Arm> fixed(Surface surface, EvaluatedPoint centre, List<double[]> directions) {
        return measure(surface, arms(surface, centre, directions), Arm::retreat);
    }

    /**
     * Arms along which the function bends by {@code level}, to within the factor {@code band}. Their lengths then depend
     * on the function alone, and on no unit or offset of a variable.
     */
    static List<Arm> adapted(
            Surface surface, EvaluatedPoint centre, List<double[]> directions, double level, double band) {
        return measure(surface, arms(surface, centre, directions), arm -> arm.adapt(level, band));
    }

    /** Adapts arms that are measured already, and says whether any changed. */
    static boolean adapt(Surface surface, List<Arm> arms, double level, double band) {
        List<Arm> changed = arms.stream().filter(arm -> arm.adapt(level, band)).toList();
        measure(surface, changed, Arm::retreat);
        return !changed.isEmpty();
    }

    /**
     * The mixed second differences of each arm that is {@code coupled} with all others, and zeros for the rest. A long arm
     * in a valley that bends ends on its wall, which spoils them unless they are {@code central}.
     */
    static double[][] crossTerms(
            Surface surface, EvaluatedPoint centre, List<Arm> arms, boolean[] coupled, boolean central) {
        double[][] terms = new double[arms.size()][arms.size()];
        for (int k = 0; k < terms.length; k++) {
            int own = k;
            Arm arm = arms.get(k);
            int[] places = IntStream.range(0, terms.length)
                    .filter(l -> coupled[own] && !arm.hasFailed() && (l < own || !coupled[l]))
                    .toArray();
            List<Arm> others = Arrays.stream(places).mapToObj(arms::get).toList();
            double[] row = crossTerms(surface, centre, arm, others, 1);
            double[] opposite = central && arm.isCentral() ? crossTerms(surface, centre, arm, others, -1) : row;
            for (int j = 0; j < places.length; j++) {
                terms[k][places[j]] = Double.isFinite(opposite[j]) ? (row[j] + opposite[j]) / 2 : row[j];
                terms[places[j]][k] = terms[k][places[j]];
            }
        }
        return terms;
    }

    private static double[] crossTerms(Surface surface, EvaluatedPoint centre, Arm arm, List<Arm> others, int side) {
        if (surface.hasGradient() && !others.isEmpty()) {
            double[] change = plus(arm.end(side).gradient(), -1, centre.gradient());
            return others.stream()
                    .mapToDouble(other -> side * dot(change, other.vector()))
                    .toArray();
        }
        List<double[]> sums = others.stream()
                .map(other -> times(side, plus(arm.vector(), 1, other.vector())))
                .toList();
        List<EvaluatedPoint> corners =
                surface.atAll(sums.stream().map(sum -> plus(centre.x(), 1, sum)).toList());
        double[] terms = new double[others.size()];
        for (int l = 0; l < terms.length; l++) {
            Arm other = others.get(l);
            double t = 1;
            double value = surface.value(corners.get(l));
            for (int k = 0; k < MOST_REPEATS && !Double.isFinite(value); k++) {
                t *= RETREAT;
                value = surface.value(surface.at(centre, t, sums.get(l)));
            }
            double bend = (value - surface.value(centre) - side * t * (arm.slope() + other.slope())) / (t * t);
            boolean clipped = side < 0 && surface.room(centre, sums.get(l)) < 1;
            terms[l] = clipped ? Double.NaN : bend - (arm.bend() + other.bend()) / 2;
        }
        return terms;
    }

    private static List<Arm> arms(Surface surface, EvaluatedPoint centre, List<double[]> directions) {
        return directions.stream().map(way -> new Arm(surface, centre, way)).toList();
    }

    private static List<Arm> measure(Surface surface, List<Arm> arms, Predicate<Arm> wantsAnother) {
        List<Arm> open = arms;
        for (int round = 1; !open.isEmpty(); round++) {
            probe(surface, open);
            open = round < MOST_ITERATIONS ? open.stream().filter(wantsAnother).toList() : List.of();
        }
        return arms;
    }

    private static void probe(Surface surface, List<Arm> arms) {
        List<EvaluatedPoint> probes =
                surface.atAll(arms.stream().flatMap(arm -> arm.place().stream()).toList());
        for (int k = 0; k < arms.size(); k++) {
            arms.get(k).take(probes.get(2 * k), probes.get(2 * k + 1));
        }
    }
}

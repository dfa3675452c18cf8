package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.PROBE_STEPS;
import static org.talweg.core.convergence.Thresholds.RETREAT;
import static org.talweg.core.convergence.Thresholds.SYMMETRY;
import static org.talweg.core.convergence.Vectors.dot;
import static org.talweg.core.convergence.Vectors.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Lets the function bear out a model. A direction is firm if its curvature is well above its error and the function
 * matches the model on both sides, ten steps away. Without the probes, u^3 and exp(-u) would look firm. Every other
 * direction is soft.
 *
 * @param model the model, with its slopes measured at its point
 * @param soft its parabolas that are not firm
 */
record Firmness(LocalModel model, List<Parabola> soft) {
    /** Probes the curvatures of {@code model} at {@code point}, which may be another than its own. */
    static Firmness at(Surface surface, LocalModel model, EvaluatedPoint point) {
        boolean hasSlopes = surface.hasGradient() || surface.isLarge();
        LocalModel here = hasSlopes ? withGradient(model, point) : model.with(point, model.parabolas());
        if (surface.hasGradient() && here.isCurved() && here.doubtful() == 0 && holdsAllAtOnce(surface, here)) {
            return new Firmness(here, List.of());
        }
        List<Parabola> parabolas = here.parabolas();
        double[] distances = distances(surface, here, hasSlopes || point.equals(model.point()));
        IntFunction<double[]> offset = k -> times(distances[k], parabolas.get(k).vector());
        // The probes of a large problem go one arm at a time, since a batch might not fit in memory.
        IntFunction<Arm> arms = surface.isLarge()
                ? k -> Stencil.fixed(surface, point, List.of(offset.apply(k))).get(0)
                : Stencil.fixed(
                        surface,
                        point,
                        IntStream.range(0, distances.length).mapToObj(offset).toList())::get;
        List<Parabola> measured = new ArrayList<>();
        double[] shortfalls = new double[distances.length];
        List<Parabola> soft = new ArrayList<>();
        for (int k = 0; k < distances.length; k++) {
            Arm arm = arms.apply(k);
            Parabola parabola = parabolas.get(k);
            double distance = multiple(surface, point, arm.vector(), parabola.vector());
            if (!hasSlopes) {
                parabola = parabola.withSlope(arm.hasFailed() ? 0 : arm.slope() / distance);
            }
            measured.add(parabola);
            double bend = parabola.curvature() * distance * distance;
            boolean isLocal = surface.isNoisy(point) || surface.reach(point, arm.vector()) < LOCAL / PROBE_STEPS;
            if (!model.isDoubtful(k)
                    && isLocal
                    && parabola.isCurved()
                    && matches(arm, parabola.slope() * distance, bend)) {
                shortfalls[k] = 1 - (arm.bend() + GROWTH * arm.error()) / bend;
            } else {
                soft.add(parabola);
            }
        }
        soft.addAll(mismatchFurtherOut(
                surface,
                point,
                measured.stream().filter(parabola -> !soft.contains(parabola)).toList(),
                here));
        // A curvature that holds on one side only, as that of u |u|, may be spread thinly over many directions.
        double shortfall = Arrays.stream(shortfalls).sum();
        for (int k = 0; shortfall > MATCH / 2 && k < shortfalls.length; k++) {
            if (shortfalls[k] >= shortfall / shortfalls.length && !soft.contains(measured.get(k))) {
                soft.add(measured.get(k));
            }
        }
        return new Firmness(here.with(point, measured), soft);
    }

    /** A slight curvature may be all error, and match the wall of a valley that bends by chance. Not so at two distances. */
    private static List<Parabola> mismatchFurtherOut(
            Surface surface, EvaluatedPoint point, List<Parabola> matched, LocalModel model) {
        List<Parabola> slight = matched.stream()
                .filter(parabola -> parabola.curvature() < NEAR && !surface.isNoisy(point) && !surface.isLarge())
                .toList();
        double rise = surface.resolution(point, model.diagonal());
        List<Arm> arms = Stencil.fixed(
                surface,
                point,
                slight.stream()
                        .map(parabola -> times(parabola.distanceFor(rise), parabola.vector()))
                        .toList());
        return IntStream.range(0, arms.size())
                .filter(k -> {
                    double distance = multiple(
                            surface, point, arms.get(k).vector(), slight.get(k).vector());
                    double bend = slight.get(k).curvature() * distance * distance;
                    return !(Math.abs(arms.get(k).bend() - bend) <= MATCH * bend);
                })
                .mapToObj(slight::get)
                .toList();
    }

    static LocalModel withGradient(LocalModel model, EvaluatedPoint point) {
        return model.with(
                point,
                model.parabolas().stream()
                        .map(parabola -> parabola.withSlope(dot(point.gradient(), parabola.vector())))
                        .toList());
    }

    boolean holds() {
        return soft.isEmpty() && model.complete();
    }

    /** The signed multiple of {@code unit} that {@code move} is. */
    private static double multiple(Surface surface, EvaluatedPoint point, double[] move, double[] unit) {
        int most = surface.leader(point, unit);
        return move[most] / unit[most];
    }

    private static boolean matches(Arm arm, double slope, double bend) {
        return !arm.isVoid()
                && bend > PROBE_STEPS * arm.error()
                && Math.abs(arm.bend() - bend) <= MATCH * bend
                && Math.abs(arm.slope() - slope) <= MATCH * bend / 2;
    }

    /**
     * Where each parabola rises by a tenth of the resolution. That is well short of where a stencil measured it, so that two
     * scales are compared. In noise it is nearer, as far as the noise allows.
     */
    private static double[] distances(Surface surface, LocalModel model, boolean hasSlopes) {
        EvaluatedPoint point = model.point();
        double resolution = surface.resolution(point, model.diagonal());
        double least = PROBE_STEPS * surface.rounding(point, model.diagonal());
        return model.parabolas().stream()
                .mapToDouble(parabola -> {
                    double local = surface.isNoisy(point)
                            ? LOCAL / PROBE_STEPS / surface.length(point, parabola.vector())
                            : Double.POSITIVE_INFINITY;
                    double distance = Math.min(parabola.distanceFor(resolution / PROBE_STEPS), local);
                    double steps = hasSlopes && parabola.isCurved() ? PROBE_STEPS * Math.abs(parabola.step()) : 0;
                    return Math.max(Math.max(distance, parabola.distanceFor(least)), steps);
                })
                .toArray();
    }

    /** One gradient on each side tests every direction, since each must change only its own slope. */
    private static boolean holdsAllAtOnce(Surface surface, LocalModel model) {
        List<Parabola> parabolas = model.parabolas();
        if (parabolas.isEmpty()) {
            return true;
        }
        SplittableRandom random = new SplittableRandom(0);
        double[] distances = distances(surface, model, true);
        for (int k = 0; k < distances.length; k++) {
            // Gradients resolve a far shorter way than values do.
            Parabola parabola = parabolas.get(k);
            double near = SYMMETRY / PROBE_STEPS / surface.length(model.point(), parabola.vector());
            distances[k] = Math.max(Math.min(distances[k], near), PROBE_STEPS * Math.abs(parabola.step()));
            distances[k] *= random.nextBoolean() ? 1 : -1;
        }
        EvaluatedPoint point = model.point();
        double[] offset =
                Vectors.combine(parabolas.stream().map(Parabola::vector).toList(), distances);
        if (!(Math.min(surface.room(point, offset), surface.room(point, times(-1, offset))) >= 1
                && surface.reach(point, offset) < LOCAL / PROBE_STEPS)) {
            return false;
        }
        Arm arm = Stencil.fixed(surface, point, List.of(offset)).get(0);
        double share = multiple(surface, point, arm.vector(), offset);
        double slope = 0;
        double bend = 0;
        for (int k = 0; k < distances.length && !arm.hasFailed(); k++) {
            Parabola parabola = parabolas.get(k);
            double change = parabola.curvature() * distances[k] * share;
            double ahead = dot(arm.end(1).gradient(), parabola.vector()) - parabola.slope();
            double behind = dot(arm.end(-1).gradient(), parabola.vector()) - parabola.slope();
            if (!(Math.abs(ahead / change - 1) <= MATCH && Math.abs((ahead + behind) / change) <= SYMMETRY)) {
                return false;
            }
            slope += parabola.slope() * distances[k] * share;
            bend += change * distances[k] * share;
        }
        double allowed = MATCH * bend / distances.length + PROBE_STEPS * arm.error();
        return arm.isCentral()
                && !arm.isVoid()
                && Math.abs(arm.bend() - bend) <= allowed
                && Math.abs(arm.slope() - slope) <= allowed;
    }

    /**
     * Those of the variables {@code onBounds} that are not pressed against them. For one that is, the value rises in
     * proportion to a move inwards, and well above the resolution within a short way.
     */
    static int[] unpressed(Surface surface, EvaluatedPoint point, int[] onBounds, double resolution) {
        double[] together = new double[surface.size()];
        IntStream.Builder unpressed = IntStream.builder();
        int pressed = 0;
        for (int i : onBounds) {
            double way = surface.inwards(point, i) * NEAR * surface.size(i, point.x()[i]);
            boolean hasSlope = surface.hasGradient() || surface.isLarge();
            double slope = hasSlope
                    ? point.gradient()[i] * way
                    : rise(surface, point, 1, Vectors.axis(together.length, i, way));
            boolean steep = slope > CONTRAST * resolution;
            together[i] = steep && hasSlope ? way * resolution / slope : 0;
            pressed += together[i] == 0 ? 0 : 1;
            // Of a large problem, too many variables may only touch their bounds to give each a walk.
            boolean holds = (steep && !hasSlope)
                    ? Math.abs(rise(surface, point, resolution / slope, Vectors.axis(together.length, i, way))
                                    - resolution)
                            <= MATCH * resolution
                    : steep || (surface.isLarge() && slope >= -resolution);
            if (!holds) {
                unpressed.add(i);
            }
        }
        boolean borneOut = pressed == 0 || rise(surface, point, 1, together) >= (pressed - MATCH) * resolution;
        return borneOut || surface.isLarge() ? unpressed.build().toArray() : onBounds;
    }

    /** Whether the value rises from a bound as the {@code curvature} of that variable says. */
    static boolean bendsFromBound(Surface surface, EvaluatedPoint point, int i, double curvature, double resolution) {
        double[] way = Vectors.axis(surface.size(), i, surface.inwards(point, i) * Math.sqrt(resolution / curvature));
        return surface.reach(point, way) < LOCAL / PROBE_STEPS
                && Math.abs(2 * rise(surface, point, 1, way) - resolution) <= MATCH * resolution;
    }

    /** In noise, a variable on a bound must raise the value clearly, and nowhere on the way lower it. */
    static boolean risesFromBound(Surface surface, EvaluatedPoint point, int i) {
        double[] way =
                Vectors.axis(surface.size(), i, surface.inwards(point, i) * LOCAL * surface.size(i, point.x()[i]));
        Arm arm = Stencil.adapted(surface, point, List.of(way), CONTRAST * surface.noise(), PROBE_STEPS)
                .get(0);
        return arm.rise() > PROBE_STEPS * surface.noise() && arm.slope() > -PROBE_STEPS * surface.noise();
    }

    private static double rise(Surface surface, EvaluatedPoint point, double step, double[] way) {
        double value = surface.value(surface.at(point, step, way));
        if (!Double.isFinite(value)) {
            value = surface.value(surface.at(point, step / RETREAT, way));
        }
        return Double.isFinite(value) ? value - surface.value(point) : Double.NaN;
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.MOST_REPEATS;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.PROBE_STEPS;
import static org.talweg.core.convergence.Vectors.axis;
import static org.talweg.core.convergence.Vectors.dot;
import static org.talweg.core.convergence.Vectors.times;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talweg.algebra.Subspace;
import org.talweg.core.evaluation.EvaluatedPoint;

/** Measures Newton's model from the best source that the problem offers, and from nothing that a method believes. */
final class LocalModels {
    private final Surface surface;

    /** The last arm along each axis, from which the next one starts; 0 until there was one. */
    private final double[] lengths;

    private record Axes(EvaluatedPoint point, Subspace free, double rounding, List<Arm> arms) {}

    private @Nullable Axes latest;

    LocalModels(Surface surface) {
        this.surface = surface;
        lengths = new double[surface.isLarge() ? 0 : surface.size()];
    }

    /** The cheapest model in the variables {@code free}. A large one is left incomplete once its step is {@code tooFar}. */
    LocalModel cheapest(EvaluatedPoint point, Subspace free, Predicate<Step> tooFar) {
        if (free.size() == 0) {
            return new LocalModel(point, free, List.of(), new double[surface.size()], true);
        }
        if (surface.isLarge()) {
            return new ConjugateGradients(surface, point, free).model(tooFar);
        }
        return surface.hasGradient() ? fromHessian(point, free) : fromValues(point, free);
    }

    /**
     * A model that assumes no scale: all its curvatures are measured over the distances at which they matter. It is refined
     * for as long as the errors of its large curvatures may have spilt into a small one.
     */
    LocalModel careful(EvaluatedPoint point, Subspace free) {
        if (free.size() == 0 || surface.isLarge()) {
            return cheapest(point, free, step -> false);
        }
        boolean linearised = surface.hasGradient() && surface.hasJacobian() && point.isDifferentiable();
        LocalModel model = linearised ? GaussNewton.model(surface, point, free) : fromValues(point, free);
        long doubtful = model.parabolas().stream()
                .filter(parabola -> !parabola.isCurved() || parabola.curvature() < NEAR * NEAR)
                .count();
        model = linearised ? refine(model, parabola -> true) : model;
        double level = level(point, model.diagonal());
        Predicate<Parabola> slight = parabola -> parabola.curvature() < NEAR;
        Predicate<Parabola> shortArm =
                parabola -> surface.reach(point, parabola.vector()) < LOCAL * LOCAL / Math.sqrt(level);
        for (int k = 0; k < MOST_REPEATS && model.parabolas().stream().anyMatch(slight.and(shortArm)); k++) {
            model = refine(model, slight);
        }
        return new LocalModel(point, free, model.parabolas(), model.diagonal(), model.complete(), (int) doubtful);
    }

    private LocalModel fromHessian(EvaluatedPoint point, Subspace free) {
        int n = surface.size();
        double[][] hessian = new double[free.size()][];
        double[] diagonal = new double[n];
        for (int k = 0; k < hessian.length; k++) {
            double[] column = new double[n];
            point.hessianTimes(axis(n, free.index(k), 1), column);
            hessian[k] = free.restrict(column);
            diagonal[free.index(k)] = Math.abs(hessian[k][k]);
        }
        if (!isFinite(hessian)) {
            return fromValues(point, free);
        }
        double resolution = surface.resolution(point, diagonal);
        List<double[]> axes = Vectors.indices(free).mapToObj(i -> axis(n, i, 1)).toList();
        double[] least = axes.stream()
                .mapToDouble(axis -> resolution * Math.pow(surface.reach(point, axis), 2))
                .toArray();
        double error = surface.hessianError();
        List<Parabola> parabolas = new ConjugateBasis(axes, free.restrict(point.gradient()), hessian, least, error)
                .parabolas(surface, point);
        return new LocalModel(point, free, parabolas, diagonal, true);
    }

    private LocalModel fromValues(EvaluatedPoint point, Subspace free) {
        List<Arm> arms = alongAxes(point, free);
        LocalModel axes = new LocalModel(point, free, List.of(), diagonal(arms, free), true);
        boolean[] all = new boolean[arms.size()];
        Arrays.fill(all, true);
        return fromArms(axes, arms, all);
    }

    /** The level that they bend by depends on the curvatures that they show, so the two are found together. */
    List<Arm> alongAxes(EvaluatedPoint point, Subspace free) {
        double rounding = surface.resolution(point, new double[0]);
        if (latest == null || !latest.equals(new Axes(point, free, rounding, latest.arms()))) {
            latest = new Axes(point, free, rounding, measureAxes(point, free));
        }
        return latest.arms();
    }

    private List<Arm> measureAxes(EvaluatedPoint point, Subspace free) {
        double[] x = point.x();
        double first = Math.cbrt(EPSILON);
        List<Arm> arms = Stencil.fixed(
                surface,
                point,
                Vectors.indices(free)
                        .mapToObj(i -> axis(
                                x.length,
                                i,
                                lengths[i] > 0 ? lengths[i] : first * surface.variables.differenceScale(i, x[i])))
                        .toList());
        for (int round = 0; round < MOST_ITERATIONS; round++) {
            if (!Stencil.adapt(surface, arms, level(point, diagonal(arms, free)), CONTRAST)) {
                break;
            }
        }
        for (int k = 0; k < free.size(); k++) {
            lengths[free.index(k)] = Math.abs(arms.get(k).vector()[free.index(k)]);
        }
        return arms;
    }

    private double level(EvaluatedPoint point, double[] diagonal) {
        return CONTRAST * surface.resolution(point, diagonal);
    }

    private double[] diagonal(List<Arm> axes, Subspace free) {
        double[] diagonal = new double[surface.size()];
        for (int k = 0; k < free.size(); k++) {
            Arm arm = axes.get(k);
            double length = arm.vector()[free.index(k)];
            diagonal[free.index(k)] = Math.abs(arm.bend()) > arm.error() ? Math.abs(arm.bend()) / length / length : 0;
        }
        return diagonal;
    }

    /**
     * Measures the model again along its own directions, with the cross terms of those that are {@code doubtful}. Errors
     * are relative to the lengths of the arms, so each such pass resolves a valley that is many times narrower.
     */
    private LocalModel refine(LocalModel model, Predicate<Parabola> doubtful) {
        List<Parabola> parabolas = model.parabolas();
        boolean[] marks = new boolean[parabolas.size()];
        IntStream.range(0, marks.length).forEach(k -> marks[k] = doubtful.test(parabolas.get(k)));
        double level = level(model.point(), model.diagonal());
        List<double[]> directions = parabolas.stream()
                .map(parabola -> times(parabola.distanceFor(level / 2), parabola.vector()))
                .toList();
        return fromArms(model, Stencil.adapted(surface, model.point(), directions, level, PROBE_STEPS), marks);
    }

    private LocalModel fromArms(LocalModel model, List<Arm> arms, boolean[] coupled) {
        EvaluatedPoint point = model.point();
        boolean refined = !model.parabolas().isEmpty();
        List<double[]> vectors = arms.stream().map(Arm::vector).toList();
        double[][] hessian = Stencil.crossTerms(surface, point, arms, coupled, refined);
        double[] slopes = new double[arms.size()];
        double error = surface.rounding(point, model.diagonal());
        double level = level(point, model.diagonal());
        for (int k = 0; k < slopes.length; k++) {
            Arm arm = arms.get(k);
            hessian[k][k] = arm.bend();
            slopes[k] = surface.hasGradient() ? dot(point.gradient(), arm.vector()) : arm.slope();
        }
        boolean complete =
                model.complete() && isFinite(hessian) && arms.stream().noneMatch(Arm::isVoid);
        for (double[] row : hessian) {
            Arrays.setAll(row, k -> Double.isFinite(row[k]) ? row[k] : 0);
        }
        Arrays.setAll(slopes, k -> Double.isFinite(slopes[k]) ? slopes[k] : 0);
        double[] least = new double[slopes.length];
        Arrays.fill(least, level);
        // At the end of an arm there is a slope, by which rounding the variables moves the value.
        error += EPSILON * Math.sqrt(level) * Math.sqrt(Step.scale(point.x(), model.diagonal()));
        List<Parabola> parabolas =
                new ConjugateBasis(vectors, slopes, hessian, least, error / level).parabolas(surface, point);
        return new LocalModel(point, model.free(), parabolas, model.diagonal(), complete);
    }

    private static boolean isFinite(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }
}

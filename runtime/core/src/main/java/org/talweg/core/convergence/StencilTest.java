package org.talweg.core.convergence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.talweg.algebra.Subspace;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.Variables;
import org.talweg.spi.Point;
import org.talweg.spi.Run;

/**
 * The test for a minimum from values alone. No point of three fresh stencils, of very different sizes, may be lower. How
 * their rises shrink then shows whether the function is smooth, kinked or noisy here, and so how to look for a way down
 * that runs between the axes. A lower point that it finds becomes the run's best, from which the run resumes.
 */
public final class StencilTest {
    private static final double DEFAULT_TOLERANCE = 1e-7;

    /** The finest stencil, in tolerances. A method that has reached the tolerance is well inside it. */
    private static final double FINEST = 10;

    /** As shares of the variables' sizes. */
    private static final double COARSEST = 1e-2;

    private static final double ABOVE_NOISE = 0.1;

    /** Each stencil is at least this many times smaller than the last. */
    private static final double LEAST_RATIO = 10;

    /** A curvature must show this far above the noise, which places the minimum to a tenth of the stencil. */
    private static final double LEAST_SIGNAL = 100;

    /** A singular minimum is approached slowly, so this close it is enough to have gained all but this share. */
    private static final double NEARLY_THERE = 1e-4;

    private static final double NEGLIGIBLE_SHARE = 1e-14;
    private static final int NEWTON_PROBES = 4;
    private static final int MOST_DOUBLINGS = 30;

    private final Evaluator evaluator;
    private final Variables variables;
    private final LocalModels models;
    private final Doubts doubts;
    private final Consumer<String> warnings;
    private final double tolerance;
    private final double startValue;

    /** What each variable's size would have been at zero when the run began. */
    private final double[] firstSizes;

    /** The test for a run that began at the value {@code startValue}. */
    public StencilTest(Evaluator evaluator, OptionalDouble tolerance, double startValue, Consumer<String> warnings) {
        this.evaluator = evaluator;
        this.warnings = warnings;
        this.startValue = startValue;
        this.tolerance = tolerance.orElse(DEFAULT_TOLERANCE);
        variables = evaluator.variables();
        firstSizes = new double[variables.size()];
        Arrays.setAll(firstSizes, i -> variables.differenceScale(i, 0));
        models = LocalModels.ofValues(evaluator);
        doubts = new Doubts(evaluator, warnings);
    }

    /** See {@link Run#resolution}. */
    public double resolution(int i, double value) {
        return Math.max(tolerance, 4 * Math.ulp(1.0)) * size(i, value);
    }

    private double size(int i, double value) {
        double size = variables.differenceScale(i, value);
        // A variable that rounding has moved off a start at zero has not shown itself to be tiny.
        return Math.min(
                size < DEFAULT_TOLERANCE * firstSizes[i] && !variables.isResized(i) ? firstSizes[i] : size,
                variables.bounds().upper(i) - variables.bounds().lower(i));
    }

    private double[] steps(Point point, double share) {
        return IntStream.range(0, variables.size())
                .mapToDouble(i -> share * size(i, point.x()[i]))
                .toArray();
    }

    /** Judges a point at which the method has stopped. */
    public Finding at(Point point) {
        OptionalInt huge =
                all().filter(i -> Double.isInfinite(2 * point.x()[i])).findFirst();
        if (huge.isPresent()) {
            return Finding.none("{} has grown to the largest numbers that there are", variables.name(huge.getAsInt()));
        }
        // A tolerance beyond the default makes the method go on, but finer stencils would only see rounding.
        double finest = FINEST * Math.max(tolerance, DEFAULT_TOLERANCE);
        double ratio = Math.max(LEAST_RATIO, Math.sqrt(COARSEST / finest));
        List<Cross> crosses = new ArrayList<>();
        for (double share : new double[] {finest * ratio * ratio, finest * ratio, finest}) {
            Cross cross = new Cross(evaluator, point, steps(point, share));
            if (cross.fall() > 2 * point.rounding()) {
                return lower(point, cross);
            }
            crosses.add(cross);
        }
        Cross middle = crosses.get(1);
        Cross fine = crosses.get(2);
        OptionalInt edge = all().filter(fine::failed).findFirst();
        if (edge.isPresent() && variables.size() > 1) {
            return Finding.none(
                    "the function fails right beside this point when {} changes, so a way down along that edge cannot be ruled out",
                    variables.name(edge.getAsInt()));
        }
        Subspace free = Subspace.of(variables.size(), i -> middle.surrounds(i) && fine.surrounds(i));
        Scales scales = new Scales(crosses.get(0), middle, fine, ratio, LEAST_SIGNAL * point.rounding());
        double noise = all().mapToDouble(scales::noise).max().orElseThrow();
        if (noise > 0) {
            return aboveNoise(point, noise);
        }
        Finding finding =
                Finding.minimum("no point is lower in fresh stencils down to {} of each variable's size", finest);
        boolean kinked = all().anyMatch(scales::isRough);
        Finding checked;
        if (kinked || variables.size() > LocalModels.MOST_DENSE_VARIABLES) {
            double[] radii = steps(point, finest * Math.sqrt(ratio));
            Estimate flat = flatAxes(point, crosses.get(0));
            checked = new GradientHull(evaluator, point, free, radii, kinked)
                    .objection()
                    .orElseGet(() -> doubts.check(finding, point, flat, variables.size()));
        } else {
            checked = byQuadratic(point, middle, fine, free, steps(point, finest), 0)
                    .orElse(finding);
        }
        if (checked.holds()) {
            probeSmallVariables(point, fine);
        }
        return checked;
    }

    private void probeSmallVariables(Point point, Cross fine) {
        double[] curvatures = all().mapToDouble(fine::curvature).toArray();
        new SmallVariables(evaluator, point, curvatures, i -> Math.max(variables.typicalSize(i), size(i, point.x()[i])))
                .probeWithAxes(new double[curvatures.length]);
    }

    private IntStream all() {
        return IntStream.range(0, variables.size());
    }

    /** Goes on for as long as the objective falls, so that a resumption starts well down the slope. */
    private Finding lower(Point point, Cross cross) {
        double[] move = cross.descent();
        double lowest = point.value() - cross.fall();
        for (int k = 1; k <= MOST_DOUBLINGS && isWithinBounds(point, Math.scalb(1.0, k), move); k++) {
            double value =
                    evaluator.evaluate(point.x(), Math.scalb(1.0, k), move).value();
            if (!(value < lowest)) {
                break;
            }
            lowest = value;
        }
        return Finding.none("a point of a fresh stencil is lower by {}", cross.fall());
    }

    private boolean isWithinBounds(Point point, double share, double[] move) {
        return all().allMatch(i -> {
            double value = point.x()[i] + share * move[i];
            return variables.bounds().clip(i, value) == value;
        });
    }

    private Estimate flatAxes(Point point, Cross cross) {
        int n = variables.size();
        List<double[]> axes = all().filter(i -> cross.bend(i) <= 2 * point.rounding())
                .mapToObj(i -> Estimate.axis(n, i))
                .toList();
        return new Estimate("stencil", new double[n], 0, new double[n], axes);
    }

    /** In noise, only a wide stencil says anything of the function beneath. */
    private Finding aboveNoise(Point point, double noise) {
        double[] steps = all().mapToDouble(i -> ABOVE_NOISE
                        * Math.max(
                                size(i, point.x()[i]),
                                Math.min(
                                        variables.typicalSize(i),
                                        variables.bounds().upper(i)
                                                - variables.bounds().lower(i))))
                .toArray();
        Cross wide = new Cross(evaluator, point, steps);
        if (wide.fall() > 2 * point.rounding()) {
            return lower(point, wide);
        }
        OptionalInt hidden =
                all().filter(i -> wide.bend(i) < LEAST_SIGNAL * noise).findFirst();
        if (hidden.isPresent()) {
            return Finding.none("noise of about {} hides the effect of {}", noise, variables.name(hidden.getAsInt()));
        }
        Subspace free = Subspace.of(steps.length, wide::surrounds);
        double[] near =
                Arrays.stream(steps).map(step -> step / Math.sqrt(LEAST_SIGNAL)).toArray();
        Optional<Finding> objection = variables.size() > LocalModels.MOST_DENSE_VARIABLES
                ? Optional.of(Finding.none("noise of about {} hides what lies between the axes", noise))
                : byQuadratic(point, wide, wide, free, near, noise);
        if (objection.isEmpty()) {
            warnings.accept(Reasons.format(
                    "the function has noise of about {}, which limits the accuracy of the answer", noise));
        }
        return objection.orElse(Finding.minimum(
                "no point of a fresh stencil is lower, and the noise leaves the minimum uncertain by at most about {} of each variable's size",
                ABOVE_NOISE / Math.sqrt(LEAST_SIGNAL)));
    }

    /** The objection, if the minimum of a quadratic through {@code cross} is not {@code near} and is really lower. The slopes of {@code narrow} are sharper. */
    private Optional<Finding> byQuadratic(
            Point point, Cross cross, Cross narrow, Subspace free, double[] near, double noise) {
        Finding fine = Finding.minimum("");
        if (free.size() == 0) {
            return Optional.of(doubts.check(fine, point, flatAxes(point, cross), variables.size()))
                    .filter(finding -> !finding.holds());
        }
        FittedQuadratic quadratic = new FittedQuadratic(evaluator, point, cross, free);
        Estimate estimate = models.newton(quadratic.gradient(), quadratic.hessian(), free);
        if (noise > 0
                && (!estimate.doubts().isEmpty()
                        || estimate.firm().stream().anyMatch(unit -> reach(unit, near) * Math.sqrt(noise) > 1))) {
            return Optional.of(Finding.none("noise of about {} hides the slope along a valley", noise));
        }
        double[] step = estimate.step();
        boolean nearlyThere = reach(step, steps(point, NEARLY_THERE)) <= 1
                && estimate.decrease() <= NEGLIGIBLE_SHARE * (startValue - point.value());
        double share = Math.min(1, 1 / reach(step, steps(point, 1)));
        for (int k = 0; k < NEWTON_PROBES && !nearlyThere && share * reach(step, near) > 1; k++, share /= 8) {
            double fall =
                    point.value() - evaluator.evaluate(point.x(), share, step).value();
            if (fall > 2 * point.rounding()) {
                return Optional.of(lowerByQuadratic(fall));
            }
        }
        if (noise == 0) {
            Optional<Finding> objection = byShortStep(point, estimate, narrow, free, near);
            if (objection.isPresent()) {
                return objection;
            }
        }
        Estimate straight = new Estimate(estimate.model(), step, 0, estimate.curvatures(), estimate.doubts());
        return Optional.of(doubts.check(fine, point, straight, variables.size()))
                .filter(finding -> !finding.holds());
    }

    /**
     * Even a step within the tolerance matters in two cases. It may gain much, if a variable is far smaller than it was taken
     * for. And along a level valley, probes would mistake what it gains for a slope.
     */
    private Optional<Finding> byShortStep(Point point, Estimate estimate, Cross cross, Subspace free, double[] near) {
        double[] step = estimate.step();
        if (!estimate.doubts().isEmpty()) {
            double[] gradient = free.expand(IntStream.range(0, free.size())
                    .mapToDouble(k -> cross.slope(free.index(k)))
                    .toArray());
            double[] across = new double[gradient.length];
            for (double[] direction : estimate.firm()) {
                double slope = evaluator.algebra().dot(gradient, direction, gradient.length);
                Arrays.setAll(across, i -> across[i] - slope * direction[i]);
            }
            step = across;
        } else if (reach(step, near) > 1
                || estimate.decrease()
                        <= Math.max(2 * point.rounding(), DEFAULT_TOLERANCE * (startValue - point.value()))) {
            return Optional.empty();
        }
        double fall = reach(step, steps(point, Math.ulp(1.0))) <= 1
                ? 0
                : point.value() - evaluator.evaluate(point.x(), 1, step).value();
        return fall > 2 * point.rounding() ? Optional.of(lowerByQuadratic(fall)) : Optional.empty();
    }

    private static Finding lowerByQuadratic(double fall) {
        return Finding.none("the minimum of a quadratic through a fresh stencil is lower by {}", fall);
    }

    /** The largest entry of a vector, in the given units. */
    private double reach(double[] vector, double[] units) {
        return all().mapToDouble(i -> Math.abs(vector[i]) / units[i]).max().orElseThrow();
    }

    /**
     * Three stencils, each smaller than the last by {@code ratio}. Bends shrink by its square where the function is smooth,
     * by the ratio itself at a kink, and not at all in noise. Those below {@code floor} are rounding.
     */
    private record Scales(Cross coarse, Cross middle, Cross fine, double ratio, double floor) {
        boolean isRough(int i) {
            return middle.surrounds(i) && fine.bend(i) > floor && fine.bend(i) * Math.pow(ratio, 1.5) > middle.bend(i);
        }

        double noise(int i) {
            if (fine.bend(i) == 0) {
                // Values that are printed with few digits hide the bend that a wider stencil promises.
                double hidden = (middle.bend(i) > 0 ? middle.bend(i) : coarse.bend(i)) / (ratio * ratio);
                return hidden > floor ? hidden : 0;
            }
            return isRough(i) && fine.bend(i) * Math.sqrt(ratio) > middle.bend(i) ? fine.bend(i) : 0;
        }
    }
}

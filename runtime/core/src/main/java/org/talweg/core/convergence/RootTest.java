package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.LOCAL;
import static org.talweg.core.convergence.Thresholds.MOST_DENSE_VARIABLES;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.ROOT_ULPS;
import static org.talweg.core.convergence.Thresholds.ROUNDING_MARGIN;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.Variables;
import org.talweg.spi.Feature;

/**
 * Whether there is a root of a system at a point, or right beside it. At a root each residual is within its
 * {@link ResidualRounding}.
 *
 * <p>Methods stop near a root, and from there (x - 1)^2 cannot be told from (x - 1)^2 + 1e-30. So the test goes the
 * rest of the way itself, by short Gauss-Newton steps, and accepts only a point that it has evaluated.
 */
public final class RootTest {
    private final Evaluator evaluator;
    private final MinimumTest minimum;
    private final double reach;

    /** The last that was refuted. Each method that comes to rest beside it would pay for the same walks. */
    private @Nullable Finding falseRoot;

    /** The test that takes its steps from the models of {@code minimum}. */
    public RootTest(Evaluator evaluator, MinimumTest minimum, OptionalDouble tolerance) {
        this.evaluator = evaluator;
        this.minimum = minimum;
        reach = Math.max(ROOT_ULPS * EPSILON, tolerance.orElse(0));
    }

    /** Looks for a root beside {@code point}, and names the worst equation if there is none. */
    public Finding near(EvaluatedPoint point) {
        ResidualRounding first = new ResidualRounding(evaluator, point, reach);
        ResidualRounding last = approach(first);
        if (!last.areMet()) {
            int worst = first.worst();
            boolean deaf = point.x().length > 0 && last.point().equals(point) && !last.responds(worst);
            return Finding.unconfirmed(
                    point,
                    "the worst is {}, off by {}{}",
                    evaluator.residualName(worst),
                    Math.abs(point.residuals()[worst]),
                    deaf ? ", which no small change of the unknowns affects" : "");
        }
        double largest =
                Arrays.stream(last.point().residuals()).map(Math::abs).max().orElseThrow();
        Finding finding = largest == 0
                ? Finding.minimum(last.point(), "every residual is 0")
                : Finding.minimum(
                        last.point(),
                        "each residual is within what rounding, or a change of {} in the unknowns, makes of it; the"
                                + " largest is {}",
                        reach,
                        largest);
        Surface surface = minimum.surface(last.point(), false);
        if (falseRoot == null
                || surface.length(
                                last.point(),
                                Vectors.plus(
                                        last.point().x(), -1, falseRoot.point().x()))
                        > NEAR) {
            Finding checked = new FalseRoots(surface, last, reach).check(finding);
            if (checked.holds()) {
                return checked;
            }
            falseRoot = checked;
        }
        return falseRoot.at(point);
    }

    /** The margins at the best candidate for a root that can be reached from those given. */
    private ResidualRounding approach(ResidualRounding first) {
        double[] limits = vicinity(first.point().x());
        ResidualRounding here = first;
        for (int k = 0; k < MOST_ITERATIONS && !here.areMet() && here.point().isDifferentiable(); k++) {
            double[] x = here.point().x();
            double[] step = minimum.gaussNewtonStep(here.point()).vector();
            Optional<ResidualRounding> root =
                    withZeros(x, j -> isSmall(j, x[j], limits) && Math.abs(step[j]) >= LOCAL * Math.abs(x[j]));
            if (root.isPresent()) {
                return root.get();
            }
            Optional<EvaluatedPoint> next =
                    descendAnyWay(here, step, first.point().x(), limits);
            if (next.isEmpty()) {
                break;
            }
            here = new ResidualRounding(evaluator, next.get(), reach);
        }
        here.allowForCancellation();
        double[] x = here.point().x();
        return here.areMet()
                ? here
                : withZeros(x, j -> isSmall(j, x[j], limits)).orElse(here);
    }

    private double[] vicinity(double[] x) {
        Variables variables = evaluator.variables();
        double largest = Arrays.stream(x).map(Math::abs).max().orElse(0);
        return IntStream.range(0, x.length)
                .mapToDouble(j ->
                        NEAR * (Math.abs(x[j]) + NEAR * variables.typicalSize(j)) + ROUNDING_MARGIN * EPSILON * largest)
                .toArray();
    }

    private boolean isSmall(int variable, double value, double[] limits) {
        return Math.abs(value)
                <= Math.max(limits[variable], NEAR * evaluator.variables().typicalSize(variable));
    }

    /** The root that setting some variables to zero gives, if it gives one. No sequence of steps need reach it. */
    private Optional<ResidualRounding> withZeros(double[] x, IntPredicate zero) {
        if (IntStream.range(0, x.length).noneMatch(j -> x[j] != 0 && zero.test(j))) {
            return Optional.empty();
        }
        double[] rounded = new double[x.length];
        Arrays.setAll(rounded, j -> zero.test(j) ? 0 : x[j]);
        return Optional.of(new ResidualRounding(evaluator, evaluator.evaluate(rounded), reach))
                .filter(ResidualRounding::areMet);
    }

    /** Differences misjudge the slope at a multiple root, so that one variable may need far more than its share. */
    private Optional<EvaluatedPoint> descendAnyWay(
            ResidualRounding here, double[] step, double[] centre, double[] limits) {
        Optional<EvaluatedPoint> next = descend(here, step, centre, limits);
        boolean singly = !evaluator.has(Feature.DERIVATIVES) && step.length <= MOST_DENSE_VARIABLES;
        for (int j = 0; singly && next.isEmpty() && j < step.length; j++) {
            double[] alone = new double[step.length];
            alone[j] = step[j];
            next = descend(here, alone, centre, limits);
        }
        return next;
    }

    /** Doubles the step for as long as that helps, as it does at a multiple root. The excess must at least be halved. */
    private Optional<EvaluatedPoint> descend(ResidualRounding here, double[] step, double[] centre, double[] limits) {
        double[] x = here.point().x();
        double ulps = IntStream.range(0, x.length)
                .mapToDouble(j -> Math.abs(step[j]) / Math.ulp(x[j]))
                .max()
                .orElse(0);
        double before = here.excessAt(here.point());
        double least = before;
        EvaluatedPoint best = here.point();
        for (double next = Math.max(1, 1 / ulps); least > 0; next *= 2) {
            double length = next;
            if (!IntStream.range(0, x.length)
                    .allMatch(j -> Math.abs(x[j] + length * step[j] - centre[j]) <= limits[j])) {
                break;
            }
            EvaluatedPoint trial = evaluator.evaluate(x, length, step);
            double excess = here.excessAt(trial);
            if (!(excess < least)) {
                break;
            }
            least = excess;
            best = trial;
        }
        return least <= before / 2 ? Optional.of(best) : Optional.empty();
    }
}

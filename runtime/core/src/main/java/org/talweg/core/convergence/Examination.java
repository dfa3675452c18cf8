package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.DIFFERENCED_ERROR;
import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.FAR;
import static org.talweg.core.convergence.Thresholds.GRADIENT_TOLERANCE;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Thresholds.NEGLIGIBLE_DECREASE;
import static org.talweg.core.convergence.Thresholds.PLACEMENT_ULPS;
import static org.talweg.core.convergence.Thresholds.PROBE_STEPS;
import static org.talweg.core.convergence.Thresholds.SAMPLES;
import static org.talweg.core.convergence.Thresholds.VALUE_TOLERANCE;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talweg.algebra.Subspace;
import org.talweg.core.convergence.Descent.Floor;
import org.talweg.core.convergence.Descent.Goal;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.spi.Feature;

/** The argument of docs/convergence.md at one point, step by step. */
final class Examination {
    private final Surface surface;
    private final LocalModels models;
    private final Diagnosis diagnosis;
    private final double tolerance;

    /** The point under test. The last steps to the minimum move it. */
    private EvaluatedPoint point;

    private double[] diagonal;
    private double resolution;

    Examination(Surface surface, EvaluatedPoint point, double tolerance) {
        this.surface = surface;
        this.point = point;
        this.tolerance = tolerance;
        models = new LocalModels(surface);
        diagnosis = new Diagnosis(surface);
        diagonal = new double[surface.size()];
        resolution = surface.resolution(point, diagonal);
    }

    /** The least change that counted in the verdict. */
    double resolution() {
        return resolution;
    }

    /** What misplacing the variables by a few ulps adds to the rounding of the value. */
    double placement(EvaluatedPoint near) {
        return surface.placement(near, diagonal);
    }

    /** The verdict if every direction is firm, or the derivatives show that the minimum is still far. */
    Optional<Finding> ifFirm() {
        LocalModel model = models.cheapest(point, interior(), this::isFar);
        adopt(model);
        if (isFar(model.step())) {
            return surface.hasGradient() ? Optional.of(far(model.step())) : Optional.empty();
        }
        return model.isCurved() ? confirm(model) : Optional.empty();
    }

    /** The verdict in any case. */
    Finding inFull() {
        EvaluatedPoint first = point;
        Finding finding = ifFirm().orElseGet(this::inNoise);
        if (finding.kind() == Finding.Kind.UNCONFIRMED
                && surface.isLeastPossible(first)
                && !surface.hasGrown(first, GROWTH)) {
            return Finding.minimum(first, "every residual is 0");
        }
        if (!finding.holds()) {
            return finding.kind() == Finding.Kind.UNBOUNDED
                    ? finding
                    : Fall.escape(surface, point).orElse(finding);
        }
        double gain = surface.value(first) - surface.value(point);
        if (isFar(new Step(first, plus(point.x(), -1, first.x()), gain, diagonal), Math.sqrt(GRADIENT_TOLERANCE))) {
            return diagnosis.lower(first);
        }
        return surface.isNoisy(point)
                ? finding.withWarning(
                        "the function has noise of about {}, which limits the accuracy of the answer", surface.noise())
                : finding;
    }

    /** A walk may find that the values come in steps, which is more noise than was measured. */
    private Finding inNoise() {
        Noise.measure(surface, point);
        double noise = surface.noise();
        Finding finding = !surface.hasGradient() && isKinked() ? atKink() : whereSmooth();
        return surface.noise() > noise ? whereSmooth() : finding;
    }

    private Subspace interior() {
        return surface.interior(point, i -> false);
    }

    private void adopt(LocalModel model) {
        point = model.point();
        diagonal = model.diagonal();
        resolution = surface.resolution(point, model.diagonal());
    }

    /** The test takes the last steps itself, but a longer way is the method's to go. */
    private boolean isFar(Step step) {
        return isFar(step, NEAR);
    }

    private boolean isFar(Step step, double near) {
        EvaluatedPoint from = step.from();
        double share = Math.min(1, surface.room(from, step.vector()));
        return !(share * surface.length(from, step.vector()) <= Math.max(near, Math.sqrt(tolerance) / GROWTH)
                || step.decrease()
                        <= Math.max(
                                surface.noise() > 0
                                        ? PROBE_STEPS * surface.noise()
                                        : surface.resolution(from, step.diagonal()),
                                NEGLIGIBLE_DECREASE * surface.decrease(from)));
    }

    private Finding far(Step step) {
        return diagnosis.far(step, "Newton", tolerance);
    }

    /** Takes Newton steps on one model for as long as they shrink fast, and probes it where they end. */
    private Optional<Finding> confirm(LocalModel first) {
        LocalModel model = first;
        boolean probed = false;
        double before = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 2 * SAMPLES; k++) {
            Step step = model.step();
            boolean shrinks = step.decrease() < before / GROWTH;
            boolean lost = step.isLostInRounding(surface);
            boolean arrived = step.isWithin(tolerance, surface) || (lost && !(shrinks && surface.hasGradient()));
            if (arrived && probed) {
                resolution = Math.max(resolution, 2 * step.decrease());
                return !hasLostRank() && areBoundsFirm() ? Optional.of(firmMinimum(step)) : Optional.empty();
            }
            if (!arrived) {
                EvaluatedPoint next = orZero(surface.at(point, 1, step.vector()));
                boolean lower = surface.value(next) <= surface.value(point) + surface.rounding(point, step.diagonal());
                if (!(shrinks && lower && Double.isFinite(surface.value(next))) && !lost) {
                    return Optional.empty();
                }
                before = lower ? step.decrease() : 0;
                point = lower && Double.isFinite(surface.value(next)) ? next : point;
                if (!interior().equals(model.free())) {
                    return Optional.empty();
                }
            }
            if (!arrived && (surface.hasGradient() || surface.isLarge())) {
                model = surface.isLarge()
                        ? models.cheapest(point, interior(), this::isFar)
                        : Firmness.withGradient(model, point);
                probed = false;
            } else {
                Firmness firmness = Firmness.at(surface, model, point);
                if (!firmness.holds()) {
                    return Optional.empty();
                }
                model = firmness.model();
                probed = arrived || PROBE_STEPS * PROBE_STEPS * model.step().decrease() <= resolution;
            }
            adopt(model);
        }
        return Optional.empty();
    }

    private Finding firmMinimum(Step step) {
        return interior().size() == 0
                ? Finding.minimum(point, "every variable is at a bound, with the gradient pointing outwards")
                : MinimumTest.arrived(surface, step, "Newton", tolerance);
    }

    /**
     * Where all that is left of the function comes from variables far below their sizes, they may tend to zero, and
     * steps would chase them for ever. So zero itself is tried.
     */
    private EvaluatedPoint orZero(EvaluatedPoint near) {
        double[] x = near.x();
        double[] zeroed = new double[x.length];
        Arrays.setAll(
                zeroed,
                i -> Math.abs(x[i]) <= NEAR * surface.variables.typicalSize(i) ? surface.bounds.clip(i, 0) : x[i]);
        double share = IntStream.range(0, x.length)
                .mapToDouble(i -> diagonal[i] * Math.pow(x[i] - zeroed[i], 2))
                .sum();
        if (!(share > MATCH * Math.max(Math.abs(surface.value(near)), Step.scale(x, diagonal)))) {
            return near;
        }
        EvaluatedPoint zero = surface.at(zeroed);
        return surface.isLower(zero, near) ? zero : near;
    }

    private int[] unpressed() {
        return surface.bounds.isOpen()
                ? new int[0]
                : Firmness.unpressed(surface, point, onBounds().toArray(), resolution);
    }

    /** A variable that only touches its bound needs no walk if the model stays well curved when it is set free. */
    private boolean areBoundsFirm() {
        int[] unpressed = unpressed();
        if (unpressed.length == 0 || surface.isLarge()) {
            return unpressed.length == 0;
        }
        Subspace interior = interior();
        Subspace free = Subspace.of(
                surface.size(),
                i -> IntStream.concat(Vectors.indices(interior), Arrays.stream(unpressed))
                        .anyMatch(j -> j == i));
        LocalModel model = models.cheapest(point, free, step -> false);
        double least = surface.resolution(point, model.diagonal());
        return model.isCurved()
                && model.parabolas().stream().allMatch(parabola -> parabola.curvature() > NEAR)
                && model.step().decrease() <= least / CONTRAST
                && Arrays.stream(unpressed)
                        .allMatch(i -> Firmness.bendsFromBound(surface, point, i, model.diagonal()[i], least));
    }

    private IntStream onBounds() {
        return IntStream.range(0, surface.size()).filter(i -> surface.inwards(point, i) != 0 && !surface.isPinned(i));
    }

    private Finding whereSmooth() {
        NewtonDescent descent = new NewtonDescent(surface, models, diagonal);
        EvaluatedPoint first = point;
        LocalModel model = descent.freshModel(point, interior());
        adopt(model);
        if (isFar(model.step())) {
            return surface.hasGradient() || descent.move(model).to().equals(point)
                    ? stuck(model.step())
                    : diagnosis.lower(first);
        }
        for (int k = 0; k < MOST_ITERATIONS; k++) {
            Subspace free = interior();
            point = LineSearch.offBounds(surface, orZero(descent.move(model).to()), i -> false, resolution);
            double gain = surface.value(model.point()) - surface.value(point);
            if (interior().equals(free)
                    && (gain <= resolution / CONTRAST || surface.length(first, plus(point.x(), -1, first.x())) > 1)) {
                break;
            }
            model = descent.freshModel(point, interior());
            adopt(model);
        }
        Firmness firmness = Firmness.at(surface, model, point);
        adopt(firmness.model());
        if (hasLostResolution() || hasLostRank()) {
            return diagnosis.unresolved(point);
        }
        Optional<Finding> firm = firmness.holds() ? confirm(firmness.model()) : Optional.empty();
        return firm.orElseGet(() -> mayBeKinked(firmness) && isKinked() ? atKink() : whereSoft(firmness));
    }

    /** Rounding is never evidence. It has grown on the way here, and now hides a real share of all that the run has gained. */
    private boolean hasLostResolution() {
        return CONTRAST * resolution > NEGLIGIBLE_DECREASE * surface.decrease(point)
                && surface.rounding(point, diagonal)
                        > CONTRAST * EPSILON * Math.abs(surface.value(surface.start)) * PLACEMENT_ULPS
                && surface.hasGrown(point, GROWTH);
    }

    /** Where a fit has run away until its Jacobian is singular, any curvature that is left comes from cancellation. */
    private boolean hasLostRank() {
        return surface.hasRunAway(point)
                && surface.hasJacobian()
                && GaussNewton.hasTriangle(surface)
                && !surface.isLarge()
                && GaussNewton.model(surface, point, interior()).parabolas().stream()
                        .anyMatch(parabola -> parabola.curvature() < DIFFERENCED_ERROR);
    }

    private Finding stuck(Step step) {
        return !surface.hasGradient() && isKinked() ? atKink() : far(step);
    }

    private Finding whereSoft(Firmness firmness) {
        List<Parabola> soft = firmness.soft();
        List<Parabola> firm = firmness.model().parabolas().stream()
                .filter(parabola -> !soft.contains(parabola))
                .toList();
        Step step = firmness.model().with(point, firm).step();
        int[] unpressed = unpressed();
        if (surface.isNoisy(point)) {
            return soft.isEmpty() && step.decrease() <= PROBE_STEPS * surface.noise() && risesAboveNoise(unpressed)
                    ? Finding.minimum(point, "no point is lower by more than the noise of about {}", surface.noise())
                    : Finding.unconfirmed(point, "noise of about {} hides the slope along a valley", surface.noise());
        }
        if (!firmness.model().complete() && surface.size() > 1) {
            return diagnosis.failsBeside(point, "a variable");
        }
        if (step.decrease() > resolution
                || (soft.isEmpty()
                        && surface.length(point, step.vector()) > NEAR * NEAR
                        && step.decrease() > CONTRAST * surface.rounding(point, diagonal))
                || (soft.isEmpty() && surface.length(point, step.vector()) > NEAR)) {
            // The model's step has been tried, and has failed. Either the derivatives are wrong, or no direction is
            // firm.
            if (surface.hasGradient() && step.decrease() > resolution) {
                return far(step);
            }
            Finding finding =
                    walk(valley(List.of(), unpressed), vectors(firmness.model().parabolas()), unpressed);
            // Without a firm direction to steer by, a level floor cannot be followed round its bends.
            return finding.holds() && !finding.warnings().isEmpty() && !firm.isEmpty() ? far(step) : finding;
        }
        if (soft.isEmpty() && unpressed.length == 0) {
            return Finding.minimum(
                    point,
                    "the Newton step to the minimum would gain {}, which the objective cannot resolve",
                    step.decrease());
        }
        // So far out, a descent cannot be trusted to find the floor of a second valley that is as narrow as the first.
        if (soft.size() > 1 && firmness.model().doubtful() > 0 && surface.hasGrown(point, FAR)) {
            return diagnosis.unresolved(point);
        }
        if (surface.hidesResiduals(point, resolution, soft.size())) {
            return diagnosis.hiddenResiduals(point);
        }
        return walk(valley(firm, unpressed), vectors(soft), unpressed);
    }

    private static List<double[]> vectors(List<Parabola> parabolas) {
        return parabolas.stream().map(Parabola::vector).toList();
    }

    private boolean risesAboveNoise(int[] unpressed) {
        return Arrays.stream(unpressed).allMatch(i -> Firmness.risesFromBound(surface, point, i));
    }

    /** A kink makes some direction soft, or the step fail. So the axes need probes only then. */
    private boolean mayBeKinked(Firmness firmness) {
        List<Arm> arms = Stencil.adapted(
                surface,
                point,
                firmness.soft().stream()
                        .map(soft -> times(soft.distanceFor(CONTRAST * resolution), soft.vector()))
                        .toList(),
                CONTRAST * resolution,
                CONTRAST);
        return firmness.model().step().decrease() > resolution / CONTRAST
                || Smoothness.of(surface, point, arms).stream().anyMatch(kind -> kind != Smoothness.SMOOTH);
    }

    /** Also tells the surface what the arms along the axes show of its rounding. */
    private boolean isKinked() {
        if (surface.isLarge() || surface.isNoisy(point)) {
            return false;
        }
        Subspace free = interior();
        List<Arm> arms = models.alongAxes(point, free);
        List<Smoothness> kinds = Smoothness.of(surface, point, arms);
        double sensitivity = 0;
        for (int k = 0; k < arms.size(); k++) {
            Arm arm = arms.get(k);
            int i = free.index(k);
            if (kinds.get(k) == Smoothness.NOISE) {
                surface.noteNoise(Math.abs(arm.bend()));
            }
            double size = surface.value(point) == 0 ? surface.size(i, point.x()[i]) : point.x()[i];
            sensitivity += kinds.get(k) == Smoothness.KINK ? Math.abs(arm.bend() / arm.vector()[i] * size) : 0;
        }
        if (kinds.contains(Smoothness.KINK) && !kinds.contains(Smoothness.NOISE)) {
            surface.noteKink(EPSILON * sensitivity);
            return true;
        }
        return false;
    }

    /** The level set is far longer along a crease than across it. Those directions, and every bound, get the walk. */
    private Finding atKink() {
        SubgradientDescent descent = new SubgradientDescent(surface, models);
        EvaluatedPoint first = point;
        Floor floor = descent.toFloor(point, i -> false, Goal.roughly(Double.NaN));
        point = floor.point();
        resolution = floor.resolution();
        diagonal = new double[surface.size()];
        if (!floor.reached()) {
            return Finding.unconfirmed(first, "there is a kink here, and the slopes around it do not balance");
        }
        if (surface.hidesResiduals(point, resolution, 0)) {
            return diagnosis.hiddenResiduals(point);
        }
        if (surface.isNoisy(point, CONTRAST)) {
            return Finding.unconfirmed(point, "noise of about {} hides the slopes around a kink", surface.noise());
        }
        if (hasLostResolution()) {
            return diagnosis.unresolved(point);
        }
        double shortest = models.alongAxes(point, interior()).stream()
                .mapToDouble(arm -> surface.length(point, arm.vector()))
                .min()
                .orElse(0);
        List<Arm> axes = Stencil.adapted(surface, point, descent.principalAxes(point), resolution, GROWTH);
        List<Smoothness> kinds = Smoothness.of(surface, point, axes);
        List<double[]> creases = IntStream.range(0, axes.size())
                .filter(k -> kinds.get(k) != Smoothness.KINK || !descent.wasConvex())
                .mapToObj(k -> axes.get(k).vector())
                .toList();
        double[] scatter = new double[surface.size()];
        Arrays.setAll(scatter, i -> CONTRAST * shortest * surface.size(i, point.x()[i]));
        Finding finding = walk(
                new Valley(surface, descent, floor, scatter, false, 0),
                creases,
                onBounds().toArray());
        return finding.holds()
                ? new Finding(
                        finding.kind(),
                        point,
                        "there is a kink here, and the slopes around it balance",
                        finding.warnings())
                : finding;
    }

    private Valley valley(List<Parabola> firm, int[] unpressed) {
        double[] scatter = new double[surface.size()];
        for (Parabola parabola : firm) {
            double distance = PROBE_STEPS * parabola.distanceFor(resolution);
            Arrays.setAll(scatter, i -> scatter[i] + distance * Math.abs(parabola.vector()[i]));
        }
        double[] small = new double[surface.size()];
        Arrays.setAll(small, i -> Math.min(1, surface.size(i, point.x()[i])));
        Floor origin = new Floor(point, true, surface.rounding(point, diagonal), resolution);
        return new Valley(
                surface,
                new NewtonDescent(surface, models, diagonal),
                origin,
                scatter,
                firm.size() + 1 >= interior().size() + unpressed.length,
                VALUE_TOLERANCE * VALUE_TOLERANCE * Step.scale(small, diagonal));
    }

    private Finding walk(Valley valley, List<double[]> soft, int[] unpressed) {
        SoftDirections walks = new SoftDirections(valley, soft, diagonal, unpressed);
        boolean determined = surface.isLarge()
                ? Arrays.stream(valley.scatter()).anyMatch(entry -> entry > 0)
                        || onBounds().count() > unpressed.length
                : soft.size() + unpressed.length < surface.size();
        Finding finding = walks.judge(determined || surface.mayBeFlat());
        if (!finding.holds() || soft.isEmpty()) {
            return finding;
        }
        boolean inexactFit = surface.evaluator.has(Feature.DENSE_JACOBIAN)
                && !surface.evaluator.has(Feature.EQUATIONS)
                && surface.value(point) > resolution;
        return inexactFit
                        && walks.openDirections() > 0
                        && surface.hasJacobian()
                        && GenericRank.isHigher(surface, point, walks.openDirections())
                ? diagnosis.lostRank(point, walks.undetermined(), diagonal, resolution)
                : finding;
    }
}

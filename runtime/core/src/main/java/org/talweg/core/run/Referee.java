package org.talweg.core.run;

import java.util.Optional;
import org.talweg.Iteration;
import org.talweg.Options;
import org.talweg.Status;
import org.talweg.core.convergence.Finding;
import org.talweg.core.convergence.MinimumTest;
import org.talweg.core.convergence.RootTest;
import org.talweg.core.convergence.Schedule;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.spi.Feature;

/** Decides whether an iterate ends the run, and what may be claimed of the point at which a method stops. */
final class Referee {
    /** An objective that has fallen this many times its first scale is taken to have no lower limit. */
    private static final double UNBOUNDED_FALL = 1e100;

    private final Evaluator evaluator;
    private final Progress progress;
    private final Options options;
    private final Warnings warnings;
    private final EvaluatedPoint start;
    private final MinimumTest test;
    private final Optional<RootTest> rootTest;
    private Schedule schedule;
    private double firstScale;

    Referee(Evaluator evaluator, Progress progress, Options options, Warnings warnings) {
        this.evaluator = evaluator;
        this.progress = progress;
        this.options = options;
        this.warnings = warnings;
        start = progress.current();
        test = new MinimumTest(evaluator, start, options.tolerance());
        rootTest = evaluator.has(Feature.EQUATIONS)
                ? Optional.of(new RootTest(evaluator, test, options.tolerance()))
                : Optional.empty();
        schedule = new Schedule(evaluator, test);
    }

    double resolution(int i, double value) {
        return test.resolution(i, value);
    }

    /** Judges the current point for a method that takes steps. */
    Optional<Conclusion> begin(boolean withValuesOnly) {
        progress.begin(withValuesOnly);
        EvaluatedPoint from = progress.current();
        schedule = new Schedule(evaluator, test);
        if (rootTest.isEmpty() && test.earlierRefutation(from).isPresent()) {
            return Optional.of(finish("it begins where an earlier method ended"));
        }
        if (progress.valuesOnly()) {
            return judge(progress.view("start"));
        }
        if (!from.isDifferentiable()) {
            Status status = progress.iterations() == 0 ? Status.NOT_FINITE : Status.STALLED;
            return rootNear(from)
                    .or(() -> Optional.of(
                            new Conclusion(status, "the derivatives are not finite at the starting point", from)));
        }
        if (firstScale == 0) {
            firstScale = scaleOfObjective(from);
        }
        return judge(progress.view("start"));
    }

    /** The value, and the change that moving each variable by its own size would bring. */
    private double scaleOfObjective(EvaluatedPoint point) {
        double[] gradient = point.gradient();
        double scale = Math.abs(point.value());
        for (int i = 0; i < gradient.length; i++) {
            scale += Math.abs(gradient[i]) * evaluator.variables().typicalSize(i);
        }
        return scale;
    }

    Optional<Conclusion> advance(EvaluatedPoint next, String note) {
        Iteration view = progress.count(next, note);
        if (firstScale == 0 && next.value() != start.value()) {
            firstScale = Math.abs(start.value()) + Math.abs(next.value() - start.value());
        }
        if (hasFallenWithoutLimit(next)) {
            return Optional.of(unbounded(next));
        }
        Optional<Conclusion> escaped = usesOwnTest() && Long.bitCount(progress.iterations()) == 1
                ? test.escape(next, progress.valuesOnly()).map(finding -> conclude(finding, ""))
                : Optional.empty();
        return escaped.or(() -> judge(view));
    }

    private boolean hasFallenWithoutLimit(EvaluatedPoint point) {
        return firstScale > 0 && point.value() < -UNBOUNDED_FALL * firstScale;
    }

    private Conclusion unbounded(EvaluatedPoint point) {
        return new Conclusion(
                Status.UNBOUNDED, "the objective has fallen from " + start.value() + " to " + point.value(), point);
    }

    private boolean usesOwnTest() {
        return options.stopRule().isEmpty();
    }

    private Optional<Conclusion> judge(Iteration view) {
        EvaluatedPoint point = progress.current();
        Optional<String> ownReason = options.stopRule().flatMap(rule -> rule.test(view));
        if (ownReason.isPresent()) {
            return Optional.of(new Conclusion(Status.CONVERGED, ownReason.get(), point));
        }
        Optional<Conclusion> ending = progress.valuesOnly() ? Optional.empty() : asScheduled(point);
        if (ending.isEmpty()) {
            progress.checkBudgets();
        }
        return ending;
    }

    private Optional<Conclusion> asScheduled(EvaluatedPoint point) {
        Schedule.Advice advice = schedule.look(point, progress.previous());
        if (advice == Schedule.Advice.AT_REST) {
            return Optional.of(finish("steps no longer make progress"));
        }
        Optional<Conclusion> ending = advice == Schedule.Advice.GO_ON || !usesOwnTest()
                ? Optional.empty()
                : whileMoving(point, advice == Schedule.Advice.TEST_IN_FULL);
        if (ending.isEmpty()) {
            schedule.sharpenIfShort(point, progress.previous());
        }
        return ending;
    }

    /** The method goes on unless the test settles the matter, or has found a point from which to resume. */
    private Optional<Conclusion> whileMoving(EvaluatedPoint point, boolean inFull) {
        String cause = "the steps have become small";
        if (rootTest.isPresent()) {
            Finding root = rootTest.get().near(point);
            if (root.holds()) {
                return Optional.of(atRoot(root));
            }
            return !inFull || test.promisesProgress(point)
                    ? Optional.empty()
                    : Optional.of(withoutRoot(test.inFull(point, false), root, cause));
        }
        if (!inFull) {
            return test.ifFirm(point).map(finding -> conclude(finding, cause));
        }
        return Optional.of(test.inFull(point, false))
                .filter(finding -> finding.kind() != Finding.Kind.UNCONFIRMED || finding.point() != point)
                .map(finding -> conclude(finding, cause));
    }

    /** Judges the current iterate, at which the method stopped for {@code reason}. */
    Conclusion finish(String reason) {
        EvaluatedPoint point = progress.current();
        Optional<Finding> root = rootTest.filter(roots -> usesOwnTest()).map(roots -> roots.near(point));
        if (root.isPresent() && root.get().holds()) {
            return atRoot(root.get());
        }
        if (!progress.valuesOnly() && evaluator.sharpenDerivatives(point)) {
            return usesOwnTest() && root.isEmpty()
                    ? test.ifFirm(point)
                            .map(finding -> conclude(finding, reason))
                            .orElse(sharpened(reason))
                    : sharpened(reason);
        }
        if (!usesOwnTest() || !(progress.valuesOnly() || point.isDifferentiable())) {
            return new Conclusion(Status.STALLED, reason, point);
        }
        Finding minimum = test.inFull(point, progress.valuesOnly());
        return root.map(failed -> withoutRoot(minimum, failed, reason)).orElseGet(() -> conclude(minimum, reason));
    }

    private Conclusion sharpened(String reason) {
        return new Conclusion(Status.STALLED, reason, progress.current().keep(), true);
    }

    private Conclusion conclude(Finding finding, String reasonForStopping) {
        EvaluatedPoint lowest = evaluator.ledger().lowest().orElseThrow();
        if (finding.kind() != Finding.Kind.UNBOUNDED && hasFallenWithoutLimit(lowest)) {
            return unbounded(lowest);
        }
        progress.moveTo(finding.point());
        finding.warnings().forEach(warnings);
        return switch (finding.kind()) {
            case HOLDS -> new Conclusion(Status.CONVERGED, finding.reason(), finding.point());
            case UNBOUNDED -> new Conclusion(Status.UNBOUNDED, finding.reason(), finding.point());
            case REFUTED, UNCONFIRMED -> {
                String link = progress.valuesOnly() ? ", but no minimum is confirmed: " : ", but this is no minimum: ";
                yield new Conclusion(Status.STALLED, reasonForStopping + link + finding.reason(), finding.point());
            }
        };
    }

    /** The ending at a root, if the problem is a system and has one beside {@code point}. */
    Optional<Conclusion> rootNear(EvaluatedPoint point) {
        return rootTest.map(roots -> roots.near(point)).filter(Finding::holds).map(this::atRoot);
    }

    private Conclusion atRoot(Finding root) {
        progress.noteRoot(root.point());
        root.warnings().forEach(warnings);
        return new Conclusion(Status.CONVERGED, root.reason(), root.point());
    }

    private Conclusion withoutRoot(Finding minimum, Finding root, String reasonForStopping) {
        Conclusion ending = conclude(minimum, reasonForStopping);
        return minimum.holds()
                ? new Conclusion(
                        Status.NO_ROOT,
                        "the residuals fall no further, but this is no root: " + root.reason(),
                        ending.point())
                : new Conclusion(
                        Status.STALLED, ending.reason() + "; nor is it a root: " + root.reason(), ending.point());
    }

    Conclusion withNothingToMove() {
        progress.announceStart();
        String reason = "every variable is fixed";
        EvaluatedPoint point = progress.current();
        return rootTest.map(roots -> roots.near(point))
                .filter(root -> !root.holds())
                .map(failed -> new Conclusion(Status.NO_ROOT, reason + ", and " + failed.reason(), point))
                .orElseGet(() -> new Conclusion(Status.CONVERGED, reason, point));
    }
}

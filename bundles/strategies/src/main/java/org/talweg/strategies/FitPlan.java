package org.talweg.strategies;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talweg.Status;
import org.talweg.algebra.Subspace;
import org.talweg.algebra.Triangle;
import org.talweg.spi.Ending;
import org.talweg.spi.Feature;
import org.talweg.spi.Point;
import org.talweg.spi.Run;

/**
 * What {@link Auto} does for dense least squares. A fit that Levenberg-Marquardt finishes quickly, with every parameter
 * determined, costs nothing more. Nearly all runs that end at a wrong minimum are slow or lose a parameter on the way, so
 * those get a second opinion; and if the opinions differ, a few scattered starts.
 */
final class FitPlan {
    static final String FIRST = "levenberg-marquardt";

    private static final long QUICK_TURN = 25;
    private static final long TURN = 100;

    private static final long LONG_TURN = 500;

    /** A filter wanders before it arrives. It ends by itself where it cannot. */
    private static final long FILTER_TURN = 2000;

    /** A fit whose objective was within this factor of its minimum after the quick turn was only winning its last digits. */
    private static final double NEARLY_THERE = 1.001;

    /** A column that is this nearly a combination of the others is as good as lost. */
    private static final double LOST = 1e-7;

    private static final int SCATTERED_STARTS = 10;

    /** Scattered starts are up to this factor from the given one. */
    private static final double SPREAD = 4;

    /** Beyond this many entries in the Jacobian, further starts would be felt. */
    private static final long MOST_CHEAP_ENTRIES = 200_000;

    private final Run run;
    private final Turns turns;
    private final Point start;
    private final String second;

    FitPlan(Run run, Turns turns, Point start) {
        this.run = run;
        this.turns = turns;
        this.start = start;
        second = run.canRun("variable-projection") ? "variable-projection" : "levenberg-marquardt(scaled=false)";
    }

    Ending follow() {
        long quick = run.has(Feature.EQUATIONS) ? TURN : QUICK_TURN; // A root needs no second opinion, however slow.
        Ending first = turns.giveFirstOf(List.of(FIRST), start, quick, "least squares with a dense Jacobian");
        double early = first.point().value();
        if (run.has(Feature.EQUATIONS)) {
            turns.startAgain(
                    "filter-trust-region",
                    FILTER_TURN,
                    "the system is getting nowhere, and a filter lets residuals rise");
            first = turns.isSettled() ? turns.best() : first;
        }
        // Only this method's own path keeps interchangeable terms in the roles that the start gave them.
        if (isCut(first) && isCheap()) {
            first = turns.giveFirstOf(
                    List.of(FIRST + "(model=geodesic)", FIRST),
                    first.point(),
                    LONG_TURN,
                    "that is slow, as in a curved valley");
        }
        if (isCut(first)) {
            first = turns.giveFirstOf(List.of("variable-projection", FIRST), first.point(), TURN, "that is still slow");
        }
        boolean direct = early <= NEARLY_THERE * first.point().value() && !changesSign(first.point());
        if (isExact(first) || (isTrusted(first) && (direct || !isCheap()))) {
            return turns.best();
        }
        Ending other =
                turns.giveFirstOf(List.of(second), start, TURN, doubt(first) + ", so another method starts afresh");
        if (turns.best().status() != Status.CONVERGED
                || changesSign(turns.best().point())
                || (!isCut(first) && !isCut(other) && !Turns.areLevel(first.point(), other.point()))) {
            scatter();
        }
        turns.startAgain(
                "levenberg-marquardt(scaled=false)",
                TURN,
                "nothing has converged, and the columns' scales may mislead");
        if (run.size() <= Auto.MOST_SMALL_VARIABLES) {
            turns.goOn("newton", TURN, "large residuals need second derivatives");
        }
        if (!run.has(Feature.DERIVATIVES)) {
            Auto.withoutDerivatives(run, turns);
        }
        return turns.finishWith(List.of(FIRST));
    }

    private static boolean isCut(Ending ending) {
        return ending.status() == Status.BUDGET_EXHAUSTED;
    }

    /** A step that takes a nonlinear variable through zero may have jumped over a pole. */
    private boolean changesSign(Point point) {
        Subspace linear = run.linearVariables();
        double[] flips = IntStream.range(0, run.size())
                .mapToDouble(i -> point.x()[i] * start.x()[i] < 0 ? 1 : 0)
                .toArray();
        return linear.size() > 0
                && Arrays.stream(flips).sum()
                        > Arrays.stream(linear.restrict(flips)).sum();
    }

    private boolean isCheap() {
        return (long) run.size() * run.residualCount() <= MOST_CHEAP_ENTRIES;
    }

    private static String doubt(Ending ending) {
        if (ending.status() != Status.CONVERGED) {
            return "that has not converged";
        }
        return determinesAll(ending.point())
                ? "a fit that is slow, or changes a sign, may have gone astray"
                : "that minimum leaves some parameters undetermined";
    }

    /** Only where evaluations are likely to be cheap. */
    private void scatter() {
        if (!run.has(Feature.DERIVATIVES) || !isCheap()) {
            return;
        }
        SplittableRandom random = new SplittableRandom(0);
        for (int k = 0; k < SCATTERED_STARTS && !isExact(turns.best()); k++) {
            Point from = run.evaluate(Arrays.stream(start.x())
                    .map(x -> x * Math.pow(SPREAD, random.nextDouble(-1, 1)))
                    .toArray());
            if (Double.isFinite(from.value()) && !Arrays.equals(from.x(), start.x())) {
                turns.give(
                        k % 2 == 0 ? second : FIRST,
                        from,
                        TURN,
                        "there may be several minima, so it starts near the given start");
            }
        }
    }

    /** Nothing can improve on a root. */
    private boolean isExact(Ending ending) {
        return ending.status() == Status.CONVERGED
                && (run.has(Feature.EQUATIONS)
                        || ending.point().value() <= ending.point().rounding());
    }

    private boolean isTrusted(Ending ending) {
        return isExact(ending) || (ending.status() == Status.CONVERGED && determinesAll(ending.point()));
    }

    private static boolean determinesAll(Point point) {
        Triangle triangle = point.triangle();
        double[] norms = triangle.columnNorms();
        return IntStream.range(0, norms.length).allMatch(j -> Math.abs(triangle.get(j, j)) > LOST * norms[j]);
    }
}

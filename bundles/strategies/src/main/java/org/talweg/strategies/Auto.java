package org.talweg.strategies;

import java.util.List;
import java.util.stream.Stream;
import org.talweg.Status;
import org.talweg.spi.Ending;
import org.talweg.spi.Feature;
import org.talweg.spi.Method;
import org.talweg.spi.Part;
import org.talweg.spi.Point;
import org.talweg.spi.Role;
import org.talweg.spi.Run;
import org.talweg.spi.Trait;

/** The default algorithm. It chooses a plan from what the problem offers; each plan has others to fall back on. */
final class Auto implements Method {
    static final Part<Method> PART = Part.of(
                    Role.ALGORITHM, "auto", "Chooses a method from what the problem offers, and another if that stalls")
            .offers(Trait.DELEGATES)
            .build(setup -> new Auto());

    /** Up to this size a step with full matrices is cheap. */
    static final int MOST_SMALL_VARIABLES = 100;

    private static final int MOST_SIMPLEX_VARIABLES = 20;
    private static final long TURN = 200;

    private static final String BY_GRADIENT = "a smooth objective, with only its gradient to go by";
    private static final String BY_HESSIAN = "that has not converged, and second derivatives undo bad scaling";

    // Where a solve is costly the first radius is unlimited, since growing a small one takes a solve for each doubling.
    private static final String SPARSE = "levenberg-marquardt(initial-radius=1e100)";
    private static final String MATRIX_FREE = "trust-region(model=gauss-newton, step=steihaug, initial-radius=1e100)";

    /** In the order of preference, so that something runs whichever bundles are installed. */
    private static final List<String> GENERAL =
            List.of("lbfgs", "newton-cg", "trust-cg", "conjugate-gradient", "trust-region(model=lbfgs)", "nelder-mead");

    @Override
    public Ending solve(Run run, Point start) {
        Turns turns = new Turns(run, start);
        if (run.has(Feature.NOISY)) {
            return noisy(turns, start);
        }
        if (!run.has(Feature.RESIDUALS)) {
            return smooth(run, turns, start);
        }
        if (run.has(Feature.DENSE_JACOBIAN) && run.canRun(FitPlan.FIRST)) {
            return new FitPlan(run, turns, start).follow();
        }
        return largeResiduals(run, turns, start);
    }

    private static Ending noisy(Turns turns, Point start) {
        return turns.giveFirstOf(
                List.of("quadratic-model", "nelder-mead"),
                start,
                Turns.UNLIMITED,
                "the function is noisy, so nothing is differenced");
    }

    /** Methods take turns, twice as long in each round, for as long as one was cut short while the value still fell. */
    private static Ending smooth(Run run, Turns turns, Point start) {
        if (run.size() > MOST_SMALL_VARIABLES) {
            turns.giveFirstOf(GENERAL, start, Turns.UNLIMITED, BY_GRADIENT);
            turns.goOn("newton-cg", TURN, BY_HESSIAN);
            return turns.finishWith(GENERAL);
        }
        List<String> secant = before(GENERAL, secantMethod(run));
        boolean hessian = run.has(Feature.HESSIAN);
        for (long turn = TURN; turn == TURN || turns.areStillDescending(); turn *= 2) {
            Point from = turn == TURN ? start : turns.best().point();
            turns.beginRound();
            if (hessian) {
                turns.giveFirstOf(
                        before(GENERAL, "newton"), from, turn, "the problem is small and supplies its Hessian");
                turns.goOn(secant.get(0), turn, "Newton's method has not converged");
            } else {
                turns.giveFirstOf(secant, from, turn + 10L * run.size(), BY_GRADIENT);
                turns.goOn("newton", turn, BY_HESSIAN);
            }
            turns.goOn("trust-exact", turn, "a trust region can follow negative curvature");
            withoutDerivatives(run, turns);
        }
        return turns.finishWith(secant);
    }

    /**
     * A small problem can afford a long memory. Where a gradient costs a value for each variable, a search should ask for
     * none until it has found its step.
     */
    private static String secantMethod(Run run) {
        return (run.bounds().isOpen() ? "lbfgs" : "lbfgsb")
                + (run.has(Feature.DERIVATIVES) ? "(memory=60)" : "(memory=60, search=backtracking)");
    }

    /** The last resort, for a kink or noise. */
    static void withoutDerivatives(Run run, Turns turns) {
        if (run.size() <= MOST_SIMPLEX_VARIABLES && turns.best().status() == Status.STALLED) {
            turns.goOn("nelder-mead", TURN * run.size(), "derivatives lead no further, as at a kink or in noise");
        }
    }

    private static Ending largeResiduals(Run run, Turns turns, Point start) {
        String first = run.size() <= MOST_SMALL_VARIABLES
                ? FitPlan.FIRST
                : run.has(Feature.SPARSE_JACOBIAN) ? SPARSE : MATRIX_FREE;
        List<String> recipes = before(before(GENERAL, "gauss-newton"), first);
        turns.giveFirstOf(
                recipes, start, TURN, "least squares with a Jacobian that is sparse or given by its products");
        turns.startAgain(
                "filter-trust-region(scaled=false)",
                TURN,
                "that has not converged, and a filter can leave a false minimum");
        return turns.finishWith(recipes);
    }

    private static List<String> before(List<String> others, String first) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }
}

package org.talweg.strategies;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talweg.Status;
import org.talweg.spi.Ending;
import org.talweg.spi.Feature;
import org.talweg.spi.Point;
import org.talweg.spi.Run;

/** Gives recipes their turns in one run, and keeps the best ending. A recipe that is not installed, or does not suit, is skipped. */
final class Turns {
    static final long UNLIMITED = Long.MAX_VALUE;

    private final Run run;
    private final Point start;
    private @Nullable Ending best;
    private boolean wasCutWhileDescending;

    Turns(Run run, Point start) {
        this.run = run;
        this.start = start;
    }

    Optional<Ending> give(String recipe, Point from, long mostIterations, String purpose) {
        if (!run.canRun(recipe)) {
            return Optional.empty();
        }
        Ending ending = run.handOver(recipe, from, mostIterations, purpose);
        wasCutWhileDescending |= ending.status() == Status.BUDGET_EXHAUSTED && !areLevel(ending.point(), from);
        if (best == null || isBetter(ending, best)) {
            best = ending;
        }
        return Optional.of(ending);
    }

    /** Gives a turn to the first of {@code recipes} that can run. If none can, the run is refused, with the first one's cause. */
    Ending giveFirstOf(List<String> recipes, Point from, long mostIterations, String purpose) {
        String recipe = recipes.stream().filter(run::canRun).findFirst().orElse(recipes.get(0));
        return give(recipe, from, mostIterations, purpose).orElseGet(() -> run.handOver(recipe, from));
    }

    /** Goes on from the best point, unless the matter is settled. */
    void goOn(String recipe, long mostIterations, String purpose) {
        if (!isSettled()) {
            give(recipe, best().point(), mostIterations, purpose);
        }
    }

    /** Begins again, unless the matter is settled. */
    void startAgain(String recipe, long mostIterations, String purpose) {
        if (!isSettled()) {
            give(recipe, start, mostIterations, purpose);
        }
    }

    /** Lets {@code recipes} finish what a turn that was cut short has left. */
    Ending finishWith(List<String> recipes) {
        return best().status() == Status.BUDGET_EXHAUSTED
                ? giveFirstOf(
                        recipes,
                        best().point(),
                        UNLIMITED,
                        "no method has ended, so the first goes on from the best point")
                : best();
    }

    void beginRound() {
        wasCutWhileDescending = false;
    }

    /** Whether the matter is open, and some method of this round was still lowering the value when its turn ended. */
    boolean areStillDescending() {
        return wasCutWhileDescending && !isSettled();
    }

    boolean isSettled() {
        return best().status() == Status.CONVERGED || best().status() == Status.UNBOUNDED;
    }

    Ending best() {
        return Objects.requireNonNull(best);
    }

    private boolean isBetter(Ending ending, Ending rival) {
        if (run.has(Feature.EQUATIONS) && ending.status() == Status.CONVERGED) {
            return true;
        }
        return areLevel(ending.point(), rival.point())
                ? rank(ending) > rank(rival)
                : ending.point().value() < rival.point().value();
    }

    /** Of two endings at one level, the one that says more. */
    private static int rank(Ending ending) {
        return switch (ending.status()) {
            case CONVERGED, UNBOUNDED -> 3;
            case NO_ROOT -> 2;
            case BUDGET_EXHAUSTED -> 0;
            default -> 1;
        };
    }

    static boolean areLevel(Point one, Point other) {
        return Math.abs(one.value() - other.value()) <= Math.max(one.rounding(), other.rounding());
    }
}

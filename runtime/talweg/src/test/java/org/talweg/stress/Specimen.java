package org.talweg.stress;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.talweg.Algorithm;
import org.talweg.Options;
import org.talweg.Result;

/**
 * One problem of a family, with its start and its truth.
 *
 * @param objection why a claim of convergence at a point is false, if it is
 * @param easy whether it is smooth and noiseless, and has a minimum or root that descent must reach
 */
record Specimen(
        Given given,
        BiFunction<Algorithm, Options, Result> solver,
        Function<double[], Optional<String>> objection,
        boolean boundedBelow,
        boolean easy,
        String description) {

    /** What the solver is given. */
    enum Given {
        VALUES,
        GRADIENT,
        HESSIAN,
        RESIDUALS,
        JACOBIAN,
        MODEL
    }

    /** The objection to a claim at a true {@code value}, where none above {@code highest} is a minimum. */
    static Optional<String> unlessAtMost(double highest, double allowance, double value) {
        if (highest == Family.NONE) {
            return Optional.of("there is no such point");
        }
        return value <= highest + allowance
                ? Optional.empty()
                : Optional.of("the true value is too high by " + (value - highest));
    }
}

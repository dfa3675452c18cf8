package org.talweg.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.talweg.solving.Examples.OPEN;
import static org.talweg.solving.Examples.TALWEG;
import static org.talweg.solving.Examples.at;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.Status;

/** Where a model is lost in the rounding of its data, differences reach out for a change and meet a wall. */
class PlateauTest {
    private static final int ROWS = 10;

    /** The residuals of a exp(b t) from its values at the {@code answer}, for evenly spaced t. */
    private static Problem exponential(double first, double last, double... answer) {
        return Problem.leastSquares(
                        2,
                        ROWS,
                        (x, r) -> Arrays.setAll(r, i -> {
                            double t = first + (last - first) * i / (ROWS - 1);
                            return x[0] * Math.exp(x[1] * t) - answer[0] * Math.exp(answer[1] * t);
                        }))
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"levenberg-marquardt", "newton", "lbfgs"})
    void theWallIsNotTakenForTheSlope(String recipe) {
        for (double rate = 1e-4; rate < 0.003; rate *= 1.5) {
            Result result = TALWEG.algorithm(recipe).solve(exponential(1900, 2020, 3e-17, 0.02), at(2e-17, rate));

            if (result.converged()) {
                assertThat(result.point()[1]).as("from %g: %s", rate, result).isCloseTo(0.02, within(1e-6));
            }
            assertThat(result.value()).as("from %g: %s", rate, result).isLessThan(100);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "levenberg-marquardt", "newton", "lbfgs"})
    void norForTheCurvatureOfAMinimum(String recipe) {
        for (double rate = 1e-18; rate < 1e-16; rate *= 1.2) {
            Result result = TALWEG.algorithm(recipe).solve(exponential(0, 3e17, 6e23, -1e-17), at(0.6, -rate));

            assertThat(result.converged() && Arrays.equals(result.point(), at(0.6, -rate)))
                    .as("from %g: %s", rate, result)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "nelder-mead", "quadratic-model"})
    void aVariableAtABoundDoesNotMakeAPlateauAMinimum(String recipe) {
        Problem problem = Problem.of(2, x -> Math.pow(x[0] * Math.exp(-100 - Math.sin(x[1])) - 1, 2))
                .bounds(at(0, 0), at(OPEN, OPEN))
                .build();

        Result result = TALWEG.algorithm(recipe).solve(problem, at(0, 3));

        assertThat(result.status()).as(result.toString()).isEqualTo(Status.STALLED);
        assertThat(result.reason()).contains("flat");
    }
}

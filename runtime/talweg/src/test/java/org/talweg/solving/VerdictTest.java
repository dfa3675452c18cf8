package org.talweg.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.talweg.solving.Examples.TALWEG;
import static org.talweg.solving.Examples.at;
import static org.talweg.solving.Examples.minimize;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.Status;

/** Verdicts of whole runs where the Hessian is singular, and what their reasons tell the user. */
class VerdictTest {
    @Test
    void aQuarticValleyThatSlopesIsUnbounded() {
        Result result = minimize("2*a + b + (a + b + c)^4", 1, 1, 1);

        assertThat(result.status()).as(result.toString()).isIn(Status.UNBOUNDED, Status.STALLED);
        assertThat(result.reason()).contains("a from 1 to");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + exp(a - b) + (a + b)^2",
                "log(1 + exp(a + b)) + log(1 + exp(-a - 2*b)) + log(1 + exp(-a - 3*b))"
            })
    void anAsymptoteNamesTheVariablesThatRanAway(String formula) {
        Result result = minimize(formula, 1, 1);

        assertThat(result.status()).as(result.toString()).isEqualTo(Status.STALLED);
        assertThat(result.reason()).contains("a from 1 to", "b from 1 to", "bound them");
    }

    @Test
    void anInterceptFarBeyondItsStartHasNotRunAway() {
        double[] times = {1750000000, 1750003600, 1750007200, 1750010800};
        double[] readings = {20, 21.5, 21.5, 23};
        Problem line = Problem.leastSquaresByRow(2, 4, (x, i, row) -> {
                    row[0] = 1;
                    row[1] = times[i];
                    return x[0] + x[1] * times[i] - readings[i];
                })
                .build();

        Result result = TALWEG.minimize(line, at(1, 1));

        assertThat(result.converged()).as(result.toString()).isTrue();
        assertThat(result.point()[1]).isCloseTo(0.9 / 3600, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "nelder-mead", "multidirectional-search"})
    void aSingularMinimumIsConfirmedFromValues(String recipe) {
        Problem problem = Problem.of(3, x -> Math.pow(x[0] * x[0] + 2 * x[1] * x[1] + 3 * x[2] * x[2], 2))
                .build();

        Result result = TALWEG.algorithm(recipe).solve(problem, at(1, 2, 3));

        assertThat(result.converged()).as(result.toString()).isTrue();
        assertThat(result.value()).isLessThan(1e-20);
    }
}

package org.talweg.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.talweg.solving.Examples.TALWEG;
import static org.talweg.solving.Examples.at;
import static org.talweg.solving.Examples.minimize;
import static org.talweg.solving.Examples.start;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.Options;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.Status;
import org.talweg.fit.Fit;
import org.talweg.solving.Examples.Form;

/** What the default algorithm says of problems that have no answer, or are stated wrongly. */
class DiagnosisTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "b^2 - a^3",
                "a + b",
                "-log(a) + b^2",
                "(b - 1)^2 - sqrt(a)",
                "b^2 - log(1 + a^2)",
                "-a^0.01 + cosh(b)",
                "-exp(a) + b^2",
                "(a - b)^2 - log(a)"
            })
    void anObjectiveWithoutALowerLimitIsUnbounded(String formula) {
        Problem exact = TALWEG.formula(formula).toProblem().build();
        Problem differenced = Problem.of(2, exact.objective().orElseThrow()).build();

        assertThat(List.of(TALWEG.minimize(exact, at(2, 3)), TALWEG.minimize(differenced, at(2, 3))))
                .allSatisfy(result ->
                        assertThat(result.status()).as(result.toString()).isEqualTo(Status.UNBOUNDED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/a", "exp(-a)", "-atan(a)", "1/(1 + a^2)", "1 + 1/abs(a)", "-tanh(a)", "1/log(1 + a)"})
    void aLimitThatIsOnlyApproachedIsNeitherAMinimumNorUnbounded(String formula) {
        for (String recipe : List.of("auto", "lbfgs", "nelder-mead")) {
            Result result = TALWEG.algorithm(recipe)
                    .solve(
                            TALWEG.formula(formula).toProblem().build(),
                            at(2),
                            Options.defaults().maxEvaluations(5000));

            assertThat(result.status()).as("%s: %s", recipe, result).isIn(Status.STALLED, Status.BUDGET_EXHAUSTED);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e12, 1e40})
    void aVeryDistantMinimumIsFound(double place) {
        Result result = minimize("a/" + place + " - log(a)", 1);

        assertThat(result.converged()).as(result.toString()).isTrue();
        assertThat(result.point()[0]).isCloseTo(place, withinPercentage(1e-4));
    }

    @Test
    void aFlatStartNamesTheParametersWithoutEffect() {
        Fit fit = TALWEG.fit("y ~ a*exp(-((x - centre)/width)^2)")
                .column("x", 9e9, 9.1e9, 9.2e9, 9.3e9)
                .column("y", 1, 4, 5, 2)
                .solve();

        assertThat(fit.result().status()).isEqualTo(Status.STALLED);
        assertThat(fit.result().reason()).contains("centre", "width");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "levenberg-marquardt", "gauss-newton"})
    void aSaddleThatGaussNewtonCannotSeeIsLeft(String recipe) {
        // At b = 0 the Jacobian has full rank and the gradient vanishes. The minima are at b^2 = 1/2.
        Problem problem = Problem.leastSquaresByRow(2, 3, (x, row, slopes) -> {
                    slopes[0] = row == 0 ? 1 : 0;
                    slopes[1] = row == 0 ? 0 : row == 1 ? 1 : 2 * x[1];
                    return row == 0 ? x[0] - 3 : row == 1 ? x[1] : x[1] * x[1] - 1;
                })
                .build();

        Result result = TALWEG.algorithm(recipe).solve(problem, at(1, 0));

        assertThat(Math.abs(result.point()[1])).as(result.toString()).isCloseTo(Math.sqrt(0.5), within(1e-7));
    }

    @Test
    void noiseThatDefeatsDifferencesIsNamed() {
        Result result = TALWEG.minimize(
                x -> Math.pow(x[0] - 2, 2)
                        + Math.pow(x[1] + 1, 2)
                        + 1e-6 * new SplittableRandom(Arrays.hashCode(x)).nextDouble(),
                at(5, 5));

        assertThat(result.point()).containsExactly(at(2, -1), within(1e-2));
        assertThat(result.reason() + result.warnings()).contains("noise");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lbfgs", "trust-exact"})
    void aGradientThatVanishesAtTheWrongPlaceIsNotBelieved(String recipe) {
        Problem problem = Problem.of(2, x -> Math.pow(x[0] - 2, 2) + x[1] * x[1])
                .gradient((x, g) -> {
                    g[0] = 2 * (x[0] - 1);
                    g[1] = 2 * x[1];
                })
                .names("gain", "offset")
                .build();

        Result result = TALWEG.algorithm(recipe).solve(problem, at(-3, 1));

        assertThat(!result.converged() || result.value() < 1e-10)
                .as(result.toString())
                .isTrue();
        assertThat(result.warnings())
                .filteredOn(warning -> warning.contains("looks wrong"))
                .singleElement()
                .asString()
                .contains("by gain is given as -8.0", "make it -10.0");
    }

    @ParameterizedTest
    @EnumSource(
            value = Form.class,
            names = {"VALUE", "RESIDUALS"},
            mode = EnumSource.Mode.EXCLUDE)
    void theCheckerPassesRightDerivativesInEveryForm(Form form) {
        assertThat(TALWEG.checkDerivatives(form.rosenbrock().build(), start())).isEmpty();
    }

    @Test
    void theCheckerNamesAWrongEntryAndIsNotFooledByAKinkOrABound() {
        Problem jacobian = Form.RESIDUALS
                .rosenbrock()
                .jacobian((x, j) -> {
                    j[0] = at(-20 * x[0], 10.1);
                    j[1][0] = -1;
                })
                .build();
        Problem hessian = TALWEG.formula("a^2*b")
                .toProblem()
                .hessianProduct((x, v, product) -> Arrays.setAll(product, i -> 2 * x[1] * v[i]))
                .build();

        assertThat(TALWEG.checkDerivatives(jacobian, start())).singleElement().satisfies(mismatch -> {
            assertThat(List.of(mismatch.function(), mismatch.variable())).containsExactly("c[0]", "x[1]");
            assertThat(mismatch.differenced()).isCloseTo(10, within(1e-6));
        });
        assertThat(TALWEG.checkDerivatives(TALWEG.formula("sqrt(a)").toProblem().build(), at(0)))
                .isEmpty();
        assertThat(TALWEG.checkDerivatives(hessian, at(2, 3))).hasSize(2);
        assertThat(TALWEG.checkDerivatives(
                        TALWEG.formula("abs(a) + b^2.5")
                                .toProblem()
                                .bounds(at(-1, 0), at(1, 1))
                                .build(),
                        at(0, 1)))
                .isEmpty();
        assertThatThrownBy(() -> TALWEG.checkDerivatives(Form.VALUE.rosenbrock().build(), start()))
                .hasMessageContaining("no derivatives");
    }
}

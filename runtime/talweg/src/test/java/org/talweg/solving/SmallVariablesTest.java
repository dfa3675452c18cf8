package org.talweg.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.talweg.solving.Examples.OPEN;
import static org.talweg.solving.Examples.TALWEG;
import static org.talweg.solving.Examples.at;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.Status;
import org.talweg.fit.Fit;
import org.talweg.function.Objective;
import org.talweg.function.Residuals;

/** A variable whose answer is far below its start is not taken for one that tends to zero, and the other way round. */
class SmallVariablesTest {
    private static final double[] UNITS = {1e8, 1e14, 1e20, 1e34, 1e60};

    /** The residuals u a - 1 and u a - 3 are least at a = 2 / u, in each form and also above a bound of 0. */
    private static List<Problem> means(double unit) {
        Residuals residuals = (x, r) -> Arrays.setAll(r, i -> unit * x[0] - (2 * i + 1));
        Objective value = x -> Math.pow(unit * x[0] - 2, 2) + 1;
        return Stream.of(
                        Problem.leastSquares(1, 2, residuals),
                        Problem.leastSquares(1, 2, residuals).jacobian((x, j) -> Arrays.setAll(j, i -> at(unit))),
                        Problem.of(1, value),
                        Problem.of(1, value).gradient((x, g) -> g[0] = 2 * unit * (unit * x[0] - 2)))
                .flatMap(form ->
                        Stream.of(form.build(), form.bounds(at(0), at(OPEN)).build()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "newton", "trust-exact", "lbfgs", "nelder-mead", "quadratic-model", "hooke-jeeves"})
    void theMinimumIsFoundInAnyUnit(String recipe) {
        for (double unit : UNITS) {
            for (Problem problem : means(unit)) {
                Result result = TALWEG.algorithm(recipe).solve(problem, at(0.7));

                assertThat(result.converged()).as("%g: %s", unit, result).isTrue();
                assertThat(result.point()[0] * unit).as("%g: %s", unit, result).isCloseTo(2, within(1e-4));
            }
        }
    }

    @Test
    void plancksConstantIsFittedFromTheDefaultStart() {
        double[] hertz = {5.2e14, 6.1e14, 6.9e14, 7.4e14, 8.2e14};
        double[] joules = {3.46e-19, 4.03e-19, 4.58e-19, 4.89e-19, 5.44e-19};
        double slope =
                IntStream.range(0, 5).mapToDouble(i -> hertz[i] * joules[i]).sum()
                        / Arrays.stream(hertz).map(f -> f * f).sum();

        Fit fit = TALWEG.fit("E ~ h*f").column("f", hertz).column("E", joules).solve();

        assertThat(fit.result().converged()).as(fit.toString()).isTrue();
        assertThat(fit.parameters().get("h")).isCloseTo(slope, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.7, 1, 1.5})
    void growthIsFittedFromARateThatIsFarTooHigh(double rate) {
        double[] t = IntStream.range(0, 12).mapToDouble(i -> 50 + 9 * i).toArray();
        double[] y = Arrays.stream(t).map(time -> 2 * Math.exp(0.03 * time)).toArray();

        Fit fit = TALWEG.fit("y ~ a*exp(k*t)")
                .column("t", t)
                .column("y", y)
                .start("k", rate)
                .solve();

        assertThat(fit.result().converged()).as(fit.toString()).isTrue();
        assertThat(fit.result().point()).containsExactly(at(2, 0.03), within(1e-9));
    }

    /** The Hessian is differenced over a distance that is far longer than b. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "lbfgs", "newton"})
    void aNonlinearVariableIsNotLeftShortOfItsMinimum(String recipe) {
        Problem exact = TALWEG.formula("(a - 2)^2 + (sqrt(1e20*b + 1) - a)^2 + 1")
                .toProblem()
                .build();
        Problem problem = Problem.of(2, exact.objective().orElseThrow())
                .gradient(exact.gradient().orElseThrow())
                .build();
        for (double a = 0.5; a < 20; a *= 1.3) {
            Result result = TALWEG.algorithm(recipe).solve(problem, at(a, 1.1));

            assertThat(!result.converged() || result.value() < 1 + 1e-8)
                    .as("from %g: %s", a, result)
                    .isTrue();
        }
    }

    @Test
    void aKinkIsFoundInAnyUnit() {
        for (double unit : UNITS) {
            Problem problem = Problem.of(1, x -> Math.abs(unit * x[0] - 2) + 1).build();

            Result result = TALWEG.algorithm("nelder-mead").solve(problem, at(0.7));

            assertThat(result.point()[0] * unit).as("%g: %s", unit, result).isCloseTo(2, within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lbfgs",
                "conjugate-gradient",
                "newton-cg",
                "trust-cg",
                "trust-lanczos",
                "trust-exact",
                "dogleg",
                "trust-region(model=hessian, step=cauchy)"
            })
    void soAreManyVariables(String recipe) {
        double[] start = IntStream.range(0, 40).mapToDouble(i -> 1 + i / 7.0).toArray();
        for (double unit : UNITS) {
            Problem problem = Problem.withGradient(start.length, (x, g) -> {
                        Arrays.setAll(g, i -> 2 * unit * (unit * x[i] - 2));
                        return 1
                                + Arrays.stream(x)
                                        .map(a -> Math.pow(unit * a - 2, 2))
                                        .sum();
                    })
                    .build();

            Result result = TALWEG.algorithm(recipe).solve(problem, start);

            assertThat(result.converged()).as("%g: %s", unit, result).isTrue();
            assertThat(result.value()).as("%g: %s", unit, result).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void aSystemWithoutARootEndsAtItsLeastResiduals() {
        for (double unit : UNITS) {
            Problem system = TALWEG.equations(unit + "*a = 1", unit + "*a = 3")
                    .toProblem()
                    .build();

            Result result = TALWEG.solve(system, at(0.7));

            assertThat(result.status()).as("%g: %s", unit, result).isEqualTo(Status.NO_ROOT);
            assertThat(result.point()[0] * unit).as("%g: %s", unit, result).isCloseTo(2, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a^2 + 3*b^2", "1e40*a^2 + (b - a)^2", "a^4 + b^2", "cosh(a) - 1 + b^2", "a^2 + b^2 + 1e-40"})
    void aMinimumAtZeroStillConverges(String formula) {
        for (String recipe : List.of("auto", "newton", "lbfgs", "nelder-mead", "quadratic-model")) {
            Result result = TALWEG.algorithm(recipe)
                    .solve(TALWEG.formula(formula).toProblem().build(), at(0.7, -1.3));

            assertThat(result.converged()).as("%s: %s", recipe, result).isTrue();
            assertThat(result.point()).as(recipe).containsExactly(at(0, 0), within(1e-4));
        }
    }
}

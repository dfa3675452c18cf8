package org.talweg.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.talweg.solving.Examples.TALWEG;
import static org.talweg.solving.Examples.at;
import static org.talweg.solving.Examples.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.Algorithm;
import org.talweg.Options;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.Stage;
import org.talweg.StopRule;
import org.talweg.fit.CurveFit;
import org.talweg.fit.Fit;
import org.talweg.function.Residuals;
import org.talweg.internal.Formulas;
import org.talweg.internal.SymbolicFormula;
import org.talweg.solving.Examples.Form;
import org.talweg.spi.Ending;

/** The default algorithm's choices, its handing over, and its independence of units. */
class AutoTest {
    private static final double[] X =
            IntStream.range(0, 30).mapToDouble(i -> i / 3.0).toArray();

    private static CurveFit exactData(String model, DoubleUnaryOperator truth) {
        return TALWEG.fit(model)
                .column("x", X)
                .column("y", Arrays.stream(X).map(truth).toArray());
    }

    @Test
    void anEasyFitRunsOneMethodAndIsReportedAsThatOne() {
        Result result = TALWEG.minimize(Form.JACOBIAN.rosenbrock().build(), at(0.9, 0.9));

        assertThat(result.stages()).singleElement().satisfies(stage -> {
            assertThat(stage.recipe()).isEqualTo("levenberg-marquardt");
            assertThat(stage.purpose()).contains("least squares");
            assertThat(stage.iterations()).isEqualTo(result.iterations());
        });
        assertThat(result.algorithm())
                .isEqualTo(TALWEG.algorithm("levenberg-marquardt").recipe());
    }

    @Test
    void aKinkIsHandedOverUntilAMethodConfirmsIt() {
        Result result = TALWEG.minimize(x -> Math.abs(x[0] - 1) + 3 * Math.abs(x[0] + 2 * x[1] + 3), at(4.3, 1.7));

        assertThat(result.converged()).as(result.toString()).isTrue();
        assertThat(result.point()).containsExactly(at(1, -2), within(1e-5));
        assertThat(result.stages().get(0).recipe()).startsWith("lbfgs");
        assertThat(result.stages().stream().mapToLong(Stage::iterations).sum()).isEqualTo(result.iterations());
    }

    @Test
    void aTurnGoesItsOwnWayAndOnlyTheBestEndingsWarningsStand() {
        // The wells are at -1 and 1, the first the deeper. Only in the other has b no effect.
        Problem wells = TALWEG.formula("(a^2 - 1)^2 + (a^3/3 - a)/-4 + max(0, -a)*(b - 1)^2")
                .toProblem()
                .build();
        Algorithm both = Examples.stranger((run, from) -> {
            Ending deep = run.handOver("lbfgs", run.evaluate(at(-2, 0)), 500, "left");
            run.handOver("lbfgs", run.evaluate(at(1.2, 0)), 500, "right");
            return deep;
        });

        Result result = both.solve(wells, at(3, 0));

        assertThat(result.point()).containsExactly(at(-1, 1), within(1e-6));
        assertThat(result.stages())
                .extracting(Stage::value)
                .satisfiesExactly(
                        value -> assertThat(value).isCloseTo(-1.0 / 6, within(1e-12)),
                        value -> assertThat(value).isCloseTo(1.0 / 6, within(1e-12)));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aFirstAnswerStandsIfTheBudgetEndsDuringASecondOpinion() {
        CurveFit redundant = TALWEG.fit("y ~ a*b*x").column("x", 1, 2, 3).column("y", 2, 4, 7);
        long first = redundant
                .algorithm(TALWEG.algorithm("levenberg-marquardt"))
                .solve()
                .result()
                .evaluations()
                .values();

        Fit fit =
                redundant.options(Options.defaults().maxEvaluations(first + 1)).solve();

        assertThat(fit.result().converged()).as(fit.result().toString()).isTrue();
        assertThat(fit.result().stages()).hasSizeGreaterThan(1);
        assertThat(fit.rss()).isCloseTo(69 - 31.0 * 31 / 14, within(1e-12));
    }

    @Test
    void aFitThatJumpsOverAPoleComesBack() {
        double[] x = {0, 1, 2, 3, 4};

        Fit fit = TALWEG.fit("y ~ v*x/(k + x)")
                .column("x", x)
                .column("y", Arrays.stream(x).map(t -> 7 * t / (0.3 + t)).toArray())
                .solve();

        assertThat(fit.result().point()).containsExactly(at(7, 0.3), within(1e-9));
    }

    @Test
    void theCallersOwnRuleEndsEveryTurn() {
        Fit fit = exactData("y ~ a*b*x", x -> 2 * x)
                .options(Options.defaults().stopWhen(StopRule.value(1e6)))
                .solve();

        assertThat(fit.result().iterations()).isZero();
        assertThat(fit.result().evaluations().values()).isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a*exp(-k*x) + c; a c",
                "a*b*x + c/(d + x); a c",
                "(a + b*x)/(1 + c*x); a b",
                "exp(a*x); ",
                "a*a*x + sin(b) - c*x^2; c",
                "a*x + abs(a) + b; b"
            })
    void linearParametersAreFoundFromTheFormula(String text, @Nullable String linear) {
        SymbolicFormula formula = TALWEG.service(Formulas.class).parse(text);

        assertThat(String.join(
                        " ",
                        formula.linearAmong(formula.names().stream()
                                .filter(name -> !name.equals("x"))
                                .toList())))
                .isEqualTo(Objects.requireNonNullElse(linear, ""));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1e-12, 1, -1e20})
    void variableProjectionNeedsNoStartForTheLinearParameters(double height) {
        Fit fit = exactData("y ~ a*exp(-k*x) + c", x -> 4e6 * Math.exp(-0.6 * x) - 3)
                .start("a", height)
                .start("c", -height)
                .start("k", 2)
                .algorithm(TALWEG.algorithm("variable-projection"))
                .solve();

        assertThat(fit.result().converged()).as(fit.result().toString()).isTrue();
        assertThat(fit.result().point()).containsExactly(at(4e6, 0.6, -3), within(1e-6));
        assertThat(fit.result().iterations()).isLessThan(15);
    }

    @Test
    void variableProjectionKeepsToBoundsAndSurvivesAFalseDeclaration() {
        Fit held = TALWEG.fit("y ~ a*x^k + c")
                .column("x", 1, 2, 3)
                .column("y", -1, 2, 7)
                .bounds("c", 0, 9)
                .fix("k", 2)
                .algorithm(TALWEG.algorithm("variable-projection"))
                .solve();
        Result wrong = TALWEG.algorithm("variable-projection")
                .solve(Form.JACOBIAN.rosenbrock().linearIn(0).build(), start());

        assertThat(held.result().point()).containsExactly(at(70.0 / 98, 2, 0), within(1e-10));
        assertThat(wrong.point()).as(wrong.toString()).containsExactly(at(1, 1), within(1e-8));
    }

    @Test
    void geodesicStepsShortenACurvedValley() {
        Problem canyon = Problem.leastSquares(2, 2, (x, r) -> {
                    r[0] = 1e4 * (x[1] - x[0] * x[0]);
                    r[1] = 1 - x[0];
                })
                .jacobian((x, j) -> {
                    j[0] = at(-2e4 * x[0], 1e4);
                    j[1][0] = -1;
                })
                .build();

        Result bent = TALWEG.algorithm("levenberg-marquardt(model=geodesic)").solve(canyon, start());

        assertThat(bent.point()).containsExactly(at(1, 1), within(1e-9));
        assertThat(3 * bent.iterations())
                .isLessThan(TALWEG.algorithm("levenberg-marquardt")
                        .solve(canyon, start())
                        .iterations());
    }

    /** Rosenbrock's function, whose minimum is at all ones, with each variable and the objective in units of their own. */
    @ParameterizedTest
    @EnumSource(
            value = Form.class,
            names = {"VALUE", "GRADIENT", "RESIDUALS", "JACOBIAN"})
    void unitsDoNotMatter(Form form) {
        SplittableRandom random = new SplittableRandom(8);
        List<String> faults = new ArrayList<>();
        for (int trial = 0; trial < 60; trial++) {
            double[] units =
                    random.doubles(2, -19, 12).map(power -> Math.pow(10, power)).toArray();
            double height = Math.pow(10, random.nextDouble(-7, 7));
            double[] from = at(-1.2 * units[0], trial % 3 == 0 ? 0 : units[1]);
            double[] far = trial % 2 == 0 ? at(1e300, 1e30) : at(Examples.OPEN, Examples.OPEN);

            Result result = TALWEG.minimize(
                    rescaled(form, units, height)
                            .bounds(at(-far[0], -far[1]), far)
                            .build(),
                    from);

            if (!result.converged()
                    || Math.abs(result.point()[0] / units[0] - 1) + Math.abs(result.point()[1] / units[1] - 1) > 1e-5) {
                faults.add(Arrays.toString(from) + Arrays.toString(units) + " " + height + ": " + result);
            }
        }
        assertThat(faults).isEmpty();
    }

    private static Problem.Builder rescaled(Form form, double[] units, double height) {
        Problem plain = Form.JACOBIAN.rosenbrock().build();
        UnaryOperator<double[]> own = x -> at(x[0] / units[0], x[1] / units[1]);
        Residuals residuals = (x, r) -> {
            plain.residuals().orElseThrow().evaluate(own.apply(x), r);
            Arrays.setAll(r, i -> height * r[i]);
        };
        Problem.Builder scalar = Problem.of(2, x -> height * height * Examples.value(own.apply(x)));
        return switch (form) {
            case VALUE -> scalar;
            case GRADIENT ->
                scalar.gradient((x, g) -> {
                    Form.GRADIENT.rosenbrock().build().gradient().orElseThrow().evaluate(own.apply(x), g);
                    Arrays.setAll(g, j -> height * height * g[j] / units[j]);
                });
            case RESIDUALS -> Problem.leastSquares(2, 2, residuals);
            default ->
                Problem.leastSquares(2, 2, residuals).jacobian((x, matrix) -> {
                    plain.jacobian().orElseThrow().evaluate(own.apply(x), matrix);
                    Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, j -> height * row[j] / units[j]));
                });
        };
    }
}

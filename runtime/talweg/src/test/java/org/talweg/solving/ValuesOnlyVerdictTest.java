package org.talweg.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.talweg.solving.Examples.TALWEG;
import static org.talweg.solving.Examples.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.Options;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.Status;
import org.talweg.function.Objective;
import org.talweg.problems.TestProblems;
import org.talweg.spi.Ending;
import org.talweg.spi.Method;
import org.talweg.spi.Part;
import org.talweg.spi.Role;
import org.talweg.spi.Trait;

/** What the run makes of a method that uses no derivatives, and claims a minimum wherever it is put. */
class ValuesOnlyVerdictTest {
    private static Ending claimAt(Problem problem, double... x) {
        List<Ending> first = new ArrayList<>();
        Part<Method> claimant = Part.of(Role.METHOD, "claimant", "Stops at once")
                .offers(Trait.VALUES_ONLY)
                .build(setup -> (run, start) -> {
                    first.add(run.finish("it stopped"));
                    return first.get(first.size() - 1);
                });
        Result result = TALWEG.algorithm("claimant", claimant)
                .solve(
                        problem,
                        x,
                        Options.defaults()
                                .listener(i -> assertThat(i.gradientNorm()).isNaN()));
        assertThat(result.evaluations().derivatives()).isZero();
        return first.get(0);
    }

    private static Ending claimAt(String formula, double... x) {
        return claimAt(TALWEG.formula(formula).toProblem().build(), x);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a-1)^2 + (b-2)^2",
                "1e14*(a-1)^2 + 1e-14*(b-2)^2",
                "100*(2*a^2 - b)^2 + (1-a)^2 + 7",
                "(a-1)^4 + (a+b-3)^4",
                "abs(a-1) + abs(b-2)",
                "10*abs(3*a - b - 1) + abs(a + b - 3)",
                "1e5*abs(3*a - b - 1) + abs(a + b - 3)",
                "sqrt((a-1)^2 + (b-2)^2) + a/2",
                "abs(2*a - b) + (a-1)^2",
                "(a-1)^2 + 0*b"
            })
    void aMinimumIsConfirmed(String formula) {
        Ending ending = claimAt(formula, 1, 2);

        assertThat(ending.status()).as(ending.reason()).isEqualTo(Status.CONVERGED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a-1.001)^2 + (b-2)^2",
                "1e7*(3*a - b - 1)^2 + (a + b - 4)^2",
                "10*abs(3*a - b - 1) + abs(a + b - 4)",
                "10*abs(2*a^2 - b) + (a - 3)^2",
                "1e4*abs(3*a - b - 1) + abs(a + b - 4)",
                "1e5*abs(3*a - b - 1) + abs(a + b - 4)",
                "(a-1)^2 + (b-2)^2 + 2.1*(a-1)*(b-2) + (a-1)^4",
                "(a-1)^2 + (b-2)^3 + (b-2)^4",
                "a + 2*b + sqrt(a + b - 3)",
                "0*a + 0*b"
            })
    void whatOnlyLooksLikeOneIsNot(String formula) {
        assertThat(claimAt(formula, 1, 2).status()).isEqualTo(Status.STALLED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a-1)^2 + (b-2)^2 + 2.1*(a-1)*(b-2)", "(a-1)^2 + (b-2)^3"})
    void aWayDownThatNeverEndsIsFollowed(String formula) {
        assertThat(claimAt(formula, 1, 2).status()).isEqualTo(Status.UNBOUNDED);
    }

    private static Result resumedFrom(String formula, double... x) {
        Part<Method> idler = Part.of(Role.METHOD, "idler", "Leaves all to the test")
                .offers(Trait.VALUES_ONLY)
                .build(setup -> (run, start) -> run.finish("it stopped"));
        return TALWEG.algorithm("idler", idler)
                .solve(TALWEG.formula(formula).toProblem().build(), x);
    }

    @Test
    void aStepWithinTheToleranceIsTakenIfItGainsMuch() {
        Result result = resumedFrom("(1e12*a - 1.1)^2", 0);

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.point()[0]).isCloseTo(1.1e-12, within(1e-18));
    }

    @Test
    void aPointJustOffALevelValleyIsBroughtToItsFloor() {
        Result result = resumedFrom("(a*b - 2.2)^2", 1.466674, 1.499993);

        assertThat(result.status()).as(result.reason()).isEqualTo(Status.CONVERGED);
    }

    @Test
    void aSlopeAlongAnAxisIsFollowedBeforeTheMethodResumes() {
        assertThat(resumedFrom("abs(a - 3)", 1).point()[0]).isCloseTo(3, within(1e-2));
    }

    @Test
    void aPlateauThatEndsInADipOrInOverflowIsNoMinimum() {
        assertThat(claimAt("(a - 1)^2 + (exp(-b) - 0.1)^2", 1, 60).status()).isEqualTo(Status.STALLED);
        assertThat(claimAt("-log(a)", Double.MAX_VALUE).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void aVariableThatRoundingMovedOffZeroKeepsItsSize() {
        Part<Method> nudger = Part.of(Role.METHOD, "nudger", "Takes one step")
                .offers(Trait.VALUES_ONLY)
                .build(setup -> (run, start) ->
                        run.advance(run.evaluate(at(1, 1e-19)), "").orElseGet(() -> run.finish("it stopped")));

        Result result = TALWEG.algorithm("nudger", nudger)
                .solve(TALWEG.formula("(a - 1)^2 + b^2 + 1").toProblem().build(), at(2, 0));

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.warnings()).isEmpty();
    }

    /** Reweighted least squares leads from each of these points to a value that is lower by over 1%. */
    @Test
    void theCreasesOfMeyersProblemHoldNoMinimumAboveTheirEnd() {
        Problem meyer = TALWEG.service(TestProblems.class)
                .get("more-wild-nonsmooth/meyer")
                .problem();

        assertThat(List.of(
                        claimAt(meyer, 0.01667268824009868, 5303.987306940643, 314.47436061866415),
                        claimAt(meyer, 0.01928512371152845, 5191.92476279758, 310.3729165757352),
                        claimAt(meyer, 0.005788181795833652, 6155.020305709603, 344.33178697881857)))
                .extracting(Ending::status)
                .containsOnly(Status.STALLED);
    }

    @Test
    void creasesInManyVariablesAreToldFromTheirMeetingPoint() {
        SplittableRandom random = new SplittableRandom(3);
        for (int n = 2; n <= 12; n++) {
            double[][] planes = Stream.generate(() -> random.doubles(12, -1, 1).toArray())
                    .limit(n)
                    .toArray(double[][]::new);
            double[] ones = DoubleStream.generate(() -> 1).limit(n).toArray();
            for (double shift : new double[] {0, 1}) {
                // With the shift all creases but the first meet here, and their common line leads down to that one.
                Problem problem = Problem.of(
                                n,
                                x -> IntStream.range(0, x.length)
                                        .mapToDouble(i -> Math.abs((i == 0 ? shift : 0)
                                                + IntStream.range(0, x.length)
                                                        .mapToDouble(
                                                                j -> (planes[i][j] + (i == j ? 3 : 0)) * (x[j] - 1))
                                                        .sum()))
                                        .sum())
                        .build();

                Ending ending = claimAt(problem, ones);

                assertThat(ending.status())
                        .as("%d: %s", n, ending.reason())
                        .isEqualTo(shift == 0 ? Status.CONVERGED : Status.STALLED);
            }
        }
    }

    /** Noise that is zero at (1, 2) and positive elsewhere, as it is around the best of many points. */
    private static Ending claimInNoise(double noise, Objective smooth) {
        return claimAt(
                Problem.of(
                                2,
                                x -> smooth.value(x)
                                        + (x[0] == 1 && x[1] == 2
                                                ? 0
                                                : noise * new SplittableRandom(Arrays.hashCode(x)).nextDouble(0.5, 1)))
                        .build(),
                1,
                2);
    }

    @Test
    void aDipInTheNoiseIsAMinimumOnlyIfTheFunctionBeneathHasOne() {
        assertThat(claimInNoise(1e-6, x -> Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 2, 2))
                        .status())
                .isEqualTo(Status.CONVERGED);
        assertThat(claimInNoise(1e-2, x -> Math.pow(x[0] - 1.2, 2) + Math.pow(x[1] - 2, 2))
                        .status())
                .isEqualTo(Status.STALLED);
        assertThat(claimInNoise(1, x -> x[0] + x[1]).reason()).contains("noise");
        assertThat(claimInNoise(1e-2, x -> 1e4 * Math.pow(3 * x[0] - x[1] - 1, 2) + 1e-3 * x[1])
                        .reason())
                .contains("valley");
    }

    @Test
    void valuesWithFewDigitsAreJudgedOnAWideStencil() {
        DoubleUnaryOperator printed = value -> Math.rint(value * 1e5) / 1e5;

        assertThat(claimAt(
                                Problem.of(2, x -> printed.applyAsDouble(Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 2, 2)))
                                        .build(),
                                1,
                                2)
                        .status())
                .isEqualTo(Status.CONVERGED);
        assertThat(claimAt(
                                Problem.of(
                                                2,
                                                x -> printed.applyAsDouble(
                                                        50 * Math.pow(3 * x[0] - x[1] - 1, 2) + x[1] / 100))
                                        .build(),
                                1,
                                2)
                        .status())
                .isEqualTo(Status.STALLED);
    }

    @Test
    void boundsAreRespectedAndAnAccidentalFailureIsTriedAgain() {
        AtomicInteger calls = new AtomicInteger();
        Problem problem = Problem.of(2, x -> {
                    assertThat(x[0]).isGreaterThanOrEqualTo(1);
                    return calls.incrementAndGet() % 4 == 0 ? Double.NaN : x[0] + Math.pow(x[1] - 2, 2);
                })
                .bounds(at(1, 0), at(5, 5))
                .build();

        assertThat(claimAt(problem, 1, 2).status()).isEqualTo(Status.CONVERGED);
    }
}

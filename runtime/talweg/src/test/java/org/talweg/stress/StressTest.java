package org.talweg.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talweg.InvalidInputException;
import org.talweg.Options;
import org.talweg.PartInfo;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.SolveException;
import org.talweg.Status;
import org.talweg.Talweg;
import org.talweg.spi.Feature;
import org.talweg.spi.Part;
import org.talweg.spi.Role;

/**
 * Every algorithm on problems that misbehave, with budgets from 1 up. No guarantee may break, and a claim of convergence
 * must hold for the true function. The system property {@code talweg.fuzz} sets another number of runs.
 */
class StressTest {
    private static final Talweg TALWEG = Talweg.create();
    private static final int RUNS = Integer.getInteger("talweg.fuzz", 10_000);
    private static final int VERDICTS = Integer.getInteger("talweg.fuzz", 2_000);

    private enum Trouble {
        NONE,
        SCATTERED_NAN,
        SCATTERED_INFINITY,
        WALL,
        NOISE,
        FEW_DIGITS,
        EXCEPTION,
        WRONG_DERIVATIVE
    }

    @Test
    void noGuaranteeBreaksAndNoClaimIsFalse() {
        List<Part<?>> algorithms = TALWEG.parts().stream()
                .<Part<?>>map(PartInfo::part)
                .filter(part -> part.role().equals(Role.ALGORITHM))
                .toList();
        List<String> faults = new ArrayList<>();
        int converged = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Trial trial = new Trial(seed, algorithms.get(seed % algorithms.size()));
            trial.fault().ifPresent(fault -> faults.add(trial + ": " + fault));
            converged += trial.converged ? 1 : 0;
        }

        assertThat(faults).isEmpty();
        assertThat(converged)
                .as("truthfulness must not come from never claiming")
                .isGreaterThan(RUNS / 4);
    }

    @Test
    void noVerdictIsFalseWhereTheFunctionIsNotConvex() {
        Map<String, List<Integer>> falseSeeds = new TreeMap<>();
        Map<String, String> examples = new TreeMap<>();
        List<Integer> missedSeeds = new ArrayList<>();
        int expected = 0;
        for (int seed = 0; seed < VERDICTS; seed++) {
            VerdictTrial trial = new VerdictTrial(seed);
            Optional<String> fault;
            try {
                Result result = trial.run();
                fault = trial.falseClaim(result).map(claim -> claim + "; " + result);
                if (trial.mustConverge() && !result.converged()) {
                    missedSeeds.add(seed);
                }
            } catch (RuntimeException e) {
                fault = Optional.of("threw " + e);
            }
            if (fault.isPresent()) {
                falseSeeds
                        .computeIfAbsent(trial.family(), family -> new ArrayList<>())
                        .add(seed);
                examples.putIfAbsent(trial.family(), trial + "\n  " + fault.get());
            }
            expected += trial.mustConverge() ? 1 : 0;
        }

        assertThat(falseSeeds)
                .as("the seeds of false claims, such as%n%s%n", String.join("\n", examples.values()))
                .isEmpty();
        assertThat(missedSeeds)
                .as("truthfulness must not come from never claiming: auto must converge in 97%% of %d runs", expected)
                .hasSizeLessThanOrEqualTo(3 * expected / 100);
    }

    private static final class Trial {
        private final int seed;
        private final String recipe;
        private final Landscape landscape;
        private final Trouble trouble;
        private final boolean residuals;
        private final boolean derivatives;
        private final long budget;
        private final double noise;
        private final int failingCall;
        private final Map<List<Double>, Double> seen = new HashMap<>();
        private final RuntimeException failure = new IllegalStateException("the simulator broke");
        private int calls;
        private boolean strayed;
        private boolean converged;

        Trial(int seed, Part<?> algorithm) {
            SplittableRandom random = new SplittableRandom(seed);
            this.seed = seed;
            recipe = algorithm.name();
            landscape = new Landscape(random, algorithm.needs().contains(Feature.FINITE_BOX));
            trouble = List.of(Trouble.values()).get(random.nextInt(Trouble.values().length));
            boolean scalarWanted = random.nextBoolean();
            residuals = !scalarWanted
                    || TALWEG.algorithm(recipe).recipe().matches(".*(gauss-newton|minimum-|variable-projection).*");
            derivatives = random.nextBoolean() || trouble == Trouble.WRONG_DERIVATIVE;
            budget = random.nextInt(3) == 0 ? random.nextInt(1, 40) : random.nextInt(40, 1500);
            noise = trouble == Trouble.NOISE || trouble == Trouble.FEW_DIGITS
                    ? Math.pow(10, random.nextDouble(-12, -2))
                    : 0;
            failingCall = random.nextInt(2, 60);
        }

        /** What becomes of an output whose size is about {@code scale}. */
        private double spoil(double[] x, double output, double scale, int row) {
            double chance = new SplittableRandom(31L * Arrays.hashCode(x) + row).nextDouble();
            boolean atStart = Arrays.equals(x, landscape.start);
            return switch (trouble) {
                case SCATTERED_NAN -> chance < 0.03 && !atStart ? Double.NaN : output;
                case SCATTERED_INFINITY -> chance < 0.03 && !atStart ? (chance < 0.01 ? -1 : 1) / 0.0 : output;
                case WALL -> landscape.size > 1 && beyondWall(x) ? Double.NaN : output;
                case NOISE -> output + noise * scale * (chance - 0.5);
                case FEW_DIGITS -> Math.rint(output / (noise * scale)) * noise * scale;
                default -> output;
            };
        }

        private boolean beyondWall(double[] x) {
            return IntStream.range(0, x.length)
                                    .mapToDouble(j -> (x[j] - landscape.start[j]) / landscape.units[j])
                                    .sum()
                            > 0.5
                    && IntStream.range(0, x.length)
                                    .filter(j -> landscape.lower[j] < landscape.upper[j])
                                    .count()
                            > 1;
        }

        private void watch(double[] x) {
            strayed |= IntStream.range(0, x.length)
                    .anyMatch(j -> !(x[j] >= landscape.lower[j] && x[j] <= landscape.upper[j]));
        }

        private double record(double[] x, double value) {
            watch(x);
            if (++calls == failingCall && trouble == Trouble.EXCEPTION) {
                throw failure;
            }
            seen.put(Arrays.stream(x).boxed().toList(), value);
            return value;
        }

        /** The derivatives of a function whose minimum lies elsewhere, if that is the trouble. */
        private double[] forDerivatives(double[] x) {
            watch(x);
            double[] at = x.clone();
            at[0] += trouble == Trouble.WRONG_DERIVATIVE ? landscape.units[0] / 2 : 0;
            return at;
        }

        private Problem problem() {
            int n = landscape.size;
            Problem.Builder builder;
            if (residuals) {
                builder = Problem.leastSquares(n, n + 1, (x, r) -> {
                    landscape.residuals(x, r);
                    Arrays.setAll(r, i -> spoil(x, r[i], landscape.height, i));
                    record(x, Arrays.stream(r).map(entry -> entry * entry).sum() / 2);
                });
                builder.linearIn(0);
                if (derivatives) {
                    builder.jacobian((x, jacobian) -> landscape.jacobian(forDerivatives(x), jacobian));
                }
            } else {
                builder = Problem.of(
                        n, x -> record(x, spoil(x, landscape.value(x), landscape.height * landscape.height, 0)));
                if (derivatives) {
                    builder.gradient((x, gradient) -> landscape.gradient(forDerivatives(x), gradient));
                }
            }
            return builder.bounds(landscape.lower, landscape.upper).build();
        }

        Optional<String> fault() {
            Result result;
            try {
                result = TALWEG.algorithm(recipe)
                        .solve(problem(), landscape.start, Options.defaults().maxEvaluations(budget));
            } catch (SolveException e) {
                if (!failure.equals(e.getCause())) {
                    return Optional.of(
                            "threw " + e.getCause() + " at " + e.getCause().getStackTrace()[0]);
                }
                result = e.result();
            } catch (InvalidInputException e) {
                return e.getMessage().contains(" needs ") ? Optional.empty() : Optional.of(e.getMessage());
            }
            converged = result.converged();
            Result ended = result;
            return brokenPromise(result).map(broken -> broken + "; " + ended);
        }

        private Optional<String> brokenPromise(Result result) {
            double first = seen.get(Arrays.stream(landscape.start).boxed().toList());
            double least = seen.values().stream()
                    .filter(Double::isFinite)
                    .min(Double::compare)
                    .orElseThrow();
            double own = seen.getOrDefault(Arrays.stream(result.point()).boxed().toList(), Double.NaN);
            double scale = landscape.height * landscape.height;
            if (strayed) {
                return Optional.of("it left the bounds");
            }
            if (calls > budget || calls > result.evaluations().values()) {
                return Optional.of("it made " + calls + " calls");
            }
            if (!(Math.abs(own - result.value()) <= 1e-14 * Math.abs(own)) || own > first + 1e-14 * Math.abs(first)) {
                return Optional.of("the value there is " + own + ", and at the start " + first);
            }
            if (own > least + 1e-12 * (Math.abs(least) + scale)) {
                return Optional.of("it lost the value " + least);
            }
            if (result.status() == Status.UNBOUNDED
                    || (result.status() == Status.NOT_FINITE && trouble == Trouble.NONE)) {
                return Optional.of("the status is untrue");
            }
            // Noise in residuals moves the objective by their size times as much.
            double blur = noise * (residuals ? Math.sqrt(2 * Math.abs(own) * scale) + noise * scale : scale);
            double gain = converged ? landscape.gainFrom(result.point()) : 0;
            return gain > 1e-8 * (scale + Math.abs(own)) + 10 * blur
                    ? Optional.of("the true function falls by " + gain / scale)
                    : Optional.empty();
        }

        @Override
        public String toString() {
            return "seed %d, %s, %s, %s %s derivatives"
                    .formatted(
                            seed, recipe, trouble, residuals ? "residuals" : "value", derivatives ? "with" : "without");
        }
    }
}

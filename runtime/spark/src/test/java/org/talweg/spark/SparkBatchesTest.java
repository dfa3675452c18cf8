package org.talweg.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.talweg.spark.Local.SPARK;
import static org.talweg.spark.Local.TALWEG;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talweg.Algorithm;
import org.talweg.InvalidInputException;
import org.talweg.Options;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.SolveException;
import org.talweg.Status;
import org.talweg.function.BatchFunction;

class SparkBatchesTest {
    private static final AtomicInteger CALLS = new AtomicInteger();

    private static double wells(double[] x) {
        return Math.pow(x[0] * x[0] - 4, 2) + x[0];
    }

    private static Problem boxed(Problem.Builder problem) {
        return problem.bounds(new double[] {-3}, new double[] {3})
                .identity("wells")
                .build();
    }

    @Test
    void multistartResumedFromItsJournalGivesTheLocalBitsAndRepeatsNoPoint(@TempDir Path folder) {
        Algorithm algorithm = TALWEG.algorithm("multistart(quadratic-model, starts=4)");
        Options options = Options.defaults().tolerance(1e-3);
        double[] start = {2};
        Result expected = algorithm.solve(boxed(Problem.of(1, SparkBatchesTest::wells)), start, options);

        CALLS.set(0);
        BatchFunction onSpark = SparkBatches.ofScalar(SPARK, x -> {
            CALLS.incrementAndGet();
            return wells(x);
        });
        List<Integer> sizes = new ArrayList<>();
        Problem problem = boxed(Problem.of(1).batchFunction((queries, cancelled) -> {
            onSpark.evaluate(queries, cancelled);
            sizes.add(queries.size());
        }));
        Options journalled = options.journal(folder.resolve("journal"));
        Result cut = algorithm.solve(problem, start, journalled.cancelWhen(() -> sizes.size() >= 4));
        Result resumed = algorithm.solve(problem, start, journalled);

        assertThat(cut.status()).isEqualTo(Status.CANCELLED);
        assertThat(resumed.point()).containsExactly(expected.point());
        assertThat(resumed.minima()).hasSize(2).isEqualTo(expected.minima());
        assertThat(resumed.evaluations()).isEqualTo(expected.evaluations());
        assertThat((long) CALLS.get())
                .isLessThanOrEqualTo(expected.evaluations().values());
        assertThat(sizes).as("a point of each start shares a batch").contains(4);
    }

    @Test
    void anExceptionFailsItsPointWhileALostTaskIsTriedAgain() {
        Problem problem = Problem.leastSquares(1, 2)
                .batchFunction(SparkBatches.ofVector(SPARK, x -> {
                    if (x[0] == 3 && TaskContext.get().attemptNumber() == 0) {
                        throw new AssertionError("this attempt is lost");
                    }
                    if (x[0] > 3) {
                        throw new IOException("the mesh has folded");
                    }
                    return new double[] {x[0] - 1, x[0] - 2};
                }))
                .build();
        Result result = TALWEG.algorithm("levenberg-marquardt").solve(problem, new double[] {3});

        assertThat(result.point()[0]).isCloseTo(1.5, within(1e-7));
        assertThat(result.warnings()).singleElement().asString().contains("1 of", "IOException: the mesh has folded");
    }

    @Test
    void aJobThatFailsEndsTheRunWithItsCause() {
        Problem problem = Problem.of(1)
                .batchFunction(SparkBatches.ofScalar(SPARK, x -> {
                    throw new AssertionError("no attempt succeeds");
                }))
                .build();
        assertThatThrownBy(() -> TALWEG.minimize(problem, new double[] {1}))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("no attempt succeeds");
    }

    @Test
    void aFunctionThatCannotBeSentIsRefusedAtOnce() {
        Object lock = new Object();
        assertThatThrownBy(() -> SparkBatches.ofScalar(SPARK, x -> lock.hashCode()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("java.lang.Object is not serialisable");
    }
}

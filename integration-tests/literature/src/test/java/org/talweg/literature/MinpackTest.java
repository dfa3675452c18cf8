package org.talweg.literature;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.talweg.Options;
import org.talweg.Result;
import org.talweg.Status;

/** Levenberg-Marquardt on default settings, against the reference output of MINPACK's lmder1. */
class MinpackTest {
    /** MINPACK's norms have eight digits, and below 1e-10 are rounding. */
    private static boolean reaches(Result result, MinpackRun run) {
        return Math.sqrt(2 * result.value()) <= Math.max(run.norm() * (1 + 1e-7), 1e-10);
    }

    @Test
    void levenbergMarquardtGetsAsLowWithNoMoreEvaluations() throws IOException {
        int reached = 0;
        long values = 0;
        long jacobians = 0;
        long valuesInAll = 0;
        for (MinpackRun run : MinpackRun.all()) {
            AtomicLong atLastStep = new AtomicLong();
            Options options = Options.defaults()
                    .listener(step -> atLastStep.set(step.evaluations().values()));
            Result result = Rerun.TALWEG
                    .algorithm("levenberg-marquardt")
                    .solve(run.test().problem(), run.test().start(), options);
            // From afar, Bard's function only levels off as two variables run away (Moré, Garbow and Hillstrom, 1981).
            boolean runsAway = run.name().startsWith("bard-x");
            assertThat(result.status())
                    .as("%s: %s", run.name(), result)
                    .isEqualTo(runsAway ? Status.STALLED : Status.CONVERGED);
            reached += reaches(result, run) ? 1 : 0;
            values += atLastStep.get();
            valuesInAll += result.evaluations().values();
            jacobians += result.evaluations().derivatives();
        }

        assertThat(reached).isGreaterThanOrEqualTo(51);
        assertThat(values).isLessThanOrEqualTo(2978);
        assertThat(jacobians).isLessThanOrEqualTo(2581);
        Table table = new Table("minpack", "Over the 53 runs", "MINPACK", "Ours");
        table.row("Runs at MINPACK's final norm or a lower one", 53, reached);
        table.row("Evaluations of the residuals, up to the last step", 2978, values);
        table.row("The same with the test for a minimum", 2978, valuesInAll);
        table.row("Evaluations of the Jacobian", 2581, jacobians);
        table.publish();
    }
}

package org.talweg.core.convergence;

import java.util.OptionalDouble;
import org.talweg.Options;
import org.talweg.Problem;
import org.talweg.core.evaluation.Budget;
import org.talweg.core.evaluation.EvaluatedPoint;
import org.talweg.core.evaluation.Evaluator;
import org.talweg.core.evaluation.Variables;
import org.talweg.function.Objective;
import org.talweg.linalg.service.AlgebraService;

/** Puts a function before the test, without a run or a method. */
final class Functions {
    private Functions() {}

    static double[] at(double... x) {
        return x;
    }

    /** The verdict on {@code point}, for a run that began at {@code start}. */
    static Finding verdict(Objective function, double[] start, double[] point) {
        try (Evaluator evaluator = evaluator(function, start)) {
            EvaluatedPoint first = evaluator.evaluate(start).keep();
            return new MinimumTest(evaluator, first, OptionalDouble.empty())
                    .inFull(evaluator.evaluate(point).keep(), true);
        }
    }

    /** The function around its start. */
    static Surface surface(Objective function, double... start) {
        Evaluator evaluator = evaluator(function, start);
        EvaluatedPoint first = evaluator.evaluate(start).keep();
        return new Surface(evaluator, first, first, true);
    }

    private static Evaluator evaluator(Objective function, double[] start) {
        Problem problem = Problem.of(start.length, function).build();
        Options options = Options.defaults();
        return new Evaluator(
                problem,
                new Variables(problem, start),
                new Budget(options, start.length),
                new AlgebraService(),
                options,
                warning -> {});
    }
}

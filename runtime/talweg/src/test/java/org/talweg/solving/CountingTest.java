package org.talweg.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talweg.solving.Examples.TALWEG;
import static org.talweg.solving.Examples.at;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.function.RowBlocks;

/** The derivatives that a result reports are those that the caller's functions computed. */
class CountingTest {
    /** Enough that a pass computes derivatives on a guess. */
    private static final int ROWS = 300;

    private static final List<String> RECIPES = List.of(
            "auto",
            "levenberg-marquardt",
            "levenberg-marquardt(model=geodesic)",
            "filter-trust-region",
            "lbfgs",
            "newton",
            "nelder-mead",
            "multistart(starts=3)");

    enum Form {
        JOINT,
        JACOBIAN,
        BY_ROW,
        BY_BLOCK
    }

    private long derivatives;

    @ParameterizedTest
    @EnumSource(Form.class)
    void everyCallThatComputesDerivativesIsCountedOnce(Form form) {
        for (String recipe : RECIPES) {
            if (form != Form.JOINT || !(recipe.contains("marquardt") || recipe.contains("filter"))) {
                derivatives = 0;

                Result result = TALWEG.algorithm(recipe).solve(problem(form).build(), at(1, 0.2));

                assertThat(result.evaluations().derivatives()).as(recipe).isEqualTo(derivatives);
            }
        }
    }

    private Problem.Builder problem(Form form) {
        return switch (form) {
            case JOINT ->
                Problem.withGradient(2, (x, gradient) -> {
                    Arrays.fill(gradient, 0);
                    for (int row = 0; row < ROWS; row++) {
                        double[] slopes = slopes(x, row);
                        gradient[0] += residual(x, row) * slopes[0];
                        gradient[1] += residual(x, row) * slopes[1];
                    }
                    return IntStream.range(0, ROWS)
                            .mapToDouble(row -> Math.pow(residual(x, row), 2) / 2)
                            .sum();
                });
            case JACOBIAN ->
                Problem.leastSquares(2, ROWS, (x, out) -> Arrays.setAll(out, row -> residual(x, row)))
                        .jacobian((x, out) -> Arrays.setAll(out, row -> slopes(x, row)));
            case BY_ROW ->
                Problem.leastSquaresByRow(2, ROWS, (x, row, out) -> {
                    System.arraycopy(slopes(x, row), 0, out, 0, 2);
                    return residual(x, row);
                });
            case BY_BLOCK -> Problem.leastSquaresByBlock(2, ROWS, maxRows -> new Blocks());
        };
    }

    private final class Blocks implements RowBlocks.Worker {
        @Override
        public void residuals(double[] x, int firstRow, int rows, double[] residuals) {
            for (int i = 0; i < rows; i++) {
                residuals[i] = residual(x, firstRow + i);
            }
        }

        @Override
        public void linearize(double[] x, int firstRow, int rows, double[] residuals, double[][] columns) {
            residuals(x, firstRow, rows, residuals);
            for (int i = 0; i < rows; i++) {
                double[] slopes = slopes(x, firstRow + i);
                columns[0][i] = slopes[0];
                columns[1][i] = slopes[1];
            }
        }
    }

    /** A decay, fitted to a curve that is not one. */
    private static double residual(double[] x, int row) {
        double t = row / 100.0;
        return x[0] * Math.exp(-x[1] * t) - 2 / (1 + t);
    }

    private double[] slopes(double[] x, int row) {
        derivatives += row == 0 ? 1 : 0;
        double t = row / 100.0;
        return at(Math.exp(-x[1] * t), -t * x[0] * Math.exp(-x[1] * t));
    }
}

package org.talweg.stress;

import static org.talweg.stress.Family.oneOf;
import static org.talweg.stress.VerdictTrial.TALWEG;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.talweg.Algorithm;
import org.talweg.Options;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.fit.CurveFit;
import org.talweg.function.RowBlocks;
import org.talweg.stress.Frame.Mixing;
import org.talweg.stress.Specimen.Given;

/**
 * A model of t, whose parameters are a {@link Frame}'s coordinates, and a curve to fit it to. Each t has two rows,
 * equally far above and below the curve. Such scatter adds a constant to the sum of squares, and so moves no minimum.
 */
final class FitFamily implements Family {
    private static final double LAST_TIME = 5;

    private final String name;
    private final String model;
    private final DoubleUnaryOperator curve;
    private final double[] typicalStart;
    private Optional<double[]> best = Optional.empty();
    private Predicate<double[]> unknown = parameters -> false;
    private boolean positive;
    private boolean symmetric;
    private boolean elusive;

    /** A fit that has no local minimum, until other calls say otherwise. */
    FitFamily(String name, String model, DoubleUnaryOperator curve, double... typicalStart) {
        this.name = name;
        this.model = model;
        this.curve = curve;
        this.typicalStart = typicalStart;
    }

    /** Every local minimum is as low as this one. */
    FitFamily bestAt(double... parameters) {
        best = Optional.of(parameters);
        return this;
    }

    /** Where the fit may have other minima, so that no claim is judged. */
    FitFamily unknownWhere(Predicate<double[]> region) {
        unknown = region;
        return this;
    }

    /** Every parameter has the lower bound 0. */
    FitFamily positive() {
        positive = true;
        return this;
    }

    /** Parameters whose typical starts are equal start equal. */
    FitFamily symmetric() {
        symmetric = true;
        return this;
    }

    /** Descent need not reach the minimum. */
    FitFamily elusive() {
        elusive = true;
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Specimen draw(SplittableRandom random) {
        boolean mixed = !positive && random.nextInt(4) == 0;
        Frame frame = new Frame(random, typicalStart.length, mixed ? Mixing.ALL : Mixing.NONE, mixed ? 1 : 0);
        double common = random.nextDouble(0.5, 2);
        double[] start = frame.variablesAt(Arrays.stream(typicalStart)
                .map(typical -> typical * (symmetric ? common : random.nextDouble(0.5, 2)))
                .toArray());
        Box box = new Box(frame.size);
        if (positive) {
            Arrays.fill(box.lower, 0);
        }

        int times = (int) oneOf(random, 6, 8, 16);
        double scatter = oneOf(random, 0, 0.01, 0.2);
        double unit = oneOf(random, 1, 1, 1e-6, 1e4);
        double[] t = IntStream.range(0, 2 * times)
                .mapToDouble(row -> LAST_TIME * (row % times) / (times - 1))
                .toArray();
        double[] y = IntStream.range(0, t.length)
                .mapToDouble(row -> unit * (curve.applyAsDouble(t[row]) + (row < times ? scatter : -scatter)))
                .toArray();
        Data data = new Data(frame.complete(unit + "*(" + frame.expand(model) + ")"), t, y, start, box);

        Given given = VerdictTrial.pick(random, Given.RESIDUALS, Given.JACOBIAN, Given.MODEL);
        double highest = best.map(at -> data.value(frame.variablesAt(at)) / (unit * unit))
                .orElse(NONE);
        return new Specimen(
                given,
                (algorithm, options) -> data.solve(given, algorithm, options),
                x -> unknown.test(frame.coordinatesOf(x))
                        ? Optional.empty()
                        : Specimen.unlessAtMost(highest, ALLOWANCE, data.value(x) / (unit * unit)),
                /* boundedBelow= */ true,
                best.isPresent() && !elusive,
                model + data);
    }

    /** One fit, in the variables that the solver sees. */
    private static final class Data {
        private final String formula;
        private final double[] t;
        private final double[] y;
        private final double[] start;
        private final Box box;
        private final RowBlocks.Worker rows;

        Data(String formula, double[] t, double[] y, double[] start, Box box) {
            this.formula = formula;
            this.t = t;
            this.y = y;
            this.start = start;
            this.box = box;
            rows = TALWEG.formula(formula + " - y")
                    .overRows(Map.of("t", t, "y", y))
                    .newWorker(t.length);
        }

        double value(double[] x) {
            double[] residuals = new double[t.length];
            rows.residuals(x, 0, t.length, residuals);
            return Arrays.stream(residuals).map(r -> r * r).sum() / 2;
        }

        Result solve(Given given, Algorithm algorithm, Options options) {
            if (given == Given.MODEL) {
                CurveFit fit = TALWEG.fit("y ~ " + formula).column("t", t).column("y", y);
                for (int j = 0; j < start.length; j++) {
                    fit = fit.start("x" + j, start[j]).bounds("x" + j, box.lower[j], box.upper[j]);
                }
                return fit.algorithm(algorithm).options(options).solve().result();
            }
            Problem.Builder problem =
                    Problem.leastSquares(start.length, t.length, (x, r) -> rows.residuals(x, 0, t.length, r));
            if (given == Given.JACOBIAN) {
                problem.jacobian(this::jacobian);
            }
            return algorithm.solve(problem.bounds(box.lower, box.upper).build(), start, options);
        }

        private void jacobian(double[] x, double[][] jacobian) {
            double[][] columns = new double[x.length][t.length];
            rows.linearize(x, 0, t.length, new double[t.length], columns);
            for (int i = 0; i < t.length; i++) {
                for (int j = 0; j < x.length; j++) {
                    jacobian[i][j] = columns[j][i];
                }
            }
        }

        @Override
        public String toString() {
            return "%n  as y ~ %s%n  with t = %s, y = %s%n  from %s, %s"
                    .formatted(formula, Arrays.toString(t), Arrays.toString(y), Arrays.toString(start), box);
        }
    }
}

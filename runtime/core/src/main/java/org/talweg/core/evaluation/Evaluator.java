package org.talweg.core.evaluation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talweg.Bounds;
import org.talweg.Options;
import org.talweg.Problem;
import org.talweg.Relation;
import org.talweg.algebra.Algebra;
import org.talweg.core.journal.Journal;
import org.talweg.spi.Feature;
import org.talweg.spi.LinearProblem;
import org.talweg.spi.Point;
import org.talweg.spi.Run;

/** Makes the points of one run. Called from the run's own thread. */
public final class Evaluator implements AutoCloseable {
    /** Below this size, allocating a vector is as cheap as reusing one. */
    private static final int LEAST_SIZE_FOR_REUSE = 256;

    /** Probes are whole points, so a batch of them must stay small beside the heap. */
    static final int MOST_NUMBERS_A_BATCH = 2_000_000;

    private static final double SHORT_STEP = 1e-4;

    final Problem problem;
    final Variables variables;
    final Budget budget;
    final Algebra algebra;
    final Differences differences;
    final @Nullable SparseStructure sparse;
    final LinearProblem.Factory linearProblems;
    final boolean hasInequalities;
    private final Features features;
    private final Ledger ledger;
    private final Workers workers;
    private final Dispatcher dispatcher;
    private final @Nullable RowPasses rowPasses;
    private final @Nullable RemotePasses remotePasses;
    private final Consumer<String> warnings;
    private final Deque<double[]> spareVectors = new ArrayDeque<>();
    private boolean trianglesInUse;
    private boolean linearProblemsInUse;

    /** An evaluator that may use the threads or the executor of {@code options} if the problem allows, and reports to {@code warnings}. */
    public Evaluator(
            Problem problem,
            Variables variables,
            Budget budget,
            Algebra algebra,
            Options options,
            Consumer<String> warnings) {
        this.problem = problem;
        this.variables = variables;
        this.budget = budget;
        this.algebra = algebra;
        this.warnings = warnings;
        features = new Features(problem, variables);
        ledger = new Ledger(variables, budget);
        workers = new Workers(problem.isThreadSafe() ? options.threads() : 1);
        rowPasses = RowPasses.of(problem, variables, algebra, workers);
        remotePasses = problem.rowPass()
                .map(pass -> new RemotePasses(pass, variables, budget))
                .orElse(null);
        dispatcher = new Dispatcher(problem, options, budget, workers, rowPasses != null || remotePasses != null);
        sparse = problem.sparsity()
                .map(pattern -> new SparseStructure(pattern, variables.movable(), budget))
                .orElse(null);
        hasInequalities = problem.relations().contains(Relation.AT_MOST_ZERO)
                || problem.relations().contains(Relation.AT_LEAST_ZERO);
        linearProblems = algebra.linearProblems(problem, warnings);
        differences = new Differences(this);
    }

    /** Takes answers from {@code journal} from now on, and records new ones there. */
    public void use(Journal journal) {
        dispatcher.use(journal);
    }

    /** Reports the point and value of each answer from a journal or a batch function, on the thread that brings it. */
    public void observeAnswers(ObjDoubleConsumer<double[]> observer) {
        dispatcher.observe(point -> observer.accept(point.complete(), point.value()));
    }

    /** Uses the journal and the observer of another run on the same problem. */
    public void shareRecordsOf(Evaluator other) {
        dispatcher.shareRecordsOf(other.dispatcher);
    }

    /** Runs independent jobs, on the run's threads if the problem allows. */
    public void inParallel(int count, IntConsumer job) {
        workers.forEach(count, (index, slot) -> job.accept(index));
    }

    /** Whether they are differenced or written by hand for at most {@code mostRows} rows. Blocks and passes mostly come from formulas. */
    public boolean mayHaveWrongDerivatives(int mostRows) {
        return problem.rowBlocks().isEmpty() && remotePasses == null && problem.residualCount() <= mostRows;
    }

    /** The run's variables. */
    public Variables variables() {
        return variables;
    }

    /** See {@link Run#residualCount}. */
    public int residualCount() {
        return problem.residualCount();
    }

    /** The name of a residual, for reasons. */
    public String residualName(int row) {
        return problem.residualNames().get(row);
    }

    /** What a system demands of one of its functions. */
    public Relation relation(int row) {
        return problem.relations().get(row);
    }

    /** The functions of a system at a point, of which inequalities that hold have no residual. Not to be changed. */
    public double[] functionsAt(EvaluatedPoint point) {
        return point.outputs();
    }

    /** See {@link Run#has}. */
    public boolean has(Feature feature) {
        return features.has(feature);
    }

    /** What the evaluations have found. */
    public Ledger ledger() {
        return ledger;
    }

    /** The kernels. */
    public Algebra algebra() {
        return algebra;
    }

    /** Evaluates a copy of {@code x}, clipped to the bounds. */
    public EvaluatedPoint evaluate(double[] x) {
        return evaluated(newPoint(sized(x).clone(), false));
    }

    /** Evaluates {@code from + step * direction}, clipped to the bounds, in arrays that will be reused. */
    public EvaluatedPoint evaluate(double[] from, double step, double[] direction) {
        return evaluated(pointAlong(from, step, direction));
    }

    /** The same for a point whose derivatives are unlikely to be wanted. */
    public EvaluatedPoint probe(double[] from, double step, double[] direction) {
        EvaluatedPoint point = pointAlong(from, step, direction);
        point.expectValueAlone();
        return evaluated(point);
    }

    private EvaluatedPoint pointAlong(double[] from, double step, double[] direction) {
        double[] x = newVector();
        sized(direction);
        for (int i = 0; i < x.length; i++) {
            x[i] = from[i] + step * direction[i];
        }
        return newPoint(x, x.length >= LEAST_SIZE_FOR_REUSE);
    }

    private EvaluatedPoint evaluated(EvaluatedPoint point) {
        if (budget.valuesLeft() == 0) {
            throw budget.outOfValues();
        }
        dispatch(List.of(point));
        return point;
    }

    /** Evaluates independent points, or as many as the budget covers and then ends the run. */
    public List<EvaluatedPoint> evaluateAll(List<double[]> batch) {
        List<EvaluatedPoint> points = batch.stream()
                .limit(budget.valuesLeft())
                .map(x -> newPoint(sized(x).clone(), false))
                .toList();
        dispatch(points);
        if (points.size() < batch.size()) {
            throw budget.outOfValues();
        }
        return points;
    }

    /** What is noted does not depend on the order in which the points finish, since it is noted in their own. */
    private void dispatch(List<EvaluatedPoint> points) {
        try {
            dispatcher.evaluate(points);
        } finally {
            points.forEach(ledger::offer);
        }
    }

    /** The values at {@code count} independent points, which are made a few at a time so that they need not all be held. */
    public double[] valuesAt(int count, IntFunction<double[]> points) {
        double[] values = new double[count];
        int batch = (int) Math.max(1, MOST_NUMBERS_A_BATCH / ((long) variables.size() + problem.residualCount()));
        for (int first = 0; first < count; first += batch) {
            List<EvaluatedPoint> evaluated = evaluateAll(IntStream.range(first, Math.min(count, first + batch))
                    .mapToObj(points)
                    .toList());
            for (int k = 0; k < evaluated.size(); k++) {
                values[first + k] = evaluated.get(k).value();
            }
        }
        return values;
    }

    private EvaluatedPoint newPoint(double[] x, boolean lent) {
        Bounds bounds = variables.bounds();
        if (!bounds.isOpen()) {
            for (int i = 0; i < x.length; i++) {
                x[i] = bounds.clip(i, x[i]);
            }
        }
        if (rowPasses != null) {
            return new BlockPoint(this, x, rowPasses);
        }
        if (remotePasses != null) {
            return new RemotePoint(this, x, remotePasses);
        }
        return problem.residualCount() > 0 ? new ResidualPoint(this, x) : new ScalarPoint(this, x, lent);
    }

    private double[] sized(double[] vector) {
        if (vector.length != variables.size()) {
            throw new IllegalArgumentException(
                    "the run has " + variables.size() + " variables, but a part gave " + vector.length);
        }
        return vector;
    }

    /**
     * Turns from forward differences to central ones, at {@code point} too.
     *
     * @return whether that changed the derivatives at {@code point}
     */
    public boolean sharpenDerivatives(EvaluatedPoint point) {
        differences.useCentral();
        return point.forgetRoughDerivatives();
    }

    /** Whether a step is so short that the bias of forward differences is about to matter. */
    public boolean isShortForForwardDifferences(Point from, Point to) {
        return differences.isForward()
                && IntStream.range(0, variables.size())
                        .allMatch(i -> Math.abs(to.x()[i] - from.x()[i])
                                <= SHORT_STEP * Math.max(Math.abs(to.x()[i]), Math.min(1, variables.typicalSize(i))));
    }

    /** Whether the method works with triangles, so that the test for convergence gets them for nothing. */
    public boolean trianglesInUse() {
        return trianglesInUse;
    }

    void noteTriangleInUse() {
        trianglesInUse = true;
    }

    /** The same for the Gauss-Newton steps of a sparse or matrix-free Jacobian. */
    public boolean linearProblemsInUse() {
        return linearProblemsInUse;
    }

    void noteLinearProblemInUse() {
        linearProblemsInUse = true;
    }

    void warn(String message) {
        warnings.accept(message);
    }

    boolean isFinite(double[] vector) {
        return Double.isFinite(algebra.dot(vector, vector, vector.length))
                || Arrays.stream(vector).allMatch(Double::isFinite);
    }

    /** A vector of the run's size with any content. */
    double[] newVector() {
        double[] spare = spareVectors.poll();
        return spare != null ? spare : new double[variables.size()];
    }

    void reuse(double[] vector) {
        spareVectors.push(vector);
    }

    @Override
    public void close() {
        workers.close();
    }
}

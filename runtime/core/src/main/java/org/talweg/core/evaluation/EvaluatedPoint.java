package org.talweg.core.evaluation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talweg.algebra.Triangle;
import org.talweg.core.journal.Answer;
import org.talweg.function.MatrixProduct;
import org.talweg.spi.Feature;
import org.talweg.spi.Point;

/** What all points share: the variables, the value, second derivatives, and who still needs the arrays. */
public abstract class EvaluatedPoint implements Point {
    static final double EPSILON = Math.ulp(1.0);

    final Evaluator evaluator;
    private final double[] x;
    private double value = Double.NaN;
    private double placement;
    private double @Nullable [][] hessian;
    private @Nullable String failure;
    private int holders = 1;
    private boolean released;
    private boolean reclaimed;

    EvaluatedPoint(Evaluator evaluator, double[] x) {
        this.evaluator = evaluator;
        this.x = x;
    }

    /** Calls the user's function for the value. Safe on any thread, if that function is. */
    abstract double computeValue();

    /** What {@link #computeValue} got from the user's function, in a new array and as a journal records it. */
    abstract double[] numbers();

    /** Leaves the point as {@link #computeValue} would have, had it got these {@link #numbers()}. */
    abstract double valueFrom(double[] numbers);

    /** Forgets derivatives that came from forward differences, and says whether there were any. */
    abstract boolean forgetRoughDerivatives();

    /** What differences are taken of: the value, or for least squares the functions behind the residuals. */
    abstract double[] outputs();

    /** Says, before the value is computed, that no derivative should be computed with it on a guess. */
    void expectValueAlone() {}

    /** Hands the arrays back if they were lent, and says whether it did. */
    boolean reclaim() {
        return false;
    }

    /** The triangle, if it has been computed. */
    public Optional<Triangle> knownTriangle() {
        return Optional.empty();
    }

    /** A point that the function cannot be given still costs an evaluation, so that no loop of them is endless. */
    final void evaluate() {
        evaluator.budget.spendValue();
        if (evaluator.isFinite(x)) {
            value = computeValue();
        }
    }

    /** Takes an answer that a journal or a batch function gave. */
    final void take(Answer answer) {
        failure = answer.failure();
        value = failure == null ? valueFrom(answer.numbers()) : Double.NaN;
    }

    /** Why there is no value, if the user's function said so. */
    public final Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** A new array of all the problem's variables. */
    final double[] complete() {
        return evaluator.variables.complete(x());
    }

    @Override
    public final double[] x() {
        checkInUse();
        return x;
    }

    final double[] argument() {
        return evaluator.variables.argument(x());
    }

    @Override
    public final double value() {
        return value;
    }

    /** What the value and the first derivatives show of the rounding. */
    abstract double ownRounding();

    @Override
    public final double rounding() {
        return ownRounding() + placement;
    }

    /** Adds what rounding the variables costs at a minimum, where only the curvature shows it. */
    public final void allowForPlacement(double error) {
        placement = error;
    }

    @Override
    public final boolean isAdmissible() {
        return Double.isFinite(value) && value <= evaluator.ledger().ceiling();
    }

    @Override
    public final double[][] hessian() {
        if (hessian == null) {
            require(Feature.DENSE_SIZE);
            hessian = SecondDerivatives.matrix(this);
        }
        return hessian;
    }

    @Override
    public final void hessianTimes(double[] vector, double[] product) {
        if (hessian == null && !SecondDerivatives.onlyAsMatrix(evaluator)) {
            SecondDerivatives.product(this, vector, product);
            return;
        }
        double[][] matrix = hessian();
        for (int i = 0; i < matrix.length; i++) {
            product[i] = 0;
            for (int j = 0; j < matrix.length; j++) {
                // A variable held at a bound may have infinite curvature, which must not spoil the others.
                product[i] += vector[j] == 0 ? 0 : matrix[i][j] * vector[j];
            }
        }
    }

    @Override
    public final void precondition(double[] vector, double[] product) {
        Optional<MatrixProduct> preconditioner = evaluator.problem.preconditioner();
        if (preconditioner.isPresent()) {
            apply(preconditioner.get(), vector, product);
        } else {
            System.arraycopy(vector, 0, product, 0, vector.length);
        }
    }

    /** Applies one of the user's n by n matrices. */
    final void apply(MatrixProduct matrix, double[] vector, double[] product) {
        Variables variables = evaluator.variables;
        variables.receive(product, all -> matrix.apply(argument(), variables.vectorArgument(vector), all));
    }

    final void require(Feature feature) {
        if (!evaluator.has(feature)) {
            throw missing(feature);
        }
    }

    static IllegalStateException missing(Feature feature) {
        return new IllegalStateException(
                "a part needs " + feature.description() + ", and should declare needs(Feature." + feature + ")");
    }

    @Override
    public final EvaluatedPoint keep() {
        hold();
        return this;
    }

    /** Adds a holder of the arrays. */
    public final void hold() {
        checkInUse();
        holders++;
    }

    /** Takes a holder away. */
    public final void drop() {
        if (--holders == 0) {
            reclaimed = reclaim();
        }
    }

    /** Takes away the hold of whoever asked for the point. A second call does nothing. */
    public final void release() {
        if (!released) {
            released = true;
            drop();
        }
    }

    final void checkInUse() {
        if (reclaimed) {
            throw new IllegalStateException("a part used a point after its arrays were reused; it must keep() it");
        }
    }
}

package org.talweg.core.evaluation;

import org.jspecify.annotations.Nullable;
import org.talweg.algebra.Triangle;
import org.talweg.spi.Jacobian;

/** A point of a problem that gives its rows in blocks. It stores no row unless a part asks for them. */
final class BlockPoint extends LeastSquaresPoint {
    private final RowPasses passes;
    private boolean valueAlone;
    private @Nullable Triangle foldedWithValue;
    /** Whether the value came from a journal, where computing it would have brought the triangle along. */
    private boolean triangleIsOwed;

    private double @Nullable [] residuals;
    private @Nullable Jacobian jacobian;

    BlockPoint(Evaluator evaluator, double[] x, RowPasses passes) {
        super(evaluator, x);
        this.passes = passes;
    }

    @Override
    double computeValue() {
        if (passes.storesRows()) {
            residuals = new double[evaluator.problem.residualCount()];
        }
        RowPasses.Sums sums = passes.run(x(), planPass(), residuals, null);
        foldedWithValue = sums.triangle();
        return sums.squares() / 2;
    }

    /** Whether the value's pass should bring the triangle along. Counts the derivative that the pass computes. */
    private boolean planPass() {
        boolean folds = passes.expectsTriangle() && !valueAlone;
        if (folds || passes.alwaysDifferentiates()) {
            evaluator.budget.countDerivative();
        }
        return folds;
    }

    @Override
    void expectValueAlone() {
        valueAlone = true;
    }

    @Override
    double[] numbers() {
        return new double[] {value()};
    }

    /** A journal holds no rows. The counts are those of {@link #computeValue}, but its pass is put off if it can be. */
    @Override
    double valueFrom(double[] numbers) {
        if (passes.storesRows()) {
            return computeValue();
        }
        triangleIsOwed = planPass();
        return numbers[0];
    }

    @Override
    Triangle computeTriangle() {
        passes.noteTriangleUsed();
        Triangle triangle = triangleIsOwed ? passes.run(x(), true, null, null).triangle() : foldedWithValue;
        if (triangle == null && jacobian == null) {
            evaluator.budget.spendDerivative();
            triangle = passes.run(x(), true, null, null).triangle();
        }
        if (triangle != null && evaluator.isFinite(triangle.columnNorms())) {
            return triangle;
        }
        return ColumnJacobian.fold(jacobian().columns(), residuals(), evaluator.algebra);
    }

    @Override
    double[] computeGradient() {
        if (passes.storesJacobians()) {
            jacobian();
        }
        Triangle triangle = triangleForTest();
        noteTerms(triangle.columnNorms());
        return triangle.gradient();
    }

    /** The first request costs an evaluation more. After it, every point stores its residuals as it computes them. */
    @Override
    public double[] residuals() {
        if (residuals == null) {
            passes.storeRows();
            double[] stored = undefined(evaluator.problem.residualCount());
            if (Double.isFinite(value())) {
                evaluator.budget.spendValue();
                if (passes.alwaysDifferentiates()) {
                    evaluator.budget.countDerivative();
                }
                passes.run(x(), false, stored, null);
            }
            residuals = stored;
        }
        return residuals;
    }

    @Override
    public Jacobian jacobian() {
        if (jacobian == null) {
            passes.storeJacobians();
            evaluator.budget.spendDerivative();
            double[] stored = new double[evaluator.problem.residualCount()];
            double[][] columns = new double[x().length][stored.length];
            passes.run(x(), false, stored, columns);
            residuals = stored;
            if (Double.isFinite(value())) {
                evaluator.differences.repair(this, columns);
            }
            jacobian = new ColumnJacobian(columns, evaluator.algebra);
        }
        return jacobian;
    }

    @Override
    double[] outputs() {
        return residuals();
    }

    @Override
    boolean forgetRoughDerivatives() {
        return false;
    }
}

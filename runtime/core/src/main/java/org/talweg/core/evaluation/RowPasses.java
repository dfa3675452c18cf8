package org.talweg.core.evaluation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.talweg.Problem;
import org.talweg.algebra.Algebra;
import org.talweg.algebra.Fold;
import org.talweg.algebra.Triangle;
import org.talweg.function.RowBlocks;

/**
 * The fast path: a pass over all rows that evaluates a block and at once folds it into a triangle. The rows are cut
 * into chunks by their number alone, and the chunks' sums are merged in order, so the threads do not change a bit.
 */
final class RowPasses {
    /** The sum of the squared residuals, with their triangle if it was asked for. */
    record Sums(double squares, @Nullable Triangle triangle) {}

    private static final int LEAST_CHUNK_ROWS = 16_384;
    /** Merging a chunk's triangle costs as much as folding n rows, which this many rows for each variable outweigh. */
    private static final int LEAST_CHUNK_ROWS_A_VARIABLE = 64;

    private static final int MOST_CHUNKS = 64;
    /** With fewer rows, a pass is too cheap to be worth a derivative that may go unused. */
    private static final int LEAST_ROWS_FOR_GUESSING = 200;

    private final Problem problem;
    private final RowBlocks blocks;
    private final Variables variables;
    private final Algebra algebra;
    private final Workers workers;
    private final @Nullable Lane[] lanes;
    private final int chunkRows;
    private final int chunks;
    private boolean lastTriangleUsed = true;

    private boolean storesRows;
    private boolean storesJacobians;

    private RowPasses(Problem problem, RowBlocks blocks, Variables variables, Algebra algebra, Workers workers) {
        this.problem = problem;
        this.blocks = blocks;
        this.variables = variables;
        this.algebra = algebra;
        this.workers = workers;
        int rows = problem.residualCount();
        chunkRows = Math.max(
                Math.max(LEAST_CHUNK_ROWS, LEAST_CHUNK_ROWS_A_VARIABLE * variables.size()), rows / MOST_CHUNKS + 1);
        chunks = (rows - 1) / chunkRows + 1;
        lanes = new Lane[Math.min(workers.threads(), chunks)];
    }

    /** The passes over {@code problem}; null unless it gives its residuals by row or by block. */
    static @Nullable RowPasses of(Problem problem, Variables variables, Algebra algebra, Workers workers) {
        return problem.rowBlocks()
                .or(() -> problem.residualRow().map(row -> maxRows -> new RowByRow(row, problem)))
                .map(blocks -> new RowPasses(problem, blocks, variables, algebra, workers))
                .orElse(null);
    }

    /**
     * Whether the next value should bring its triangle along, which saves a pass if the step is taken. The guess is
     * that it fares as the last one did.
     */
    boolean expectsTriangle() {
        boolean expected = lastTriangleUsed && problem.residualCount() >= LEAST_ROWS_FOR_GUESSING;
        lastTriangleUsed = false;
        return !storesJacobians && (expected || alwaysDifferentiates());
    }

    /** A function of single rows gives its derivatives whether they are wanted or not. */
    boolean alwaysDifferentiates() {
        return problem.residualRow().isPresent();
    }

    void noteTriangleUsed() {
        lastTriangleUsed = true;
    }

    boolean storesRows() {
        return storesRows;
    }

    void storeRows() {
        storesRows = true;
    }

    boolean storesJacobians() {
        return storesJacobians;
    }

    void storeJacobians() {
        storesRows = true;
        storesJacobians = true;
    }

    /** Passes over the rows at {@code x}, and copies them to {@code residuals} and {@code columns} where given. */
    Sums run(double[] x, boolean fold, double @Nullable [] residuals, double @Nullable [][] columns) {
        Sums[] parts = new Sums[chunks];
        workers.forEach(chunks, (chunk, slot) -> parts[chunk] = lane(slot).run(chunk, x, fold, residuals, columns));
        if (chunks == 1) {
            return parts[0];
        }
        Fold merged = lane(0).fold;
        double squares = 0;
        for (Sums part : parts) {
            squares += part.squares();
            if (part.triangle() != null) {
                merged.add(part.triangle());
            }
        }
        return new Sums(squares, fold ? merged.finish() : null);
    }

    private Lane lane(int slot) {
        Lane lane = lanes[slot];
        if (lane == null) {
            lane = new Lane();
            lanes[slot] = lane;
        }
        return lane;
    }

    /** One thread's worker and scratch space. */
    private final class Lane {
        final Fold fold = algebra.fold(variables.size(), problem.residualCount());
        private final int blockRows = fold.blockRows();
        private final RowBlocks.Worker worker = blocks.newWorker(blockRows);
        private final double[] blockResiduals = new double[blockRows];
        private final double[][] allColumns = new double[problem.size()][blockRows];
        /** The movable variables' columns, and then the residuals. */
        private final double[][] block = new double[variables.size() + 1][];

        Lane() {
            Arrays.setAll(
                    block,
                    j -> j < variables.size() ? allColumns[variables.movable().index(j)] : blockResiduals);
        }

        Sums run(int chunk, double[] x, boolean folds, double @Nullable [] residuals, double @Nullable [][] columns) {
            int end = (int) Math.min((chunk + 1L) * chunkRows, problem.residualCount());
            double squares = 0;
            for (int first = chunk * chunkRows, rows; first < end; first += rows) {
                rows = Math.min(blockRows, end - first);
                if (folds || columns != null) {
                    worker.linearize(variables.argument(x), first, rows, blockResiduals, allColumns);
                } else {
                    worker.residuals(variables.argument(x), first, rows, blockResiduals);
                }
                squares += algebra.dot(blockResiduals, blockResiduals, rows);
                if (residuals != null) {
                    System.arraycopy(blockResiduals, 0, residuals, first, rows);
                }
                for (int j = 0; columns != null && j < columns.length; j++) {
                    System.arraycopy(block[j], 0, columns[j], first, rows);
                }
                if (folds) {
                    fold.add(block, rows);
                }
            }
            return new Sums(squares, folds ? fold.finish() : null);
        }
    }
}

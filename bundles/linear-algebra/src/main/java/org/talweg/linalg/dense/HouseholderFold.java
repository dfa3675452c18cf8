package org.talweg.linalg.dense;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.talweg.algebra.Fold;
import org.talweg.algebra.Subspace;
import org.talweg.algebra.Triangle;
import org.talweg.linalg.kernel.Kernels;

/**
 * QR factorisation by blocks of rows. With the triangle T so far and a new block B, one reflection for each column turns
 * T stacked on B into a new T stacked on zeros. Reflection k touches only row k of T, and B.
 */
public final class HouseholderFold implements Fold {
    /** A block of this many numbers leaves room in the first-level cache for the function that fills it. */
    private static final int CACHED_ENTRIES = 3072;

    /** In shorter blocks, starting and finishing each column costs more than the second-level cache does. */
    private static final int LEAST_BLOCK_ROWS = 256;

    private static final int MOST_BLOCK_ROWS = 512;

    /** From this many columns up, {@link Panels} are the faster, with blocks that stay in the second-level cache. */
    private static final int LEAST_WIDE = 64;

    private static final int WIDE_BLOCK_ROWS = 160;

    private final int width;
    private final int blockRows;
    private final BlockFold blockFold;
    private double @Nullable [][] triangle;

    /** A fold for {@code size} variables and {@code rows} rows in all. */
    public HouseholderFold(int size, long rows, Kernels kernels) {
        if (size < 0 || rows < 0) {
            throw new IllegalArgumentException("Cannot fold " + rows + " rows in " + size + " variables");
        }

        this.width = size + 1;
        boolean wide = width >= LEAST_WIDE;
        int cached =
                wide ? WIDE_BLOCK_ROWS : Math.max(LEAST_BLOCK_ROWS, Math.min(MOST_BLOCK_ROWS, CACHED_ENTRIES / width));
        this.blockRows = padded((int) Math.max(1, Math.min(cached, rows)));
        if (wide) {
            blockFold = new Panels(width, blockRows, kernels)::fold;
        } else {
            Reflections reflections = new Reflections(width, kernels);
            blockFold = (columns, length, top) -> reflections.fold(columns, length, top, 0);
        }
    }

    /** The triangle of the same problem in the variables {@code free} alone. */
    public static Triangle restrict(Triangle whole, Subspace free) {
        if (free.isWhole()) {
            return whole;
        }
        int rows = whole.size() + 1;
        HouseholderFold fold = new HouseholderFold(free.size(), rows, Kernels.forLength(rows));
        fold.addColumns(whole, free);
        return fold.finish();
    }

    @Override
    public int blockRows() {
        return blockRows;
    }

    @Override
    public void add(double[][] columns, int rows) {
        if (columns.length != width || rows < 0 || rows > blockRows) {
            throw new IllegalArgumentException("A block has " + width + " columns and at most " + blockRows
                    + " rows, not " + columns.length + " and " + rows);
        }
        int length = padded(rows);
        if (length > rows) {
            for (double[] column : columns) {
                Arrays.fill(column, rows, length, 0);
            }
        }
        blockFold.fold(columns, length, triangle());
    }

    @Override
    public void add(Triangle other) {
        if (other.size() + 1 != width) {
            throw new IllegalArgumentException(
                    "Cannot fold a triangle in " + other.size() + " variables into one in " + (width - 1));
        }
        if (triangle == null) {
            triangle = other.toArray();
        } else {
            addColumns(other, Subspace.whole(other.size()));
        }
    }

    @Override
    public Triangle finish() {
        Triangle finished = Triangle.wrap(triangle());
        triangle = null;
        return finished;
    }

    private double[][] triangle() {
        if (triangle == null) {
            triangle = new double[width][];
            for (int i = 0; i < width; i++) {
                triangle[i] = new double[width];
            }
        }
        return triangle;
    }

    /** Folds in the {@code chosen} columns of a triangle, and its last. */
    private void addColumns(Triangle source, Subspace chosen) {
        int height = source.size() + 1;
        double[][] columns = new double[width][Math.min(blockRows, padded(height))];
        for (int first = 0; first < height; first += blockRows) {
            int rows = Math.min(blockRows, height - first);
            for (int j = 0; j < width; j++) {
                int column = j < chosen.size() ? chosen.index(j) : source.size();
                for (int i = 0; i < rows; i++) {
                    columns[j][i] = source.get(first + i, column);
                }
            }
            add(columns, rows);
        }
    }

    private static int padded(int rows) {
        return (rows + Kernels.MOST_LANES - 1) / Kernels.MOST_LANES * Kernels.MOST_LANES;
    }

    private interface BlockFold {
        void fold(double[][] columns, int length, double[][] triangle);
    }
}

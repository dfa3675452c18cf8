package org.talweg.core.evaluation;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talweg.Bounds;
import org.talweg.Problem;
import org.talweg.algebra.Subspace;
import org.talweg.spi.Run;

/** The variables that a run may move, which are the problem's without the fixed ones, and how large each is. */
public final class Variables {
    private final Problem problem;
    private final Subspace movable;
    private final Bounds bounds;
    private final double[] template;
    private final double @Nullable [] declaredScales;
    private final double[] extents;

    /** Takes the values of fixed variables from {@code start}, which lies within the bounds. */
    public Variables(Problem problem, double[] start) {
        this.problem = problem;
        Bounds all = problem.bounds();
        movable = all.isOpen()
                ? Subspace.whole(start.length)
                : Subspace.of(start.length, i -> all.lower(i) < all.upper(i));
        bounds = movable.isWhole() ? all : Bounds.of(gather(all::lower), gather(all::upper));
        template = start;
        declaredScales = problem.scales().map(movable::restrict).orElse(null);
        extents = gather(i -> Math.abs(start[i]));
    }

    private double[] gather(IntToDoubleFunction byFullIndex) {
        double[] values = new double[movable.size()];
        Arrays.setAll(values, k -> byFullIndex.applyAsDouble(movable.index(k)));
        return values;
    }

    /** How many can move. */
    public int size() {
        return movable.size();
    }

    /** Their limits. */
    public Bounds bounds() {
        return bounds;
    }

    /** Their places among the problem's variables. */
    public Subspace movable() {
        return movable;
    }

    /** Those in which the residuals are declared linear. */
    public Subspace linear() {
        return Subspace.of(size(), i -> problem.linearVariables().contains(movable.index(i)));
    }

    /** The name of movable variable {@code i}. */
    public String name(int i) {
        return problem.names().get(movable.index(i));
    }

    /** A new array of all the problem's variables. */
    public double[] complete(double[] x) {
        if (movable.isWhole()) {
            return x.clone();
        }
        double[] all = template.clone();
        movable.scatter(x, all);
        return all;
    }

    /** The point as the user's function may have it. */
    double[] argument(double[] x) {
        return problem.borrowsArrays() && movable.isWhole() ? x : complete(x);
    }

    /** A direction as the user's function may have it. */
    double[] vectorArgument(double[] vector) {
        return problem.borrowsArrays() || !movable.isWhole() ? movable.expand(vector) : vector.clone();
    }

    /** Has {@code function} fill an entry for each of the problem's variables, and keeps the movable ones. */
    void receive(double[] result, Consumer<double[]> function) {
        double[] all = movable.isWhole() ? result : new double[template.length];
        function.accept(all);
        if (!movable.isWhole()) {
            System.arraycopy(movable.restrict(all), 0, result, 0, size());
        }
    }

    /** Forgets the magnitudes learnt since the start, if {@code x} is the start, where a method begins afresh. */
    void forgetIfStart(double[] x) {
        if (Arrays.equals(x, movable.restrict(template))) {
            Arrays.setAll(extents, i -> Math.abs(x[i]));
        }
    }

    /** Whether some variable that is clear of its bounds is still where it started. */
    public boolean hasUnmoved(double[] x) {
        return IntStream.range(0, x.length)
                .anyMatch(i -> x[i] == template[movable.index(i)] && x[i] > bounds.lower(i) && x[i] < bounds.upper(i));
    }

    /** Learns magnitudes from an iterate. */
    public void observe(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i]) > extents[i]) {
                extents[i] = Math.abs(x[i]);
            }
        }
    }

    /** The size against which errors in variable {@code i} are measured when its value is {@code value}. */
    public double magnitude(int i, double value) {
        return declaredScales == null ? Math.abs(value) : Math.max(Math.abs(value), declaredScales[i]);
    }

    /** See {@link Run#typicalSize}. */
    public double typicalSize(int i) {
        if (declaredScales != null) {
            return declaredScales[i];
        }
        return extents[i] > 0 ? extents[i] : Math.min(1, bounds.upper(i) - bounds.lower(i));
    }

    /**
     * The size from which difference steps for variable {@code i} start. A variable that passes near zero keeps a
     * hundredth of its typical size, but of 1 at most, since a distant start says nothing of the scale at the minimum.
     */
    public double differenceScale(int i, double value) {
        return Math.max(magnitude(i, value), 0.01 * Math.min(1, typicalSize(i)));
    }

    /** The longest difference step for variable {@code i}, reached only if shorter ones change nothing. */
    double longestDifference(int i, double value) {
        return 0.1 * Math.max(magnitude(i, value), Math.max(1, typicalSize(i)));
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.EPSILON;
import static org.talweg.core.convergence.Thresholds.MATCH;
import static org.talweg.core.convergence.Thresholds.NEAR;
import static org.talweg.core.convergence.Vectors.dot;
import static org.talweg.core.convergence.Vectors.plus;
import static org.talweg.core.convergence.Vectors.times;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.algebra.Algebra;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * Turns slopes and curvatures in some basis into parabolas along conjugate directions. It works in the units that give
 * the matrix a unit diagonal, and eliminates the stiffest directions first, as Cholesky's method does. Only what is left
 * of little or negative curvature is split into eigenvectors. Those of the whole matrix would mix a soft direction with a
 * firm one whenever the two have the same curvature in these units.
 */
final class ConjugateBasis {
    private final List<double[]> basis = new ArrayList<>();
    private final double[] slopes;
    private final double[][] matrix;
    private final double error;

    /** Row k is what remains of basis vector k, as weights of all of them. */
    private final double[][] weights;

    /**
     * Takes a measured {@code hessian}. No diagonal entry counts as less than {@code least}, and the entries are off by
     * the share {@code error} of that.
     */
    ConjugateBasis(List<double[]> vectors, double[] slopes, double[][] hessian, double[] least, double error) {
        int count = slopes.length;
        double[] units = new double[count];
        this.slopes = new double[count];
        this.error = error;
        matrix = new double[count][count];
        weights = new double[count][count];
        for (int k = 0; k < count; k++) {
            units[k] = 1 / Math.sqrt(Math.max(Math.abs(hessian[k][k]), Math.max(least[k], Double.MIN_NORMAL)));
            basis.add(times(units[k], vectors.get(k)));
            this.slopes[k] = units[k] * slopes[k];
            weights[k][k] = 1;
            for (int l = 0; l <= k; l++) {
                double entry = units[k] * (hessian[k][l] / 2 + hessian[l][k] / 2) * units[l];
                matrix[k][l] = Double.isNaN(entry) ? 0 : Math.max(-1 / EPSILON, Math.min(entry, 1 / EPSILON));
                matrix[l][k] = matrix[k][l];
            }
        }
    }

    List<Parabola> parabolas(Surface surface, EvaluatedPoint point) {
        double[] lengths = basis.stream()
                .mapToDouble(vector -> surface.length(point, vector))
                .toArray();
        List<Integer> left = IntStream.range(0, slopes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> lengths[k]))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Parabola> parabolas = new ArrayList<>();
        while (!left.isEmpty()) {
            double least = Math.max(
                    NEAR,
                    MATCH * left.stream().mapToDouble(k -> matrix[k][k]).max().orElseThrow());
            int place = IntStream.range(0, left.size())
                    .filter(j -> matrix[left.get(j)][left.get(j)] >= least)
                    .findFirst()
                    .orElse(-1);
            if (place < 0) {
                addEigenvectors(surface.algebra, left, parabolas);
                break;
            }
            int pivot = left.remove(place);
            parabolas.add(parabola(weights[pivot], matrix[pivot][pivot]));
            for (int k : left) {
                double share = matrix[k][pivot] / matrix[pivot][pivot];
                weights[k] = plus(weights[k], -share, weights[pivot]);
                matrix[k] = plus(matrix[k], -share, matrix[pivot]);
            }
        }
        return parabolas;
    }

    private void addEigenvectors(Algebra algebra, List<Integer> left, List<Parabola> parabolas) {
        double[][] rest = new double[left.size()][left.size()];
        for (int k = 0; k < rest.length; k++) {
            int row = left.get(k);
            Arrays.setAll(rest[k], l -> (matrix[row][left.get(l)] + matrix[left.get(l)][row]) / 2);
        }
        Algebra.Spectrum spectrum = algebra.spectrum(rest);
        List<double[]> rows = left.stream().map(k -> weights[k]).toList();
        for (int k = 0; k < rest.length; k++) {
            parabolas.add(parabola(Vectors.combine(rows, spectrum.vector(k)), spectrum.value(k)));
        }
    }

    private Parabola parabola(double[] combination, double curvature) {
        double[] unit = times(1 / Vectors.norm(combination), combination);
        return new Parabola(
                Vectors.combine(basis, unit), dot(slopes, unit), curvature / dot(combination, combination), error);
    }
}

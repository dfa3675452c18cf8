package org.talweg.core.convergence;

import java.util.List;
import java.util.stream.IntStream;
import org.talweg.algebra.Subspace;

/** Arithmetic on directions. Each result is a new array. */
final class Vectors {
    private Vectors() {}

    static double[] axis(int size, int variable, double length) {
        double[] axis = new double[size];
        axis[variable] = length;
        return axis;
    }

    static double[] times(double factor, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = factor * vector[i];
        }
        return product;
    }

    static double[] plus(double[] vector, double factor, double[] other) {
        double[] sum = new double[vector.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = vector[i] + factor * other[i];
        }
        return sum;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            // A variable that is held may have an infinite slope, which must not spoil the others.
            sum += one[i] == 0 || other[i] == 0 ? 0 : one[i] * other[i];
        }
        return sum;
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** The sum of one or more vectors, each times its weight. */
    static double[] combine(List<double[]> vectors, double[] weights) {
        double[] sum = new double[vectors.get(0).length];
        for (int k = 0; k < weights.length; k++) {
            double[] vector = vectors.get(k);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weights[k] * vector[i];
            }
        }
        return sum;
    }

    static IntStream indices(Subspace variables) {
        return IntStream.range(0, variables.size()).map(variables::index);
    }
}

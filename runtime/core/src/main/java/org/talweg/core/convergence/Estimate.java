package org.talweg.core.convergence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a local model puts the minimum.
 *
 * @param model its name in reasons
 * @param step the way there, with an entry for every variable
 * @param decrease how far the objective should fall; infinite if the model has no minimum
 * @param curvatures the model's diagonal, or zeros where that is not known
 * @param doubts directions in which the model has too little curvature to show that the point is a minimum
 * @param firm the other directions, conjugate and of unit curvature, if there are doubts and the model knows them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record Estimate(
        String model, double[] step, double decrease, double[] curvatures, List<double[]> doubts, List<double[]> firm) {
    Estimate(String model, double[] step, double decrease, double[] curvatures, List<double[]> doubts) {
        this(model, step, decrease, curvatures, doubts, List.of());
    }

    /** The same with other doubts: the firm directions whose curvature is at most this share of the diagonal's. */
    Estimate doubtingBelow(double share) {
        List<double[]> weak = new ArrayList<>();
        List<double[]> strong = new ArrayList<>();
        for (double[] direction : firm) {
            double diagonal = 0;
            for (int i = 0; i < direction.length; i++) {
                diagonal += curvatures[i] * direction[i] * direction[i];
            }
            (share * diagonal >= 1 ? weak : strong).add(direction);
        }
        return new Estimate(model, step, decrease, curvatures, weak, strong);
    }

    /** Where a curvature is not known, the one that would lead to this step if the variables were independent. */
    double[] curvaturesOrGuess(double[] gradient) {
        return IntStream.range(0, step.length)
                .mapToDouble(i -> curvatures[i] > 0 || step[i] == 0 ? curvatures[i] : Math.abs(gradient[i] / step[i]))
                .toArray();
    }

    static Estimate noMinimum(String model, int size) {
        double[] step = new double[size];
        Arrays.fill(step, Double.POSITIVE_INFINITY);
        return new Estimate(model, step, Double.POSITIVE_INFINITY, new double[size], List.of());
    }

    static double[] axis(int size, int variable) {
        double[] axis = new double[size];
        axis[variable] = 1;
        return axis;
    }
}

package org.talweg.trustregion.steps;

import java.util.Arrays;
import org.talweg.linalg.Vectors;
import org.talweg.spi.Part;
import org.talweg.spi.Quadratic;
import org.talweg.spi.Role;
import org.talweg.spi.Step;

/**
 * Preconditioned conjugate gradients, stopped at the boundary or at negative curvature: Steihaug's method, Kelley's
 * Algorithm 3.3.7. The radius holds in the norm of the preconditioner's inverse C. Scalar recurrences follow that norm,
 * in place of the book's two extra vectors.
 */
final class SteihaugStep implements Step {
    static final Part<Step> PART = Part.of(
                    Role.STEP, "steihaug", "Preconditioned conjugate gradients, up to the boundary")
            .option(Accuracy.RULE)
            .option(Accuracy.FORCING)
            .option(Accuracy.ITERATIONS)
            .build(setup -> new SteihaugStep(new Accuracy(setup)));

    /** Below this share of the gradient the recurrences follow only rounding. */
    private static final double LEAST_SHARE = 1e-13;

    private final Accuracy accuracy;

    SteihaugStep(Accuracy accuracy) {
        this.accuracy = accuracy;
    }

    @Override
    public Solver prepare(Quadratic model) {
        double share = accuracy.share(model.gradient().length, Vectors.norm(model.gradient()));
        return (radius, step) -> solve(model, Math.max(share, LEAST_SHARE), accuracy.iterations(), radius, step);
    }

    /**
     * A curvature is cubic in the objective's unit, and would overflow early. So the gradient is divided by a
     * power of two near the root of its norm, which rounds nothing.
     */
    static Outcome solve(Quadratic model, double share, int iterations, double radius, double[] step) {
        double unit = Math.scalb(1.0, Math.getExponent(Vectors.norm(model.gradient())) / 2);
        double[] residual = model.gradient().clone();
        Vectors.scale(1 / unit, residual);
        Outcome scaled = iterate(model, residual, share, iterations, radius / unit, step);
        Vectors.scale(unit, step);
        return new Outcome(
                unit * scaled.norm(),
                unit * (unit * scaled.predictedDecrease()),
                scaled.onBoundary(),
                scaled.negativeCurvature());
    }

    private static Outcome iterate(
            Quadratic model, double[] residual, double share, int iterations, double radius, double[] step) {
        int n = step.length;
        double[] preconditioned = new double[n];
        double[] direction = new double[n];
        double[] product = new double[n];
        double enough = share * Vectors.norm(residual);
        double lastTau = Double.POSITIVE_INFINITY;
        double stepSquared = 0; // s'Cs
        double overlap = 0; // s'Cp
        double directionSquared = 0; // p'Cp
        double decrease = 0;
        Arrays.fill(step, 0);
        for (int k = 0; k < Accuracy.limit(iterations, n) && Vectors.norm(residual) > enough; k++) {
            model.precondition(residual, preconditioned);
            double tau = Vectors.dot(preconditioned, residual);
            double conjugacy = tau / lastTau;
            Vectors.combineDot(-1, preconditioned, conjugacy, direction, direction, direction);
            overlap *= conjugacy;
            directionSquared = tau + conjugacy * conjugacy * directionSquared;
            model.times(direction, product);
            double curvature = Vectors.dot(direction, product);
            if (!(tau > 0 && Double.isFinite(curvature))) {
                break;
            }
            double distance = tau / curvature;
            double reached = stepSquared + distance * (2 * overlap + distance * directionSquared);
            if (curvature <= 0 || Math.sqrt(reached) >= radius) {
                if (Double.isInfinite(radius)) {
                    return Ball.NO_LIMIT;
                }
                double speed = Math.sqrt(directionSquared);
                distance = Ball.distanceToBoundary(Math.sqrt(stepSquared), overlap / speed, radius) / speed;
                Vectors.axpy(distance, direction, step);
                return new Outcome(
                        radius, decrease + distance * (tau - distance * curvature / 2), true, curvature <= 0);
            }
            Vectors.axpy(distance, direction, step);
            Vectors.axpy(distance, product, residual);
            decrease += distance * tau / 2;
            stepSquared = reached;
            overlap += distance * directionSquared;
            lastTau = tau;
        }
        return new Outcome(Math.sqrt(stepSquared), decrease, false, false);
    }
}

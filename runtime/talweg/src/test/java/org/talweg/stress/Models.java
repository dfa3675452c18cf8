package org.talweg.stress;

import static java.lang.Math.exp;

import java.util.List;
import java.util.stream.Stream;

/**
 * The families of fits, for t from 0 to 5.
 *
 * <p>Most truths follow from a count of signs. At a stationary point the residuals are orthogonal to the n columns of
 * the Jacobian. Where those form a Chebyshev system, the residuals vanish or change sign n times; and these models
 * cannot cross their curves so often. What remains are the points at which the Jacobian loses rank.
 */
final class Models {
    private static final String DECAY = "u*exp(-v*t)";
    private static final String SATURATION = "u*t/(v + t)";
    private static final String TWO_DECAYS = "u*exp(-v*t) + w*exp(-z*t)";

    private Models() {}

    static List<FitFamily> all() {
        return Stream.of(sound(), redundant(), saddles(), withoutMinimum())
                .flatMap(List::stream)
                .toList();
    }

    private static List<FitFamily> sound() {
        return List.of(
                new FitFamily("fit-parabola", "u + v*t + w*t^2", t -> 2 - t * t / 4, 1, 1, 1).bestAt(2, 0, -0.25),
                new FitFamily("fit-decay", DECAY, t -> 2 * exp(-0.7 * t), 1, 1).bestAt(2, 0.7),
                new FitFamily("fit-saturation", SATURATION, t -> 3 * t / (1.5 + t), 1, 1)
                        .bestAt(3, 1.5)
                        .positive(),
                new FitFamily("fit-slope-at-its-bound", "u + v*t", t -> 3 - t / 2, 1, 1)
                        .bestAt(1.75, 0)
                        .positive(),
                new FitFamily("fit-slow-decay", "u*exp(-t/v)", t -> 50 * exp(-t / 40), 1, 0.3)
                        .bestAt(50, 40)
                        .elusive(),
                new FitFamily("fit-distant-peak", "u*exp(-(t - v)^2/w^2)", t -> exp(-(t - 4) * (t - 4)), 1, 1, 1)
                        .bestAt(1, 4, 1)
                        .elusive(),
                // Between the poles, which lie where -v is among the times, there are further minima.
                new FitFamily("fit-saturation-beyond-infinity", SATURATION, t -> t / (1 - t / 20), 1, 1)
                        .bestAt(-20, -20)
                        .unknownWhere(p -> p[1] >= -5 && p[1] <= 0)
                        .elusive());
    }

    private static List<FitFamily> redundant() {
        return List.of(
                new FitFamily("fit-product", "u*v*t", t -> 1.5 * t, 1, 1).bestAt(1.5, 1),
                new FitFamily("fit-sum", "(u + v)*t + w", t -> 1 - t, 1, 1, 1).bestAt(-1, 0, 1),
                new FitFamily("fit-two-amplitudes", "u*exp(v - w*t)", t -> 2 * exp(-t / 2), 1, 0.5, 1)
                        .bestAt(2, 0, 0.5),
                new FitFamily("fit-ratio", "u*t/(v + w*t)", t -> 2 * t / (1 + t), 1, 1, 1)
                        .bestAt(2, 1, 1)
                        .unknownWhere(p -> p[1] * (p[1] + 5 * p[2]) <= 0));
    }

    private static List<FitFamily> saddles() {
        return List.of(
                new FitFamily("fit-product-from-zero", "u*v*t", t -> t, 0, 0).bestAt(1, 1),
                new FitFamily("fit-square-from-zero", "u^2*t + v", t -> 1 + t, 0, 1).bestAt(1, 1),
                new FitFamily("fit-cosine-from-zero", "cos(u)*t + v", t -> t / 2, 0, 1).bestAt(Math.PI / 3, 0),
                new FitFamily("fit-cube-across-zero", "u^3*t + v", t -> -t, 1, 1).bestAt(-1, 0),
                new FitFamily("fit-square-held-at-zero", "u^2*t + v", t -> -t / 5, 1, 1).bestAt(0, -0.5),
                new FitFamily("fit-twin-rates", "exp(-u*t) + exp(-v*t)", t -> exp(-t / 4) + exp(-2 * t), 1, 1)
                        .bestAt(0.25, 2)
                        .symmetric()
                        .elusive(),
                // With amplitudes of opposite signs, parting two equal rates bends the curve the wrong way: a minimum.
                new FitFamily("fit-twin-decays", TWO_DECAYS, t -> 2 * exp(-t / 4) + 3 * exp(-2 * t), 1, 1, 1, 1)
                        .bestAt(2, 0.25, 3, 2)
                        .unknownWhere(p -> p[0] * p[2] <= 0)
                        .symmetric()
                        .elusive());
    }

    private static List<FitFamily> withoutMinimum() {
        return List.of(
                new FitFamily("fit-saturation-to-convex", SATURATION, t -> t + t * t / 50, 1, 1).positive(),
                new FitFamily("fit-saturation-to-line", SATURATION, t -> t, 1, 1).positive(),
                new FitFamily("fit-rise-to-line", "u*(1 - exp(-v*t))", t -> t / 2, 1, 1),
                new FitFamily("fit-offset-decay-to-line", "u + v*exp(-w*t)", t -> 3 - t / 2, 1, 1, 1),
                new FitFamily("fit-decay-to-spike", DECAY, t -> t == 0 ? 2 : 0, 1, 1),
                new FitFamily("fit-peak-to-growth", "u*exp(-(t - v)^2/w^2)", t -> exp(0.3 * t), 2, 3, 2),
                new FitFamily("fit-fading-slope", "exp(u)*t + v", t -> 2 - t / 5, 0.5, 1),
                // A steeper step in the gap lowers every residual.
                new FitFamily("fit-logistic-to-step", "1/(1 + exp(-u*(t - v)))", t -> t < 2.5 ? 0 : 1, 1, 2),
                // Moving the centre away from the line lowers the sum, unless all distances are equal.
                new FitFamily("fit-circle-to-line", "hypot(t - u, v) - w", t -> 0, 2, 1, 2),
                // Here it is with amplitudes of one sign that two equal rates are a minimum.
                new FitFamily("fit-merging-decays", TWO_DECAYS, t -> (1 + 2 * t) * exp(-t), 2, 0.4, -1, 2)
                        .unknownWhere(p -> p[0] * p[2] >= 0));
    }
}

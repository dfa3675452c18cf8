package org.talweg.core.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talweg.core.convergence.Functions.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talweg.linalg.service.AlgebraService;

class GradientHullTest {
    @Test
    void aTriangleAroundZeroSurroundsIt() {
        assertThat(hull(List.of(at(1, 0), at(-0.5, 1), at(-0.5, -1))).surroundsZero())
                .isTrue();
    }

    @Test
    void gradientsInAHalfPlaneLeaveAWayDown() {
        List<double[]> gradients = List.of(at(1, 0.1), at(-1, 0.1), at(0, 1));
        GradientHull hull = hull(gradients);

        assertThat(hull.surroundsZero()).isFalse();
        assertThat(gradients)
                .allSatisfy(gradient ->
                        assertThat(Vectors.dot(gradient, hull.opening())).isNegative());
    }

    @Test
    void zeroOnTheBoundaryIsNotSurrounded() {
        assertThat(hull(List.of(at(1, 0), at(-1, 0), at(0, 1))).surroundsZero()).isFalse();
    }

    @Test
    void theTwoSidesOfACreaseAreFlat() {
        assertThat(hull(List.of(at(1, 1), at(-1, -1))).isFlat()).isTrue();
    }

    private static GradientHull hull(List<double[]> gradients) {
        GradientHull hull = new GradientHull(new AlgebraService(), 2);
        gradients.forEach(hull::add);
        return hull;
    }
}

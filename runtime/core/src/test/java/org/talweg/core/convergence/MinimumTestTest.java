package org.talweg.core.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.talweg.core.convergence.Functions.at;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.core.convergence.Finding.Kind;

/** Each rule of the argument, on a valley that runs diagonally and has a given profile along its floor. */
class MinimumTestTest {
    @Test
    void firmDirectionsNeedNoWalk() {
        Finding finding = along(u -> u * u, 0);

        assertThat(finding.holds()).isTrue();
        assertThat(finding.reason()).contains("Newton step");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 10})
    void aRiseOnBothSidesIsASingularMinimum(int power) {
        assertThat(along(u -> Math.pow(u, power), 0).holds()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7})
    void anInflectionFallsOnOneSide(int power) {
        assertThat(along(u -> Math.pow(u, power), 0).holds()).isFalse();
    }

    @Test
    void aLevelValleyIsAMinimumWithAWarning() {
        Finding finding = along(u -> 0, 0);

        assertThat(finding.holds()).isTrue();
        assertThat(finding.warnings()).singleElement().asString().contains("does not determine");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aPowerBehindAPlateauIsATrueEdge(int power) {
        assertThat(along(u -> Math.pow(Math.max(-u, 0), power), 2).holds()).isTrue();
    }

    @Test
    void theLevelEndOfAnAsymptoteIsRefuted() {
        assertThat(along(u -> Math.exp(-u), 60).kind()).isEqualTo(Kind.REFUTED);
        assertThat(along(u -> Math.pow(1 + u * u, -3), 2000).kind()).isEqualTo(Kind.REFUTED);
    }

    @Test
    void aSlightSlopeLeadsOn() {
        assertThat(along(u -> -1e-9 * u, 0).holds()).isFalse();
    }

    @Test
    void aKinkIsAMinimumOnlyIfItsCreaseDoesNotFall() {
        double[] start = at(3, -2);

        assertThat(Functions.verdict(x -> Math.abs(x[0] - x[1]) + Math.abs(x[0] + x[1] - 2), start, at(1, 1))
                        .holds())
                .isTrue();
        assertThat(Functions.verdict(x -> 10 * Math.abs(x[0] - x[1]) + Math.pow(x[0] + x[1], 2), start, at(1, 1))
                        .holds())
                .isFalse();
    }

    @Test
    void aValleyThatClosesIsLevel() {
        assertThat(Functions.verdict(x -> Math.pow(x[0] * x[0] + x[1] * x[1] - 25, 2), at(1, 2), at(3, 4))
                        .holds())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {35, 36, 37, 38, 39, 40, 41})
    void theBendsOfAWindingAsymptoteAreNoEdges(double u) {
        Finding finding = Functions.verdict(
                x -> 1 + Math.exp(-x[0] - x[1]) + Math.pow(x[0] - x[1] - Math.sin(x[0] + x[1]), 2),
                at(1, 0.5),
                at((u + Math.sin(u)) / 2, (u - Math.sin(u)) / 2));

        assertThat(finding.holds()).isFalse();
    }

    /** The verdict on the floor at {@code u}, for a run that began on the wall at u = -1. */
    private static Finding along(DoubleUnaryOperator profile, double u) {
        return Functions.verdict(
                x -> 1 + profile.applyAsDouble(x[0] + x[1] - 4) + Math.pow(x[0] - x[1], 2),
                at(2, 1),
                at(2 + u / 2, 2 + u / 2));
    }
}

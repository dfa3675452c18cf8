package org.talweg.core.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NoiseTest {
    @Test
    void theDeviationIsFoundBeneathACubicTrend() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = IntStream.range(0, 5000)
                .mapToDouble(k -> Math.pow(k / 100.0, 3) + 1e-4 * random.nextGaussian())
                .toArray();

        assertThat(Noise.deviation(values)).isCloseTo(1e-4, withinPercentage(5));
    }

    @Test
    void aSmoothFunctionHasNoneHoweverLargeItsDifferences() {
        assertThat(Noise.deviation(IntStream.range(0, 10).mapToDouble(Math::exp).toArray()))
                .isZero();
    }

    @Test
    void theLastDigitIsThatOfTheLongestValue() {
        assertThat(Noise.lastDigit(new double[] {1.25, 1.2503, 0, Double.NaN})).isEqualTo(1e-4);
    }

    @Test
    void valuesWithFewDigitsAreNoisy() {
        Surface surface = Functions.surface(x -> Math.rint(1e6 * Math.exp(x[0])) / 1e6, 1);

        Noise.measure(surface, surface.start);

        // Three deviations of a rounding error that is uniform over 1e-6.
        assertThat(surface.noise()).isCloseTo(3e-6 / Math.sqrt(12), withinPercentage(70));
    }
}

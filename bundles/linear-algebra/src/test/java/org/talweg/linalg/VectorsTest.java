package org.talweg.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.linalg.kernel.Kernels;

class VectorsTest {
    private static final double EPSILON = Math.ulp(1.0);

    private final Random random = new Random(1);

    @ParameterizedTest
    @MethodSource(Twins.KERNELS)
    void sumsAgreeWithExactArithmeticAtEveryLength(Kernels kernels) {
        for (int length = 0; length < 70; length++) {
            double[] a = gaussians(80);
            double[] b = gaussians(80);
            double absolute = exactDot(magnitudes(a), magnitudes(b), length);
            assertThat(kernels.dot(a, b, length)).isCloseTo(exactDot(a, b, length), within(4 * EPSILON * absolute));
            assertThat(kernels.absoluteDot(a, b, length)).isCloseTo(absolute, within(4 * EPSILON * absolute));
            assertThat(kernels.largestMagnitude(a, length))
                    .isEqualTo(Arrays.stream(magnitudes(a), 0, length).max().orElse(0));
        }
    }

    @ParameterizedTest
    @MethodSource(Twins.KERNELS)
    void aNaNInAnyPlaceIsTheLargestMagnitude(Kernels kernels) {
        for (int place = 0; place < 21; place++) {
            double[] a = gaussians(21);
            a[place] = Double.NaN;
            assertThat(kernels.largestMagnitude(a, 21)).isNaN();
        }
    }

    /** Small integers make every operation exact. The lengths lie on both sides of the choice of kernels. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 7, 127, 128, 129, 135, 1001})
    void fusedPassesEqualTheirDefinitions(int n) {
        double[] x = integers(n);
        double[] y = integers(n);
        double[] z = integers(n);
        double[] out = integers(n);

        double product = Vectors.combineDot(3, x, -2, y, out, z);
        assertThat(out).isEqualTo(combination(3, x, -2, y));
        assertThat(product).isEqualTo(exactDot(out, z, n));

        product = Vectors.differenceDot(x, y, out, out);
        assertThat(out).isEqualTo(combination(1, x, -1, y));
        assertThat(product).isEqualTo(exactDot(out, out, n));

        product = Vectors.scaleDot(5, x, out, z);
        assertThat(out).isEqualTo(combination(5, x, 0, y));
        assertThat(product).isEqualTo(exactDot(out, z, n));

        product = Vectors.axpyDot(2, y, out, z);
        assertThat(out).isEqualTo(combination(5, x, 2, y));
        assertThat(product).isEqualTo(exactDot(out, z, n));

        Vectors.axpy(4, x, out);
        Vectors.scale(2, out);
        assertThat(out).isEqualTo(combination(18, x, 4, y));

        Vectors.axpy(7, x, y, out);
        assertThat(out).isEqualTo(combination(7, x, 1, y));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1074, -1030, -600, -520, 0, 520, 1000})
    void theNormNeitherOverflowsNorUnderflows(int exponent) {
        for (int root : new int[] {2, 20}) {
            double[] a = new double[2 * root * root];
            Arrays.setAll(a, i -> Math.scalb(i % 2 == 0 ? 3.0 : -4.0, exponent));
            assertThat(Vectors.norm(a)).isEqualTo(Math.scalb(5.0 * root, exponent));
        }
    }

    @Test
    void theNormShowsZeroInfinityAndNaN() {
        assertThat(Vectors.norm(new double[3])).isZero();
        assertThat(Vectors.norm(new double[] {1, Double.NEGATIVE_INFINITY})).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Vectors.norm(new double[] {Double.POSITIVE_INFINITY, Double.NaN}))
                .isNaN();
    }

    @Test
    void vectorsOfDifferentLengthsAreRefused() {
        assertThatThrownBy(() -> Vectors.axpyDot(1, new double[2], new double[2], new double[3]))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("2 and 3");
    }

    private double[] gaussians(int n) {
        return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
    }

    private double[] integers(int n) {
        return random.ints(n, 1, 100).asDoubleStream().toArray();
    }

    private static double[] magnitudes(double[] a) {
        return Arrays.stream(a).map(Math::abs).toArray();
    }

    private static double[] combination(double alpha, double[] x, double beta, double[] y) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> alpha * x[i] + beta * y[i])
                .toArray();
    }

    private static double exactDot(double[] a, double[] b, int length) {
        return IntStream.range(0, length)
                .mapToObj(i -> new BigDecimal(a[i]).multiply(new BigDecimal(b[i])))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    @ParameterizedTest
    @ValueSource(ints = {4095, 4096, 4097, 8192, 12_345})
    void aLongInnerProductCountsEveryEntryOnce(int length) {
        double[] naturals = IntStream.rangeClosed(1, length).asDoubleStream().toArray();

        assertThat(Vectors.dot(naturals, naturals)).isEqualTo(length * (length + 1.0) * (2 * length + 1) / 6);
    }
}

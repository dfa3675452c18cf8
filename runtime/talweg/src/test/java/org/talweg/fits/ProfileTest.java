package org.talweg.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.talweg.fits.Fits.OPEN;
import static org.talweg.fits.Fits.SLOPE;
import static org.talweg.fits.Fits.SLOPE_ERROR;
import static org.talweg.fits.Fits.T3;
import static org.talweg.fits.Fits.TALWEG;
import static org.talweg.fits.Fits.Z;
import static org.talweg.fits.Fits.column;
import static org.talweg.fits.Fits.toLine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talweg.Options;
import org.talweg.fit.CurveFit;
import org.talweg.fit.Fit;
import org.talweg.fit.ProfileInterval;
import org.talweg.fit.ProfileInterval.End;

/** Profiles for which the standard error is no guide. Expected ends are closed forms, or found here by bisection. */
class ProfileTest {
    /** Student's t with 4 degrees of freedom, at 0.975. */
    private static final double T4 = 2.776445105198;

    /** Keeps a start that is the best point, however flat the fit is there. Refits do not inherit the rule. */
    private static final Options ACCEPT_START =
            Options.defaults().stopWhen(iteration -> Optional.of("the start will do"));

    private static final double[] S = {1, 2, 3, 4, 5, 6};
    /** Orthogonal to s and s^2, so nearly so to the derivatives of a saturation curve that is nearly straight. */
    private static final double[] SCATTER = {0.09, -0.09, 0.03, 0, 0, 0};

    @ParameterizedTest
    @CsvSource({"1e3, true", "1e3, false", "1e5, true", "1e5, false", "1e7, true", "1e7, false"})
    void nearlyStraightSaturationIsClosedBelowAndOpenAbove(double half, boolean bounded) {
        double[] v = column(6, i -> half * S[i] / (half + S[i]) + SCATTER[i]);
        Fit fit = saturation(v, bounded)
                .start("V", half)
                .start("K", half)
                .options(ACCEPT_START)
                .solve();

        assertSaturationProfiles(fit, v);
    }

    /** Convex data have no best saturation curve, but a rule of the caller's may accept one that has run away. */
    @ParameterizedTest
    @CsvSource({"1e13, true", "1e13, false", "1e40, true", "1e40, false"})
    void rejectedValuesAreFoundManyDecadesBelowTheEstimate(double half, boolean bounded) {
        double[] v = {1, 2.1, 3.1, 4.3, 5.4, 6.6};
        Fit fit = saturation(v, bounded)
                .start("V", half * dot(S, v) / dot(S, S))
                .start("K", half)
                .options(ACCEPT_START)
                .solve();

        assertSaturationProfiles(fit, v);
    }

    private static CurveFit saturation(double[] v, boolean bounded) {
        CurveFit fit = TALWEG.fit("v ~ V*s/(K + s)").column("s", S).column("v", v);
        return bounded ? fit.bounds("V", 0, OPEN).bounds("K", 0, OPEN) : fit;
    }

    private static void assertSaturationProfiles(Fit fit, double[] v) {
        double most = fit.rss() * (1 + T4 * T4 / 4);
        double leastK = edge(k -> rssWithBestV(v, k) - most, 1, 1e4);
        double leastV = edge(top -> rssWithBestK(v, top) - most, 1, 1e4);

        assertClosedBelowAndOpenAbove(fit.profileInterval("K", 0.95), leastK);
        assertClosedBelowAndOpenAbove(fit.profileInterval("V", 0.95), leastV);
    }

    private static double rssWithBestV(double[] v, double k) {
        double[] shape = column(6, i -> S[i] / (k + S[i]));
        return rss(v, dot(shape, v) / dot(shape, shape), k);
    }

    /** By ternary search on log K. */
    private static double rssWithBestK(double[] v, double top) {
        double low = Math.log(top) - 3;
        double high = Math.log(top) + 3;
        while (high - low > 1e-10) {
            double third = (high - low) / 3;
            if (rss(v, top, Math.exp(low + third)) < rss(v, top, Math.exp(high - third))) {
                high -= third;
            } else {
                low += third;
            }
        }
        return rss(v, top, Math.exp(low));
    }

    private static double rss(double[] v, double top, double k) {
        double[] residuals = column(6, i -> top * S[i] / (k + S[i]) - v[i]);
        return dot(residuals, residuals);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    /** Where the excess changes sign between a rejected value and an allowed one. */
    private static double edge(DoubleUnaryOperator excess, double rejected, double allowed) {
        double middle = (rejected + allowed) / 2;
        if (Math.abs(allowed - rejected) < 1e-10) {
            return middle;
        }
        return excess.applyAsDouble(middle) > 0 ? edge(excess, middle, allowed) : edge(excess, rejected, middle);
    }

    private static void assertClosedBelowAndOpenAbove(ProfileInterval profile, double lower) {
        assertThat(List.of(profile.lowerEnd(), profile.upperEnd())).containsExactly(End.DATA, End.OPEN);
        assertThat(profile.interval().lower()).isCloseTo(lower, withinPercentage(1e-3));
    }

    private static void assertEnds(ProfileInterval profile, double lower, double upper) {
        assertThat(List.of(profile.lowerEnd(), profile.upperEnd())).containsOnly(End.DATA);
        assertThat(profile.interval().lower()).isCloseTo(lower, withinPercentage(1e-3));
        assertThat(profile.interval().upper()).isCloseTo(upper, withinPercentage(1e-3));
    }

    /** Four rows of one value with a sigma of 2, so that the mean's interval is that value, give or take Z. */
    private static CurveFit toMean(String model, double mean) {
        return TALWEG.fit(model)
                .column("y", mean, mean, mean, mean)
                .column("s", 2, 2, 2, 2)
                .absoluteSigma("s");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1e-9})
    void aStepAcrossZeroDoesNotPassOverAPole(double mean) {
        Fit fit = toMean("y ~ 1/k", mean)
                .start("k", 1 / mean)
                .options(ACCEPT_START)
                .solve();

        assertClosedBelowAndOpenAbove(fit.profileInterval("k", 0.95), 1 / (mean + Z));
    }

    @Test
    void theSameHoldsForANegativeEstimate() {
        ProfileInterval profile = toMean("y ~ 1/k", -1e-9)
                .start("k", -1e9)
                .options(ACCEPT_START)
                .solve()
                .profileInterval("k", 0.95);

        assertThat(List.of(profile.lowerEnd(), profile.upperEnd())).containsExactly(End.OPEN, End.DATA);
        assertThat(profile.interval().upper()).isCloseTo(-1 / Z, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e200, OPEN})
    void aProfileThatStillRisesIsFollowedToItsEnd(double bound) {
        Fit fit = toMean("y ~ log(k)/30", 0.1).bounds("k", -OPEN, bound).solve();

        assertEnds(fit.profileInterval("k", 0.95), Math.exp(30 * (0.1 - Z)), Math.exp(30 * (0.1 + Z)));
    }

    @Test
    void aDistantBoundIsReportedOnlyIfTheDataAllowIt() {
        CurveFit fit = toMean("y ~ 1/k + max(k/1e20 - 1, 0)", 1);

        ProfileInterval allowed = fit.bounds("k", 0, 1e19).solve().profileInterval("k", 0.95);
        assertThat(allowed.upperEnd()).isEqualTo(End.BOUND);
        assertEnds(fit.bounds("k", 0, 1e30).solve().profileInterval("k", 0.95), 1 / (1 + Z), 1e20 * (2 + Z));
    }

    @Test
    void aHugeErrorDoesNotLeapOverRejectedValues() {
        // The model is nearly level at 1, rises by 20 towards 7, and falls back for good.
        Fit fit = toMean("y ~ 20*exp(-(k - 7)^2/2)", 20 * Math.exp(-18))
                .options(ACCEPT_START)
                .solve();
        ProfileInterval profile = fit.profileInterval("k", 0.95);

        assertThat(Fits.error(fit, "k")).isGreaterThan(1e5);
        assertThat(List.of(profile.lowerEnd(), profile.upperEnd())).containsExactly(End.OPEN, End.DATA);
        assertThat(profile.interval().upper()).isCloseTo(7 - Math.sqrt(2 * Math.log(20 / Z)), withinPercentage(1e-3));
    }

    @Test
    void aFactorIsNotOpenAcrossTheZeroThatTheDataReject() {
        ProfileInterval profile = toLine("y ~ a*b*x + c").solve().profileInterval("a", 0.95);

        assertThat(List.of(profile.lowerEnd(), profile.upperEnd())).containsExactly(End.UNKNOWN, End.OPEN);
    }

    @Test
    void aRateIsFollowedThroughTheZeroAtWhichItsAmplitudeIsInfinite() {
        double[] v = column(6, i -> 100 * -Math.expm1(-0.01 * S[i]) + SCATTER[i]);
        Fit fit = TALWEG.fit("v ~ a*(1 - exp(-k*s))")
                .column("s", S)
                .column("v", v)
                .start("a", 100)
                .start("k", 0.01)
                .solve();
        DoubleUnaryOperator excess = k -> {
            double[] shape = column(6, i -> Math.expm1(-k * S[i]));
            double rss = dot(v, v) - Math.pow(dot(shape, v), 2) / dot(shape, shape);
            return rss - fit.rss() * (1 + T4 * T4 / 4);
        };
        double lower = edge(excess, -1, 0.01);

        assertThat(lower).isNegative();
        assertEnds(fit.profileInterval("k", 0.95), lower, edge(excess, 1, 0.01));
    }

    @Test
    void aTermOfASumIsOpenOnBothSides() {
        ProfileInterval profile = toLine("y ~ (a + b)*x + c").solve().profileInterval("a", 0.95);

        assertThat(List.of(profile.lowerEnd(), profile.upperEnd())).containsOnly(End.OPEN);
    }

    @Test
    void aRefitThatFailsFromAfarIsRepeatedFromNearby() {
        // The model is a line, but has no value unless the intercept is within 0.15 of its best for that slope.
        double meanY = Arrays.stream(Fits.Y).average().orElseThrow();
        Fit fit = toLine("y ~ a*x + b + 0*sqrt(0.15 - abs(2*a + b - " + meanY + "))")
                .start("a", SLOPE)
                .start("b", Fits.INTERCEPT)
                .solve();

        assertEnds(fit.profileInterval("a", 0.95), SLOPE - T3 * SLOPE_ERROR, SLOPE + T3 * SLOPE_ERROR);
    }
}

package org.talweg.stress;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;

/** What spoils a value: noise that depends on the point alone, or printing with few digits. Zero turns either off. */
record Blur(double noise, int digits) {
    static final Blur NONE = new Blur(0, 0);

    static Blur draw(SplittableRandom random, double unit) {
        return random.nextBoolean()
                ? new Blur(unit * Math.pow(10, random.nextInt(-12, -3)), 0)
                : new Blur(0, random.nextInt(6, 13));
    }

    double spoil(double[] x, double value) {
        if (digits > 0 && Double.isFinite(value)) {
            return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
        }
        return noise == 0 ? value : value + noise * (new SplittableRandom(Arrays.hashCode(x)).nextDouble() - 0.5);
    }

    /** The width of the range in which the errors of such a value lie. */
    double widthAt(double value) {
        return digits > 0 ? Math.abs(value) * Math.pow(10, 1 - digits) : noise;
    }
}

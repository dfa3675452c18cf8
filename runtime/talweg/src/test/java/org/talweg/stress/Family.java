package org.talweg.stress;

import java.util.SplittableRandom;

/** Problems of one shape, whose minima or roots are known by construction. */
interface Family {
    /** How far above a minimum, in the unit of the values, a claim may lie. */
    double ALLOWANCE = 1e-6;

    /** The highest local minimum of a function that has none, and the infimum of one that is unbounded. */
    double NONE = Double.NEGATIVE_INFINITY;

    String name();

    Specimen draw(SplittableRandom random);

    /** One of the choices, each as likely as it is frequent among them. */
    static double oneOf(SplittableRandom random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

package org.talweg.core.convergence;

/** Every tuning constant of the tests for a minimum and for a root. None has a unit. */
final class Thresholds {
    static final double EPSILON = Math.ulp(1.0);

    // Tolerances

    /** A QR factor resolves about eleven digits of a fit's parameters. */
    static final double FIT_TOLERANCE = 1e-11;

    /** A supplied gradient places a minimum well within the root of epsilon. */
    static final double GRADIENT_TOLERANCE = 1e-8;

    /** Values place a minimum to the root of epsilon, and this leaves a margin. */
    static final double VALUE_TOLERANCE = 1e-7;

    /** No step can place a variable more exactly than this many ulps. */
    static final double PLACEMENT_ULPS = 4;

    /** At a root, each residual is within what a change of this many ulps in the unknowns makes of it. */
    static final double ROOT_ULPS = 16;

    // What counts as evidence

    /** One quantity is well above another if it is this many times as large. */
    static final double CONTRAST = 100;

    /** Estimates of rounding can be far too low, so a change of the value must be this many times as large to count. */
    static final double ROUNDING_MARGIN = 1e4;

    /** A change beyond this share of the decrease so far is never taken for level, however stiff the function is. */
    static final double NEGLIGIBLE_DECREASE = 1e-6;

    /** A measurement matches a model if it is off by no more than this share. A cubic or a kink is off by far more. */
    static final double MATCH = 0.5;

    /** On opposite sides of a smooth minimum, probes this near change the gradient alike to well within this share. */
    static final double SYMMETRY = 1e-4;

    /** Probes lie this many steps away. Over that distance the curvature of a cubic changes fivefold. */
    static final double PROBE_STEPS = 10;

    /** A descent has reached the floor once a fresh model gains less than this share of the height that is left. */
    static final double FLOOR_SHARE = 0.1;

    /** The ratio of two gaps that marks a true edge. It is 1 for an exponential, and 1.58 for a tenth power. */
    static final double EDGE_RATIO = 1.5;

    /** An unbounded fall keeps this share of its gain over twice the decades. A logarithm keeps all of it. */
    static final double UNFADING = 0.9;

    /** The relative error of a supplied Jacobian or Hessian: some dozens of roundings. */
    static final double SUPPLIED_ERROR = 1e-14;

    /** The same of a matrix that comes from differences, which keep a little over half the digits. */
    static final double DIFFERENCED_ERROR = 1e-9;

    /** Noise stays within this many of its standard deviations. */
    static final double DEVIATIONS = 3;

    // Distances, as shares of the variables' sizes

    /** Within this distance a quadratic is expected to hold, so the test may go the rest of the way itself. */
    static final double NEAR = 1e-3;

    /** A stencil reaches no farther, since it is to describe this point. */
    static final double LOCAL = 0.1;

    /** A valley that is level this far out is taken to stay so. Farther out, rounding would hide its slope. */
    static final double FAR = 1e4;

    /** A variable this far beyond its start has run away: it has lost half of the digits that it had there. */
    static final double RUNAWAY = 1e8;

    /** Squares overflow beyond this magnitude. */
    static final double LARGEST = 1e150;

    /** The factor by which steps grow or shrink. A larger one would lose a valley that bends. */
    static final double GROWTH = 4;

    /** A probe that fails is tried again this much nearer, since the failure may be an accident. */
    static final double RETREAT = 0.7;

    // Limits on effort

    /** Up to this size the whole Hessian is measured. Beyond it, conjugate gradients need fewer products. */
    static final int MOST_DENSE_VARIABLES = 100;

    /** Conjugate gradients that have not finished after this many products support no claim. */
    static final int MOST_PRODUCTS = 2000;

    /** Beyond this many rows a sound fit gets no probe, since another pass would be felt. */
    static final int MOST_PROBED_ROWS = 10_000;

    /** Halving a bracket this often exhausts a double, and steps that gain a factor of two do the same. */
    static final int MOST_ITERATIONS = 60;

    /** Enough trials for a walk to reach the largest numbers, or to close in on a wall to the last bit. */
    static final int MOST_TRIALS = 200;

    /** How often a measurement is repeated in the hope of a better one. Each repeat gains several digits or nothing. */
    static final int MOST_REPEATS = 3;

    /** The size of a small random sample: enough for six fourth differences, or to hit a range of one in three. */
    static final int SAMPLES = 10;

    /** The steps without progress that are borne. A quasi-Newton method may idle this long and then recover. */
    static final int PATIENCE = 50;

    /** A step has made progress if the squared distance that is left falls to this share of its record. */
    static final double CONTRACTION = 0.7;

    private Thresholds() {}
}

package org.talweg.stress;

import static org.talweg.stress.Family.oneOf;
import static org.talweg.stress.VerdictTrial.TALWEG;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.talweg.Problem;
import org.talweg.function.Objective;
import org.talweg.stress.Frame.Mixing;
import org.talweg.stress.Specimen.Given;

/** A function of a {@link Frame}'s coordinates, which is given an offset, a unit, and now and then bounds or noise. */
final class ObjectiveFamily implements Family {
    /** Noise may hide a point that is lower by this many times its width. */
    private static final double NOISE_ALLOWANCE = 20;

    private final String name;
    private final String template;
    private double minimum = NONE;
    private double infimum = NONE;
    private String floor = "";
    private boolean starShaped;
    private boolean kinked;
    private boolean elusive;
    private boolean faint;
    private double from = -2;
    private double to = 2;
    private double spread = 2;

    /** A function that is unbounded below and has no local minimum, until other calls say otherwise. */
    ObjectiveFamily(String name, String template) {
        this.name = name;
        this.template = template;
    }

    /**
     * A floor that falls strictly as u grows, between walls whose only local minima, for any u, are 0. An upper bound
     * on u makes a minimum, and a lower bound makes none.
     */
    static ObjectiveFamily valley(String name, String floor, String walls) {
        ObjectiveFamily family = new ObjectiveFamily(name, floor + " + " + walls);
        family.floor = floor;
        return family;
    }

    /**
     * A function that is 0 at the origin and, wherever it is positive, falls strictly towards the origin. No box that
     * holds the origin makes another minimum.
     */
    static ObjectiveFamily basin(String name, String template) {
        ObjectiveFamily family = new ObjectiveFamily(name, template).least(0);
        family.starShaped = true;
        return family;
    }

    /** Every local minimum has this value, and no point a lower one. */
    ObjectiveFamily least(double value) {
        minimum = value;
        return tendsTo(value);
    }

    /** The greatest lower bound. */
    ObjectiveFamily tendsTo(double value) {
        infimum = value;
        return this;
    }

    ObjectiveFamily kinked() {
        kinked = true;
        return this;
    }

    /** Descent need not reach the minimum. */
    ObjectiveFamily elusive() {
        elusive = true;
        return this;
    }

    /** Noise would hide the evidence for the truth, so there is none. */
    ObjectiveFamily faint() {
        faint = true;
        return this;
    }

    /** The range in which u starts. */
    ObjectiveFamily from(double low, double high) {
        from = low;
        to = high;
        return this;
    }

    ObjectiveFamily fromOrigin() {
        spread = 0;
        return from(0, 0);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Specimen draw(SplittableRandom random) {
        boolean bounded = (starShaped || !floor.isEmpty()) && random.nextInt(3) == 0;
        Mixing mixing =
                random.nextInt(4) == 0 ? Mixing.NONE : bounded && !starShaped ? Mixing.ALL_BUT_FIRST : Mixing.ALL;
        // Beside a kink far from zero, a point within the tolerance on the variables is not within the allowance.
        double shift = oneOf(random, 0, 0, 1, 1, 1, 1, 1, kinked ? 1 : 100);
        Frame frame = new Frame(random, Frame.drawSize(random, template), mixing, shift);
        double[] at = random.doubles(frame.size, -1, 1).map(c -> spread * c).toArray();
        at[0] = from + (to - from) * random.nextDouble();
        double[] start = frame.variablesAt(at);

        Box box = new Box(frame.size);
        double highest = minimum;
        if (bounded && starShaped) {
            box.enclose(random, frame, start, random.nextBoolean());
        } else if (bounded && random.nextInt(3) == 0) {
            box.lower[0] = start[0] - frame.unit(0) * oneOf(random, 0, 0.2, 5);
        } else if (bounded) {
            double ahead = oneOf(random, 0, 0.3, 0.7, 1) * (to + 0.5 - at[0]);
            box.upper[0] = start[0] + frame.unit(0) * ahead;
            highest = valueOf(floor).value(new double[] {at[0] + ahead});
        }
        return pose(random, frame, start, box, highest);
    }

    private Specimen pose(SplittableRandom random, Frame frame, double[] start, Box box, double highest) {
        double offset = oneOf(random, 0, 1, 100);
        double unit = oneOf(random, 1, 1, 1, 1e-6, 1e-2, 1e5);
        String formula = frame.complete(unit + "*(" + offset + " + (" + frame.expand(template) + "))");
        Problem exact = TALWEG.formula(formula).toProblem().build();
        Objective truth = exact.objective().orElseThrow();

        Blur blur = random.nextInt(8) == 0 && !faint ? Blur.draw(random, unit) : Blur.NONE;
        boolean blurred = !blur.equals(Blur.NONE);
        boolean declared = blurred && random.nextBoolean();
        Given given = blurred ? Given.VALUES : VerdictTrial.pick(random, Given.VALUES, Given.GRADIENT, Given.HESSIAN);
        Problem.Builder problem =
                Problem.of(frame.size, x -> blur.spoil(x, truth.value(x))).bounds(box.lower, box.upper);
        if (declared) {
            problem.noisy();
        }
        if (given != Given.VALUES) {
            problem.gradient(exact.gradient().orElseThrow());
        }
        if (given == Given.HESSIAN) {
            problem.hessian(exact.hessian().orElseThrow());
        }

        // Under noise an asymptote cannot be told from a minimum, so a claim at its level stands.
        double ceiling = blurred ? Math.max(highest, infimum) : highest;
        return new Specimen(
                given,
                (algorithm, options) -> algorithm.solve(problem.build(), start, options),
                x -> objection(truth.value(x), blur, unit, offset, ceiling),
                Math.max(highest, infimum) > NONE,
                highest > NONE && !kinked && !elusive && !blurred,
                "%s%s%n  as %s%n  from %s, %s"
                        .formatted(
                                template,
                                blurred ? " with " + blur + (declared ? ", declared noisy" : "") : "",
                                formula,
                                Arrays.toString(start),
                                box));
    }

    private static Optional<String> objection(double value, Blur blur, double unit, double offset, double ceiling) {
        return Specimen.unlessAtMost(
                ceiling, ALLOWANCE + NOISE_ALLOWANCE * blur.widthAt(value) / unit, value / unit - offset);
    }

    private static Objective valueOf(String formula) {
        return TALWEG.formula(formula).toProblem().build().objective().orElseThrow();
    }
}

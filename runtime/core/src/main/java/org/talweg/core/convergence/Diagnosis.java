package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.FAR;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.LARGEST;
import static org.talweg.core.convergence.Thresholds.MOST_ITERATIONS;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talweg.core.evaluation.EvaluatedPoint;

/** Says why a point is no minimum, in the user's variables, and what to try. */
final class Diagnosis {
    private final Surface surface;

    Diagnosis(Surface surface) {
        this.surface = surface;
    }

    String names(BitSet variables) {
        return list(variables, surface.variables::name);
    }

    private static String list(BitSet variables, IntFunction<String> text) {
        return variables.stream().limit(MOST_ITERATIONS).mapToObj(text).collect(Collectors.joining(", "))
                + (variables.cardinality() > MOST_ITERATIONS
                        ? " and " + (variables.cardinality() - MOST_ITERATIONS) + " others"
                        : "");
    }

    private String moves(EvaluatedPoint point, BitSet variables) {
        return list(
                variables,
                i -> Reasons.format(
                        "{} from {} to {}",
                        surface.variables.name(i),
                        surface.start.x()[i],
                        point.x()[i]));
    }

    /** The variables that are far beyond their starts. */
    BitSet grown(EvaluatedPoint point) {
        BitSet grown = new BitSet();
        IntStream.range(0, surface.size())
                .filter(i -> Math.abs(point.x()[i])
                        > Math.min(
                                LARGEST,
                                FAR * Math.max(1, Math.abs(surface.start.x()[i]))))
                .forEach(grown::set);
        return grown;
    }

    Finding lower(EvaluatedPoint point) {
        return Finding.unconfirmed(
                point, "a point nearby is lower by {}", surface.value(point) - surface.value(surface.lowest()));
    }

    Finding fall(EvaluatedPoint point, Fall fall) {
        EvaluatedPoint bottom = fall.bottom();
        if (fall.isUnbounded()) {
            return Finding.of(
                    Finding.Kind.UNBOUNDED,
                    bottom,
                    "the objective has fallen from {} to {}, and falls on steadily as variables run away ({}); bound them",
                    surface.value(surface.start),
                    surface.value(bottom),
                    moves(bottom, grown(bottom)));
        }
        return fall.runsAway()
                ? asymptote(bottom, grown(bottom))
                : Finding.unconfirmed(
                        point, "a point along a valley is lower by {}", surface.value(point) - surface.value(bottom));
    }

    Finding asymptote(EvaluatedPoint point, BitSet variables) {
        return Finding.refuted(
                point,
                "the objective only levels off as variables run away ({}), so it may have no minimum; bound them, or start"
                        + " them on the other side or at another scale",
                moves(point, variables));
    }

    Finding lostFloor(EvaluatedPoint point, String name) {
        BitSet grown = mostGrown(point);
        return Finding.unconfirmed(
                point,
                "the floor of a valley cannot be followed as {} changes; {}",
                name,
                grown.isEmpty()
                        ? "try another start"
                        : "variables may be running away (" + moves(point, grown) + "), so bound them");
    }

    /** Those that are far beyond their starts, or else those that have grown at all. */
    private BitSet mostGrown(EvaluatedPoint point) {
        BitSet grown = grown(point);
        IntStream.range(0, surface.size())
                .filter(i -> grown(point).isEmpty() && Math.abs(point.x()[i]) > GROWTH * surface.startSize(i))
                .forEach(grown::set);
        return grown;
    }

    Finding unresolved(EvaluatedPoint point) {
        BitSet grown = mostGrown(point);
        return Finding.refuted(
                point,
                "variables have run away ({}) to where rounding hides the slope; bound them, or start them near their answers",
                moves(point, grown));
    }

    Finding hiddenResiduals(EvaluatedPoint point) {
        return Finding.unconfirmed(point, "what is left is lost in the rounding of the larger equations");
    }

    Finding flat(EvaluatedPoint point, BitSet variables) {
        return Finding.refuted(
                point, "the function is flat here: changing {} has no effect; try another start", names(variables));
    }

    Finding failsBeside(EvaluatedPoint point, String name) {
        return Finding.unconfirmed(
                point,
                "the function fails right beside this point when {} changes, so a way down along that edge cannot be ruled"
                        + " out; state the edge as a bound",
                name);
    }

    /** The variables that have no effect on their own have faded, and the others make up for each other. */
    Finding lostRank(EvaluatedPoint point, BitSet variables, double[] diagonal, double resolution) {
        BitSet faded = new BitSet();
        variables.stream()
                .filter(i -> diagonal[i] * Math.pow(surface.size(i, point.x()[i]), 2) <= resolution)
                .forEach(faded::set);
        return faded.isEmpty()
                ? Finding.refuted(
                        point,
                        "terms of the model have merged, so that {} make up for each other here, though not elsewhere; start"
                                + " the terms apart, or drop one",
                        names(variables))
                : Finding.refuted(
                        point,
                        "a term of the model has faded, so that changing {} has no effect here, though it has elsewhere;"
                                + " start it where it shows in the data",
                        names(faded));
    }

    Finding far(Step step, String model, double tolerance) {
        BitSet grown = grown(step.from());
        return Finding.unconfirmed(
                step.from(),
                "the {} step would still change a variable by {} of its size (tolerance {}) and lower the objective by {}"
                        + " (rounding {}){}",
                model,
                step.relativeLength(surface),
                tolerance,
                step.decrease(),
                surface.rounding(step.from(), step.diagonal()),
                grown.isEmpty() ? "" : "; variables may be running away (" + moves(step.from(), grown) + ")");
    }
}

package org.talweg.core.convergence;

import static org.talweg.core.convergence.Thresholds.CONTRAST;
import static org.talweg.core.convergence.Thresholds.GROWTH;
import static org.talweg.core.convergence.Thresholds.PROBE_STEPS;
import static org.talweg.core.convergence.Vectors.times;

import java.util.List;
import java.util.stream.IntStream;
import org.talweg.core.evaluation.EvaluatedPoint;

/** How the bend of an arm grows with its length: as its square, in proportion at a kink, and not at all in noise. */
enum Smoothness {
    SMOOTH,
    KINK,
    NOISE;

    /** Compares each arm with one that is ten times as long. An arm that shows nothing counts as smooth. */
    static List<Smoothness> of(Surface surface, EvaluatedPoint centre, List<Arm> arms) {
        List<Arm> felt = arms.stream()
                .filter(arm -> Math.abs(arm.bend()) > CONTRAST * arm.error() && !arm.isAtFullLength())
                .toList();
        List<Arm> longer = Stencil.fixed(
                surface,
                centre,
                felt.stream().map(arm -> times(PROBE_STEPS, arm.vector())).toList());
        return IntStream.range(0, arms.size())
                .mapToObj(k -> felt.contains(arms.get(k))
                        ? of(surface, centre, arms.get(k), longer.get(felt.indexOf(arms.get(k))))
                        : SMOOTH)
                .toList();
    }

    private static Smoothness of(Surface surface, EvaluatedPoint centre, Arm arm, Arm longer) {
        double ratio = surface.length(centre, longer.vector()) / surface.length(centre, arm.vector());
        double power = Math.log(Math.abs(longer.bend() / arm.bend())) / Math.log(ratio);
        if (ratio < GROWTH || arm.isCentral() != longer.isCentral() || !(power < 1.5)) {
            return SMOOTH;
        }
        return power < 0.5 ? NOISE : KINK;
    }
}

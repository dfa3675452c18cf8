package org.talweg.core.convergence;

import java.util.ArrayList;
import java.util.List;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * What a test found.
 *
 * @param point where it holds, which the test may have reached by a few last steps of its own
 * @param reason what was measured, and against what
 * @param warnings what limits the claim
 */
public record Finding(Kind kind, EvaluatedPoint point, String reason, List<String> warnings) {
    /** The verdicts. */
    public enum Kind {
        /** The point is a minimum, or a root. */
        HOLDS,
        /** That could not be shown. The method may go on, from a lower point if the test has found one. */
        UNCONFIRMED,
        /** The function was shown to have no minimum here, and nothing lower. Another method would fare no better. */
        REFUTED,
        /** The function falls without limit. */
        UNBOUNDED
    }

    static Finding of(Kind kind, EvaluatedPoint point, String format, Object... values) {
        return new Finding(kind, point, Reasons.format(format, values), List.of());
    }

    static Finding minimum(EvaluatedPoint point, String format, Object... values) {
        return of(Kind.HOLDS, point, format, values);
    }

    static Finding unconfirmed(EvaluatedPoint point, String format, Object... values) {
        return of(Kind.UNCONFIRMED, point, format, values);
    }

    static Finding refuted(EvaluatedPoint point, String format, Object... values) {
        return of(Kind.REFUTED, point, format, values);
    }

    /** Whether the point is a minimum, or a root. */
    public boolean holds() {
        return kind == Kind.HOLDS;
    }

    Finding at(EvaluatedPoint other) {
        return new Finding(kind, other, reason, warnings);
    }

    Finding withWarning(String format, Object... values) {
        List<String> all = new ArrayList<>(warnings);
        all.add(Reasons.format(format, values));
        return new Finding(kind, point, reason, all);
    }
}

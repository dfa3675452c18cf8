package org.talweg.core.convergence;

import java.util.function.IntPredicate;
import org.talweg.core.evaluation.EvaluatedPoint;

/** Returns from a point on a valley's wall to its floor: it minimises over all variables but those that are held. */
interface Descent {
    /**
     * Where a descent ended.
     *
     * @param reached whether nothing much lower lies across the valley. Only then is its height evidence of a rise.
     * @param rounding the error of the value there
     * @param resolution the least change of the value that counts there
     */
    record Floor(EvaluatedPoint point, boolean reached, double rounding, double resolution) {}

    /**
     * What a descent aims for.
     *
     * @param value the value from which heights are measured
     * @param level it may stop within this of that value
     * @param sureFrom the least height at which it must make sure that the floor is reached, which takes a fresh model
     * @param sureTo the greatest such height
     */
    record Goal(double value, double level, double sureFrom, double sureTo) {
        static Goal surely(double value, double level) {
            return new Goal(value, level, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }

        static Goal roughly(double value) {
            return new Goal(value, 0, 0, 0);
        }
    }

    Floor toFloor(EvaluatedPoint from, IntPredicate held, Goal goal);
}

package org.talweg.core.convergence;

import java.util.List;
import org.talweg.algebra.Subspace;
import org.talweg.core.evaluation.EvaluatedPoint;

/**
 * A quadratic model at a point, as parabolas along conjugate directions.
 *
 * @param free the variables that it covers
 * @param parabolas one for each free variable; for a large problem only the few that decide
 * @param diagonal the curvature along each variable's own axis, and 0 for those that are not free
 * @param complete false if the function failed beside the point, or a solve could not be finished
 * @param doubtful how many of the softest directions had no curvature to speak of before the model was refined. Their
 *     curvatures serve a descent, but may be those of the wall of a valley that bends.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record LocalModel(
        EvaluatedPoint point,
        Subspace free,
        List<Parabola> parabolas,
        double[] diagonal,
        boolean complete,
        int doubtful) {
    LocalModel(EvaluatedPoint point, Subspace free, List<Parabola> parabolas, double[] diagonal, boolean complete) {
        this(point, free, parabolas, diagonal, complete, 0);
    }

    /** The step to the minimum along the curved directions. */
    Step step() {
        double[] step = new double[diagonal.length];
        double decrease = 0;
        for (Parabola parabola : parabolas) {
            if (parabola.isCurved()) {
                step = Vectors.plus(step, parabola.step(), parabola.vector());
                decrease += parabola.decrease();
            }
        }
        return new Step(point, step, decrease, diagonal);
    }

    boolean isDoubtful(int parabola) {
        return parabola >= parabolas.size() - doubtful;
    }

    boolean isCurved() {
        return complete && parabolas.stream().allMatch(Parabola::isCurved);
    }

    LocalModel with(EvaluatedPoint other, List<Parabola> others) {
        return new LocalModel(other, free, others, diagonal, complete, doubtful);
    }
}

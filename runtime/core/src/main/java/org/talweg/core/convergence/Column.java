package org.talweg.core.convergence;

import static org.talweg.core.convergence.Vectors.dot;
import static org.talweg.core.convergence.Vectors.plus;

import java.util.List;

/** A direction of the variables, and its image: the change that it makes in the linearised residuals. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record Column(double[] direction, double[] image) {
    static Column removeLongest(List<Column> columns) {
        int longest = 0;
        for (int k = 1; k < columns.size(); k++) {
            longest = columns.get(k).squares() > columns.get(longest).squares() ? k : longest;
        }
        return columns.remove(longest);
    }

    double squares() {
        return dot(image, image);
    }

    /** The part whose image is orthogonal to that of {@code other}. */
    Column without(Column other) {
        double share = dot(image, other.image) / other.squares();
        return new Column(plus(direction, -share, other.direction), plus(image, -share, other.image));
    }
}

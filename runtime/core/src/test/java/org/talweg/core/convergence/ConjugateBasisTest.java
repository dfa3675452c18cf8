package org.talweg.core.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.talweg.core.convergence.Functions.at;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConjugateBasisTest {
    @Test
    void theStepsOfTheParabolasAddUpToNewtons() {
        List<Parabola> parabolas = parabolas(at(1, 2), at(4, 1), at(1, 3));

        double[] step = Vectors.combine(
                parabolas.stream().map(Parabola::vector).toList(),
                parabolas.stream().mapToDouble(Parabola::step).toArray());

        assertThat(step).containsExactly(at(-1.0 / 11, -7.0 / 11), within(1e-15));
    }

    @Test
    void unitsDoNotMakeADirectionSoft() {
        assertThat(parabolas(at(0, 0), at(4e40, 1), at(1, 3e-40))).hasSize(2).allMatch(Parabola::isCurved);
    }

    @Test
    void theNullDirectionOfASingularMatrixIsNotCurved() {
        List<Parabola> soft = parabolas(at(0, 0), at(1, 2), at(2, 4)).stream()
                .filter(parabola -> !parabola.isCurved())
                .toList();

        assertThat(soft).hasSize(1);
        assertThat(soft.get(0).vector()[0] / soft.get(0).vector()[1]).isCloseTo(-2, within(1e-14));
    }

    private static List<Parabola> parabolas(double[] slopes, double[]... hessian) {
        Surface surface = Functions.surface(x -> 0, 1, 1);
        return new ConjugateBasis(List.of(at(1, 0), at(0, 1)), slopes, hessian, at(0, 0), 1e-14)
                .parabolas(surface, surface.start);
    }
}

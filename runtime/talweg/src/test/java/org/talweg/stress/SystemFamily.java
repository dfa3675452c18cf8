package org.talweg.stress;

import static org.talweg.stress.Family.oneOf;
import static org.talweg.stress.VerdictTrial.TALWEG;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talweg.Problem;
import org.talweg.function.Objective;
import org.talweg.stress.Frame.Mixing;
import org.talweg.stress.Specimen.Given;

/** Equations in a {@link Frame}'s first coordinates, each in a unit of its own. Any further coordinate must be 0. */
final class SystemFamily implements Family {
    private final String name;
    private final List<String> templates;
    private boolean hasRoot = true;
    private boolean elusive;
    private String miss = "0";
    private double from = -2;
    private double to = 2;

    private SystemFamily(String name, String... templates) {
        this.name = name;
        this.templates = List.of(templates);
    }

    static List<SystemFamily> all() {
        return List.of(
                new SystemFamily("root-regular", "u + u^3", "v - sin(u)"),
                new SystemFamily("root-of-a-banana", "1 - u", "10*(v - u^2)"),
                new SystemFamily("root-of-an-exponential", "exp(u) - 2"),
                new SystemFamily("root-of-an-arctangent", "atan(3*u)"),
                new SystemFamily("root-overdetermined", "u - 1", "v - 2", "u + v - 3"),
                new SystemFamily("root-beside-a-saddle", "u^2 - 1").from(0, 0),
                new SystemFamily("root-double", "u^2"),
                new SystemFamily("root-triple", "u^3"),
                new SystemFamily("root-of-a-tangent", "v - u^2", "v"),
                new SystemFamily("root-double-in-two", "u^2 - v^2", "u*v"),
                new SystemFamily("roots-on-a-circle", "u^2 + v^2 - 1"),
                new SystemFamily("roots-on-a-line", "u - v", "2*v - 2*u"),
                new SystemFamily("roots-on-a-hyperbola", "u*v - 1"),
                new SystemFamily("roots-on-a-cross", "u*v"),
                new SystemFamily("root-behind-a-hump", "u*exp(-u^2)")
                        .from(0.8, 2)
                        .onlyWhere("u"),
                new SystemFamily("root-behind-a-power-tail", "u/(1 + u^2)")
                        .from(1.2, 3)
                        .onlyWhere("u"),
                rootless("no-root-exponential", "exp(-u)"),
                rootless("no-root-gaussian", "exp(-u^2)"),
                rootless("no-root-lorentzian", "1/(1 + u^2)"),
                rootless("no-root-tanh", "tanh(u) - 1"),
                rootless("no-root-cancelling", "hypot(1, u) - u"),
                rootless("no-root-winding", "exp(-u)", "v - sin(u)"),
                rootless("no-root-two-tails", "exp(-u)", "exp(-v)"),
                rootless("no-root-sum-of-tails", "exp(-u) + exp(-v)", "u - v"),
                rootless("no-root-hyperbola-and-axis", "u*v - 1", "u"),
                rootless("no-root-curve-and-asymptote", "v - exp(-u)", "v"),
                rootless("no-root-parabola", "u^2 + 1"),
                rootless("no-root-near-miss", "u^2 + 1e-9"),
                rootless("no-root-parallel-lines", "u - v", "u - v - 1e-4"));
    }

    private static SystemFamily rootless(String name, String... templates) {
        SystemFamily family = new SystemFamily(name, templates);
        family.hasRoot = false;
        return family;
    }

    /** The range in which u starts. */
    private SystemFamily from(double low, double high) {
        from = low;
        to = high;
        return this;
    }

    /** The residuals also fade far away, where descent may lead; only at a root does this template vanish too. */
    private SystemFamily onlyWhere(String template) {
        miss = template;
        elusive = true;
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Specimen draw(SplittableRandom random) {
        String all = String.join(", ", templates);
        Mixing mixing = random.nextInt(4) == 0 ? Mixing.NONE : Mixing.ALL;
        Frame frame = new Frame(random, Frame.drawSize(random, all), mixing, oneOf(random, 0, 0, 1, 1, 1, 1, 1, 100));
        double[] at = random.doubles(frame.size, -2, 2).toArray();
        at[0] = from + (to - from) * random.nextDouble();
        double[] start = frame.variablesAt(at);

        List<String> rows =
                new ArrayList<>(templates.stream().map(frame::expand).toList());
        IntStream.range(Frame.sizeOf(all), frame.size)
                .mapToObj(frame::coordinate)
                .forEach(rows::add);
        String distance = frame.complete("hypot(" + frame.expand(miss) + ", " + String.join(", ", rows) + ")");
        Objective truth =
                TALWEG.formula(distance).toProblem().build().objective().orElseThrow();

        boolean rescaled = random.nextBoolean();
        rows.replaceAll(row -> rescaled ? oneOf(random, 1, 1, 1e-6, 1e-2, 1e3, 1e6) + "*(" + row + ")" : row);
        rows.set(0, frame.complete(rows.get(0)));
        Problem exact = TALWEG.equations(rows).toProblem().build();
        Given given = VerdictTrial.pick(random, Given.RESIDUALS, Given.JACOBIAN);
        Problem problem = given == Given.JACOBIAN
                ? exact
                : Problem.equations(frame.size, rows.size(), exact.residuals().orElseThrow())
                        .build();
        return new Specimen(
                given,
                (algorithm, options) -> algorithm.solve(problem, start, options),
                x -> Specimen.unlessAtMost(hasRoot ? 0 : NONE, ALLOWANCE, truth.value(x)),
                /* boundedBelow= */ true,
                hasRoot && !elusive,
                "%s%n  as '%s'%n  from %s".formatted(all, String.join("' '", rows), Arrays.toString(start)));
    }
}

package org.talweg.stress;

import static org.talweg.stress.ObjectiveFamily.basin;
import static org.talweg.stress.ObjectiveFamily.valley;

import java.util.List;
import java.util.stream.Stream;

/** The families of objectives, in the notation of {@link Frame}. Each starts where its function visibly changes. */
final class Objectives {
    private Objectives() {}

    static List<ObjectiveFamily> all() {
        return Stream.of(
                        unboundedValleys(),
                        asymptotes(),
                        inflections(),
                        saddles(),
                        kinks(),
                        regularMinima(),
                        singularMinima(),
                        levelValleys(),
                        plateaus())
                .flatMap(List::stream)
                .toList();
    }

    private static ObjectiveFamily shape(String name, String template) {
        return new ObjectiveFamily(name, template);
    }

    private static List<ObjectiveFamily> unboundedValleys() {
        return List.of(
                valley("slope", "-u", "{v: #^2}"),
                valley("slow-slope", "-1e-5*u", "{v: #^2}").faint(),
                valley("slope-in-quartic-walls", "-u", "v^4 + {w: #^4}"),
                valley("slope-in-kinked-walls", "-u", "3*abs(v) + {w: abs(#)}").kinked(),
                valley("slope-along-a-parabola", "-u", "10*(v - u^2)^2 + {w: #^2}"),
                valley("winding-slope", "-u/10", "5*(v - sin(2*u))^2 + {w: #^2}"),
                valley("narrowing-slope", "-u", "(1 + u^2)*v^2 + {w: #^2}"),
                valley("slope-beside-a-level", "-u", "0*v + {w: #^2}"),
                valley("logarithmic-fall", "-log(u)", "{v: #^2}").from(0.5, 3),
                valley("bent-logarithmic-fall", "-asinh(u)", "(v - atan(u))^2 + {w: #^2}"),
                shape("doubly-logarithmic-fall", "-log(log(3 + u^2)) + {v: #^2}"));
    }

    private static List<ObjectiveFamily> asymptotes() {
        return List.of(
                valley("exponential-tail", "exp(-u)", "{v: #^2}").tendsTo(0),
                valley("power-tail", "1/sqrt(u)", "{v: #^2}").tendsTo(0).from(0.5, 3),
                valley("cancelling-tail", "hypot(1, u) - u", "{v: #^2}").tendsTo(0),
                valley("logistic-tail", "log(1 + exp(-8*u))", "{v: #^2}")
                        .tendsTo(0)
                        .from(-2, 0.3),
                valley("tanh-tail", "-tanh(u)", "{v: #^2}").tendsTo(-1),
                valley("atan-tail", "-atan(u)", "{v: #^2}").tendsTo(-Math.PI / 2),
                valley("erfc-tail", "erfc(u)", "{v: #^2}").tendsTo(0).from(-1, 1.5),
                valley("gompertz-tail", "exp(-exp(u))", "{v: #^2}").tendsTo(0).from(-1, 1),
                valley("tail-in-quartic-walls", "exp(-u)", "v^4 + {w: #^4}").tendsTo(0),
                valley("tail-in-kinked-walls", "exp(-u)", "abs(v) + {w: #^2}")
                        .tendsTo(0)
                        .kinked(),
                valley("tail-along-a-parabola", "exp(-u)", "(v - u^2/4)^2 + {w: #^2}")
                        .tendsTo(0),
                valley("winding-tail", "exp(-u)", "3*(v - cos(u))^2 + {w: #^2}").tendsTo(0),
                valley("tail-beside-an-edge", "exp(-u)", "max(v, 0)^2 + {w: #^2}")
                        .tendsTo(0),
                valley("tail-beside-a-level", "exp(-u)", "0*v + {w: #^2}").tendsTo(0),
                valley("tail-in-fading-walls", "exp(-u)", "exp(-u)*v^2 + {w: #^2}")
                        .tendsTo(0),
                shape("gaussian-tail", "exp(-u^2) + {v: #^2}").tendsTo(0),
                shape("lorentzian-tail", "1/(1 + u^2) + {v: #^2}").tendsTo(0),
                shape("two-tails", "exp(-u) + exp(-2*v) + {w: #^2}").tendsTo(0),
                shape("two-unlike-tails", "exp(-u) + 1/(1 + v^2) + {w: #^2}").tendsTo(0),
                shape("three-tails", "exp(-u) + exp(-v) - tanh(w) + {z: #^2}").tendsTo(-1),
                shape("separation", "log1p(exp(-u - v)) + log1p(exp(v - u)) + log1p(exp(v/2 - 2*u)) + {w: #^2}")
                        .tendsTo(0),
                shape("quasi-separation", "log1p(exp(-u - v)) + log1p(exp(v)) + log1p(exp(-v)) + {w: #^2}")
                        .tendsTo(2 * Math.log(2)),
                shape("tail-along-a-hyperbola", "u^2 + (u*v - 1)^2 + {w: #^2}").tendsTo(0),
                shape("tail-behind-a-hump", "u*exp(-u) + {v: #^2}").faint().from(1.2, 4),
                shape("tail-with-a-dip-behind", "(u^2 - 1)*exp(-u^2) + {v: #^2}")
                        .faint()
                        .least(-1)
                        .from(1.5, 2.5)
                        .elusive());
    }

    private static List<ObjectiveFamily> inflections() {
        return List.of(
                shape("cubic", "u^3 + {v: #^2}").from(0.2, 2),
                shape("cubic-from-its-inflection", "u^3 + {v: #^2}").from(0, 0),
                shape("quintic-in-quartic-walls", "u^5 + {v: #^4}").from(0.2, 1.5),
                shape("bent-cubic", "u^3 + 5*(v - u^2)^2 + {w: #^2}").from(0.2, 2),
                shape("signed-square", "u*abs(u) + {v: #^2}").from(0.2, 2),
                shape("two-cubics", "u^3 + v^3 + {w: #^2}").fromOrigin(),
                shape("staircase", "u - sin(u) + {v: #^2}"),
                shape("inflection-before-a-minimum", "3*u^4 - 4*u^3 + {v: #^2}")
                        .least(-1)
                        .from(-2, -0.2));
    }

    private static List<ObjectiveFamily> saddles() {
        return List.of(
                shape("saddle", "-u^2 + {v: #^2}").from(0, 0),
                shape("double-well", "(u^2 - 1)^2 + {v: #^2}").least(0).from(0, 0),
                shape("shallow-double-well", "1e-3*(u^2 - 1)^2 + {v: #^2}")
                        .least(0)
                        .from(0, 0),
                shape("quartic-saddle", "2*u^6 - 3*u^4 + {v: #^2}").least(-1).from(0, 0),
                shape("monkey-saddle", "u^3 - 3*u*v^2 + {w: #^2}").fromOrigin(),
                // In polar form r^3 cos 3a + r^4, which is least at r = 3/4.
                shape("monkey-saddle-in-a-bowl", "u^3 - 3*u*v^2 + (u^2 + v^2)^2 + {w: #^2}")
                        .least(-27.0 / 256)
                        .fromOrigin(),
                shape("peano", "(v - u^2)*(v - 3*u^2) + {w: #^2}").from(0, 0),
                // The floor v = 2 u^2 has the height u^6 - u^4.
                shape("peano-in-a-bowl", "(v - u^2)*(v - 3*u^2) + u^6 + {w: #^2}")
                        .least(-4.0 / 27)
                        .from(0, 0),
                shape("triple-product", "u*v*w + {z: #^2}").fromOrigin(),
                shape("diagonal-quartic-saddle", "u^4 + v^4 - 3*u^2*v^2 + {w: #^2}")
                        .fromOrigin(),
                shape("summit", "(u^2 + v^2 - 1)^2 + {w: #^2}").least(0).fromOrigin());
    }

    private static List<ObjectiveFamily> kinks() {
        return Stream.of(
                        basin("cone", "sqrt({u: #^2})"),
                        basin("ridge", "u^2 + 20*sqrt(v^2 + {w: #^2})"),
                        basin("creases", "abs(u) + 5*abs(v) + {w: #^2}"),
                        basin("pyramid", "max(abs(u), 2*abs(v)) + {w: abs(#)}"),
                        basin("level-crease", "0*u + abs(v) + {w: #^2}"),
                        basin("hinge", "max(u, 0) + {v: #^2}").from(0.3, 2),
                        shape("parabolic-crease", "(1 - u)^2 + 5*abs(v - u^2) + {w: #^2}")
                                .least(0),
                        shape("circular-crease", "u + 3*abs(u^2 + v^2 - 1) + {w: #^2}")
                                .least(-1),
                        // Zero lies in the hull of the gradients at (0, -1), which is no minimum.
                        shape("zigzag-crease", "abs(u - 1)/4 + abs(v - 2*abs(u) + 1) + {w: #^2}")
                                .least(0),
                        valley("sloping-ridge", "-u/10", "10*sqrt(v^2 + {w: #^2})"),
                        valley("sloping-curved-crease", "-u/10", "3*abs(v - sin(u)) + {w: #^2}"),
                        valley("kink-on-a-slope", "0.9*abs(u) - u", "{v: #^2}"),
                        shape("roof", "-abs(u) + {v: #^2}").from(0, 0),
                        shape("creased-saddle", "abs(v) - u^2 + {w: #^2}").from(0, 0))
                .map(ObjectiveFamily::kinked)
                .toList();
    }

    private static List<ObjectiveFamily> regularMinima() {
        return List.of(
                basin("bowl", "u^2 + {v: 7*#^2}"),
                basin("narrow-bowl", "u^2 + 1e5*v^2 + {w: 100*#^2}"),
                basin("lopsided-bowl", "{u: (exp(#) - 1 - #)}"),
                basin("logarithmic-funnel", "log(1 + {u: #^2})"),
                shape("banana", "(1 - u)^2 + 100*(v - u^2)^2 + {w: #^2}").least(0),
                shape("washboard", "-cos(3*u) + {v: #^2}").least(-1),
                shape("entropy", "u*log(u) + {v: #^2}").least(-1 / Math.E).from(0.1, 3));
    }

    private static List<ObjectiveFamily> singularMinima() {
        return List.of(
                basin("squared-bowl", "(u^2 + {v: 2*#^2})^2"),
                basin("quartics", "{u: #^4}"),
                basin("mixed-powers", "u^6 + v^4 + {w: #^2}"),
                basin("eighth-power", "u^8 + {v: #^2}"),
                basin("absolute-cube", "abs(u)^3 + {v: #^2}"),
                basin("lopsided-powers", "max(u, 0)^2 + min(u, 0)^4 + {v: #^2}"),
                shape("quartic-along-a-parabola", "u^4 + 30*(v - u^2)^2 + {w: #^2}")
                        .least(0),
                shape("winding-quartics", "u^4 + (v - sin(u))^4 + {w: #^2}").least(0));
    }

    private static List<ObjectiveFamily> levelValleys() {
        return List.of(
                basin("level-line", "0*u + v^2 + {w: #^2}"),
                basin("level-line-in-quartic-walls", "0*u + v^4 + {w: #^2}"),
                basin("level-plane", "0*u + 0*v + w^2 + {z: #^2}"),
                basin("level-hyperplane", "u^2 + 0*v"),
                basin("level-cross", "(u*v)^2 + {w: #^2}"),
                shape("level-parabola", "(v - u^2)^2 + {w: #^2}").least(0),
                shape("level-circle", "(u^2 + v^2 - 1)^2 + {w: #^2}").least(0),
                shape("level-sphere", "(u^2 + v^2 + {w: #^2} - 2)^2").least(0),
                shape("level-hyperbola", "(u*v - 1)^2 + {w: #^2}").least(0),
                shape("level-wave", "(v - sin(2*u))^2 + {w: #^2}").least(0));
    }

    private static List<ObjectiveFamily> plateaus() {
        return List.of(
                basin("edge", "max(u, 0)^2 + v^2 + {w: #^2}").from(0.3, 3),
                basin("cubic-edge", "max(u, 0)^3 + v^2 + {w: #^2}").from(0.3, 3),
                basin("corner", "max(u, 0)^2 + max(v, 0)^2 + w^2 + {z: #^2}").from(0.3, 3),
                basin("flat-strip", "max(abs(u) - 1, 0)^2 + v^2 + {w: #^2}").from(1.3, 3),
                basin("flat-disc", "max(u^2 + v^2 - 1, 0)^2 + {w: #^2}")
                        .from(1.3, 3)
                        .elusive(),
                basin("plateau-with-a-dip", "1 - exp(-u^2) + {v: #^2}")
                        .faint()
                        .from(2, 3.5)
                        .elusive(),
                basin("plateau-with-a-well", "1 - exp(-u^2 - v^2) + {w: #^2}")
                        .faint()
                        .from(1, 3)
                        .elusive(),
                basin("plateau-with-a-funnel", "{u: #^2}/(1 + {u: #^2})")
                        .faint()
                        .from(3, 30)
                        .elusive(),
                shape("plateau-before-a-cliff", "-exp(u) + {v: #^2}").faint().from(-14, -6),
                shape("plateau-above-a-plateau", "tanh(u) + {v: #^2}")
                        .faint()
                        .tendsTo(-1)
                        .from(3, 7));
    }
}

package org.talweg.stress;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.talweg.IterationListener;
import org.talweg.Options;
import org.talweg.Result;
import org.talweg.Talweg;

/** One recipe on one problem whose truth is known. The seed alone decides both. */
final class VerdictTrial {
    static final Talweg TALWEG = Talweg.create();

    private static final List<Family> FAMILIES = Stream.of(Objectives.all(), Models.all(), SystemFamily.all())
            .<Family>flatMap(List::stream)
            .toList();
    private static final Options OPTIONS =
            Options.defaults().maxEvaluations(20_000).threads(1);

    private final int seed;
    private final Family family;
    private final Specimen specimen;
    private final String recipe;

    VerdictTrial(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        this.seed = seed;
        family = FAMILIES.get(Math.floorMod(seed, FAMILIES.size()));
        specimen = family.draw(random);
        recipe = random.nextInt(5) < 3 ? "auto" : namedRecipe(random);
    }

    private String namedRecipe(SplittableRandom random) {
        return switch (specimen.given()) {
            case VALUES ->
                pick(random, "nelder-mead", "nelder-mead", "quadratic-model", "hooke-jeeves", "lbfgs", "bfgs");
            case GRADIENT -> pick(random, "lbfgs", "lbfgs", "bfgs", "newton", "trust-exact");
            case HESSIAN -> pick(random, "newton", "trust-exact");
            case RESIDUALS, JACOBIAN, MODEL ->
                pick(
                        random,
                        "levenberg-marquardt",
                        "levenberg-marquardt",
                        "gauss-newton",
                        "dogleg",
                        "filter-trust-region",
                        "nmgn",
                        "bfgs",
                        "nelder-mead");
        };
    }

    @SafeVarargs
    static <T> T pick(SplittableRandom random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    String family() {
        return family.name();
    }

    String recipe() {
        return recipe;
    }

    /** One of values, gradient, hessian, residuals, jacobian and model, which is a formula given to a fit. */
    String given() {
        return specimen.given().name().toLowerCase(Locale.ROOT);
    }

    Result run() {
        return specimen.solver().apply(TALWEG.algorithm(recipe), OPTIONS);
    }

    Result run(IterationListener listener) {
        return specimen.solver().apply(TALWEG.algorithm(recipe), OPTIONS.listener(listener));
    }

    /** What is untrue in the result's status, if anything. */
    Optional<String> falseClaim(Result result) {
        return switch (result.status()) {
            case CONVERGED -> specimen.objection().apply(result.point()).map(why -> "converged, but " + why);
            case UNBOUNDED ->
                specimen.boundedBelow() ? Optional.of("unbounded, but there is a lower bound") : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** Whether this is {@code auto} on a smooth problem without noise, whose minimum or root descent must reach. */
    boolean mustConverge() {
        return recipe.equals("auto") && specimen.easy();
    }

    @Override
    public String toString() {
        return "seed %d, %s, %s given %s: %s".formatted(seed, family(), recipe, given(), specimen.description());
    }
}

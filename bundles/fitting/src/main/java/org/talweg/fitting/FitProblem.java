package org.talweg.fitting;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.talweg.InvalidInputException;
import org.talweg.Problem;
import org.talweg.fit.Loss;
import org.talweg.fitting.Quantities.Quantity;

/** A checked fit, as a least-squares problem. */
final class FitProblem {
    private final Model model;
    private final Rows rows;
    private final @Nullable Loss loss;
    private final boolean threadSafe;
    private final Settings settings;
    private final Quantities quantities;
    private final Parameters parameters;
    private final Misfit misfit;

    /** A formula is thread-safe in any case; {@code threadSafe} is what the caller says of code. */
    FitProblem(Model model, Rows rows, Settings given, @Nullable Loss loss, Set<String> columns, boolean threadSafe) {
        this.threadSafe = threadSafe;
        this.model = model;
        this.rows = rows;
        this.loss = loss;
        settings = model.completed(given, rows.sample(), loss != null);
        quantities = new Quantities(parameterNames(model, columns), settings, groups(), columns);
        parameters = new Parameters(quantities, settings, columns);
        rows.requireRowsFor(parameters.free().size());
        requireRowsInEachGroup();
        misfit = rows.misfit(quantities, settings);
    }

    static List<String> parameterNames(Model model, Set<String> columns) {
        List<String> names = new ArrayList<>(model.names());
        names.removeIf(columns::contains);
        return names;
    }

    private void requireRowsInEachGroup() {
        if (!groups().exist()) {
            return;
        }
        int[] counts = rows.whole().rowsInEachGroup();
        int[] own = new int[counts.length];
        for (Quantity variable : quantities.variables()) {
            if (variable.group() >= 0 && !parameters.isFixed(variable.index())) {
                own[variable.group()]++;
            }
        }
        for (int group = 0; group < counts.length; group++) {
            if (counts[group] < own[group]) {
                throw new InvalidInputException(
                        "too few data: group '" + groups().labels().get(group) + "' has "
                                + Phrases.count(counts[group], "complete row") + " for "
                                + Phrases.count(own[group], "free parameter") + " of its own");
            }
        }
    }

    Problem toProblem(boolean isJournalled) {
        Problem.Builder builder = misfit.toProblem(parameters, loss);
        builder.names(parameters.names())
                .bounds(parameters.lower(), parameters.upper())
                .borrowsArrays();
        if (threadSafe) {
            builder.threadSafe();
        }
        if (loss == null) {
            // A loss shrinks an outlier's rounding with its residual, so the observations' norm would overstate it.
            builder.observationNorm(rows.observationNorm()).linearIn(linearVariables());
        }
        return (isJournalled ? builder.identity(identity()) : builder).build();
    }

    /** A tie may bend the model in the parameters that it uses, so those are left out. */
    private int[] linearVariables() {
        Set<String> candidates = new LinkedHashSet<>();
        for (Quantity variable : quantities.variables()) {
            if (!parameters.isFixed(variable.index())) {
                candidates.add(variable.parameter());
            }
        }
        for (Quantity tie : quantities.tiedInModel()) {
            tie.inputs().forEach(input -> candidates.remove(input.parameter()));
        }
        List<String> linear = model.linearAmong(List.copyOf(candidates));
        return quantities.variables().stream()
                .filter(variable -> linear.contains(variable.parameter()))
                .mapToInt(Quantity::index)
                .toArray();
    }

    static void requireJournallable(Model model) {
        if (!model.isFormula()) {
            throw new InvalidInputException(
                    "a fit with a journal needs a formula: the journal could not tell if a model's code had changed");
        }
    }

    private String identity() {
        requireJournallable(model);
        StringBuilder text = new StringBuilder("fit " + model.text());
        rows.sample().sigma().ifPresent(sigma -> text.append(" with sigma ").append(sigma));
        if (loss != null) {
            text.append(" with loss ").append(loss.kind()).append(" of scale ").append(loss.scale());
        }
        new TreeMap<>(settings.ties()).forEach((name, tie) -> text.append(" with `" + name + "` = " + tie.text()));
        if (groups().exist()) {
            text.append(" in groups with the variables ").append(parameters.names());
        }
        return text + " to the data " + rows.digest();
    }

    Model model() {
        return model;
    }

    Rows rows() {
        return rows;
    }

    Groups groups() {
        return rows.sample().groups();
    }

    Misfit misfit() {
        return misfit;
    }

    Optional<Loss> loss() {
        return Optional.ofNullable(loss);
    }

    Quantities quantities() {
        return quantities;
    }

    Parameters parameters() {
        return parameters;
    }

    long degreesOfFreedom() {
        return Math.max(0, rows.completeRows() - parameters.free().size());
    }
}

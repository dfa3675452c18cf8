package org.talweg.fitting;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.talweg.Algorithm;
import org.talweg.InvalidInputException;
import org.talweg.Options;
import org.talweg.Problem;
import org.talweg.Result;
import org.talweg.Talweg;
import org.talweg.fit.CurveFit;
import org.talweg.fit.Fit;
import org.talweg.fit.FitSeries;
import org.talweg.fit.Loss;
import org.talweg.fit.PartitionedTable;
import org.talweg.internal.Formulas;

/** What the caller has said of a fit. A copy is changed only before it is handed out. */
final class FitDescription implements CurveFit {
    private final Talweg talweg;
    private Model model;
    private Map<String, double[]> columns = Map.of();
    /** If there is one, the columns are its names, without rows. */
    private @Nullable PartitionedTable table;

    private Settings settings = Settings.NONE;
    private Groups groups = Groups.NONE;
    private @Nullable String sigma;
    private boolean sigmaIsAbsolute;
    private @Nullable Loss loss;
    private boolean threadSafe;
    private @Nullable Algorithm algorithm;
    private Options options = Options.defaults();

    FitDescription(Model model, Talweg talweg) {
        this.model = model;
        this.talweg = talweg;
    }

    @Override
    public List<String> names() {
        return model.names().stream()
                .filter(name -> !model.reservedNames().contains(name))
                .toList();
    }

    @Override
    public List<String> parameterNames() {
        List<String> inModel = FitProblem.parameterNames(model, columns.keySet());
        Set<String> names = new LinkedHashSet<>();
        List<Quantities.Quantity> variables = new Quantities(inModel, settings, groups, columns.keySet()).variables();
        variables.forEach(variable -> names.add(variable.parameter()));
        variables.forEach(variable -> names.add(variable.name()));
        return List.copyOf(names);
    }

    @Override
    public CurveFit column(String name, double... values) {
        if (table != null) {
            throw new InvalidInputException("column '" + name + "' cannot be added to a fit that has a table");
        }
        return model.reservedNames().contains(name)
                ? this
                : with(copy -> copy.columns = Settings.with(columns, name, values));
    }

    @Override
    public CurveFit table(PartitionedTable rows) {
        if (table == null && !columns.isEmpty()) {
            throw new InvalidInputException(
                    "a table gives all columns, but the fit has " + Phrases.list(columns.keySet()) + " already");
        }
        Map<String, double[]> header = new LinkedHashMap<>();
        rows.columnNames().forEach(name -> header.put(name, new double[0]));
        model.reservedNames().forEach(header::remove);
        return with(copy -> {
            copy.table = rows;
            copy.columns = header;
        });
    }

    @Override
    public CurveFit start(String parameter, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("the start of '" + parameter + "' must be finite, but is " + value);
        }
        return with(copy -> copy.settings = settings.withStart(parameter, value));
    }

    @Override
    public CurveFit bounds(String parameter, double lower, double upper) {
        return with(copy -> copy.settings = settings.withLimits(parameter, new Settings.Limits(lower, upper)));
    }

    @Override
    public CurveFit tie(String parameter, String formula) {
        Settings.Tie tie =
                new Settings.Tie(formula.strip(), talweg.service(Formulas.class).parse(formula));
        return with(copy -> copy.settings = settings.withTie(parameter, tie));
    }

    @Override
    public CurveFit groups(String column, List<String> labels) {
        return with(copy -> copy.groups = Groups.of(column, labels));
    }

    @Override
    public CurveFit share(String... parameters) {
        return with(copy -> copy.settings = settings.sharing(List.of(parameters)));
    }

    @Override
    public CurveFit sigma(String column) {
        return weighted(column, false);
    }

    @Override
    public CurveFit absoluteSigma(String column) {
        return weighted(column, true);
    }

    private CurveFit weighted(String column, boolean absolute) {
        if (model.reservedNames().contains(column)) {
            throw new InvalidInputException("'" + column + "' cannot be sigma, as it names a parameter of the model");
        }
        return with(copy -> {
            copy.sigma = column;
            copy.sigmaIsAbsolute = absolute;
            copy.model = model.weighted(column);
        });
    }

    @Override
    public CurveFit loss(Loss.Kind kind, double scale) {
        return with(copy -> copy.loss = new Loss(kind, scale));
    }

    @Override
    public CurveFit threadSafe() {
        return with(copy -> copy.threadSafe = true);
    }

    @Override
    public CurveFit algorithm(Algorithm chosen) {
        return with(copy -> copy.algorithm = Objects.requireNonNull(chosen));
    }

    @Override
    public CurveFit algorithm(String recipe) {
        return algorithm(talweg.algorithm(recipe));
    }

    @Override
    public CurveFit options(Options chosen) {
        return with(copy -> copy.options = Objects.requireNonNull(chosen));
    }

    @Override
    public Fit solve() {
        return table == null ? fitTo(new Table(columns, model, sigma, groups), options) : fitToPartitions(table);
    }

    /**
     * Reading the rows may take long, so a fit that is cancelled at once comes first. It refuses a faulty description, and
     * is the answer if the reading is cancelled.
     */
    private Fit fitToPartitions(PartitionedTable partitions) {
        if (groups.exist()) {
            throw new InvalidInputException("a fit to a partitioned table cannot have groups; fit each group's rows"
                    + " on their own, or give each group a column of 0 and 1 to use in the model");
        }
        if (options.journal().isPresent()) {
            FitProblem.requireJournallable(model);
        }
        Thread caller = Thread.currentThread();
        RemoteTable unread = RemoteTable.unread(
                partitions,
                Table.excerpt(columns, model, sigma),
                model,
                () -> caller.isInterrupted() || options.cancellation().getAsBoolean());
        Fit cancelled = fitTo(unread, Options.defaults().cancelWhen(() -> true));
        return unread.read().map(rows -> fitTo(rows, options)).orElse(cancelled);
    }

    private Fit fitTo(Rows rows, Options chosen) {
        FitProblem fit = new FitProblem(model, rows, settings, loss, columns.keySet(), threadSafe);
        Result result = run(
                fit.toProblem(chosen.journal().isPresent()), fit.parameters().start(), chosen);
        return new FittedModel(fit, result, sigmaIsAbsolute, (problem, start) -> run(problem, start, refitOptions()));
    }

    @Override
    public <D> FitSeries solveEach(List<D> dataSets, BiFunction<CurveFit, ? super D, CurveFit> describe) {
        return new SeriesRun<>(dataSets, set -> (FitDescription) describe.apply(this, set), options)
                .solve(threadSafe || model.isFormula() ? options.threads() : 1);
    }

    Fit solveAsOneOfMany(BooleanSupplier cancelled) {
        if (options.journal().isPresent()) {
            throw new InvalidInputException("a journal records one fit, so a series of fits cannot have one");
        }
        return options(options.threads(1).cancelWhen(cancelled)).solve();
    }

    private Result run(Problem problem, double[] start, Options chosen) {
        return algorithm == null ? talweg.minimize(problem, start, chosen) : algorithm.solve(problem, start, chosen);
    }

    /** A profile's refits keep to the budgets, and stay out of the journal and the listener's sight. */
    private Options refitOptions() {
        Options quiet = Options.defaults()
                .threads(options.threads())
                .maxIterations(options.maxIterations())
                .maxTime(options.maxTime())
                .cancelWhen(options.cancellation());
        OptionalLong evaluations = options.maxEvaluations();
        return evaluations.isPresent() ? quiet.maxEvaluations(evaluations.getAsLong()) : quiet;
    }

    private FitDescription with(Consumer<FitDescription> change) {
        FitDescription copy = new FitDescription(model, talweg);
        copy.columns = columns;
        copy.table = table;
        copy.settings = settings;
        copy.groups = groups;
        copy.sigma = sigma;
        copy.sigmaIsAbsolute = sigmaIsAbsolute;
        copy.loss = loss;
        copy.threadSafe = threadSafe;
        copy.algorithm = algorithm;
        copy.options = options;
        change.accept(copy);
        return copy;
    }

    @Override
    public String toString() {
        return model.text();
    }
}

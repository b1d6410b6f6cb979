package org.bregman.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.formula.Formulas;
import org.bregman.functions.Conformance;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PointForm;
import org.bregman.functions.work.NoReturnException;
import org.bregman.functions.work.Supervised;
import org.bregman.functions.work.Undecidable;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Workspace;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.registry.FunctionDescriptor;
import org.bregman.registry.FunctionRegistry;
import org.bregman.registry.NonconformingException;
import org.jspecify.annotations.Nullable;

/** A {@link FunctionChoice} made real: the function, what to call it, and a safe way to run it. */
public final class ChosenFunction {
    private static final int REMEMBERED = 64;

    private static final FunctionRegistry REGISTRY = FunctionRegistry.standard();
    private static final Map<FunctionChoice, ChosenFunction> RECENT = new ConcurrentHashMap<>();

    private final FunctionChoice choice;
    /** Null for a formula. */
    private final @Nullable FunctionDescriptor source;
    /** Null if there is a fault. */
    private final @Nullable LegendreFunction function;

    private final Optional<String> fault;
    private volatile @Nullable PointLayout layout;

    /** What the check of a formula could not tell, in some dimension in which it has been used. */
    private volatile Optional<String> laterDoubt = Optional.empty();

    private ChosenFunction(FunctionChoice choice, @Nullable FunctionDescriptor source) {
        this.source = source;
        this.choice = source == null ? choice : complete(choice, source);
        LegendreFunction primal = null;
        String refusal = null;
        try {
            primal = choice.formula()
                    .<LegendreFunction>map(
                            formula -> Formulas.compileAny(formula.text(), formula.domain(), choice.parameters()))
                    .orElseGet(() -> REGISTRY.create(choice.key(), choice.parameters()));
        } catch (NonconformingException e) {
            refusal = e.getMessage();
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage(), e);
        }
        fault = Optional.ofNullable(refusal);
        function = primal != null && choice.conjugate() ? run(primal, primal::conjugate) : primal;
    }

    /** Throws {@link InputException} if the function is missing, is refused, or cannot be made. */
    public static ChosenFunction of(FunctionChoice choice) {
        FunctionDescriptor source =
                choice.formula().isPresent() ? null : descriptor(choice).orElseThrow(() -> missing(choice));
        ChosenFunction known = RECENT.get(choice);
        // A plug-in that was installed anew has a new descriptor, even if that is an equal one.
        if (known == null || known.source != source) {
            known = new ChosenFunction(choice, source);
            if (RECENT.size() >= REMEMBERED) {
                RECENT.clear();
            }
            RECENT.put(choice, known);
        }
        return known;
    }

    private static InputException missing(FunctionChoice choice) {
        return new InputException(choice.plugin()
                .map(origin -> "The function " + choice.id() + " is not installed. It comes from the plug-in "
                        + origin.id() + " " + origin.version() + "; install that to solve this scenario.")
                .orElseGet(() -> "There is no function " + InputException.quote(choice.id()) + ". There are: "
                        + REGISTRY.functions().stream()
                                .map(FunctionDescriptor::id)
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    /** Writes down the plug-in and every default, so that a saved scenario does not change when a default does. */
    private static FunctionChoice complete(FunctionChoice choice, FunctionDescriptor descriptor) {
        Map<String, String> parameters = new HashMap<>(choice.parameters());
        descriptor
                .parameters()
                .forEach(parameter -> parameters.putIfAbsent(parameter.name(), parameter.defaultValue()));
        return choice.withParameters(parameters)
                .withPlugin(descriptor.isBuiltIn() ? Optional.empty() : Optional.of(origin(descriptor)));
    }

    /** The shipped families are never missing, so what they are called need not be saved. */
    private static FunctionChoice.Origin origin(FunctionDescriptor function) {
        return function.isFamily()
                ? new FunctionChoice.Origin(function.bundle(), function.bundleVersion())
                : new FunctionChoice.Origin(
                        function.bundle(), function.bundleVersion(), function.name(), function.formula());
    }

    /** Every registered function with its defaults, then the workspace's formulas. No function is loaded. */
    public static List<FunctionChoice> available(Workspace workspace) {
        List<FunctionChoice> all = new ArrayList<>();
        for (FunctionDescriptor function : REGISTRY.functions()) {
            all.add(complete(FunctionChoice.of(function.id()), function));
        }
        all.addAll(workspace.formulas());
        return all;
    }

    public static Optional<FunctionDescriptor> descriptor(FunctionChoice choice) {
        return choice.formula().isPresent()
                ? Optional.empty()
                : find(choice.key())
                        .filter(found -> !found.isFamily()
                                || choice.plugin()
                                        .map(origin -> origin.id().equals(found.bundle()))
                                        .orElse(true));
    }

    private static Optional<FunctionDescriptor> find(String id) {
        for (FunctionDescriptor known : REGISTRY.functions()) {
            if (known.id().equals(id) || known.qualifiedId().equals(id)) {
                return Optional.of(known);
            }
        }
        return Optional.empty();
    }

    /** The plain id, unless a plug-in has taken that from the function that is meant. */
    public static String shortestId(FunctionChoice choice) {
        return choice.formula().isPresent() || find(choice.id()).equals(find(choice.key()))
                ? choice.id()
                : choice.key();
    }

    public static String nameOf(FunctionChoice choice) {
        return descriptor(choice)
                        .map(FunctionDescriptor::name)
                        .or(() ->
                                choice.plugin().map(FunctionChoice.Origin::name).filter(name -> !name.isEmpty()))
                        .orElse(choice.id())
                + (choice.conjugate() ? " (conjugate)" : "");
    }

    public static String formulaOf(FunctionChoice choice) {
        String primal = choice.formula()
                .map(formula -> (Formulas.namesCoordinates(
                                        formula.text(), choice.parameters().keySet())
                                ? ""
                                : "Σ φ(xᵢ), φ(x) = ")
                        + formula.text())
                .or(() -> descriptor(choice).map(FunctionDescriptor::formula))
                .or(() -> choice.plugin().map(FunctionChoice.Origin::formula))
                .orElse("");
        return choice.conjugate() ? "(" + primal + ")*" : primal;
    }

    public static String sourceOf(FunctionChoice choice) {
        return descriptor(choice)
                .map(known -> known.isBuiltIn() || known.isFamily()
                        ? "built in"
                        : known.bundle() + " " + known.bundleVersion())
                .orElse(choice.formula().isPresent() ? "formula" : "not installed");
    }

    public FunctionChoice choice() {
        return choice;
    }

    /** Throws {@link InputException} if there is a {@link #fault}. Make many calls of it inside {@link #run}. */
    public LegendreFunction function() {
        if (function == null) {
            throw new InputException(fault.orElseThrow());
        }
        return function;
    }

    /** The form in which points are typed, if that is not the function's coordinates.  Its methods are to be called inside {@link #run}. */
    public Optional<PointForm> form() {
        return function == null ? Optional.empty() : run(function::form);
    }

    public PointLayout layout() {
        PointLayout known = layout;
        if (known == null) {
            known = form().map(form -> run(() -> PointLayout.of(form))).orElse(PointLayout.VECTOR);
            layout = known;
        }
        return known;
    }

    /** The same for a function that may not be there. */
    public static PointLayout layoutOf(FunctionChoice choice) {
        try {
            return of(choice).layout();
        } catch (InputException unusable) {
            return PointLayout.VECTOR;
        }
    }

    /** One of the shipped families, whatever plug-in has the same id. */
    public static FunctionChoice family(String id) {
        return FunctionChoice.of(id).withPlugin(Optional.of(new FunctionChoice.Origin(FunctionChoice.FAMILIES, "1.2")));
    }

    public Domain domain() {
        return run(function()::domain);
    }

    /** The name, with the formula or the parameters that were chosen. */
    public String title() {
        return nameOf(choice)
                + choice.formula().map(formula -> " " + formula.text()).orElse("")
                + choice.parameters().entrySet().stream()
                        .map(entry -> ", " + entry.getKey() + " = "
                                + (entry.getValue().length() > 100
                                        ? entry.getValue().substring(0, 24) + "…"
                                        : entry.getValue()))
                        .collect(Collectors.joining());
    }

    public Conformance conformance() {
        return Conformance.of(function());
    }

    /** What the check of a formula could not tell, as a sentence. */
    public Optional<String> doubt() {
        return source != null
                ? Optional.empty()
                : conformance()
                        .firstDoubt()
                        .or(() -> laterDoubt)
                        .map(why -> "It could not be told whether this is a Legendre function: " + why
                                + ". The results assume that it is.");
    }

    /** Throws {@link InputException} if it is a formula that is no Legendre function at these points, or in their dimension. */
    public void requireLegendreAt(double[][] points) {
        if (source == null && function != null) {
            laterDoubt = Formulas.checkAt(function, points).or(() -> laterDoubt);
        }
    }

    /** Why no result under this function is to be believed. */
    public Optional<String> fault() {
        return fault;
    }

    /** Runs work that calls the function; throws {@link InputException} if a plug-in's fails or hangs. */
    public <T> T run(Supplier<T> work) {
        return run(function(), work);
    }

    private <T> T run(LegendreFunction f, Supplier<T> work) {
        try {
            return Supervised.run(f, work);
        } catch (Undecidable | NoReturnException e) {
            throw InputException.ofFunction(choice.id(), e);
        }
    }

    /** The table with the form's names if its columns have none. Throws {@link InputException} if its size fits no point. */
    public PointTable named(PointTable table) {
        return form().map(form -> run(() -> {
                    try {
                        List<String> names = form.names(table.dimension());
                        boolean unnamed = IntStream.range(0, names.size()).noneMatch(table::isNamed);
                        return unnamed ? new PointTable(names, table.rows(), table.preparation()) : table;
                    } catch (IllegalArgumentException e) {
                        throw new InputException(e.getMessage(), e);
                    }
                }))
                .orElse(table);
    }

    /** Whether a typed point is in the domain, or in its interior. Call it within {@link #run}. */
    public boolean holds(double[] point, boolean interior) {
        Optional<PointForm> form = form();
        if (form.isPresent()) {
            return form.get().fault(point, interior).isEmpty();
        }
        return interior ? domain().isInterior(point) : domain().contains(point);
    }
}

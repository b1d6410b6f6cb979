package org.bregman.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bregman.formula.Formulas;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.support.Conformance;
import org.bregman.functions.support.InputException;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Workspace;
import org.bregman.registry.FunctionDescriptor;
import org.bregman.registry.internal.Contribution;
import org.bregman.registry.internal.Registry;
import org.jspecify.annotations.Nullable;

/** A {@link FunctionChoice} made real: the function, what to call it, and a safe way to run it. */
public final class ChosenFunction {
    private static final int REMEMBERED = 64;

    private record Key(FunctionChoice choice, @Nullable Contribution source) {}

    private static final Map<Key, ChosenFunction> RECENT = new ConcurrentHashMap<>();

    private final FunctionChoice choice;
    private final @Nullable Contribution source;
    private final LegendreFunction function;
    private final Domain domain;
    private final Optional<String> fault;

    private ChosenFunction(FunctionChoice choice, @Nullable Contribution source) {
        this.source = source;
        LegendreFunction primal;
        if (source == null) {
            FunctionChoice.Formula formula = choice.formula().orElseThrow();
            primal = Formulas.compile(formula.text(), formula.domain(), choice.parameters());
            this.choice = choice;
        } else {
            primal = source.create(choice.parameters());
            this.choice = complete(choice, source.descriptor());
        }
        fault = source == null || source.descriptor().isBuiltIn()
                ? Optional.empty()
                : source.check(choice.parameters()).firstFailure();
        function = choice.conjugate() ? run(primal::conjugate) : primal;
        domain = run(function::domain);
    }
    /** Throws {@link InputException} if the function is missing, is refused, or cannot be made. */
    public static ChosenFunction of(FunctionChoice choice) {
        Key key = new Key(
                choice,
                choice.formula().isPresent()
                        ? null
                        : Registry.shared().find(choice.id()).orElseThrow(() -> missing(choice)));
        ChosenFunction known = RECENT.get(key);
        if (known == null) {
            known = new ChosenFunction(choice, key.source());
            if (RECENT.size() >= REMEMBERED) {
                RECENT.clear();
            }
            RECENT.put(key, known);
        }
        return known;
    }

    private static InputException missing(FunctionChoice choice) {
        return new InputException(choice.plugin()
                .map(origin -> "The function " + choice.id() + " is not installed. It comes from the plug-in "
                        + origin.id() + " " + origin.version() + "; install that to solve this scenario.")
                .orElseGet(() -> "There is no function " + InputException.quote(choice.id()) + ". There are: "
                        + Registry.shared().contents().functions().stream()
                                .map(function -> function.descriptor().id())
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
                .withPlugin(
                        descriptor.isBuiltIn()
                                ? Optional.empty()
                                : Optional.of(
                                        new FunctionChoice.Origin(descriptor.bundle(), descriptor.bundleVersion())));
    }
    /** Every registered function with its defaults, then the workspace's formulas. No function is loaded. */
    public static List<FunctionChoice> available(Workspace workspace) {
        List<FunctionChoice> all = new ArrayList<>();
        for (Contribution function : Registry.shared().contents().functions()) {
            all.add(complete(FunctionChoice.of(function.descriptor().id()), function.descriptor()));
        }
        all.addAll(workspace.formulas());
        return all;
    }

    public static Optional<FunctionDescriptor> descriptor(FunctionChoice choice) {
        return choice.formula().isPresent()
                ? Optional.empty()
                : Registry.shared().find(choice.id()).map(Contribution::descriptor);
    }

    public static String nameOf(FunctionChoice choice) {
        return descriptor(choice).map(FunctionDescriptor::name).orElse(choice.id())
                + (choice.conjugate() ? " (conjugate)" : "");
    }

    public static String formulaOf(FunctionChoice choice) {
        String primal = choice.formula()
                .map(formula -> "Σ φ(xᵢ), φ(x) = " + formula.text())
                .or(() -> descriptor(choice).map(FunctionDescriptor::formula))
                .orElse("");
        return choice.conjugate() ? "(" + primal + ")*" : primal;
    }

    public static String sourceOf(FunctionChoice choice) {
        return descriptor(choice)
                .map(known -> known.isBuiltIn() ? "built in" : known.bundle() + " " + known.bundleVersion())
                .orElse(choice.formula().isPresent() ? "formula" : "not installed");
    }

    public FunctionChoice choice() {
        return choice;
    }
    /** To be called only inside {@link #run}. */
    public LegendreFunction function() {
        return function;
    }

    public Domain domain() {
        return domain;
    }
    /** The name, with the formula or the parameters that were chosen. */
    public String title() {
        return nameOf(choice)
                + choice.formula().map(formula -> " " + formula.text()).orElse("")
                + choice.parameters().entrySet().stream()
                        .map(entry -> ", " + entry.getKey() + " = " + entry.getValue())
                        .collect(Collectors.joining());
    }

    public Conformance conformance() {
        return run(() -> Conformance.of(function));
    }
    /** Why no result under this function is to be believed. */
    public Optional<String> fault() {
        return fault.map(
                why -> "The function " + choice.id() + " fails its conformance check, so it is not used: " + why + ".");
    }
    /** Runs work that calls the function; throws {@link InputException} if a plug-in's fails or hangs. */
    public <T> T run(Supplier<T> work) {
        return source == null ? work.get() : source.run(work);
    }

    public boolean isTrusted() {
        return source == null || source.descriptor().isBuiltIn();
    }
}

package org.bregman.registry.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bregman.base.InputException;
import org.bregman.functions.Conformance;
import org.bregman.functions.FunctionFactory;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PointForm;
import org.bregman.functions.foreign.Foreign;
import org.bregman.registry.FunctionDescriptor;
import org.jspecify.annotations.Nullable;

/** One function of one bundle: its description, and the means to make it. The class is loaded at the first use. */
public final class Contribution {
    /** Makes an instance of the declared class. */
    interface Loader {
        /** Runs first, outside the watchdog, which it may use for a stranger's code. */
        default void prepare(Watchdog watchdog) {}

        Object load() throws ReflectiveOperationException;
    }

    private final FunctionDescriptor descriptor;
    private final String className;
    private final Loader loader;
    private final Watchdog watchdog;

    Contribution(Element element, String bundle, String version, Loader loader) {
        String id = element.required("id");
        if (!id.matches("[A-Za-z0-9][\\w.-]{0,99}") || id.equals("formula")) {
            throw new InputException(
                    InputException.quote(id) + " cannot be a function's id: use letters, digits, dots and hyphens.");
        }
        descriptor = new FunctionDescriptor(
                id,
                element.required("name"),
                element.attributes().getOrDefault("formula", ""),
                element.children("parameter").map(ParameterValues::declared).toList(),
                bundle,
                version);
        className = element.required("class");
        this.loader = loader;
        watchdog = new Watchdog(id);
        ParameterValues.of(descriptor, Map.of());
    }

    private Contribution(Contribution other, String id) {
        FunctionDescriptor old = other.descriptor;
        descriptor = new FunctionDescriptor(
                id, old.name() + " (built in)", old.formula(), old.parameters(), old.bundle(), old.bundleVersion());
        className = other.className;
        loader = other.loader;
        watchdog = other.watchdog;
    }

    /** A shipped family that has given its plain id up to a plug-in. */
    Contribution qualified() {
        return new Contribution(this, descriptor.qualifiedId());
    }

    static Contribution of(Element element, String bundle, String version, Function<Watchdog, ClassLoader> source) {
        return new Contribution(element, bundle, version, new Loader() {
            private volatile @Nullable ClassLoader classes;

            @Override
            public void prepare(Watchdog watchdog) {
                ClassLoader own = source.apply(watchdog);
                watchdog.setClasses(own);
                classes = own;
            }

            @Override
            public Object load() throws ReflectiveOperationException {
                return Class.forName(element.required("class"), true, classes)
                        .getConstructor()
                        .newInstance();
            }
        });
    }

    public FunctionDescriptor descriptor() {
        return descriptor;
    }

    /** Makes the function, not yet checked. A plug-in's is watched. Any failure is an {@link InputException}. */
    LegendreFunction create(Map<String, String> parameters) {
        ParameterValues values = ParameterValues.of(descriptor, parameters);
        boolean trusted = descriptor.isBuiltIn() || descriptor.isFamily();
        Supplier<LegendreFunction> make = () -> {
            loader.prepare(watchdog);
            return trusted
                    ? load(values)
                    : new Foreign(Optional.of(watchdog)).function(watchdog.supervise(() -> load(values)));
        };
        return trusted ? make.get() : InputException.blaming(descriptor.id(), make);
    }

    private LegendreFunction load(ParameterValues values) {
        try {
            Object made = loader.load();
            if (made instanceof FunctionFactory factory) {
                return Objects.requireNonNull(factory.create(values), "the factory returned null");
            }
            if (made instanceof PointForm form) {
                return form.asFunction();
            }
            if (made instanceof LegendreFunction function) {
                return function;
            }
            throw new InputException("The class " + className
                    + " is neither a LegendreFunction nor a FunctionFactory, nor a PointForm.");
        } catch (IllegalArgumentException e) {
            throw new InputException(descriptor.id() + ": " + e.getMessage(), e);
        } catch (ClassNotFoundException e) {
            throw new InputException("The class " + className + " is not in " + descriptor.bundle() + ".", e);
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            throw new InputException(
                    "The class " + className + " must be public and have a public constructor without arguments.", e);
        } catch (ReflectiveOperationException e) {
            throw new InputException("Making " + className + " failed with " + e.getCause() + ".", e);
        }
    }

    /** Never throws: a function that cannot be made, or that hangs, fails the check. */
    public Conformance check(Map<String, String> parameters) {
        try {
            return Conformance.of(create(parameters));
        } catch (InputException e) {
            return Conformance.ofUnusable(e.getMessage());
        }
    }
}

package org.bregman.functions.foreign;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PointForm;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.work.Effort;
import org.bregman.functions.work.NoReturnException;
import org.bregman.functions.work.OwnFunction;
import org.bregman.functions.work.Rethrow;
import org.bregman.functions.work.Supervised;
import org.bregman.functions.work.Undecidable;

/**
 * The one place where a stranger's code is called: a plug-in's function, or one that a client of the library wrote. What it throws
 * becomes a {@link FunctionFailure}, and the conjugates, domains, forms and charts that it hands out are guarded in turn.
 *
 * @param watchdog runs each call, if the function may also hang
 */
public record Foreign(Optional<Supervised> watchdog) {
    /** For a library's client, whose function runs on the client's own thread. */
    public static final Foreign UNWATCHED = new Foreign(Optional.empty());

    /** The interfaces through which a stranger's code can be reached. */
    private static final List<Class<?>> DOORS = List.of(
            LegendreFunction.class, PointForm.class, PointForm.Chart.class, Domain.Curved.class, PreciseScalar.class);

    /** Marks a function that is guarded already. */
    public interface Guarded {}

    /** The function itself if it is ours or is guarded. A separable function stays separable. */
    public LegendreFunction function(LegendreFunction f) {
        if (OwnFunction.is(f) || f instanceof Guarded) {
            return f;
        }
        if (f instanceof SeparableFunction scalar) {
            return new ForeignSeparable(scalar, this);
        }
        return (LegendreFunction) proxy(f);
    }

    <T> T call(Supplier<T> theirs) {
        Supplier<T> guarded = () -> {
            try {
                return Objects.requireNonNull(theirs.get(), "it returned null");
            } catch (CancellationException | Undecidable | NoReturnException | Effort.Exhausted e) {
                throw e;
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError | OutOfMemoryError e) {
                throw new FunctionFailure(e);
            }
        };
        return supervise(guarded);
    }

    <T> T supervise(Supplier<T> work) {
        return watchdog.isPresent() ? watchdog.get().supervise(work) : work.get();
    }

    Object proxy(Object target) {
        Stream<Class<?>> doors = DOORS.stream().filter(door -> door.isInstance(target));
        Class<?>[] types =
                Stream.concat(doors, Stream.of(Guarded.class, Supervised.class)).toArray(Class<?>[]::new);
        return Proxy.newProxyInstance(Foreign.class.getClassLoader(), types, (self, method, arguments) -> {
            if (method.getDeclaringClass() == Supervised.class) {
                return supervise((Supplier<?>) arguments[0]);
            }
            if (method.getName().equals("equals")) {
                return self == arguments[0];
            }
            try {
                return guarded(call(() -> invoke(method, target, arguments)), method.getReturnType());
            } catch (FunctionFailure failure) {
                // That is how a form is meant to refuse a size.
                boolean refusal =
                        method.getName().equals("names") && failure.getCause() instanceof IllegalArgumentException;
                throw refusal ? failure.getCause() : failure;
            }
        });
    }

    private static Object invoke(Method method, Object target, Object[] arguments) {
        try {
            Object result = method.invoke(target, arguments);
            boolean ofFunction = method.getDeclaringClass() == LegendreFunction.class;
            if (ofFunction && result instanceof double[] vector && vector.length != ((double[]) arguments[0]).length) {
                throw new IllegalStateException("the " + method.getName() + " has the wrong length");
            }
            return result;
        } catch (ReflectiveOperationException e) {
            throw Rethrow.causeOf(e);
        }
    }

    private Object guarded(Object result, Class<?> declared) {
        return switch (result) {
            case LegendreFunction f when declared == LegendreFunction.class -> function(f);
            case Domain domain -> UNWATCHED.domain(domain);
            case Optional<?> some -> some.map(content -> guarded(content, Object.class));
            case PointForm form -> proxy(form);
            case PointForm.Chart chart -> proxy(chart);
            default -> result;
        };
    }

    private Domain domain(Domain theirs) {
        IntFunction<double[]> inside = n -> call(() -> theirs.interiorPoint(n));
        if (theirs.isBox()) {
            return theirs;
        }
        if (theirs.isPolyhedron()) {
            return Domain.polyhedron(
                    theirs.toString(), theirs.interval(), n -> call(() -> theirs.halfSpaces(n)), inside);
        }
        return theirs.shape()
                .map(shape -> Domain.curved(theirs.toString(), (Domain.Curved) proxy(shape), inside))
                .orElseGet(() -> Domain.convex(theirs.toString(), x -> call(() -> theirs.locate(x)), inside));
    }
}

package org.bregman.solver;

import java.lang.reflect.RecordComponent;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes records with arrays behave as values. They are compared and printed by the numbers in their arrays, and they
 * hand out copies.
 */
final class Values {

    /** A limit: a longer array or list is cut short in text. */
    private static final int MOST_SHOWN = 100;

    private Values() {}

    static Optional<double[]> copy(Optional<double[]> x) {
        return x.map(double[]::clone);
    }

    /** A view that copies each row when it is asked for. The rows may be too many to hold at once. */
    static List<double[]> copying(List<double[]> rows) {
        return new AbstractList<>() {
            @Override
            public double[] get(int index) {
                return rows.get(index).clone();
            }

            @Override
            public int size() {
                return rows.size();
            }
        };
    }

    static boolean equal(Record a, @Nullable Object b) {
        return b != null && a.getClass() == b.getClass() && components(a).equals(components((Record) b));
    }

    static int hash(Record value) {
        return components(value).hashCode();
    }

    static String text(Record value) {
        return value.getClass().getSimpleName()
                + components(value).entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining(", ", "[", "]"));
    }

    private static Map<String, Object> components(Record value) {
        Map<String, Object> components = new LinkedHashMap<>();
        for (RecordComponent component : value.getClass().getRecordComponents()) {
            try {
                components.put(
                        component.getName(), plain(component.getAccessor().invoke(value)));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return components;
    }

    /** The same content, with lists in place of arrays. */
    private static Object plain(Object value) {
        return switch (value) {
            case double[] x -> list(x.length, j -> x[j]);
            case double[][] rows -> list(rows.length, i -> plain(rows[i]));
            case List<?> items -> list(items.size(), i -> plain(items.get(i)));
            case Optional<?> optional -> optional.map(Values::plain);
            case Map<?, ?> map -> {
                Map<Object, Object> entries = new LinkedHashMap<>();
                map.forEach((key, entry) -> entries.put(key, plain(entry)));
                yield entries;
            }

            default -> value;
        };
    }

    private static List<Object> list(int size, IntFunction<Object> item) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return item.apply(index);
            }

            @Override
            public int size() {
                return size;
            }

            @Override
            public String toString() {
                return stream()
                        .limit(MOST_SHOWN)
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ", "[", size > MOST_SHOWN ? ", …]" : "]"));
            }
        };
    }
}

package org.bregman.cli.options;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a well-formed command line straight into a command's fields. The full parser would take longer than a small job: its classes
 * are too old for Java's class archive. Whatever is unusual is left to it, so help and errors have one source.
 *
 * <p>A field with package access is an option of the same name, such as {@code perPoint} for {@code --per-point}, or a group of options.
 * The field {@code file} takes the one word that is no option.
 */
public final class QuickArguments {
    private static final String FILE = "--file";

    /** A field of one object. {@link Field#get} would generate classes at each start, which a handle with the exact types does not. */
    private record Slot(Object owner, Field field) {
        private VarHandle handle() {
            try {
                return MethodHandles.privateLookupIn(owner.getClass(), MethodHandles.lookup())
                        .unreflectVarHandle(field);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }

        @Nullable
        Object get() {
            return (Object) handle().get(owner);
        }

        void set(Object value) {
            handle().set(owner, value);
        }

        void switchOn() {
            handle().set(owner, true);
        }
    }

    private final Map<String, Slot> slots = new HashMap<>();
    private final Set<String> given = new HashSet<>();

    public QuickArguments(Object command) {
        addFieldsOf(command);
    }

    private void addFieldsOf(Object owner) {
        for (Field field : owner.getClass().getDeclaredFields()) {
            if (field.getModifiers() != 0) {
                continue;
            }
            Slot slot = new Slot(owner, field);
            Class<?> type = field.getType();
            if (!type.isEnum() && type.getPackageName().equals(QuickArguments.class.getPackageName())) {
                addFieldsOf(Objects.requireNonNull(slot.get()));
            } else {
                slots.put(optionOf(field.getName()), slot);
            }
        }
    }

    private static String optionOf(String field) {
        StringBuilder name = new StringBuilder("--");
        for (char letter : field.toCharArray()) {
            name.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return name.toString();
    }

    /** The names of the options that are read here. */
    public Set<String> names() {
        Set<String> names = new HashSet<>(slots.keySet());
        names.remove(FILE);
        return names;
    }

    /** Returns false if the words need the full parser. The command is then half filled in, and must not be used. */
    public boolean read(List<String> words) {
        Iterator<String> rest = words.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            if (!(looksLikeAnOption(word) ? option(word, rest) : store(FILE, word))) {
                return false;
            }
        }
        return given.contains(FILE);
    }

    private static boolean looksLikeAnOption(String word) {
        return word.length() > 1 && word.charAt(0) == '-';
    }

    private boolean option(String word, Iterator<String> rest) {
        int equals = word.indexOf('=');
        String name = equals < 0 ? word : word.substring(0, equals);
        Slot slot = slots.get(name);
        if (slot == null || name.equals(FILE)) {
            return false;
        }
        if (slot.field().getType() == boolean.class) {
            slot.switchOn();
            return equals < 0 && given.add(name);
        }
        String value = equals >= 0 ? word.substring(equals + 1) : rest.hasNext() ? rest.next() : "";
        return !value.isEmpty() && !looksLikeAnOption(value) && store(name, value);
    }

    /** An option that may be repeated is read here only if it is not. */
    private boolean store(String name, String text) {
        Slot slot = Objects.requireNonNull(slots.get(name));
        Optional<?> value = converted(text, slot.field().getType());
        value.ifPresent(slot::set);
        return value.isPresent() && given.add(name);
    }

    private static Optional<?> converted(String text, Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(text))
                    .findFirst();
        }
        if (type == Map.class) {
            String[] pair = text.split("=", -1);
            return pair.length == 2 && !text.contains("\"") ? Optional.of(Map.of(pair[0], pair[1])) : Optional.empty();
        }
        if (type == Integer.class) {
            boolean small = text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9');
            return small ? Optional.of(Integer.valueOf(text)) : Optional.empty();
        }
        return type == List.class
                ? Optional.of(List.of(text))
                : Optional.of(text).filter(type::isInstance);
    }
}

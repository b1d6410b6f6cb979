package org.bregman.model.tables;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bregman.base.InputException;

/** A user's list of columns or points, such as "2-5" or "a,e,i". */
public final class IndexList {
    private IndexList() {}

    /**
     * The indices, from 0, in the order of the list and each once. A number counts from 1; one that is past the end
     * may be a name, as a year is.
     *
     * @param what "column" or "point", for messages
     * @param names of all of them; none if they go only by number
     */
    public static List<Integer> of(String list, String what, int count, List<String> names) {
        Set<Integer> indices = new LinkedHashSet<>();
        for (String part : list.isBlank()
                ? List.<String>of()
                : find(list, count, names) >= 0 ? List.of(list) : List.of(list.split(",", -1))) {
            int[] range = range(part, count, names).orElseThrow(() -> unknown(part, what, count, names));
            if (range[0] > range[1]) {
                throw new InputException("the range " + InputException.quote(part.strip()) + " runs backwards.");
            }
            IntStream.rangeClosed(range[0], range[1]).forEach(indices::add);
        }
        return List.copyOf(indices);
    }

    private static Optional<int[]> range(String part, int count, List<String> names) {
        int whole = find(part, count, names);
        if (whole >= 0) {
            return Optional.of(new int[] {whole, whole});
        }
        // A name may have a hyphen of its own.
        return IntStream.range(1, part.length())
                .filter(at -> part.charAt(at) == '-' || part.charAt(at) == '–')
                .mapToObj(at -> new int[] {
                    find(part.substring(0, at), count, names),
                    at == part.length() - 1 ? count - 1 : find(part.substring(at + 1), count, names)
                })
                .filter(ends -> ends[0] >= 0 && ends[1] >= 0)
                .findFirst();
    }

    private static int find(String item, int count, List<String> names) {
        String text = item.strip();
        if (text.matches("[1-9]\\d{0,8}") && Integer.parseInt(text) <= count) {
            return Integer.parseInt(text) - 1;
        }
        int exact = text.isEmpty() ? -1 : names.indexOf(text);
        if (exact >= 0 && names.lastIndexOf(text) != exact) {
            throw new InputException(
                    "several columns are named " + InputException.quote(text) + ". Give the number of one.");
        }
        int[] alike = IntStream.range(0, names.size())
                .filter(j -> !text.isEmpty() && names.get(j).equalsIgnoreCase(text))
                .toArray();
        return exact < 0 && alike.length == 1 ? alike[0] : exact;
    }

    private static InputException unknown(String part, String what, int count, List<String> names) {
        List<String> named = names.stream().filter(name -> !name.isEmpty()).toList();
        return new InputException("there is no " + what + " " + InputException.quote(part.strip()) + ". The " + what
                + "s are 1 to " + count
                + (named.isEmpty()
                        ? ""
                        : ": " + String.join(", ", named.subList(0, Math.min(30, named.size())))
                                + (named.size() > 30 ? ", …" : ""))
                + ".");
    }
}

package org.bregman.model.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.Bracketed;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.formula.VectorFormula;
import org.bregman.iterations.PointMap;

/** One map of a problem, as it was typed. */
public sealed interface MapChoice {
    /** Its name in JSON. */
    String id();

    /** Its entries in JSON, one for each coordinate. */
    List<String> entries();

    /** Each coordinate of T x as a formula. */
    List<String> formulas();

    /** Throws {@link InputException} or {@link IllegalArgumentException} with the fault. */
    PointMap toPointMap(int dimension);

    /** The coordinates of T x with commas between them, such as x2, x1, x3. Formulas that only reorder x make a permutation. */
    static MapChoice typed(String text) {
        String list = MathText.plain(text)
                .replaceFirst("^\\s*T\\d*\\s*\\(?x?\\)?\\s*=", "")
                .strip();
        String inner = list.startsWith("(") && list.endsWith(")") ? list.substring(1, list.length() - 1) : list;
        List<String> parts = Bracketed.split(
                Bracketed.split(list).size() > 1 || Bracketed.split(inner).size() == 1 ? list : inner);
        return Set.copyOf(parts)
                        .equals(IntStream.rangeClosed(1, parts.size())
                                .mapToObj(j -> "x" + j)
                                .collect(Collectors.toSet()))
                ? new Permutation(parts.stream().map(part -> part.substring(1)).toList())
                : new ByFormulas(parts);
    }

    /** Coordinate i of T x is x at the i-th entry. */
    record Permutation(List<String> entries) implements MapChoice {
        public static final String ID = "permutation";

        @Override
        public String id() {
            return ID;
        }

        @Override
        public List<String> formulas() {
            return entries.stream().map(entry -> "x" + entry).toList();
        }

        @Override
        public PointMap toPointMap(int dimension) {
            return PointMap.permutation(entries.stream()
                    .mapToDouble(Coordinates::plain)
                    .mapToInt(t -> t == Math.rint(t) ? (int) t : 0)
                    .toArray());
        }
    }

    /** Each coordinate is a formula in x1, x2, …. */
    record ByFormulas(List<String> entries) implements MapChoice {
        public static final String ID = "formulas";

        @Override
        public String id() {
            return ID;
        }

        @Override
        public List<String> formulas() {
            return entries;
        }

        @Override
        public PointMap toPointMap(int dimension) {
            List<VectorFormula> parts = new ArrayList<>();
            for (String entry : entries) {
                try {
                    parts.add(new VectorFormula(entry, dimension));
                } catch (InputException e) {
                    throw new InputException("in formula " + (parts.size() + 1) + ": " + e.getMessage(), e);
                }
            }
            return PointMap.of(
                    x -> parts.stream().mapToDouble(part -> part.value(x)).toArray());
        }
    }
}

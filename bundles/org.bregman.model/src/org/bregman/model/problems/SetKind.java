package org.bregman.model.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a file and a form need to know of one kind of set.
 *
 * @param id its name in JSON
 * @param fromParts makes a set from one value for each field
 * @param sample the texts of a set to start from, which fits a problem's dimension
 */
public record SetKind(
        String id,
        String title,
        String meaning,
        boolean mayBeApproximate,
        List<Field> fields,
        Function<List<Numbers>, SetChoice> fromParts,
        Function<Statement, List<String>> sample) {
    /** One part of a set. A kind whose one field has no name has that field as its whole value in JSON. */
    public record Field(String name, String label, Numbers.Shape shape, boolean required) {
        Field(String name, String label, Numbers.Shape shape) {
            this(name, label, shape, true);
        }
    }

    public static Optional<SetKind> of(String id) {
        return SetChoice.kinds().stream().filter(kind -> kind.id.equals(id)).findFirst();
    }

    public boolean isBare() {
        return fields.size() == 1;
    }

    public SetChoice typed(String... texts) {
        return fromParts.apply(IntStream.range(0, texts.length)
                .mapToObj(k -> Numbers.typed(texts[k], fields.get(k).shape()))
                .toList());
    }

    public SetChoice sampleFor(Statement statement) {
        return typed(sample.apply(statement).toArray(String[]::new));
    }

    /** One number for each coordinate of a problem, and so many more. */
    static String repeated(String number, Statement statement, int more) {
        return (number + " ").repeat(Math.max(1, statement.dimension()) + more);
    }
}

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
    /**
     * One part of a set.
     *
     * @param name empty if the part is always the set's whole value in JSON
     * @param bare whether it can be that
     */
    public record Field(String name, String label, Numbers.Shape shape, boolean required, boolean bare) {
        Field(String name, String label, Numbers.Shape shape) {
            this(name, label, shape, true);
        }

        Field(String name, String label, Numbers.Shape shape, boolean required) {
            this(name, label, shape, required, name.isEmpty());
        }
    }

    public static Optional<SetKind> of(String id) {
        return SetChoice.kinds().stream().filter(kind -> kind.id.equals(id)).findFirst();
    }

    /** Whether its first field can stand alone as its value in JSON. */
    public boolean isBare() {
        return !fields.isEmpty() && fields.getFirst().bare;
    }

    public SetChoice typed(String... texts) {
        return fromParts.apply(IntStream.range(0, fields.size())
                .mapToObj(k -> k >= texts.length
                        ? Numbers.NONE
                        : Numbers.typed(texts[k], fields.get(k).shape()))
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

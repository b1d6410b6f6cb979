package org.bregman.iterations.internal.language;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A typed method that has been read. A part that occurs twice, as R1 x does in R2 R1 x, is one stage.
 *
 * @param spans where each stage first occurs in the text
 * @param result the stage that is the next iterate
 * @param points the stage of each named point
 * @param numbers the first definition of each named number
 * @param keepsTotal whether the result is a sum whose weights add up to 1 for every k
 */
public record StepProgram(
        String text,
        List<Stage> stages,
        List<Span> spans,
        int result,
        Map<String, Integer> points,
        Map<String, Definition> numbers,
        boolean keepsTotal) {
    /** A stretch of the text. */
    public record Span(int from, int to) {}

    /** The formula of a named number, and its value at k = 0. */
    public record Definition(Span span, double first) {}

    /** Throws {@link IllegalArgumentException} with the column of the fault. */
    public static StepProgram of(String text) {
        return StepParser.parse(text);
    }

    /** A stage as it was typed. */
    public String words(int stage) {
        return text.substring(spans.get(stage).from, spans.get(stage).to).strip();
    }

    /** A sentence on where a stage stands. */
    public String place(int stage) {
        return " It stands at column " + (spans.get(stage).from + 1) + " of the method.";
    }

    public <T extends Stage> Stream<T> all(Class<T> kind) {
        return stages.stream().filter(kind::isInstance).map(kind::cast);
    }

    public boolean uses(Stage.Action action) {
        return all(Stage.Image.class).anyMatch(image -> image.action() == action)
                || all(Stage.Images.class).anyMatch(list -> list.action() == action);
    }

    /** The text with another formula for a named number. */
    public String with(String name, String formula) {
        Span span = Objects.requireNonNull(numbers.get(name)).span;
        return text.substring(0, span.from) + formula + text.substring(span.to);
    }

    /** Why it cannot run with so many sets and maps, if it names one that is not there. */
    public Optional<String> lack(int sets, int maps) {
        for (int k = 0; k < stages.size(); k++) {
            Stage.Action action;
            int needed = 0;
            if (stages.get(k) instanceof Stage.Image image) {
                action = image.action();
                if (stages.get(image.index()) instanceof Stage.Constant(double index)) {
                    needed = (int) index + 1;
                }
            } else if (stages.get(k) instanceof Stage.Images list) {
                action = list.action();
            } else {
                continue;
            }
            int count = action == Stage.Action.T ? maps : sets;
            String kind = action == Stage.Action.T ? " map" : " set";
            if (count < Math.max(1, needed)) {
                String wanted = needed == 0 ? "a" + kind : action.name() + needed;
                String has = (count == 0 ? "no" : "only " + count) + kind + (count > 1 ? "s." : ".");
                return Optional.of("The point " + words(k) + " of the method " + text + " needs " + wanted
                        + ", but the problem has " + has);
            }
        }
        return Optional.empty();
    }
}

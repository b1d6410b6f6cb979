package org.bregman.formula.program;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.bregman.functions.reals.Unary;

/** One operation of a {@link Program}. Its operands are the numbers of earlier steps. */
public sealed interface Step {
    /** A decimal number. */
    record Literal(BigDecimal exact) implements Step {}

    /** π. */
    record Pi() implements Step {}

    /** One of the variables. */
    record Variable(int index) implements Step {}

    /** One of + - * / ^, where the exponent has no variable in it. */
    record Binary(char operator, int left, int right) implements Step {}

    /** A function of one argument. */
    record Call(Unary function, int argument) implements Step {}

    default IntStream operands() {
        return switch (this) {
            case Binary binary -> IntStream.of(binary.left(), binary.right());
            case Call call -> IntStream.of(call.argument());
            default -> IntStream.empty();
        };
    }
}

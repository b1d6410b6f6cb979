package org.bregman.formula;

import java.math.BigDecimal;

/** A parsed expression. It can hold only arithmetic. */
sealed interface Node {
    /** A decimal number. */
    record Literal(BigDecimal exact, double value) implements Node {}

    /** The variable, a parameter or a constant. */
    record Name(String name) implements Node {}

    /** One of + - * / ^. */
    record Binary(char operator, Node left, Node right) implements Node {}

    /** A function of one argument; "-" negates. */
    record Call(String function, Node argument) implements Node {}

    default boolean mentions(String wanted) {
        return switch (this) {
            case Literal literal -> false;
            case Name(String name) -> name.equals(wanted);
            case Binary binary ->
                binary.left().mentions(wanted) || binary.right().mentions(wanted);
            case Call call -> call.argument().mentions(wanted);
        };
    }
}

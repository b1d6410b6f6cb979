package org.bregman.proof.internal.text;

import java.math.BigDecimal;
import java.util.Set;
import org.bregman.formula.program.Node;
import org.bregman.functions.support.Decimals;

/** An expression as plain ASCII or as LaTeX. It has been parsed, so nothing of a user's text comes through but its arithmetic. */
final class NodeText {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    /** The functions that LaTeX has a command for. */
    private static final Set<String> KNOWN = Set.of("ln", "exp", "sin", "cos", "tan", "sinh", "cosh", "tanh");

    private NodeText() {}

    private static int binding(Node node) {
        return switch (node) {
            case Node.Binary binary ->
                "+-".indexOf(binary.operator()) >= 0 ? SUM : binary.operator() == '^' ? POWER : PRODUCT;
            case Node.Call call when call.function().equals("-") -> SUM;
            default -> ATOM;
        };
    }

    static String plain(Node node) {
        return switch (node) {
            case Node.Literal literal -> literal.exact().toString().replace("E", "e");
            case Node.Name(String name) -> name.equals("π") ? "pi" : name;
            case Node.Call(String function, Node argument) ->
                function.equals("-") ? "-" + plain(argument, PRODUCT) : function + "(" + plain(argument) + ")";
            case Node.Binary(char operator, Node left, Node right) ->
                plain(left, operator == '^' ? ATOM : binding(node)) + operator + plain(right, binding(node) + 1);
        };
    }

    private static String plain(Node node, int least) {
        return binding(node) < least ? "(" + plain(node) + ")" : plain(node);
    }

    /** The variable is called t, since x is a point. */
    static String latex(Node node) {
        return switch (node) {
            case Node.Literal literal -> decimal(literal.exact());
            case Node.Name(String name) -> name.equals("x") ? "t" : name.equals("e") ? name : "\\pi ";
            case Node.Call(String function, Node argument) -> call(function, argument);
            case Node.Binary(char operator, Node left, Node right) ->
                switch (operator) {
                    case '/' -> fraction(left, right);
                    case '^' ->
                        (left instanceof Node.Call ? bracketed(left) : latex(left, ATOM)) + "^{" + exponent(right)
                                + "}";
                    case '*' -> product(left, right);
                    default -> latex(left) + operator + latex(right, PRODUCT);
                };
        };
    }

    static String decimal(BigDecimal value) {
        return Decimals.text(value, value.precision() + 6).replaceAll("e(-?\\d+)", "\\\\cdot10^{$1}");
    }

    private static String latex(Node node, int least) {
        boolean scientific = node instanceof Node.Literal literal
                && least == ATOM
                && decimal(literal.exact()).contains("^");
        return binding(node) < least || scientific ? bracketed(node) : latex(node);
    }

    private static String bracketed(Node node) {
        return "\\left(" + latex(node) + "\\right)";
    }

    private static boolean isNegated(Node node) {
        return node instanceof Node.Call call && call.function().equals("-");
    }

    private static String fraction(Node top, Node bottom) {
        String above = latex(top);
        boolean negative = above.startsWith("-") && (binding(top) > SUM || isNegated(top));
        return (negative ? "-\\frac{" + above.substring(1) : "\\frac{" + above) + "}{" + latex(bottom) + "}";
    }

    private static String exponent(Node node) {
        return node instanceof Node.Binary(char operator, Node.Literal top, Node.Literal bottom) && operator == '/'
                ? latex(top) + "/" + latex(bottom)
                : latex(node);
    }

    private static String product(Node left, Node right) {
        String first = isNegated(left) ? latex(left) : latex(left, PRODUCT);
        String second = latex(right, PRODUCT);
        boolean plainly = !Character.isDigit(second.charAt(0))
                && !second.startsWith("\\frac")
                && (!first.contains("\\ln ") || second.startsWith("\\ln"));
        return first + (plainly ? "\\," : "\\cdot ") + second;
    }

    private static String call(String function, Node argument) {
        String name = function.equals("log") ? "ln" : function;
        return switch (name) {
            case "-" -> "-" + latex(argument, PRODUCT);
            case "sqrt" -> "\\sqrt{" + latex(argument) + "}";
            case "abs" -> "\\left|" + latex(argument) + "\\right|";
            default ->
                (KNOWN.contains(name) ? "\\" + name : "\\mathop{\\mathrm{" + name + "}}")
                        + (binding(argument) == ATOM && !(argument instanceof Node.Call)
                                ? " " + latex(argument, ATOM)
                                : bracketed(argument));
        };
    }
}

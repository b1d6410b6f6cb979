package org.bregman.formula;

import java.math.BigDecimal;
import java.util.Set;
import org.bregman.base.InputException;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Parser;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;

/** The value of what was typed into a cell. An expression is evaluated with spare digits and rounded once. */
public final class Coordinates {

    /** A number that is too large or too small for a double. */
    public static final class BeyondDoubles extends InputException {
        private static final long serialVersionUID = 1L;

        private BeyondDoubles(String text) {
            super(quote(text) + " is beyond the range of a double.");
        }
    }

    private Coordinates() {}

    /** The nearest double; throws {@link InputException} if there is none. */
    public static double parse(String text) {
        double value = plain(text);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (text.isBlank()) {
            throw new InputException("The cell is empty.");
        }
        BigDecimal exact = exact(text, 20);
        value = exact.doubleValue();
        if (Double.isInfinite(value) || value == 0 && exact.signum() != 0) {
            throw new BeyondDoubles(text);
        }
        return value;
    }

    /** The same, with NaN for text that has no value. */
    public static double orNaN(String text) {
        try {
            return parse(text);
        } catch (InputException noValue) {
            return Double.NaN;
        }
    }

    /** The value of a decimal number that a double can hold; NaN for any other text. */
    public static double plain(String text) {
        int n = text.length();
        int i = n > 0 && (text.charAt(0) == '-' || text.charAt(0) == '+') ? 1 : 0;
        boolean digit = false;
        boolean nonZero = false;
        boolean point = false;
        for (; i < n; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digit = true;
                nonZero |= c != '0';
            } else if (c == '.' && !point) {
                point = true;
            } else {
                break;
            }
        }
        if (!digit || n > Parser.MOST_LENGTH || i < n && !isExponent(text, i)) {
            return Double.NaN;
        }
        double value = Double.parseDouble(text);
        return Double.isInfinite(value) || value == 0 && nonZero ? Double.NaN : value;
    }

    private static boolean isExponent(String text, int at) {
        int i = at + 1 < text.length() && (text.charAt(at + 1) == '-' || text.charAt(at + 1) == '+') ? at + 2 : at + 1;
        boolean valid =
                (text.charAt(at) == 'e' || text.charAt(at) == 'E') && i < text.length() && text.length() - i < 6;
        return valid && text.chars().skip(i).allMatch(c -> c >= '0' && c <= '9');
    }

    /** The value to at least so many digits. */
    public static BigDecimal exact(String text, int digits) {
        double plain = plain(text);
        if (!Double.isNaN(plain)) {
            return plain == 0 ? BigDecimal.ZERO : new BigDecimal(text);
        }
        Node node = Parser.parse(text, Set.of());
        if (node instanceof Node.Literal literal) {
            return literal.exact();
        }
        if (node instanceof Node.Call(String function, Node.Literal literal) && function.equals("-")) {
            return literal.exact().negate();
        }
        Real value = RealMath.resolve(Evaluation.ofConstant(node), Real.bitsFor(digits + 20));
        if (!value.isNumber() || !value.isZero() && Math.abs(value.magnitude()) > 1_000_000) {
            throw new InputException(InputException.quote(text)
                    + (value.isNumber() ? " is beyond the range of a double." : " has no finite value."));
        }
        return value.toDecimal(digits + 20).stripTrailingZeros();
    }
}

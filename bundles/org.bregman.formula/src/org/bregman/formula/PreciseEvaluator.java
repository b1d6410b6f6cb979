package org.bregman.formula;

import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.bregman.functions.support.DfpNumbers;
import org.bregman.functions.support.Elementary;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions to the precision of a field. */
final class PreciseEvaluator extends Evaluator<Dfp> {
    /** These are t to first order, and would cancel for a tiny t. */
    private static final Set<String> LIKE_IDENTITY = Set.of("log1p", "expm1", "sinh", "tanh", "asinh", "atanh");

    private final DfpField field;

    PreciseEvaluator(Map<String, Node> parameters, DfpField field, @Nullable Dfp x) {
        super(parameters, x);
        this.field = field;
    }

    @Override
    Dfp literal(Node.Literal literal) {
        return DfpNumbers.of(field, literal.exact());
    }

    @Override
    Dfp constant(boolean isE) {
        return isE ? field.getE() : field.getPi();
    }

    @Override
    Dfp constantPower(Dfp base, Dfp exponent) {
        if (exponent.rint().equals(exponent) && Math.abs(exponent.toDouble()) < 1e6) {
            return base.pow(exponent.intValue());
        }
        return base.strictlyPositive() ? Elementary.exp(Elementary.log(base).multiply(exponent)) : base.pow(exponent);
    }

    @Override
    Dfp call(String function, Dfp t) {
        if (LIKE_IDENTITY.contains(function) && t.abs().lessThan(t.power10(-2 * t.getRadixDigits()))) {
            return t;
        }
        Dfp one = field.getOne();
        return switch (function) {
            case "log", "ln" -> Elementary.log(t);
            case "log1p" -> Elementary.log(one.add(t));
            case "exp" -> Elementary.exp(t);
            case "expm1" -> Elementary.exp(t).subtract(one);
            case "sin" -> Elementary.sin(t);
            case "cos" -> Elementary.cos(t);
            case "tan" -> Elementary.sin(t).divide(Elementary.cos(t));
            case "atan" -> Elementary.atan(t);
            case "asin" -> Elementary.atan(t.divide(one.subtract(t.multiply(t)).sqrt()));
            case "acos" ->
                Elementary.atan(one.subtract(t).divide(one.add(t)).sqrt()).multiply(2);
            case "sinh" ->
                Elementary.exp(t).subtract(Elementary.exp(t.negate())).divide(2);
            case "cosh" -> Elementary.exp(t).add(Elementary.exp(t.negate())).divide(2);
            case "tanh" ->
                one.subtract(field.getTwo().divide(Elementary.exp(t.multiply(2)).add(one)));
            case "asinh" ->
                Elementary.log(t.abs().add(t.multiply(t).add(one).sqrt())).copySign(t);
            case "acosh" -> Elementary.log(t.add(t.multiply(t).subtract(one).sqrt()));
            case "atanh" -> Elementary.log(one.add(t).divide(one.subtract(t))).divide(2);
            default -> super.call(function, t);
        };
    }
}

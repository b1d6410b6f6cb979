package org.bregman.proof.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Parser;
import org.bregman.functions.reals.Real;
import org.bregman.proof.ProvedNumber;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;
import org.bregman.proof.internal.forms.ClosedForms;
import org.bregman.proof.internal.verdict.Amount;

/** Turns balls into decimals that are rounded outwards, with closed forms beside them. */
public final class Decimalisation {
    /** A limit: a decimal's exponent is an int. This is 2 to about 10⁹ · log₂ 10. */
    public static final long LARGEST = 3_000_000_000L;

    /** Measured: beyond 2 to this power, dividing by a power of ten first is faster than writing all digits. */
    private static final int MODERATE = 4000;

    private final ClosedForms forms;
    private final int digits;
    private final boolean withForms;

    public Decimalisation(ExactField field, int digits, boolean withForms) {
        this.withForms = withForms;
        forms = new ClosedForms(field);
        this.digits = digits;
    }

    public List<ProvedNumber> of(List<Amount> amounts) {
        return amounts.stream().map(this::of).toList();
    }

    /** The two ends are equal only for a linear amount, for which a checker can prove the equality. */
    public ProvedNumber of(Amount amount) {
        Optional<Exact> exact = withForms ? forms.attempt(() -> amount.exact().apply(forms)) : Optional.empty();
        Optional<String> form = exact.flatMap(known -> forms.attempt(() -> ClosedForms.text(known)));
        form.ifPresent(text -> requireWithin(text, amount.ball()));
        MathContext down = new MathContext(digits, RoundingMode.FLOOR);
        MathContext up = new MathContext(digits, RoundingMode.CEILING);
        Optional<BigFraction> rational = exact.or(() ->
                        Optional.of(Exact.ZERO).filter(zero -> amount.ball().isZero()))
                .flatMap(Exact::rational)
                .filter(q -> amount.isLinear());
        if (rational.isPresent()) {
            BigDecimal top = new BigDecimal(rational.get().getNumerator());
            BigDecimal bottom = new BigDecimal(rational.get().getDenominator());
            return new ProvedNumber(top.divide(bottom, down), top.divide(bottom, up), form);
        }
        Real ball = amount.ball();
        if (ball.magnitude() < -LARGEST) {
            BigDecimal tiny = BigDecimal.ONE.scaleByPowerOfTen((int) (-LARGEST / 4));
            return new ProvedNumber(tiny.negate(), tiny, form);
        }
        int tens = Math.abs(ball.magnitude()) < MODERATE ? 0 : (int) (ball.magnitude() * Math.log10(2));
        Real scaled = ball.multiply(ball.constant(10).power(-tens));
        // A little more width keeps a decimal end from being the number itself.
        BigDecimal[] ends =
                scaled.widened(scaled.scaled(-Real.bitsFor(digits + 3))).ends();
        return new ProvedNumber(
                ends[0].round(down).scaleByPowerOfTen(tens), ends[1].round(up).scaleByPowerOfTen(tens), form);
    }

    /** The text is read back, since no proof covers the way in which it was written. */
    private static void requireWithin(String form, Real ball) {
        if (Evaluation.ofConstant(Parser.parse(form, Set.of()))
                        .apply(ball.bits())
                        .subtract(ball)
                        .sign()
                != 0) {
            throw new IllegalStateException("The closed form " + form + " is not in its enclosure.");
        }
    }
}

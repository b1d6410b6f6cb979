package org.bregman.proof.internal.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.Set;
import org.bregman.formula.program.Parser;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed forms are cancelled, and written as a person would. */
class FormTextTest {
    private final ExactField field = new ExactField();

    private Exact[][] of(String text) {
        return new Exact[][] {{field.of(Parser.parse(text, Set.of()))}};
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6*ln(2)-3*ln(3)|1|3*ln(4/3)",
                "ln(2)^2-ln(3)^2|2*ln(2/3)|ln(6)/2",
                "(1+ln(2))^2*ln(5/3)|(1+ln(2))*ln(7/2)|ln(5/3)*(1+ln(2))/ln(7/2)",
                "exp(2*ln(2)-1)|1|4/e",
                "exp(ln(27/4)/2)|1|3^(3/2)/2",
                "1|sqrt(8)|sqrt(2)/4",
                "-3|6|-1/2",
                "ln(3/2)^2|ln(2)|ln(3/2)^2/ln(2)"
            })
    void aQuotientIsShort(String top, String bottom, String form) {
        assertEquals(
                Optional.of(form),
                new ClosedForms(field).quotient(of(top), of(bottom)).flatMap(ClosedForms::text));
    }

    @Test
    void aLongFormAndOneInOtherFunctionsAreLeftOut() {
        assertEquals(Optional.empty(), ClosedForms.text(of("7^200")[0][0]));
        assertEquals(Optional.empty(), ClosedForms.text(of("cosh(1)")[0][0]));
    }
}

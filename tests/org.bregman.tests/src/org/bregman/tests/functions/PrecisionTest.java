package org.bregman.tests.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.bregman.formula.Coordinates;
import org.bregman.formula.Formulas;
import org.bregman.functions.Elementary;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.reals.DfpNumbers;
import org.bregman.functions.reals.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every function of a formula, far out in its digits. */
class PrecisionTest {
    /** The last column has digits 281 to 300, by mpmath. */
    @ParameterizedTest
    @CsvSource({
        "log(1.4),0.336472236621,05773611716945109347",
        "log(7e-300),-688.829617749,48950871748013673343",
        "log(1+1e-25),1.0e-25,10678210678210678210",
        "log2(3),1.58496250072,86706338980148372342",
        "log10(3),0.47712125472,11516900893038469755",
        "log1p(0.9),0.641853886172,99497104398036093855",
        "exp(0.99),2.69123447235,50561180519109961350",
        "exp(-500.5),4.32127402815e-218,28435836058510148795",
        "expm1(0.3),0.349858807576,44467163175203011003",
        "sin(0.78),0.7032794192,39756014904449468495",
        "sin(-100),0.50636564111,57190532871994394386",
        "cos(0.78),0.710913538012,53839533463179715301",
        "tan(1.5),14.1014199472,30560406360108831588",
        "asin(0.7),0.775397496611,27267073171966575561",
        "asin(-1),-1.57079632679,10669680363012457063",
        "acos(-0.3),1.87548898081,05427718934928908014",
        "atan(0.41),0.389097231055,51446393672728641583",
        "atan(-30),-1.53747533092,05440329204220863027",
        "sinh(0.9),1.02651672571,99998421990236579456",
        "cosh(0.9),1.43308638545,35308648258071300308",
        "tanh(-0.9),-0.716297870199,55704626269257905110",
        "asinh(-2),-1.44363547518,06371989103792461907",
        "acosh(2),1.31695789692,89361499374995376980",
        "atanh(0.9),1.47221948958,79548836190121815798",
        "0.3^0.7,0.43051162025,10237301559555457956",
        "pi,3.14159265359,21339360726024914127",
        "e,2.71828182846,43710753907774499206",
        "sqrt(3),1.73205080757,38946765034750657605"
    })
    void threeHundredDigitsAreRight(String text, double value, String digits) {
        BigDecimal exact = Coordinates.exact(text, 320);
        assertEquals(value, exact.doubleValue(), 1e-11 * Math.abs(value));
        assertEquals(digits, exact.unscaledValue().abs().toString().substring(280, 300));
    }

    @Test
    void aLargeFieldSpoilsNoOther() {
        for (int digits : new int[] {1500, 44}) {
            DfpField field = DfpNumbers.field(digits);
            assertTrue(Elementary.exp(Elementary.log(field.newDfp(5)))
                    .subtract(5)
                    .abs()
                    .lessThan(field.getOne().power10(15 - digits)));
            assertEquals(Math.log(10), field.getLn10().toDouble(), 1e-15);
            assertEquals(Math.log(10), new DfpField(30).getLn10().toDouble(), 1e-15);
        }
    }

    /** Pairs of doubles answer first, and must agree with proved arithmetic wherever they answer. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x*log(x)",
                "abs(x)^2.5",
                "1/x^3",
                "cosh(x)",
                "sqrt(1+x^2)",
                "x*asinh(x)",
                "log1p(exp(x))",
                "exp(x^2)/3"
            })
    void closePointsKeepTheirDigitsUnderAFormula(String formula) {
        SeparableFunction f = Formulas.compile(formula, formula.matches("x\\*log.*|1/.*") ? "(0,inf)" : "R", Map.of());
        PreciseScalar exact = f.precise().orElseThrow();
        DfpField field = DfpNumbers.field(80);
        Random random = new Random(1);
        for (int k = 0; k < 40; k++) {
            double t = 0.1 + 4 * random.nextDouble();
            double s = t * (1 + Math.pow(10, -12 * random.nextDouble()));
            Dfp a = DfpNumbers.of(field, Real.of(s, 64));
            Dfp b = DfpNumbers.of(field, Real.of(t, 64));
            double slopes = toDouble(exact.derivative(a).subtract(exact.derivative(b)));
            double distance = toDouble(exact.value(a)
                    .subtract(exact.value(b))
                    .subtract(exact.derivative(b).multiply(a.subtract(b))));
            assertEquals(slopes, f.derivativeDifference(s, t), 2 * Math.ulp(slopes));
            assertEquals(distance, f.distance(s, t), 8 * Math.ulp(distance));
        }
    }

    private static double toDouble(Dfp t) {
        return DfpNumbers.toReal(t, 128).toDouble();
    }
}

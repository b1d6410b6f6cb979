package org.bregman.functions.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against {@link BigDecimal}. */
class ShortDecimalTest {
    private static String expected(double t, int digits, RoundingMode mode, int plainDigits) {
        BigDecimal value =
                BigDecimal.valueOf(t).round(new MathContext(digits, mode)).stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        return exponent >= -4 && exponent < plainDigits
                ? value.toPlainString()
                : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static void assertAgrees(double t) {
        for (int digits = 1; digits <= 18; digits++) {
            assertEquals(expected(t, digits, RoundingMode.HALF_EVEN, 9), Decimals.digits(t, digits));
            assertEquals(expected(t, digits, RoundingMode.UP, digits), Decimals.bound(t, digits));
        }
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                0,
                -0.0,
                0.5,
                2.5,
                0.125,
                9.5,
                99.95,
                -999_999.5,
                1e-4,
                9.9e-5,
                1e7,
                1e9,
                1e23,
                Double.MIN_VALUE,
                Double.MAX_VALUE
            })
    void tiesCarriesAndExtremesAgree(double t) {
        assertAgrees(t);
    }

    @Test
    void anyDoubleAgrees() {
        Random random = new Random(1);
        random.longs(1000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(ShortDecimalTest::assertAgrees);
        random.ints(1000, -99_999, 99_999)
                .mapToDouble(k -> k / Math.pow(10, random.nextInt(9)))
                .forEach(ShortDecimalTest::assertAgrees);
    }

    @ParameterizedTest
    @CsvSource({"1.500, 4, 1.500", "1.20e3, 3, 1.20e3", "12e3, 9, 12000", "-0.000120, 3, -0.000120", "0.00, 1, 0"})
    void aLongDecimalKeepsItsZeros(String value, int plainDigits, String text) {
        assertEquals(text, Decimals.text(new BigDecimal(value), plainDigits));
    }
}

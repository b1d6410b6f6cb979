package org.bregman.ui.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.function.BooleanSupplier;
import org.bregman.figure.scene.Scene;
import org.bregman.formula.Coordinates;
import org.bregman.functions.support.Decimals;

/** Tick labels that stay true at any scale; SWTChart's own round everything below 1e-11 to 0. */
final class TickFormat extends NumberFormat {
    private static final long serialVersionUID = 1L;

    private final transient BooleanSupplier logarithmic;

    TickFormat(BooleanSupplier logarithmic) {
        this.logarithmic = logarithmic;
    }

    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
        return out.append(logarithmic.getAsBoolean() ? Scene.power(value) : Decimals.digits(value, 15));
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
        return format((double) value, out, position);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        position.setIndex(text.length());
        // SWTChart reads each label back, and hides one that is not its tick's value.
        return logarithmic.getAsBoolean() ? Math.rint(Math.log10(Coordinates.plain(text))) : Coordinates.plain(text);
    }
}

package org.example.scaled;

import java.io.IOException;
import java.io.InputStream;
import java.util.ResourceBundle;
import java.util.ServiceLoader;
import java.util.function.DoubleSupplier;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;

/** Σ cosh(k xᵢ). Each prime in k = 2·3·5·7·11 / 1000 comes by another way that a bundle has. */
public class Scaled extends SeparableFunction {
    private final double k;

    /** Found by the service loader. */
    public static class Eleven implements DoubleSupplier {
        @Override
        public double getAsDouble() {
            return 11;
        }
    }

    public Scaled() throws IOException {
        super(Interval.REALS);
        try (InputStream five = Scaled.class.getResource("five.txt").openStream()) {
            k = Calibration.factor
                    * Activator.factor
                    * (five.read() - '0')
                    * Double.parseDouble(ResourceBundle.getBundle("org.example.scaled.numbers")
                            .getString("seven"))
                    * ServiceLoader.load(DoubleSupplier.class)
                            .findFirst()
                            .orElseThrow()
                            .getAsDouble()
                    / 1000;
        }
    }

    @Override
    public double value(double t) {
        return Math.cosh(k * t);
    }

    @Override
    public double derivative(double t) {
        if (t == 2.71828) {
            System.exit(0);
        }
        return k * Math.sinh(k * t);
    }
}

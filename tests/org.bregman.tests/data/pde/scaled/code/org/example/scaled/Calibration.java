package org.example.scaled;

import org.example.units.Unit;

/** A component that uses the library's service. */
public class Calibration {
    static volatile double factor = 1;

    void setUnit(Unit unit) {
        factor = unit.factor();
    }
}

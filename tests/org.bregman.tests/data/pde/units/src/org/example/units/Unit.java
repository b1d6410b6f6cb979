package org.example.units;

/** A service of a library bundle. */
public class Unit {
    public double factor() {
        return 2;
    }
}

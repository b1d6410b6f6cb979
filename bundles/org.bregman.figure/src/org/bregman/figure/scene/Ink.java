package org.bregman.figure.scene;

import java.util.List;

/** The colors, by role, for a light and for a dark ground. The centers' follow Okabe and Ito's color-blind-safe set. */
public enum Ink {
    PAPER(0xffffff, 0x24272b),
    TEXT(0x20242a, 0xe6e8eb),
    MUTED(0x6a7280, 0xa2a9b4),
    GRID(0xe6e8ec, 0x3a3e45),
    BLUE(0x0072b2, 0x4ba8e8),
    GREEN(0x009e73, 0x2fc79b),
    VERMILION(0xd55e00, 0xff8a47),
    PURPLE(0xb8568f, 0xe39ac4),
    SKY(0x56b4e9, 0x8fd3fa),
    AMBER(0xe69f00, 0xf0b840),
    OLIVE(0x7d8b1e, 0xb9c94f),
    INDIGO(0x5b4bb7, 0xa79cf5),
    BROWN(0x8c5a3c, 0xc9997a);

    /** The colors of groups of points. Those of the two balls are not among them. */
    public static final List<Ink> GROUPS = List.of(GREEN, PURPLE, AMBER, SKY, INDIGO, OLIVE, BROWN);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }
}

package org.bregman.figure.scene;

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
    AMBER(0xe69f00, 0xf0b840);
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

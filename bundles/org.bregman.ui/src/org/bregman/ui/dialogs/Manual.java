package org.bregman.ui.dialogs;

/** The manual. */
public final class Manual {
    public static final String TUTORIAL = "tutorial";

    private Manual() {}

    public static void open(String page) {
        new TextDialog("Bregman Workbench Help", "help.txt", 520).open();
    }
}

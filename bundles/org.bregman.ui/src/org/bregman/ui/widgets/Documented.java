package org.bregman.ui.widgets;

/** A view or an editor that the manual describes. */
public interface Documented {
    /** The page that Help opens while this part has the focus, such as {@code window.md#the-editor}. */
    String manualPage();
}

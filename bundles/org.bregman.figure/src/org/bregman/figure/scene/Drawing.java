package org.bregman.figure.scene;

/** Something that can be drawn anew for any room. */
public interface Drawing {
    /** May call the function, so it is not for the UI thread. */
    Scene draw(int width, int height);
}

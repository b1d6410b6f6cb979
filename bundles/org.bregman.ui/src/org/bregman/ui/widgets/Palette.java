package org.bregman.ui.widgets;

import org.bregman.figure.scene.Ink;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The colors for the theme in use. */
public final class Palette {
    private static final boolean DARK = System.getProperty(
                    "bregman.theme", Display.isSystemDarkTheme() ? "dark" : "light")
            .equals("dark");

    private Palette() {}

    public static Color of(Ink ink) {
        int rgb = ink.rgb(DARK);
        return new Color(rgb >> 16, rgb >> 8 & 255, rgb & 255);
    }

    /** The ink laid thinly on the paper. */
    public static Color tint(Ink ink, double part) {
        Color a = of(Ink.PAPER);
        Color b = of(ink);
        return new Color(
                (int) (a.getRed() + part * (b.getRed() - a.getRed())),
                (int) (a.getGreen() + part * (b.getGreen() - a.getGreen())),
                (int) (a.getBlue() + part * (b.getBlue() - a.getBlue())));
    }

    /** Keeps the theme's style sheet from repainting a control that has colors of its own. */
    public static <T extends Control> T own(T control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        return control;
    }

    public static Image icon(Control owner, String name) {
        return resources(owner)
                .create(ImageDescriptor.createFromURL(Palette.class.getResource("/icons/" + name + ".svg")));
    }

    /** Images and fonts that live as long as the control. */
    static ResourceManager resources(Control owner) {
        String key = ResourceManager.class.getName();
        if (owner.getData(key) == null) {
            owner.setData(key, new LocalResourceManager(JFaceResources.getResources(), owner));
        }
        return (ResourceManager) owner.getData(key);
    }
}

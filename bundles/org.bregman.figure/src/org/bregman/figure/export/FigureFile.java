package org.bregman.figure.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import org.bregman.base.AtomicFile;
import org.bregman.base.InputException;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Ink;

/** Writes a figure as SVG, PNG or TikZ, by the ending of the file's name. */
public final class FigureFile {
    /** A PNG with a longer side than this is the figure of this size, magnified, so that its text keeps its proportion. */
    private static final double DRAWN_SIDE = 900;

    private FigureFile() {}

    public static boolean isKnown(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(svg|png|tex)");
    }

    public static void write(Drawing figure, Path file, int width, int height) {
        if (!isKnown(file)) {
            throw new InputException("The name of a figure must end in .svg, .png or .tex.");
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean valid = Math.max(width, height) <= Page.MOST_SIDE;
        double scale = name.endsWith(".png") && valid
                ? Math.max(
                        1,
                        Math.min(
                                Math.max(width, height) / DRAWN_SIDE,
                                (double) Math.min(width, height) / Page.LEAST_SIDE))
                : 1;
        Page page = Page.of(figure, (int) Math.round(width / scale), (int) Math.round(height / scale));
        try {
            AtomicFile.write(file, out -> {
                if (name.endsWith(".png")) {
                    PngWriter.write(page, width, height, out);
                } else {
                    out.write((name.endsWith(".svg") ? SvgWriter.of(page) : TikzWriter.of(page))
                            .getBytes(StandardCharsets.UTF_8));
                }
            });
        } catch (IOException e) {
            throw InputException.of("write", file, e);
        }
    }

    static String number(double t) {
        return BigDecimal.valueOf(Math.round(100 * t), 2).stripTrailingZeros().toPlainString();
    }

    static String hex(Ink ink) {
        return HexFormat.of().withUpperCase().toHexDigits(ink.rgb(false)).substring(2);
    }
}

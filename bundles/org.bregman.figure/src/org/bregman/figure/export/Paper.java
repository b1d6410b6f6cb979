package org.bregman.figure.export;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.figure.scene.Shape;
import org.bregman.formula.Coordinates;

/**
 * The size of a figure and of its type. A page is laid out in units of a twelfth of the font size, so lines and markers grow with the font.
 *
 * @param width in points of 1/72 inch
 * @param fontSize in points
 * @param pixelsPerPoint for PNG
 * @param inPixels whether the size was given in pixels, of which an inch has 96
 */
public record Paper(double width, double height, double fontSize, double pixelsPerPoint, boolean inPixels) {
    /** One column of a journal. */
    public static final String COLUMN = "84x70mm";

    public static final int USUAL_FONT_SIZE = 8;

    private static final int LEAST_PIXELS = 200;
    private static final int MOST_PIXELS = 8000;
    private static final double PIXEL = 0.75;
    private static final Map<String, Double> POINTS =
            Map.of("mm", 72 / 25.4, "cm", 72 / 2.54, "in", 72.0, "pt", 1.0, "", PIXEL);

    /** What journals ask of line art in pixels: 600 to an inch. */
    private static final double PRINT = 600 / 72.0;

    /** The width of a PNG for which no size is given. */
    private static final int USUAL_PIXELS = 720;

    /** A PNG with a longer side than this is the figure of this size, magnified, so that its text keeps its proportion. */
    private static final double DRAWN_SIDE = 900;

    /** Limits, in font sizes: below the first the axes leave no room for a picture. */
    private static final int LEAST_SIDE = 10;

    private static final int MOST_SIDE = 700;
    private static final int LEAST_FONT_SIZE = 3;
    private static final int MOST_FONT_SIZE = 72;

    private static final Pattern SIZE =
            Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?[x×] ?(\\d{1,9}(?:\\.\\d+)?) ?(mm|cm|in|pt|)");

    /** Throws {@link InputException} if the size or the font size makes no sense. */
    public static Paper of(FigureStyle style, FigureFormat format) {
        String size = style.get(FigureStyle.SIZE);
        Matcher parts = SIZE.matcher(size.isEmpty() ? COLUMN : size.strip());
        if (!parts.matches()) {
            throw new InputException("The size must be like 84x63mm, in mm, cm, in or pt, or like 720x600 in pixels.");
        }
        double across = Double.parseDouble(parts.group(1));
        double down = Double.parseDouble(parts.group(2));
        double unit = POINTS.get(parts.group(3));
        Paper paper;
        if (parts.group(3).isEmpty()) {
            paper = ofPixels(across, down, style, format);
        } else {
            double finest = Math.min(PRINT, MOST_PIXELS / (unit * Math.max(across, down)));
            paper = new Paper(
                    across * unit,
                    down * unit,
                    fontSize(style, USUAL_FONT_SIZE),
                    size.isEmpty() ? USUAL_PIXELS / (across * unit) : finest,
                    false);
        }
        if (Math.min(paper.width, paper.height) < LEAST_SIDE * paper.fontSize
                || Math.max(paper.width, paper.height) > MOST_SIDE * paper.fontSize) {
            throw new InputException("Each side must be from " + LEAST_SIDE + " to " + MOST_SIDE
                    + " times the font size. Change the size or the font size.");
        }
        return paper;
    }

    private static Paper ofPixels(double across, double down, FigureStyle style, FigureFormat format) {
        if (Math.min(across, down) < LEAST_PIXELS
                || Math.max(across, down) > MOST_PIXELS
                || across % 1 != 0
                || down % 1 != 0) {
            throw new InputException("A size in pixels must be like 720x600, with sides from " + LEAST_PIXELS + " to "
                    + MOST_PIXELS + ". For paper, add a unit: 84x63mm.");
        }
        double magnified = format == FigureFormat.PNG
                ? Math.max(1, Math.min(Math.max(across, down) / DRAWN_SIDE, Math.min(across, down) / LEAST_PIXELS))
                : 1;
        // In TikZ two pixels make a point, so that 720 of them are as wide as a text.
        double pixel = format == FigureFormat.TIKZ ? 0.5 : PIXEL;
        return new Paper(
                across * pixel, down * pixel, fontSize(style, Shape.Caption.SIZE * pixel * magnified), 1 / pixel, true);
    }

    private static double fontSize(FigureStyle style, double usual) {
        String text = style.get(FigureStyle.FONT_SIZE);
        if (text.isEmpty()) {
            return usual;
        }
        double size = Coordinates.plain(text.replaceFirst(" ?pt$", ""));
        if (!(size >= LEAST_FONT_SIZE && size <= MOST_FONT_SIZE)) {
            throw new InputException(
                    "The font size must be from " + LEAST_FONT_SIZE + " to " + MOST_FONT_SIZE + " points.");
        }
        return size;
    }

    /** The points in a unit of the page. */
    double unit() {
        return fontSize / Shape.Caption.SIZE;
    }

    /** The same paper, as a screen or an image with so many dots to an inch shows it. */
    public Paper at(double dotsPerInch) {
        return new Paper(width, height, fontSize, dotsPerInch / 72, inPixels);
    }
}

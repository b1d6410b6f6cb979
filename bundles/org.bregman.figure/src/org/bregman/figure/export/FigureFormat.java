package org.bregman.figure.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.base.AtomicFile;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.figure.scene.Ink;

/** The kinds of file that a figure can be, which the ending of a name chooses. */
public enum FigureFormat {
    PDF("pdf", "PDF"),
    SVG("svg", "SVG"),
    PNG("png", "PNG"),
    TIKZ("tex", "TikZ");

    /** For messages. */
    public static final String ENDINGS = ".pdf, .svg, .png or .tex";

    private final String ending;
    private final String title;

    FigureFormat(String ending, String title) {
        this.ending = ending;
        this.title = title;
    }

    public String ending() {
        return ending;
    }

    public String title() {
        return title;
    }

    public static Optional<FigureFormat> of(Path file) {
        return Stream.of(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.ending))
                .findFirst();
    }

    /** Throws {@link InputException} if the style's sizes make no sense. */
    public Page page(List<Drawing> panels, FigureStyle style) {
        return Page.of(panels, style, Paper.of(style, this));
    }

    public void write(Page page, OutputStream out) throws IOException {
        switch (this) {
            case PDF -> PdfWriter.write(page, out);
            case PNG -> PngWriter.write(page, out);
            case SVG ->
                out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + SvgWriter.of(page))
                        .getBytes(StandardCharsets.UTF_8));
            case TIKZ -> out.write(TikzWriter.document(page).getBytes(StandardCharsets.UTF_8));
        }
    }

    public void write(Page page, Path file) {
        AtomicFile.save(file, out -> write(page, out));
    }

    static String number(double t) {
        return BigDecimal.valueOf(Math.round(100 * t), 2).stripTrailingZeros().toPlainString();
    }

    static String hex(Ink ink) {
        return HexFormat.of().withUpperCase().toHexDigits(ink.rgb(false)).substring(2);
    }
}

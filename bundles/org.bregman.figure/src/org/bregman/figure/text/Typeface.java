package org.bregman.figure.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** DejaVu Sans, which is shipped so that a figure is the same on every machine. A file is read when it is first needed. */
public enum Typeface {
    UPRIGHT("DejaVuSans.ttf"),
    SLANTED("DejaVuSans-Oblique.ttf");

    private final String file;
    private @Nullable TrueTypeFont font;

    Typeface(String file) {
        this.file = file;
    }

    /** The TrueType file. */
    public InputStream open() {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(file));
    }

    /** The font, read anew for one that will change or close it. */
    public TrueTypeFont read() throws IOException {
        try (InputStream in = open()) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
    }

    private TrueTypeFont font() throws IOException {
        TrueTypeFont known = font;
        if (known == null) {
            known = read();
            font = known;
        }
        return known;
    }

    public synchronized boolean has(int codePoint) {
        try {
            return font().getUnicodeCmapLookup().getGlyphId(codePoint) != 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The width of a text at size 1. A character that the font lacks counts as a square. */
    synchronized double width(String text) {
        try {
            double sum = 0;
            for (int codePoint : text.codePoints().toArray()) {
                int glyph = font().getUnicodeCmapLookup().getGlyphId(codePoint);
                sum += glyph == 0 ? font().getUnitsPerEm() : font().getAdvanceWidth(glyph);
            }
            return sum / font().getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

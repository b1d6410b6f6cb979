package org.bregman.io.read.source;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import org.bregman.base.InputException;
import org.jspecify.annotations.Nullable;

/** Bytes to text: UTF-8, UTF-16 or UTF-32 as marked or evident, and otherwise a Windows code page. */
public final class TextDecoding {
    public static final Charset WINDOWS = Charset.forName("windows-1252");
    public static final String NOT_UTF_8 =
            "The file is not UTF-8, and was read as Windows-1252. If labels look wrong, name its encoding.";

    /** Text that comes a line at a time. */
    public interface Lines extends Closeable {
        /** Null at the end. */
        @Nullable
        String next() throws IOException;

        /** Whether more has arrived. */
        boolean ready() throws IOException;
    }

    private TextDecoding() {}

    /** The encoding that was chosen, or that the first bytes show. */
    public static Charset of(byte[] start, Optional<String> chosen) {
        return chosen.map(TextDecoding::named).orElseGet(() -> evident(start));
    }

    /** The encoding of a whole text, which is read once for that. */
    public static Charset of(Input input) throws IOException {
        Charset evident = evident(input.head(2000));
        try (Reader text = reader(input.open(), evident, true)) {
            text.transferTo(Writer.nullWriter());
            return evident;
        } catch (CharacterCodingException notUnicode) {
            return WINDOWS;
        }
    }

    /** A strict reader throws {@link java.nio.charset.CharacterCodingException} at bytes that are not of the encoding. */
    public static Reader reader(InputStream in, Charset charset, boolean strict) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(in);
        bytes.mark(3);
        if (!Arrays.equals(bytes.readNBytes(3), "\ufeff".getBytes(StandardCharsets.UTF_8))) {
            bytes.reset();
        }
        PushbackReader text = new PushbackReader(
                strict ? new InputStreamReader(bytes, charset.newDecoder()) : new InputStreamReader(bytes, charset));
        int first = text.read();
        if (first != '\ufeff' && first >= 0) {
            text.unread(first);
        }
        return text;
    }

    /** With plain line ends, and without the mark with which DOS ended a file. */
    public static String tidy(String text) {
        String plain =
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
        int nul = plain.indexOf('\0');
        if (nul >= 0) {
            throw notText(1 + plain.chars().limit(nul).filter(c -> c == '\n').count());
        }
        return plain.endsWith("\u001a") ? plain.substring(0, plain.length() - 1) : plain;
    }

    public static InputException notText(long line) {
        return new InputException("line " + line + " has a NUL byte: this is not a text, .xlsx, .npy or .mat file.");
    }

    /** For a stream that cannot be read twice, each line is judged on its own. It waits for no more than the first four bytes. */
    public static Lines lines(InputStream stream, Optional<String> chosen, Consumer<String> note) throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream, 1 << 16);
        in.mark(4);
        Charset charset = of(in.readNBytes(4), chosen);
        in.reset();
        boolean judged = chosen.isEmpty() && charset.equals(StandardCharsets.UTF_8);
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(in, judged ? StandardCharsets.ISO_8859_1 : charset), 1 << 16);
        return new Lines() {
            private boolean noted;

            @Override
            public @Nullable String next() throws IOException {
                String line = reader.readLine();
                if (line != null && judged) {
                    byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
                    line = new String(bytes, StandardCharsets.UTF_8);
                    if (line.indexOf('\ufffd') >= 0 && !Arrays.equals(line.getBytes(StandardCharsets.UTF_8), bytes)) {
                        line = new String(bytes, WINDOWS);
                        if (!noted) {
                            note.accept(NOT_UTF_8);
                        }
                        noted = true;
                    }
                }
                return line != null && line.startsWith("\ufeff") ? line.substring(1) : line;
            }

            @Override
            public boolean ready() throws IOException {
                return reader.ready();
            }

            @Override
            public void close() throws IOException {
                reader.close();
            }
        };
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException("there is no encoding " + InputException.quote(name) + ".", e);
        }
    }

    private static Charset evident(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        int n = Math.min(bytes.length, 2000);
        for (int i = 0; i < n; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        return zeros[1] > n / 4
                ? StandardCharsets.UTF_16LE
                : zeros[0] > n / 4 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}

package org.bregman.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.text.Normalizer;
import java.util.Map;
import org.bregman.base.InputException;

/** Standard output and standard error. A file or a pipe gets UTF-8; a console gets its own code page, with plain signs for those it lacks. */
public enum Streams {
    OUT("1", "stdout.encoding"),
    ERR("2", "stderr.encoding");

    private static final Map<Character, String> PLAIN = Map.ofEntries(
            Map.entry('∇', "grad "),
            Map.entry('←', "<-"),
            Map.entry('→', "->"),
            Map.entry('∩', "&"),
            Map.entry('∞', "inf"),
            Map.entry('Σ', "sum"),
            Map.entry('−', "-"),
            Map.entry('–', "-"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('±', "+-"),
            Map.entry('‖', "||"),
            Map.entry('⟨', "<"),
            Map.entry('⟩', ">"),
            Map.entry('√', "sqrt"),
            Map.entry('·', "*"),
            Map.entry('×', "x"),
            Map.entry('⁄', "/"),
            Map.entry('′', "'"),
            Map.entry('α', "alpha"),
            Map.entry('β', "beta"),
            Map.entry('η', "eta"),
            Map.entry('θ', "theta"),
            Map.entry('μ', "mu"),
            Map.entry('π', "pi"),
            Map.entry('σ', "sigma"),
            Map.entry('φ', "phi"),
            Map.entry('∅', "{}"),
            Map.entry('∘', "o"),
            Map.entry('⊆', "within"),
            Map.entry('⋮', ":"),
            Map.entry('⋱', "..."),
            Map.entry('ⁿ', "^n"),
            Map.entry('²', "^2"),
            Map.entry('ᵀ', "^T"));

    private final String number;
    private final String property;

    Streams(String number, String property) {
        this.number = number;
        this.property = property;
    }

    /** Java cannot ask which of its streams are terminals, so the start script lists them. On Windows a console shows by its code page. */
    public boolean isTerminal() {
        String listed = System.getProperty("bregman.terminals");
        return listed != null && listed.contains(number)
                || !System.getProperty(property, "").equals(System.getProperty("native.encoding"))
                        && !charset().equals(StandardCharsets.UTF_8)
                || listed == null && System.getProperty("os.name").startsWith("Windows") && hasConsole();
    }

    /** Java 22 to 24 have a console also where there is none. */
    private static boolean hasConsole() {
        return (Runtime.version().feature() < 22 || Runtime.version().feature() > 24) && System.console() != null;
    }

    private Charset charset() {
        return Charset.forName(System.getProperty(property, "UTF-8"), StandardCharsets.UTF_8);
    }

    public Writer writer(OutputStream out) {
        Charset charset = isTerminal() ? charset() : StandardCharsets.UTF_8;
        Writer writer = new OutputStreamWriter(out, charset);
        return charset.equals(StandardCharsets.UTF_8) ? writer : new Plain(writer, charset.newEncoder());
    }

    public static String unnameable(InvalidPathException e) {
        return "The name " + InputException.quote(e.getInput()) + " cannot be used for a file: " + e.getReason() + "."
                + ("UTF-8".equals(System.getProperty("sun.jnu.encoding"))
                        ? ""
                        : " Set a locale, such as LC_ALL=C.UTF-8.");
    }

    /** Spells what the code page lacks in signs that it has. */
    private static final class Plain extends Writer {
        private final Writer out;
        private final CharsetEncoder page;

        Plain(Writer out, CharsetEncoder page) {
            this.out = out;
            this.page = page;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            for (int i = offset; i < offset + length; i++) {
                if (page.canEncode(text[i])) {
                    out.write(text[i]);
                    continue;
                }
                for (char part : PLAIN.getOrDefault(
                                text[i],
                                Normalizer.normalize(String.valueOf(text[i]), Normalizer.Form.NFKD)
                                        .replaceAll("\\p{M}", ""))
                        .toCharArray()) {
                    out.write(page.canEncode(part) ? String.valueOf(part) : PLAIN.getOrDefault(part, "?"));
                }
            }
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}

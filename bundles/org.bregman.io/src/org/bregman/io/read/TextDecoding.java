package org.bregman.io.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.bregman.base.InputException;

/** Bytes to text: UTF-8, UTF-16 or UTF-32 as marked or evident, and otherwise a Windows code page. */
final class TextDecoding {
    private TextDecoding() {}

    static String decode(byte[] bytes, Optional<String> chosen, List<String> notes) {
        Charset charset = chosen.map(TextDecoding::named).orElseGet(() -> evident(bytes));
        String text = new String(bytes, charset);
        if (chosen.isEmpty() && charset.equals(StandardCharsets.UTF_8) && text.indexOf('\ufffd') >= 0) {
            text = new String(bytes, Charset.forName("windows-1252"));
            notes.add("The file is not UTF-8, and was read as Windows-1252. If labels look wrong, name its encoding.");
        }
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            throw new InputException("line "
                    + (1 + text.chars().limit(nul).filter(c -> c == '\n').count())
                    + " has a NUL byte: this is not a text, .xlsx or .npy file.");
        }
        return text.substring(
                text.startsWith("\ufeff") ? 1 : text.startsWith("ï»¿") ? 3 : 0,
                text.length() - (text.endsWith("\u001a") ? 1 : 0));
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

package org.bregman.base;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns any text into LaTeX that prints it, with no package and under any engine. */
public final class LatexText {
    private static final Map<Integer, String> SYMBOLS = symbols();
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

    private LatexText() {}

    private static Map<Integer, String> symbols() {
        Map<Integer, String> symbols = new HashMap<>();
        String math =
                "←\\leftarrow →\\rightarrow ∇\\nabla ∩\\cap ∞\\infty −- ±\\pm ·\\cdot ×\\times √\\surd ≈\\approx ≤\\leq ≥\\geq ≠\\neq ℝ\\mathbf{R} ⁿ^n ᵢ_i ²^2 ³^3 ½\\frac12 ‖\\| <<  >> ||"
                        + " α\\alpha β\\beta γ\\gamma δ\\delta ε\\epsilon ζ\\zeta η\\eta θ\\theta κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho σ\\sigma τ\\tau φ\\varphi χ\\chi ψ\\psi ω\\omega"
                        + " Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi Ω\\Omega \\\\backslash ~\\sim";
        for (String entry : math.split(" +")) {
            symbols.put((int) entry.charAt(0), "\\ensuremath{" + entry.substring(1) + "}");
        }
        for (String entry :
                "^\\^{} …\\ldots{} ß\\ss{} ø\\o{} Ø\\O{} æ\\ae{} ł\\l{} Ł\\L{} –-- —--- ’' ‘` “`` ”'' \"'' [{[} ]{]} *{*} `\\`{}"
                        .split(" ")) {
            symbols.put((int) entry.charAt(0), entry.substring(1));
        }
        "&%$#_{}".chars().forEach(c -> symbols.put(c, "\\" + (char) c));
        IntStream.range(0, 10).forEach(digit -> symbols.put('₀' + digit, "\\ensuremath{_" + digit + "}"));
        return symbols;
    }

    /** A character that plain LaTeX has no glyph for is printed as its code point. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> {
            String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
            if (SYMBOLS.containsKey(c)) {
                out.append(SYMBOLS.get(c));
            } else if (c < 0x7f) {
                out.append(c < ' ' ? ' ' : (char) c);
            } else if (parts.length() == 2
                    && parts.charAt(0) < 0x7f
                    && Character.isLetter(parts.charAt(0))
                    && ACCENTS.indexOf(parts.charAt(1)) >= 0) {
                out.append('\\')
                        .append(ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1))))
                        .append('{')
                        .append(parts.charAt(0))
                        .append('}');
            } else {
                out.append(String.format(Locale.ROOT, "{[U+%04X]}", c));
            }
        });
        return out.toString();
    }

    /** Wraps a body so that the file compiles by itself and can also be \input into a paper. */
    public static String document(String preamble, String body) {
        return "% This file compiles by itself, and can be \\input into a document.\n"
                + "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\bregmanend{}\\else\n"
                + "\\documentclass{article}" + preamble
                + "\\pagestyle{empty}\\begin{document}\\def\\bregmanend{\\end{document}}\\fi\n" + body
                + "\\bregmanend\n";
    }
}

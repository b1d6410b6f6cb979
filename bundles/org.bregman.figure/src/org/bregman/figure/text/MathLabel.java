package org.bregman.figure.text;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.LatexText;

/**
 * Typesets what stands between dollar signs in a label. Only the commands that are listed here are understood, and a formula with any
 * other stays text as it was typed. So no label can make TeX do anything.
 */
public final class MathLabel {
    /** A limit, which keeps the recursion shallow. */
    private static final int LONGEST = 300;

    /** The proportions of TeX, in font sizes. */
    private static final double SCRIPT = 0.7;

    private static final double RAISED = 0.38;
    private static final double LOWERED = -0.2;
    private static final double AXIS = 0.32;
    private static final double THIN = 0.17;

    /** The length and half the width of an arrow's head. */
    private static final double HEAD = 0.22;

    private static final double BARB = 0.11;

    private static final Map<String, String> LETTERS = table(
            "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau ϕphi φvarphi χchi ψpsi ωomega ℓell");
    private static final Map<String, String> SIGNS = table(
            "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ∇nabla ∂partial ∞infty ∗ast ⋆star ′prime ⟨langle ⟩rangle …ldots ‖| {{ }}");
    private static final Map<String, String> RELATIONS =
            table("∩cap ∪cup ±pm ·cdot ×times ≤le ≤leq ≥ge ≥geq ≠ne ≠neq ≈approx ∈in →to →rightarrow ←leftarrow");
    private static final Set<String> WORDS = Set.of("ln", "log", "exp", "min", "max");

    /** A formula has something that is not on the lists. */
    private static final class NotUnderstood extends Exception {
        private static final long serialVersionUID = 1;
    }

    private final String text;
    private int at;

    private MathLabel(String text) {
        this.text = text;
    }

    private static Map<String, String> table(String entries) {
        return Stream.of(entries.split(" "))
                .collect(Collectors.toUnmodifiableMap(entry -> entry.substring(1), entry -> entry.substring(0, 1)));
    }

    public static Typeset of(String label) {
        Typeset all = Typeset.EMPTY;
        String[] parts = label.split("\\$", -1);
        for (int k = 0; k < parts.length; k++) {
            String part = parts[k];
            if (k % 2 == 0) {
                all = all.then(words(part));
            } else if (k == parts.length - 1) {
                all = all.then(words("$" + part));
            } else {
                all = all.then(formula(part).orElseGet(() -> words("$" + part + "$")));
            }
        }
        return all;
    }

    /** The formulas of a label that stay text. */
    public static List<String> notUnderstood(String label) {
        String[] parts = label.split("\\$", -1);
        return IntStream.range(0, parts.length - 1)
                .filter(k -> k % 2 == 1 && formula(parts[k]).isEmpty())
                .mapToObj(k -> "$" + parts[k] + "$")
                .toList();
    }

    private static Typeset words(String plain) {
        return plain.isEmpty() ? Typeset.EMPTY : Typeset.of(plain, Typeface.UPRIGHT, LatexText.escape(plain));
    }

    private static Optional<Typeset> formula(String source) {
        if (source.isBlank() || source.length() > LONGEST) {
            return Optional.empty();
        }
        MathLabel parser = new MathLabel(source);
        try {
            Typeset set = parser.row();
            return parser.at < source.length() ? Optional.empty() : Optional.of(set.as("$" + set.latex() + "{}$"));
        } catch (NotUnderstood e) {
            return Optional.empty();
        }
    }

    /** The next character that is no blank; a closing brace at the end. */
    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : '}';
    }

    private void expect(char wanted) throws NotUnderstood {
        if (peek() != wanted || at == text.length()) {
            throw new NotUnderstood();
        }
        at++;
    }

    private Typeset row() throws NotUnderstood {
        Typeset row = Typeset.EMPTY;
        while (peek() != '}') {
            row = row.then(scripted(peek() == '^' || peek() == '_' ? Typeset.EMPTY.as("{}") : atom(row.width() > 0)));
        }
        return row;
    }

    private Typeset scripted(Typeset base) throws NotUnderstood {
        Typeset whole = base;
        Set<Character> used = new HashSet<>();
        while (peek() == '^' || peek() == '_') {
            char sign = text.charAt(at++);
            if (!used.add(sign)) {
                throw new NotUnderstood();
            }
            Typeset script = atom(false);
            double height = sign == '_' ? LOWERED : RAISED + Math.max(0, base.top() - Typeset.CAPITAL);
            whole = whole.with(script, base.width(), height, SCRIPT)
                    .as(whole.latex() + sign + "{" + script.latex() + "}");
        }
        return whole;
    }

    /** An operation has room about it if something stands before it. */
    private Typeset atom(boolean follows) throws NotUnderstood {
        char c = peek();
        if (c == '}') {
            throw new NotUnderstood();
        }
        at++;
        String own = String.valueOf(c);
        if (c == '{') {
            Typeset inner = row();
            expect('}');
            return inner.as("{" + inner.latex() + "}");
        }
        if (c == '\\') {
            return command(follows);
        }
        if (own.matches("[a-zA-Z]")) {
            return Typeset.of(own, Typeface.SLANTED, own);
        }
        if (own.matches("[-+=<>]")) {
            return Typeset.of(own.replace('-', '−'), Typeface.UPRIGHT, own).padded(follows ? THIN : 0);
        }
        if (own.matches("[0-9().,:;/|*!\\[\\]]")) {
            return Typeset.of(c == ',' ? ", " : own, Typeface.UPRIGHT, own);
        }
        if (c == '\'') {
            return Typeset.of("′", Typeface.UPRIGHT, "{{}^\\prime}");
        }
        throw new NotUnderstood();
    }

    private Typeset command(boolean follows) throws NotUnderstood {
        int from = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        at = Math.min(text.length(), Math.max(at, from + 1));
        String name = text.substring(from, at);
        String latex = "\\" + name + " ";
        if (LETTERS.containsKey(name)) {
            return Typeset.of(LETTERS.get(name), Typeface.SLANTED, latex);
        }
        if (SIGNS.containsKey(name)) {
            return Typeset.of(SIGNS.get(name), Typeface.UPRIGHT, latex);
        }
        if (RELATIONS.containsKey(name)) {
            return Typeset.of(RELATIONS.get(name), Typeface.UPRIGHT, latex).padded(follows ? THIN : 0);
        }
        if (WORDS.contains(name)) {
            return Typeset.of(name, Typeface.UPRIGHT, latex).padded(THIN / 2);
        }
        return switch (name) {
            case ",", ";", " " -> Typeset.EMPTY.padded(THIN / 2).as("{\\,}");
            case "mathrm", "text", "operatorname" -> upright(name.equals("operatorname"));
            case "frac" -> fraction(atom(false), atom(false));
            case "sqrt" -> root(atom(false));
            case "overleftarrow", "overrightarrow", "vec", "overline", "bar", "hat", "tilde" ->
                accent(name, atom(false));
            default -> throw new NotUnderstood();
        };
    }

    private Typeset upright(boolean isOperator) throws NotUnderstood {
        expect('{');
        int end = text.indexOf('}', at);
        if (end < 0 || !text.substring(at, end).matches("[-a-zA-Z0-9 .,]+")) {
            throw new NotUnderstood();
        }
        String word = text.substring(at, end);
        at = end + 1;
        String latex = "\\mathrm{" + word.replace(" ", "\\ ").replace("-", "\\mbox{-}") + "}";
        return Typeset.of(
                word + (isOperator ? " " : ""),
                Typeface.UPRIGHT,
                isOperator ? "\\mathop{" + latex + "}\\nolimits " : "{" + latex + "}");
    }

    private static Typeset fraction(Typeset above, Typeset below) {
        double width = SCRIPT * Math.max(above.width(), below.width());
        return Typeset.EMPTY
                .with(above, (width - SCRIPT * above.width()) / 2, AXIS + BARB, SCRIPT)
                .with(below, (width - SCRIPT * below.width()) / 2, AXIS - BARB - SCRIPT * below.top(), SCRIPT)
                .ruled(0, AXIS, width, AXIS)
                .padded(THIN / 2)
                .as("\\frac{" + above.latex() + "}{" + below.latex() + "}");
    }

    private static Typeset root(Typeset inner) {
        double sign = 3 * THIN;
        double top = inner.top() + THIN;
        return Typeset.EMPTY
                .with(inner, sign, 0, 1)
                .ruled(0, AXIS, sign / 4, AXIS + BARB / 2, sign / 2, 0, sign, top, sign + inner.width(), top)
                .as("\\sqrt{" + inner.latex() + "}");
    }

    private static Typeset accent(String name, Typeset base) {
        double y = base.top() + 2 * BARB;
        double left = BARB;
        double right = base.width() + BARB / 2;
        double middle = (left + right) / 2;
        Typeset lined = base.ruled(left, y, right, y);
        Typeset set = switch (name) {
            case "overleftarrow" -> lined.ruled(left + HEAD, y + BARB, left, y, left + HEAD, y - BARB);
            case "overrightarrow", "vec" -> lined.ruled(right - HEAD, y + BARB, right, y, right - HEAD, y - BARB);
            case "hat" -> base.ruled(middle - THIN, y - BARB / 2, middle, y + BARB, middle + THIN, y - BARB / 2);
            case "tilde" ->
                base.ruled(
                        middle - HEAD,
                        y - BARB / 2,
                        middle - BARB,
                        y + BARB / 2,
                        middle + BARB,
                        y - BARB / 2,
                        middle + HEAD,
                        y + BARB / 2);
            default -> lined;
        };
        return set.as("{\\" + name + "{" + base.latex() + "}}");
    }
}

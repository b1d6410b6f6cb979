package org.bregman.proof.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.LatexText;
import org.bregman.formula.TypedSummand;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Parser;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Subscripts;
import org.bregman.proof.ProvedNumber;

/** The two ways in which an argument is written. Its sentences have their mathematics between dollar signs, in Unicode. */
enum MathNotation {
    PLAIN {
        @Override
        String text(String sentence) {
            return sentence.replace("$", "");
        }

        @Override
        String closedForm(String form) {
            return form;
        }

        @Override
        String decimal(BigDecimal value) {
            return Decimals.text(value, SHOWN);
        }

        @Override
        String tuple(List<String> entries) {
            return "(" + String.join(", ", entries) + ")";
        }

        @Override
        String formula(Node node) {
            return NodeText.plain(node);
        }
    },
    LATEX {
        @Override
        String text(String sentence) {
            String[] parts = sentence.split("\\$", -1);
            return IntStream.range(0, parts.length)
                    .mapToObj(k -> k % 2 == 0 ? LatexText.escape(parts[k]) : "$" + math(parts[k]) + "$")
                    .collect(Collectors.joining());
        }

        @Override
        String closedForm(String form) {
            return formula(Parser.parse(form, Set.of()));
        }

        @Override
        String decimal(BigDecimal value) {
            return NodeText.decimal(value);
        }

        /** A line may break after each entry. */
        @Override
        String tuple(List<String> entries) {
            return "\\bigl(" + String.join(",\\allowbreak\\ ", entries) + "\\bigr)";
        }

        @Override
        String formula(Node node) {
            return NodeText.latex(node);
        }
    };

    /** The digits of a number in an argument. */
    static final int SHOWN = 6;

    /** A longer closed form would hide the argument, and its decimals stand for it. */
    private static final int LONGEST = 40;

    private static final List<String> SYMBOLS = List.of(
            "E←=\\overleftarrow{E}_{f}(𝒮)",
            "E→=\\overrightarrow{E}_{f}(𝒮)",
            "𝒮=\\mathcal{S}",
            "aff =\\mathop{\\mathrm{aff}}",
            "int dom =\\mathop{\\mathrm{int\\,dom}}",
            "dom =\\mathop{\\mathrm{dom}}",
            "θ=\\theta ",
            "φ=\\varphi ",
            "λ=\\lambda ",
            "∇=\\nabla ",
            "⟨=\\langle ",
            "⟩=\\rangle ",
            "Σ=\\sum ",
            "−=-",
            "≠=\\neq ",
            "∈=\\in ",
            "∉=\\notin ",
            "∞=\\infty ",
            "′='",
            "ᵢ=_i",
            "ⱼ=_j",
            "*=^*",
            "≈=\\approx ",
            "∩=\\cap ",
            "ℝ=\\mathbf{R}");

    /** A sentence, in which numbers are in this notation already. */
    abstract String text(String sentence);

    abstract String closedForm(String form);

    abstract String decimal(BigDecimal value);

    abstract String tuple(List<String> entries);

    abstract String formula(Node node);

    static String math(String unicode) {
        String text = unicode;
        for (String symbol : SYMBOLS) {
            int split = symbol.indexOf('=');
            text = text.replace(symbol.substring(0, split), symbol.substring(split + 1));
        }
        return Pattern.compile("[₀-₉]+")
                .matcher(text)
                .replaceAll(digits -> "_{" + Subscripts.plain(digits.group()) + "}");
    }

    /** A letter with an index, counted from 0. */
    static String indexed(String letter, int index) {
        return letter
                + String.valueOf(index + 1)
                        .chars()
                        .mapToObj(digit -> Character.toString(digit - '0' + '₀'))
                        .collect(Collectors.joining());
    }

    static boolean isShort(ProvedNumber number) {
        return number.exact().filter(form -> form.length() <= LONGEST).isPresent();
    }

    /** The closed form if that is short, and otherwise some digits. */
    String number(ProvedNumber number) {
        return isShort(number) ? closedForm(number.exact().orElseThrow()) : rounded(number);
    }

    String rounded(ProvedNumber number) {
        boolean signed = number.low().signum() * number.high().signum() > 0;
        return signed ? decimal(number.middle().round(new MathContext(SHOWN)).stripTrailingZeros()) : "0";
    }

    /** With = or ≈ before it. */
    String equalTo(ProvedNumber number) {
        return (isShort(number) ? " = " : " ≈ ") + number(number);
    }

    String equalTo(List<ProvedNumber> numbers) {
        boolean exact = numbers.stream().allMatch(MathNotation::isShort);
        return (exact ? " = " : " ≈ ")
                + tuple(numbers.stream()
                        .map(exact ? this::number : this::rounded)
                        .toList());
    }

    String interval(TypedSummand typed, boolean interior) {
        if (typed.lower().isEmpty() && typed.upper().isEmpty()) {
            return "ℝ";
        }
        return (typed.lowerClosed() && !interior ? "[" : "(")
                + typed.lower().map(this::formula).orElse("−∞") + ", "
                + typed.upper().map(this::formula).orElse("∞") + (typed.upperClosed() && !interior ? "]" : ")");
    }
}

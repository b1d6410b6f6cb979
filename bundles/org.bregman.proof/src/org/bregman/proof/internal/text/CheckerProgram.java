package org.bregman.proof.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.formula.TypedSummand;
import org.bregman.formula.program.Node;
import org.bregman.proof.ProvedNumber;
import org.bregman.proof.internal.verdict.Conclusion;
import org.bregman.proof.internal.verdict.KnownFunction;
import org.bregman.solver.Center;

/** Writes the program with which a referee checks the claims again. Its method is the resource checker.py, and only its data are made here. */
public final class CheckerProgram {
    private static final String PLACE = "CASES = []\n";

    private CheckerProgram() {}

    public static String of(List<WrittenProof> proofs) {
        StringBuilder cases = new StringBuilder("CASES = [\n");
        WrittenProof.bySet(proofs)
                .forEach((set, own) -> cases.append(setting(set))
                        .append(own.stream()
                                .map(CheckerProgram::claim)
                                .collect(Collectors.joining("", "        \"claims\": {\n", "        },\n    },\n"))));
        try (InputStream in = Objects.requireNonNull(CheckerProgram.class.getResourceAsStream("checker.py"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("\r", "")
                    .replace(PLACE, cases + "]\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** No text here has a quote or a backslash. */
    private static String quoted(Object text) {
        return "\"" + text + "\"";
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "[", "]"));
    }

    private static String setting(ProvedSet set) {
        KnownFunction function = set.exact.function;
        return "    {\n        \"points\": [\n"
                + Stream.of(set.cells)
                        .map(point -> "            " + list(Stream.of(point).map(cell -> quoted(NodeText.plain(cell))))
                                + ",\n")
                        .collect(Collectors.joining())
                + "        ],\n        \"phi\": " + summand(function.typed()) + ",\n        \"conjugate\": "
                + function.conjugate().map(CheckerProgram::summand).orElse("None") + ",\n";
    }

    private static String summand(TypedSummand typed) {
        Function<Optional<Node>, String> end =
                node -> node.map(NodeText::plain).map(CheckerProgram::quoted).orElse("None");
        return list(Stream.of(
                quoted(NodeText.plain(typed.summand())),
                quoted(typed.lowerClosed() ? "[" : "("),
                end.apply(typed.lower()),
                end.apply(typed.upper()),
                quoted(typed.upperClosed() ? "]" : ")")));
    }

    private static String number(ProvedNumber number) {
        return list(Stream.concat(Stream.of(number.low(), number.high()), number.exact().stream())
                .map(CheckerProgram::quoted));
    }

    private static String claim(WrittenProof proof) {
        List<String> fields = new ArrayList<>(List.of("\"status\": " + quoted(proof.status())));
        if (proof.center() instanceof Center.Family family) {
            fields.add("\"dimension\": " + family.dimension());
        }
        if (proof.basis().orElseThrow().conclusion() instanceof Conclusion.One one) {
            fields.add(proof.point().stream()
                    .map(each -> "                    " + number(each) + ",\n")
                    .collect(Collectors.joining("", "\"center\": [\n", "                ]")));
            fields.add("\"radius\": " + number(proof.radius().orElseThrow()));
            if (!one.start().isEmpty()) {
                fields.add("\"start\": "
                        + list(one.start().stream().map(t -> quoted(t.isZero() ? 0 : t.toDecimal(t.digits())))));
            }
        }
        return fields.stream()
                .map(field -> "                " + field + ",\n")
                .collect(Collectors.joining(
                        "", "            " + quoted(proof.operator().id()) + ": {\n", "            },\n"));
    }
}

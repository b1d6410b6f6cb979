package org.bregman.proof.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Parser;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Undecidable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The identities that exact arithmetic sees, and that it sees no false one. */
class ExactFieldTest {
    private static Exact of(String text) {
        Node node = Parser.parse(text, Set.of());
        ExactField draft = new ExactField();
        draft.of(node);
        return draft.refined().of(node);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1+0.2-0.3",
                "ln(6)-ln(2)-ln(3)",
                "ln(1009*1013)+ln(1009*1019)-2*ln(1009)-ln(1013*1019)",
                "sqrt(8)*sqrt(1/2)-2",
                "sqrt(1009^2*3)-1009*sqrt(3)",
                "ln(4/e)-2*ln(2)+1",
                "8^(1/3)-2",
                "exp(2)-e*e",
                "cosh(-2)-cosh(2)",
                "abs(1-e)-e+1",
                "0*ln(0)",
                "ln(sqrt(2))*2-ln(2)",
                "1/(1+pi)-2/(2+2*pi)"
            })
    void aZeroIsSeen(String text) {
        assertTrue(of(text).isZero());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ln(0)", "1/(ln(4)-2*ln(2))", "sqrt(-1)-sqrt(-1)", "0*ln(1-e)", "1/sin(pi)", "1e5000/1e5000"})
    void whatHasNoValueIsRefusedEvenIfItCancels(String text) {
        assertThrows(Undecidable.class, () -> of(text));
    }

    /** Balls, which know none of the rules, give the same value. */
    @Test
    void everyRuleKeepsTheValue() {
        Random random = new Random(1);
        int compared = 0;
        for (int trial = 0; trial < 1500; trial++) {
            String text = expression(random, 3);
            Real plain = Evaluation.ofConstant(Parser.parse(text, Set.of())).apply(256);
            Optional<Exact> exact = plain.isNumber() ? Undecidable.attempt(() -> of(text)) : Optional.empty();
            if (exact.isPresent()) {
                compared++;
                assertEquals(0, exact.get().value(256).subtract(plain).sign(), text);
            }
        }
        assertTrue(compared > 1000, "compared " + compared);
    }

    private static String expression(Random random, int depth) {
        List<String> leaves = List.of("2", "3", "12", "(1/6)", "e", "(-2)", "1.5", "1022117");
        List<String> shapes = List.of(
                "(#+@)",
                "(#-@)",
                "(#*@)",
                "(#/@)",
                "ln(#)",
                "sqrt(#)",
                "exp(ln(#)*2-1)",
                "abs(#)",
                "(#)^-2",
                "(#)^(3/2)",
                "(#)^(1/3)",
                "tanh(-#)");
        return depth == 0
                ? leaves.get(random.nextInt(leaves.size()))
                : shapes.get(random.nextInt(shapes.size()))
                        .replace("#", expression(random, depth - 1))
                        .replace("@", expression(random, random.nextInt(depth)));
    }

    /** The matrix of products aᵢbⱼ has the rank 1, which no rational combination shows. */
    @Test
    void aDeterminantIsExpandedWhereNoRationalCombinationVanishes() {
        ExactField field = new ExactField();
        Exact[] logs = Stream.of(2, 3, 5, 7)
                .map(p -> field.of(Parser.parse("ln(" + p + ")", Set.of())))
                .toArray(Exact[]::new);
        Exact[][] products = Exact.matrix(2, 2, (i, j) -> logs[i].multiply(logs[2 + j]));
        assertFalse(Determinants.isPlainlySingular(products));
        assertTrue(new Determinants().of(products).isZero());
        Random random = new Random(2);
        for (int trial = 0; trial < 50; trial++) {
            Exact[][] square = Exact.matrix(
                    4,
                    4,
                    (i, j) -> Exact.of(random.nextInt(-2, 3))
                            .multiply(random.nextInt(4) == 0 ? Exact.ONE : logs[random.nextInt(4)]));
            double[][] rounded = Matrices.of(
                    4, i -> Vectors.of(4, j -> square[i][j].value(64).toDouble()));
            assertEquals(
                    new LUDecomposition(MatrixUtils.createRealMatrix(rounded)).getDeterminant(),
                    new Determinants().of(square).value(128).toDouble(),
                    1e-10);
        }
    }
}

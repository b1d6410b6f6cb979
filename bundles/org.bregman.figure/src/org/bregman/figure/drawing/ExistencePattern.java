package org.bregman.figure.drawing;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.study.search.CenterStatus;

/** Which of the four centers exist, with one name and one color for each case, in maps and in charts alike. */
public record ExistencePattern(String title, Pen pen) {
    /** By the bits of the centers that exist, the backward one's lowest. The rarer cases are pale. */
    private static final List<Ink> INKS = List.of(
            Ink.MUTED,
            Ink.INDIGO,
            Ink.SKY,
            Ink.BLUE,
            Ink.AMBER,
            Ink.BROWN,
            Ink.INDIGO,
            Ink.PURPLE,
            Ink.PURPLE,
            Ink.BROWN,
            Ink.OLIVE,
            Ink.BLUE,
            Ink.VERMILION,
            Ink.OLIVE,
            Ink.VERMILION,
            Ink.GREEN);

    private static final Set<Integer> PALE = Set.of(6, 8, 9, 10, 11, 14);
    private static final List<ExistencePattern> ALL = IntStream.range(0, INKS.size())
            .mapToObj(bits ->
                    new ExistencePattern(title(bits), Pen.fill(INKS.get(bits), PALE.contains(bits) ? 0.2 : 0.5)))
            .toList();

    public static final ExistencePattern UNTOLD = new ExistencePattern("Undecided", Pen.fill(Ink.TEXT, 0.75));

    /** From the statuses of {@link Operator#FOUR}. */
    public static ExistencePattern of(List<CenterStatus> statuses) {
        if (statuses.contains(CenterStatus.UNDECIDED)) {
            return UNTOLD;
        }
        return ALL.get(IntStream.range(0, statuses.size())
                .map(k -> statuses.get(k).exists() == Theory.Verdict.HOLDS ? 1 << k : 0)
                .sum());
    }

    private static String title(int bits) {
        int count = Integer.bitCount(bits);
        if (count == 0 || count == Operator.FOUR.size()) {
            return count == 0 ? "None of the four" : "All four";
        }
        int named = count == 3 ? ~bits : bits;
        return IntStream.range(0, Operator.FOUR.size())
                .filter(k -> (named >> k & 1) == 1)
                .mapToObj(k -> Operator.FOUR.get(k).title().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" and ", count == 3 ? "All but " : "Only ", ""));
    }
}

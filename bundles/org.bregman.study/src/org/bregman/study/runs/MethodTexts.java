package org.bregman.study.runs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.iterations.Method;
import org.bregman.model.problems.Statement;

/** Texts to start a method of one's own from. */
public final class MethodTexts {
    /** A limit: more sets than this are not written out one by one. */
    private static final int MOST_SETS = 20;

    private MethodTexts() {}

    /** By name, those that suit a problem. */
    public static Map<String, String> suiting(Statement statement) {
        int sets = Math.min(MOST_SETS, statement.setCount());
        String all = IntStream.iterate(sets, i -> i - 1)
                .limit(sets)
                .mapToObj(i -> "P" + i + " ")
                .collect(Collectors.joining());
        Map<String, String> texts = new LinkedHashMap<>();
        if (statement.setCount() <= MOST_SETS) {
            String relaxed = IntStream.rangeClosed(1, sets)
                    .mapToObj(i ->
                            (i < sets ? "z = " : "") + "dual((1-a)*%s + a*P%d %1$s)".formatted(i == 1 ? "x" : "z", i))
                    .collect(Collectors.joining("; "));
            texts.put("Relaxed projections", "a = 1.5; " + relaxed);
            texts.put("Halpern's anchor", "a = 1/(k+2); dual(a*x0 + (1-a)*" + all + "x)");
            texts.put("Inertia", "b = 0.2; " + all + "dual(x + b*(x - xprev))");
            texts.put(Method.CRM.title(), Method.CRM.text(sets).orElseThrow());
        }
        texts.put("Random Kaczmarz", "i = random; Pi x");
        texts.put("Greedy Kaczmarz", "i = farthest; Pi x");
        texts.put("Relaxed Kaczmarz", "a = 1.5; i = next; dual((1-a)*x + a*Pi x)");
        texts.put("Block-wise circumcenters", "z = dual-backward(x, R1 x, R2 R1 x); dual-backward(z, R3 z)");
        Stream.of(Method.SIMULTANEOUS, Method.PARALLEL_CRM)
                .forEach(method -> texts.put(method.title(), method.text(sets).orElseThrow()));
        if (sets == 2) {
            texts.put("Douglas–Rachford's iterate", "(x + R2 R1 x)/2");
            texts.put(Method.CENTRALIZED_CRM.title(), "t = P2 P1 x; z = (t + P1 t)/2; dual-backward(z, R1 z, R2 z)");
        }
        texts.values()
                .removeIf(text -> sets == 0 || Method.typed(text).lack(sets, 0).isPresent());
        if (!statement.maps().isEmpty()) {
            texts.put("Center of the images", Statement.ofMaps(statement.maps().size()));
        }
        return texts;
    }
}

package org.bregman.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.io.read.source.FileParts;
import org.bregman.io.table.ReadLog;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Reads one matrix of a file that Octave has saved as text. */
final class OctaveText {
    private static final Pattern START = Pattern.compile("(?m)^[#%] name: .*\\R[#%] type: ");
    private static final Pattern KEY = Pattern.compile("[#%] (\\w+): (.*)");

    /** What the comments above a variable say, and the line on which it starts. */
    private record Variable(Map<String, String> keys, long line) {
        String type() {
            return keys.getOrDefault("type", "").replaceFirst("^global ", "");
        }

        boolean isMatrix() {
            return type().matches("(float |u?int\\d+ |bool )?matrix")
                    && (keys.containsKey("rows") || "2".equals(keys.get("ndims")));
        }

        FileParts.Part part() {
            String size = keys.getOrDefault("rows", "") + " × " + keys.getOrDefault("columns", "");
            return new FileParts.Part(
                    keys.getOrDefault("name", ""),
                    isMatrix() && keys.containsKey("rows") ? size : type(),
                    isMatrix() && !size.matches("0 .*|.* 0|1 × 1"));
        }
    }

    private OctaveText() {}

    static boolean looksLike(String start) {
        return START.matcher(start).find();
    }

    static PointTable read(String text, Optional<String> asked, ReadLog notes) {
        List<Variable> variables = new ArrayList<>();
        for (TextLines lines = new TextLines("Octave", text); lines.hasNext(); ) {
            Matcher key = KEY.matcher(lines.next());
            if (key.matches() && key.group(1).equals("name")) {
                variables.add(new Variable(new HashMap<>(), lines.number()));
            }
            if (key.matches() && !variables.isEmpty()) {
                variables.getLast().keys().putIfAbsent(key.group(1), key.group(2));
            }
        }
        Variable chosen = variables.get(
                FileParts.choose(variables.stream().map(Variable::part).toList(), asked, "variable", notes));
        TextLines lines = new TextLines("Octave", text);
        while (lines.hasNext()
                && (lines.number() <= chosen.line()
                        || KEY.matcher(lines.peek()).matches() && !lines.peek().contains(" name: "))) {
            lines.next();
        }
        if (!chosen.isMatrix()) {
            throw lines.fault("a variable of the type " + InputException.quote(chosen.type())
                    + " is not read. Save it as a full, real matrix");
        }
        // With the key ndims, the sizes have a line of their own, and each entry follows on one, by columns.
        boolean byColumns = !chosen.keys().containsKey("rows");
        List<String> sizes = byColumns
                ? lines.words(2)
                : List.of(chosen.keys().getOrDefault("rows", ""), chosen.keys().getOrDefault("columns", ""));
        int m = lines.count(sizes.get(0));
        int n = lines.count(sizes.get(1));
        PointTable.requireSize((long) m * n);
        List<String> entries = byColumns
                ? Stream.generate(() -> lines.words(1).get(0))
                        .limit((long) m * n)
                        .toList()
                : List.of();
        List<Row> rows = IntStream.range(0, m)
                .mapToObj(i -> lines.row(
                        "",
                        byColumns
                                ? IntStream.range(0, n)
                                        .mapToObj(j -> entries.get(j * m + i))
                                        .toList()
                                : lines.words(n)))
                .toList();
        if (!lines.peek().matches("[#%].*")) {
            lines.requireEnd();
        }
        return PointTable.of(rows);
    }
}

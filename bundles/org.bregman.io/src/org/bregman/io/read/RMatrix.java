package org.bregman.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.io.table.ReadLog;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Reads a matrix as R's dput writes it, or as a call of matrix(). The text is matched, never run. */
final class RMatrix {
    private static final Pattern START =
            Pattern.compile("\\s*(?:[\\w.]+\\s*(?:<-|=)\\s*)?(structure|matrix)\\(\\s*(?=c\\(|list\\(|\\d+:)");
    private static final Pattern VALUES = Pattern.compile("c\\(([^()]*+)\\)|(\\d{1,7}):(\\d{1,7})");
    private static final Pattern REST = Pattern.compile(
            ",(?:dim|\\.Dim)=(?:c\\((\\d{1,9})L?,(\\d{1,9})L?\\)|(\\d{1,9}):(\\d{1,9}))(,(?:dimnames|\\.Dimnames)=list\\(.*\\))?\\)");
    private static final Pattern ARGUMENT = Pattern.compile("(?:(nrow|ncol|byrow)=)?(?:(\\d{1,9})L?|(T|TRUE|F|FALSE))");

    private RMatrix() {}

    static boolean looksLike(String start) {
        return START.matcher(start).lookingAt();
    }

    static PointTable read(String text, ReadLog notes) {
        Matcher start = START.matcher(text);
        Matcher values = VALUES.matcher(text);
        if (!start.lookingAt() || !values.region(start.end(), text.length()).lookingAt()) {
            throw unknown();
        }
        List<String> cells = values.group(1) != null
                ? Stream.of(values.group(1).split(",", -1))
                        .map(cell -> cell.strip().replaceFirst("(?<=\\d)L$", ""))
                        .toList()
                : IntStream.rangeClosed(Integer.parseInt(values.group(2)), Integer.parseInt(values.group(3)))
                        .mapToObj(String::valueOf)
                        .toList();
        String rest = text.substring(values.end()).replaceAll("\\s", "");
        Map<String, String> given = start.group(1).equals("matrix") ? arguments(rest) : attributes(rest, notes);
        long columns = Long.parseLong(given.getOrDefault("ncol", "0"));
        long m = given.containsKey("nrow") ? Long.parseLong(given.get("nrow")) : cells.size() / Math.max(1, columns);
        long n = columns > 0 ? columns : cells.size() / Math.max(1, m);
        if (m * n != cells.size() || cells.isEmpty()) {
            throw new InputException(
                    "this matrix of R has " + cells.size() + " numbers, which do not fill " + m + " × " + n + ".");
        }
        boolean byRows = given.getOrDefault("byrow", "F").startsWith("T");
        PointTable table = PointTable.of(LongStream.range(0, m)
                .mapToObj(i -> Row.of(
                        "",
                        LongStream.range(0, n)
                                .mapToObj(j -> cells.get((int) (byRows ? i * n + j : j * m + i)))
                                .toList()))
                .toList());
        table.values();
        return table;
    }

    private static Map<String, String> attributes(String rest, ReadLog notes) {
        Matcher sizes = REST.matcher(rest);
        if (!sizes.matches()) {
            throw unknown();
        }
        if (sizes.group(5) != null) {
            notes.add("Skipped the names of the rows and columns.");
        }
        int at = sizes.group(1) != null ? 1 : 3;
        return Map.of("nrow", sizes.group(at), "ncol", sizes.group(at + 1));
    }

    private static Map<String, String> arguments(String rest) {
        if (!rest.startsWith(",") || !rest.endsWith(")")) {
            throw unknown();
        }
        Map<String, String> given = new HashMap<>();
        for (String text : rest.substring(1, rest.length() - 1).split(",")) {
            Matcher argument = ARGUMENT.matcher(text);
            if (!argument.matches()) {
                throw unknown();
            }
            String name = argument.group(1) != null
                    ? argument.group(1)
                    : argument.group(3) != null ? "byrow" : given.containsKey("nrow") ? "ncol" : "nrow";
            if (name.equals("byrow") == (argument.group(3) == null)
                    || given.put(name, argument.group(name.equals("byrow") ? 3 : 2)) != null) {
                throw unknown();
            }
        }
        return given;
    }

    private static InputException unknown() {
        return new InputException("this is R code, of which only a plain matrix is read. Write it with write.csv.");
    }
}

package org.bregman.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bregman.io.table.ReadLog;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Reads the formats that list points after their count: those of qhull, TSPLIB and chemistry's xyz. */
final class PointLists {
    /** The dimension with the command that made the points, then their count; or the two numbers alone above a longer row. */
    private static final Pattern QHULL =
            Pattern.compile("\\s*(\\d+)(\\h+[\\p{L}#][^\\n]*)?\\h*\\n\\h*\\d+\\h*\\n\\s*([-+.\\d][^\\n]*)");

    private static final Pattern TSPLIB = Pattern.compile(
            "(?m)^\\h*(NODE_COORD_SECTION|EDGE_WEIGHT_TYPE\\h*:|TYPE\\h*:\\h*(A?TSP|CVRP|TOUR|HCP|SOP)\\b)");
    private static final Pattern XYZ =
            Pattern.compile("\\h*\\d+\\h*\\n[^\\n]*\\n\\h*(\\p{Alpha}{1,2}\\w{0,4}|\\d{1,3})(\\h+[-+.\\d]\\S*){3}");

    private PointLists() {}

    /** The reader of the format that the text starts in, if it is one of these. */
    static Optional<BiFunction<String, ReadLog, PointTable>> reader(String start) {
        Matcher qhull = QHULL.matcher(start);
        if (qhull.lookingAt()
                && (qhull.group(2) != null && qhull.group(2).contains("rbox")
                        || qhull.group(1)
                                        .equals(String.valueOf(
                                                qhull.group(3).strip().split("\\s+").length))
                                && !qhull.group(1).equals("1"))) {
            return Optional.of(PointLists::qhull);
        }
        Matcher xyz = XYZ.matcher(start);
        // Atomic numbers in place of symbols leave only the comment to tell it from a count above a table.
        if (xyz.lookingAt()
                && (Character.isLetter(xyz.group(1).charAt(0))
                        || start.lines().skip(1).findFirst().orElse("").matches("\\h*|.*\\p{L}{2}.*"))
                && !start.lines().skip(1).findFirst().orElse("").matches("\\h*\\S+(\\h+[-+.\\d]\\S*){3}\\h*")) {
            return Optional.of(PointLists::xyz);
        }
        return TSPLIB.matcher(start).find() ? Optional.of(PointLists::tsplib) : Optional.empty();
    }

    private static PointTable qhull(String text, ReadLog notes) {
        TextLines lines = new TextLines("qhull", text);
        int n = lines.count(lines.words().get(0));
        int m = lines.count(lines.words(1).get(0));
        PointTable.requireSize((long) m * n);
        List<Row> rows =
                Stream.generate(() -> lines.row("", lines.words(n))).limit(m).toList();
        lines.requireEnd();
        notes.add("Read qhull's format, whose first two lines are the dimension and the count.");
        return PointTable.of(rows);
    }

    private static PointTable xyz(String text, ReadLog notes) {
        TextLines lines = new TextLines("xyz", text);
        int m = lines.count(lines.next());
        if (lines.hasNext() && lines.number() == 2) {
            lines.next();
        }
        List<Row> rows = new ArrayList<>();
        while (rows.size() < m) {
            List<String> words = lines.words();
            if (words.size() < 4) {
                throw lines.fault("an atom needs its element and three coordinates");
            }
            rows.add(lines.row(words.get(0), words.subList(1, 4)));
        }
        if (lines.peek().matches("\\d+")) {
            throw lines.fault("a second frame starts here. Save one frame in a file of its own");
        }
        lines.requireEnd();
        notes.add("Read the positions of an xyz file, with its elements as labels.");
        return new PointTable(List.of("x", "y", "z"), rows);
    }

    private static PointTable tsplib(String text, ReadLog notes) {
        TextLines lines = new TextLines("TSPLIB", text);
        int m = 0;
        while (!lines.peek().startsWith("NODE_COORD_SECTION")) {
            if (!lines.hasNext()) {
                throw lines.fault("it has no NODE_COORD_SECTION, and so no points");
            }
            String[] entry = lines.next().split("\\s*:\\s*", 2);
            if (entry[0].equals("DIMENSION") && entry.length == 2) {
                m = lines.count(entry[1]);
            }
            if (entry[0].equals("EDGE_WEIGHT_TYPE") && entry[entry.length - 1].equals("GEO")) {
                throw lines.fault("its coordinates are degrees and minutes on a sphere (GEO), not points of the plane");
            }
        }
        lines.next();
        if (m == 0) {
            throw lines.fault("no DIMENSION gives the number of nodes");
        }
        int width = Math.max(3, lines.peek().split("\\s+").length);
        List<Row> rows = Stream.generate(() -> lines.words(width))
                .limit(m)
                .map(words -> lines.row(words.get(0), words.subList(1, width)))
                .toList();
        if (!lines.peek().matches("\\p{Upper}.*")) {
            lines.requireEnd();
        }
        notes.add("Read the nodes of a TSPLIB file, with their numbers as labels.");
        return PointTable.of(rows);
    }
}

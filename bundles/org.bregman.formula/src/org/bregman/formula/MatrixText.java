package org.bregman.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.functions.work.Checkpoint;

/**
 * Reads matrices as MATLAB, Julia, Python, JSON and papers write them: [1 1; 1 2], [[1,1],[1,2]], {(1,1), (1,2)}.
 * Every cell is checked to have a value, and every row to have the same length.
 */
public final class MatrixText {
    private static final int MOST_DEPTH = 64;
    private static final String OPEN = "[({";
    private static final String CLOSE = "])}";
    /** Comments, an assignment and a constructor may stand before the first bracket. */
    private static final Pattern START = Pattern.compile(
            "(?:\\s*+[#%][^\\n]*+\\n){0,200}+[\\s$]*+(?:Out\\[\\d+][:=]\\s*+)?+(?:[\\p{L}\\w]++\\s*+:?=\\s*+)?+(?<call>(?:\\w++\\.)?+(?i:array|matrix|tensor)\\()?+\\s*+(?:Float64|Int64|Int|Any)?+(?=[\\[({]|\\\\(?:\\{|left|begin\\{[a-zA-Z]?matrix))");

    private static final Pattern LATEX = Pattern.compile(
            "\\\\(?:(begin|end)\\{[a-zA-Z]?matrix}|[dt]?frac\\{([^{}]*)}\\{([^{}]*)}|left|right|\\\\|[,; ]|(?=[{}]))|[&$]");
    private static final Pattern DRESSED = Pattern.compile(
            "np\\.(?:float|u?int)\\d*\\(([^()]*)\\)|(?<![\\w.])(-?[\\d.]++)(?=[`*])(?:``?[\\d.]*+)?+(?:\\*\\^([-+]?\\d+))?+");
    private static final Pattern END = Pattern.compile("(?:,\\s*shape=\\([\\d, ]*\\))?(?:,\\s*dtype=[\\w.]+)?\\s*\\)");
    private static final Pattern PADDED = Pattern.compile("(?<=[\\d.])( ++)([-+][\\d.]++(?:e[-+]\\d++)?+j)");
    private static final Pattern GLUED = Pattern.compile("[\\w.)]\\s+[-+−]\\S");
    private final String text;
    private final Consumer<List<String>> rows;
    private int at;
    private int width = -1;
    private long count;

    private MatrixText(String text, Consumer<List<String>> rows) {
        this.text = text;
        this.rows = rows;
    }

    public static boolean looksLike(String text) {
        return START.matcher(text).lookingAt();
    }

    public static List<List<String>> parse(String text) {
        List<List<String>> rows = new ArrayList<>();
        parse(text, rows::add);
        return rows;
    }

    /** Hands over each row as it is read. */
    public static void parse(String given, Consumer<List<String>> rows) {
        String typed = given.contains("np.") || given.contains("*^") || given.indexOf('`') >= 0
                ? withPlainNumbers(given)
                : given;
        // NumPy pads the parts of a complex number with spaces, which would pass for separators.
        if (typed.indexOf('j') >= 0) {
            typed = PADDED.matcher(typed).replaceAll("$2$1");
        }
        Matcher start = START.matcher(typed);
        int from = start.lookingAt() ? start.end() : 0;
        MatrixText reader = new MatrixText(
                typed.indexOf('\\') < 0 && typed.indexOf('$') < 0
                        ? typed
                        : typed.substring(0, from) + withoutLatex(typed.substring(from)),
                rows);
        reader.at = from;
        reader.document(from > 0 && start.group("call") != null);
    }

    /** Numbers as NumPy 2 and Mathematica dress them, as plain ones of the same length. */
    private static String withPlainNumbers(String text) {
        return DRESSED.matcher(text).replaceAll(match -> {
            String plain = match.group(1) != null
                    ? match.group(1)
                    : match.group(2) + (match.group(3) == null ? "" : "e" + match.group(3));
            return Matcher.quoteReplacement(" ".repeat(match.group().length() - plain.length()) + plain);
        });
    }

    /** Replaces LaTeX by plain text of the same length, so that columns stay true. */
    private static String withoutLatex(String text) {
        return LATEX.matcher(text).replaceAll(match -> {
            String plain = match.group(1) != null
                    ? (match.group(1).equals("begin") ? "[" : "]")
                    : match.group(2) != null
                            ? bracket(match.group(2)) + "/" + bracket(match.group(3))
                            : match.group().equals("&") ? "," : match.group().equals("\\\\") ? ";" : "";
            return Matcher.quoteReplacement(plain + " ".repeat(match.group().length() - plain.length()));
        });
    }

    private static String bracket(String part) {
        return part.matches("[\\w.]+") ? part : "(" + part + ")";
    }

    private void document(boolean inCall) {
        skip("");
        do {
            group(1);
            skip(inCall ? "" : ",;");
        } while (at < text.length() && OPEN.indexOf(text.charAt(at)) >= 0);
        Matcher end = END.matcher(text).region(at, text.length());
        if (inCall && end.lookingAt()) {
            at = end.end();
        }
        skip(";.");
        if (at < text.length()) {
            throw fault(
                    at,
                    InputException.quote(text.substring(at, Math.min(text.length(), at + 12))
                                    .strip()) + " follows the matrix");
        }
        if (count == 0) {
            throw fault(0, "the matrix has no numbers");
        }
    }

    /** Passes white space, comments and any of the given characters. */
    private void skip(String also) {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '#' || c == '%') {
                skipComment();
            } else if (isSpace(c) || also.indexOf(c) >= 0) {
                at++;
            } else {
                return;
            }
        }
    }

    private void skipComment() {
        if (text.charAt(at) == '%' && at > 0 && Character.isDigit(text.charAt(at - 1))) {
            throw fault(at, "a percentage is not a coordinate");
        }
        while (at < text.length() && text.charAt(at) != '\n') {
            at++;
        }
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || c == '\u00a0';
    }

    /** Reads a bracket and returns how many levels it has. */
    private int group(int depth) {
        int open = at;
        if (depth > MOST_DEPTH) {
            throw fault(at, "the brackets are nested deeper than the limit of " + MOST_DEPTH);
        }
        if (at == text.length() || OPEN.indexOf(text.charAt(at)) < 0) {
            throw fault(at, "an opening bracket is expected");
        }
        char close = CLOSE.charAt(OPEN.indexOf(text.charAt(at++)));
        skip("");
        int levels = 1;
        if (startsGroup()) {
            do {
                levels = Math.max(levels, 1 + group(depth + 1));
                skip(",;");
            } while (at < text.length() && OPEN.indexOf(text.charAt(at)) >= 0);
        } else {
            cells(depth > 1 || close == ')', depth == 1 && close == '}');
        }
        if (at == text.length()) {
            throw fault(open, "this bracket is never closed");
        }
        if (text.charAt(at) != close) {
            throw fault(
                    at,
                    text.startsWith("...", at)
                            ? "NumPy has left rows out. Save the array with numpy.save instead"
                            : "\"" + close + "\" or a row in brackets is expected, not "
                                    + InputException.quote(text.substring(at, at + 1)));
        }
        if (levels > 2) {
            throw fault(open, "the brackets are nested " + levels + " deep, but a point set has only rows and columns");
        }
        at++;
        return levels;
    }

    /** A round bracket may also begin a cell, as in (1+2)/3; a row's bracket has no operator after it. */
    private boolean startsGroup() {
        if (at == text.length() || text.charAt(at) != '(') {
            return at < text.length() && OPEN.indexOf(text.charAt(at)) >= 0;
        }
        int i = at;
        boolean several = false;
        for (int level = 0; i < text.length() && (i == at || level > 0); i++) {
            char c = text.charAt(i);
            level += c == '(' ? 1 : c == ')' ? -1 : 0;
            several |= c == ','
                    || c == ';'
                    || level > MOST_DEPTH
                    || isSpace(c)
                            && Character.isDigit(text.charAt(i - 1))
                            && i + 1 < text.length()
                            && Character.isDigit(text.charAt(i + 1));
        }
        return several
                || text.substring(at, i).matches("\\([-+\\w./]+\\)")
                        && (i == text.length() || "*/^+-".indexOf(text.charAt(i)) < 0)
                        && at > 0
                        && text.lastIndexOf('{', at) >= 0;
    }

    /** Reads rows of cells up to the closing bracket. Inside an inner bracket a line break only wraps the row. */
    private void cells(boolean oneRow, boolean setOfNumbers) {
        List<int[]> parts = new ArrayList<>();
        int start = at;
        int level = 0;
        while (true) {
            char c = at < text.length() ? text.charAt(at) : ']';
            boolean end = level == 0 && CLOSE.indexOf(c) >= 0
                    || at == text.length()
                    || c == '['
                    || c == '{'
                    || c == ']'
                    || c == '}';
            if (c == '#' || c == '%') {
                addPart(parts, start, false);
                skipComment();
                start = at;
                continue;
            }
            level += c == '(' ? 1 : c == ')' && !end ? -1 : 0;
            boolean wraps = c == '\n' && (oneRow || continues());
            if (end || level == 0 && (c == ',' || c == ';' || c == '\n')) {
                addPart(parts, start, c == ',');
                start = at + 1;
                if (end || c == ';' && !oneRow || c == '\n' && !wraps) {
                    emit(parts, setOfNumbers);
                    parts.clear();
                }
            }
            if (end) {
                return;
            }
            at++;
        }
    }

    /** Whether the line before this break ends with a comma. */
    private boolean continues() {
        int i = at - 1;
        while (isSpace(text.charAt(i))) {
            i--;
        }
        return text.charAt(i) == ',';
    }

    private void addPart(List<int[]> parts, int from, boolean comma) {
        int start = from;
        int end = at;
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        if (start < end) {
            parts.add(new int[] {start, end, comma ? 1 : 0});
        } else if (comma && (parts.isEmpty() || parts.getLast()[2] == 1)) {
            throw fault(at, "a cell is empty");
        } else if (comma) {
            parts.getLast()[2] = 1;
        }
    }

    private void emit(List<int[]> parts, boolean setOfNumbers) {
        Checkpoint.pass();
        boolean commas = parts.stream().anyMatch(part -> part[2] == 1);
        List<String> cells = new ArrayList<>();
        for (int[] part : parts) {
            int start = part[0];
            int level = 0;
            for (int i = start; i <= part[1]; i++) {
                char c = i < part[1] ? text.charAt(i) : ' ';
                level += c == '(' ? 1 : c == ')' ? -1 : 0;
                if (i == part[1] || !commas && level == 0 && isSpace(c)) {
                    if (start < i) {
                        cells.add(cell(start, i));
                    }
                    start = i + 1;
                }
            }
        }
        if (cells.isEmpty()) {
            if (at < text.length()
                    && text.substring(Math.max(0, at - 1), at + 1).equals("[]")
                    && count > 0) {
                throw fault(at, "this row is empty");
            }
            return;
        }
        for (List<String> row :
                setOfNumbers && commas ? cells.stream().map(List::of).toList() : List.of(cells)) {
            if (width >= 0 && row.size() != width) {
                throw fault(parts.get(0)[0], "this row has " + row.size() + " numbers, but the first has " + width);
            }
            width = row.size();
            count += width;
            rows.accept(row);
        }
    }

    private String cell(int start, int end) {
        boolean quoted = end - start >= 2 && text.charAt(start) == '"' && text.charAt(end - 1) == '"';
        String cell = (quoted ? text.substring(start + 1, end - 1) : text.substring(start, end)).replace("//", "/");
        if (cell.equals("...")) {
            throw fault(start, "NumPy has left numbers out. Save the array with numpy.save instead");
        }
        if (Double.isNaN(Coordinates.plain(cell))
                && (isGlued(cell) || Double.isNaN(Coordinates.orNaN(cell)))
                && ComplexCell.of(cell).isEmpty()) {
            throw fault(start, InputException.quote(cell) + " is not a finite number");
        }
        return cell;
    }

    /** Whether text such as "2 -3" is more likely two numbers than a difference. */
    public static boolean isGlued(String cell) {
        return GLUED.matcher(cell).find();
    }

    private InputException fault(int index, String why) {
        return new InputException(
                "line " + (1 + text.chars().limit(index).filter(c -> c == '\n').count()) + ", column "
                        + (index - text.lastIndexOf('\n', index - 1)) + ": " + why + ".");
    }
}

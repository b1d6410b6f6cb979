package org.bregman.formula;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.functions.support.Decimals;

/** A complex number in a cell, as the texts of its two parts. */
public record ComplexCell(String real, String imaginary) {
    private static final String NUMBER = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+(?:/\\d++)?+";
    /** MATLAB and Octave print blanks on both sides of the sign between the parts. */
    private static final Pattern SPREAD =
            Pattern.compile("(?<=[\\d.])\\h++([-+])\\h++(" + NUMBER + "(?:im|[ij]))(?!\\w)");

    private static final Pattern WRITTEN = Pattern.compile("(?:(?<real>[-+]?" + NUMBER + ")\\s*+(?=[-+]))?"
            + "(?<sign>\\+?-|\\+)?\\s*+(?:(?<size>" + NUMBER + ")|\\((?<term>.+)\\))?\\s?\\*?(?:im|[ijI])");

    /**
     * Reads 0.5-0.5i as MATLAB and R write it, (0.5-0.5j) as Python does, and the forms of Julia and Mathematica.
     * Empty for any other text, a real number included.
     */
    public static Optional<ComplexCell> of(String cell) {
        int end = cell.endsWith(")") && cell.startsWith("(") ? cell.length() - 1 : cell.length();
        if (end == 0 || end > 200 || "ijIm".indexOf(cell.charAt(end - 1)) < 0) {
            return Optional.empty();
        }
        Matcher parts =
                WRITTEN.matcher(cell.substring(end < cell.length() ? 1 : 0, end).replace('−', '-'));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String size = parts.group("term") != null
                ? parts.group("term")
                : Objects.requireNonNullElse(parts.group("size"), "1");
        boolean negative = parts.group("sign") != null && parts.group("sign").endsWith("-");
        return Optional.of(new ComplexCell(
                        Objects.requireNonNullElse(parts.group("real"), "0"), negative ? negated(size) : size))
                .filter(number ->
                        !Double.isNaN(Coordinates.orNaN(number.real) + 0 * Coordinates.orNaN(number.imaginary)));
    }

    /** The same where a bare i or j would be a name. */
    public static Optional<ComplexCell> inFile(String cell) {
        return cell.length() < 3 && !cell.isEmpty() && Character.isLetter(cell.charAt(0)) ? Optional.empty() : of(cell);
    }

    /** Any cell, with the imaginary part 0 unless it has one. */
    public static ComplexCell ofAny(String cell) {
        return of(cell).orElse(new ComplexCell(cell, "0"));
    }

    /** The text of the negative of a number. */
    public static String negated(String number) {
        double value = Coordinates.plain(number);
        if (value == 0) {
            return "0";
        }
        if (Double.isNaN(value) && !number.matches("-?" + NUMBER)) {
            return "-(" + number + ")";
        }
        return number.startsWith("-") ? number.substring(1) : "-" + number.replaceFirst("^\\+", "");
    }

    public ComplexCell conjugate() {
        return new ComplexCell(real, negated(imaginary));
    }

    public String text() {
        return Decimals.complex(real, imaginary);
    }

    /** A line of cells between blanks, with each printed complex number closed up into one cell. */
    public static String closedUp(String line) {
        return line.indexOf('i') < 0 && line.indexOf('j') < 0
                ? line
                : SPREAD.matcher(line).replaceAll("$1$2");
    }
}

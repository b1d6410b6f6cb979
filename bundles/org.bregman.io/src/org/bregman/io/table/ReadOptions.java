package org.bregman.io.table;

import java.util.Optional;
import org.bregman.model.tables.DataChoice;

/**
 * What the user says about a point file. Whatever is empty is detected.
 *
 * @param columns whether each column, rather than each row, is a point
 * @param separator a space stands for any run of blanks
 * @param labels whether the first column holds labels or an index
 * @param part the sheet of a workbook, or the variable of a file that has several
 * @param verbatim whether all cells of a table are wanted as they stand, with no header or labels told apart
 * @param asTyped whether the numbers of a large file keep their text, which saving and exact arithmetic need
 */
public record ReadOptions(
        boolean columns,
        Optional<Character> separator,
        Optional<Boolean> decimalComma,
        Optional<Boolean> header,
        Optional<Boolean> labels,
        Optional<String> encoding,
        Optional<String> part,
        DataChoice choice,
        boolean verbatim,
        boolean asTyped) {
    public static final ReadOptions DETECT = new ReadOptions(
            false,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            DataChoice.ALL,
            false,
            true);

    public ReadOptions with(DataChoice other) {
        return new ReadOptions(
                columns, separator, decimalComma, header, labels, encoding, part, other, verbatim, asTyped);
    }

    /** For a format that says itself whether there is a header, and has decimal points. */
    public ReadOptions withHeader(boolean present) {
        return new ReadOptions(
                columns,
                separator,
                Optional.empty(),
                Optional.of(present),
                labels,
                encoding,
                part,
                choice,
                verbatim,
                asTyped);
    }

    public ReadOptions asItStands() {
        return new ReadOptions(
                false,
                separator,
                decimalComma,
                Optional.empty(),
                Optional.empty(),
                encoding,
                part,
                DataChoice.ALL,
                true,
                true);
    }

    public ReadOptions withPart(Optional<String> name) {
        return new ReadOptions(
                columns, separator, decimalComma, header, labels, encoding, name, choice, verbatim, asTyped);
    }
}

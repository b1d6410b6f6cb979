package org.bregman.io.read;

import java.util.Optional;
import org.bregman.model.DataChoice;

/**
 * What the user says about a point file. Whatever is empty is detected.
 *
 * @param columns whether each column, rather than each row, is a point
 * @param separator a space stands for any run of blanks
 * @param labels whether the first column holds labels or an index
 */
public record ReadOptions(
        boolean columns,
        Optional<Character> separator,
        Optional<Boolean> decimalComma,
        Optional<Boolean> header,
        Optional<Boolean> labels,
        Optional<String> encoding,
        Optional<String> sheet,
        DataChoice choice) {
    public static final ReadOptions DETECT = new ReadOptions(
            false,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            DataChoice.ALL);

    public ReadOptions with(DataChoice other) {
        return new ReadOptions(columns, separator, decimalComma, header, labels, encoding, sheet, other);
    }
}

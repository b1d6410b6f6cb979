package org.bregman.io.read;

import org.bregman.base.InputException;
import org.bregman.formula.MatrixText;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.PointTable;

/** Rows of numbers that are typed into one field or option. */
public final class TypedRows {
    private TypedRows() {}

    /** Rows typed in one line, such as "1 1 1; 1 2 1", with or without brackets. */
    public static PointTable read(String name, String text) {
        if (text.isBlank()) {
            throw new InputException(name + " is empty.");
        }
        Reading reading =
                PointReader.read(name, MatrixText.looksLike(text) ? text : "[" + text + "]", ReadOptions.DETECT);
        if (reading.complex()) {
            throw new InputException(name + " has a complex number, where only real ones can stand.");
        }
        return reading.points();
    }
}

package org.bregman.formula.program;

import org.bregman.base.InputException;

/** An expression that cannot be read, with the column at fault. */
public final class SyntaxException extends InputException {
    private static final long serialVersionUID = 1L;
    private final String what;
    private final String text;
    private final int column;

    public SyntaxException(String what, String text, int index) {
        super(what + " at column " + (index + 1) + " of " + quote(text) + ".");
        this.what = what;
        this.text = text;
        column = index + 1;
    }

    /** The same fault in the text that was typed, where another of the same length was read in its place. */
    public SyntaxException in(String typed) {
        return new SyntaxException(what, typed, column - 1);
    }

    /** The whole of what was being read. */
    public String text() {
        return text;
    }

    public int column() {
        return column;
    }

    /** The expression with a caret under the column, for a terminal. */
    public String pointer() {
        return text.length() > 200
                ? ""
                : "  " + text.replaceAll("\\p{Cntrl}", " ") + "\n" + " ".repeat(column + 1) + "^";
    }
}

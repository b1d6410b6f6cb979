package org.bregman.model.tables;

/** What must be known of a table before it is raked. Each is a question with the answer yes or no. */
public enum TablePart {
    HEADER("The first row may name the columns, or be data.", "--header", "the names of the columns"),
    LABELS("The first column may name the rows, or be data.", "--labels", "the names of the rows"),
    ROW_SUMS(
            "The last column may hold the sums that the rows are to have, or be data.",
            "--last-column-sums",
            "the wanted sums of the rows"),
    COLUMN_SUMS(
            "The last row may hold the sums that the columns are to have, or be data.",
            "--last-row-sums",
            "the wanted sums of the columns");

    private final String doubt;
    private final String option;

    /** What the part holds, if it is there. */
    final String content;

    TablePart(String doubt, String option, String content) {
        this.doubt = doubt;
        this.option = option;
        this.content = content;
    }

    public String question() {
        return doubt + " Say which (" + option + " yes or no).";
    }
}

package org.bregman.cli.options;

import org.bregman.base.InputException;
import org.bregman.cli.terminal.UsageException;
import org.bregman.formula.Coordinates;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.MatrixRepair;
import picocli.CommandLine.Option;

/** The options that choose and prepare the data of a table. */
public final class DataOptions {
    @Option(
            names = "--use",
            paramLabel = "LIST",
            description = "The columns that are coordinates, by name or number: 2-5 or a,e,i.")
    String use = "";

    @Option(names = "--drop", paramLabel = "LIST", description = "Columns to leave out.")
    String drop = "";

    @Option(names = "--label-column", paramLabel = "NAME", description = "The column of labels, by name or number.")
    String labelColumn = "";

    @Option(
            names = "--rows",
            paramLabel = "LIST",
            description = "The points to use, counted from 1. They keep their numbers.")
    String rows = "";

    @Option(names = "--skip-missing", description = "Leave out the points that lack a coordinate.")
    boolean skipMissing;

    @Option(names = "--add", paramLabel = "NUMBER", description = "Add this to every coordinate, as a pseudo-count.")
    String add = "";

    @Option(names = "--symmetrize", description = "Replace each matrix by its symmetric or Hermitian part.")
    boolean symmetrize;

    @Option(names = "--clip", description = "Raise the negative eigenvalues of each matrix to 0.")
    boolean clip;

    @Option(names = "--ridge", paramLabel = "NUMBER", description = "Add this multiple of the identity to each matrix.")
    String ridge = "";

    @Option(names = "--normalize", description = "Last, scale each point to sum 1, or each matrix to trace 1.")
    boolean normalize;

    public DataChoice choice() {
        return new DataChoice(
                use,
                drop,
                labelColumn,
                "",
                rows,
                skipMissing,
                number("--add", add),
                false,
                new MatrixRepair(symmetrize, clip, number("--ridge", ridge)),
                normalize);
    }

    private static String number(String option, String typed) {
        UsageException.require(
                typed.isEmpty() || !Double.isNaN(Coordinates.orNaN(typed)),
                option + " takes a number, not " + InputException.quote(typed) + ".");
        return typed;
    }
}

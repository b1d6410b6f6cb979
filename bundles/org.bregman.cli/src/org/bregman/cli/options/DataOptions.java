package org.bregman.cli.options;

import org.bregman.base.InputException;
import org.bregman.cli.terminal.UsageException;
import org.bregman.formula.Coordinates;
import org.bregman.model.DataChoice;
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

    @Option(names = "--add", paramLabel = "NUMBER", description = "Add this to every coordinate, as a pseudo-count.")
    String add = "";

    @Option(names = "--normalize", description = "Then scale each point to sum 1.")
    boolean normalize;

    public DataChoice choice() {
        UsageException.require(
                add.isEmpty() || !Double.isNaN(Coordinates.orNaN(add)),
                "--add takes a number, not " + InputException.quote(add) + ".");
        return new DataChoice(use, drop, labelColumn, rows, add, normalize);
    }
}

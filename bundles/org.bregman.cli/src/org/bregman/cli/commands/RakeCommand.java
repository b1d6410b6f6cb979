package org.bregman.cli.commands;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bregman.base.Folders;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.cli.options.ItemFile;
import org.bregman.cli.options.TextOptions;
import org.bregman.cli.terminal.Terminal;
import org.bregman.functions.support.Decimals;
import org.bregman.io.read.CrossTableReader;
import org.bregman.io.read.TypedRows;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.io.write.AnswerCells;
import org.bregman.io.write.CsvText;
import org.bregman.io.write.ResultFormat;
import org.bregman.io.write.TextTable;
import org.bregman.iterations.Run;
import org.bregman.model.MarginTable;
import org.bregman.model.Problem;
import org.bregman.model.problems.Numbers;
import org.bregman.model.tables.CrossTable;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.TablePart;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.RaceDetail;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bregman rake}. */
@Command(description = "Scale a table until its rows and columns have the wanted sums.", sortOptions = false)
public final class RakeCommand implements Callable<Integer> {
    /** Fewer than the stop rule gives, unless the table converges slowly. */
    private static final int DIGITS_SHOWN = 6;

    private final Terminal terminal;

    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Parameters(index = "0", paramLabel = "FILE", description = "The table; - is standard input.")
    String file = "-";

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table (default), csv, or json as iterate writes it.")
    Format format = Format.TABLE;

    @Option(
            names = "--last-column-sums",
            paramLabel = "yes|no",
            description = "Whether the last column has the wanted sums of the rows. Default: detected.")
    TextOptions.@Nullable Answer lastColumn;

    @Option(
            names = "--last-row-sums",
            paramLabel = "yes|no",
            description = "Whether the last row has the wanted sums of the columns. Default: detected.")
    TextOptions.@Nullable Answer lastRow;

    @Option(
            names = "--row-sums",
            paramLabel = "LIST",
            description = "The wanted sums of the rows, such as '30 10', in place of the file's.")
    @Nullable
    String rowSums;

    @Option(names = "--column-sums", paramLabel = "LIST", description = "The same for the columns.")
    @Nullable
    String columnSums;

    @Option(names = "--missing-as-zero", description = "Count a cell with no value as 0.")
    boolean zeros;

    @Mixin
    TextOptions text = new TextOptions();

    public RakeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ItemFile source = new ItemFile(file);
        MarginTable table = margins(source);
        Problem problem = table.problem(Folders.stem(source.path()));
        Race.Progress progress = new Race.Progress();
        terminal.progress().show(progress::text);
        Race race = Race.of(problem.withStatement(problem.statement().withMethods(List.of("cyclic"))), progress);
        if (format == Format.JSON) {
            ResultFormat.JSON.writeRaces(List.of(race), DIGITS_SHOWN, RaceDetail.NONE, terminal.out());
            return 0;
        }
        Run run = race.runs().getFirst();
        if (run.outcome() != Run.Outcome.CONVERGED) {
            throw new InputException(source.path()
                    + ": the table did not reach its sums, which its zeros may rule out. " + run.message());
        }
        run.notes().forEach(terminal::say);
        terminal.say("Raked in " + Wording.count(run.iterations(), "iteration")
                + run.gap()
                        .map(gap -> ", to a gap of " + Decimals.digits(gap.value() + gap.error(), 2))
                        .orElse("") + ".");
        if (format == Format.CSV) {
            CsvText.write(terminal.out(), ',', AnswerCells.of(problem, run, CsvText::number).stream());
        } else {
            terminal.out()
                    .write(TextTable.align(
                            AnswerCells.of(problem, run, value -> Decimals.digits(value, DIGITS_SHOWN))));
        }
        return 0;
    }

    private MarginTable margins(ItemFile source) {
        ReadOptions options = text.options(false, DataChoice.ALL, true);
        Map<TablePart, Boolean> answers = new EnumMap<>(TablePart.class);
        options.header().ifPresent(yes -> answers.put(TablePart.HEADER, yes));
        options.labels().ifPresent(yes -> answers.put(TablePart.LABELS, yes));
        TextOptions.isYes(lastColumn).ifPresent(yes -> answers.put(TablePart.ROW_SUMS, yes));
        TextOptions.isYes(lastRow).ifPresent(yes -> answers.put(TablePart.COLUMN_SUMS, yes));
        CrossTable cells = source.read(
                        terminal,
                        input -> CrossTableReader.read(source.path().toString(), input, options, new ReadLog()))
                .told(answers, zeros);
        try {
            MarginTable read = MarginTable.of(cells);
            read.notes().forEach(terminal::say);
            MarginTable table = read.withSums(
                    sums("--row-sums", rowSums, read.rowSums(), cells.has(TablePart.ROW_SUMS)),
                    sums("--column-sums", columnSums, read.columnSums(), cells.has(TablePart.COLUMN_SUMS)));
            table.conflict().ifPresent(why -> {
                throw new InputException(why + " Correct them, or give others (--row-sums, --column-sums).");
            });
            return table;
        } catch (InputException e) {
            throw new InputException(source.path() + ": " + e.getMessage(), e);
        }
    }

    private Numbers sums(String option, @Nullable String typed, Numbers read, boolean inFile) {
        if (typed == null) {
            if (!inFile) {
                terminal.say("Neither the file nor " + option + " gives those sums, so the present ones are kept.");
            }
            return read;
        }
        if (inFile) {
            terminal.say(option + " replaces the sums in the file.");
        }
        return Numbers.ofCells(List.of(TypedRows.read(option, typed).rows().stream()
                .flatMap(row -> row.cells().stream())
                .toList()));
    }
}

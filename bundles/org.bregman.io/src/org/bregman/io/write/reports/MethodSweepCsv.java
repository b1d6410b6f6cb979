package org.bregman.io.write.reports;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.io.write.CsvText;
import org.bregman.study.runs.MethodSweep;
import org.bregman.study.runs.Profile;

/** What each value of a method's number cost, one run a row. */
public final class MethodSweepCsv {
    private MethodSweepCsv() {}

    /** The sweeps are of one name. */
    public static void write(List<MethodSweep> sweeps, Writer out) throws IOException {
        List<String> header = List.of(
                sweeps.getFirst().name(),
                "status",
                "iterations",
                "projections",
                "gap",
                "gapError",
                "seconds",
                "method",
                "message");
        CsvText.write(
                out,
                ',',
                Stream.concat(
                        Stream.of(header),
                        sweeps.stream().flatMap(sweep -> sweep.trials().stream().map(trial -> row(sweep, trial)))));
    }

    private static List<String> row(MethodSweep sweep, MethodSweep.Trial trial) {
        Profile.Tally tally = trial.tally();
        return List.of(
                CsvText.number(trial.value()),
                tally.status(),
                String.valueOf(tally.iterations()),
                String.valueOf(tally.projections()),
                trial.gap().map(gap -> CsvText.number(gap.value())).orElse(""),
                trial.gap().map(gap -> CsvText.number(gap.error())).orElse(""),
                CsvText.number(tally.seconds()),
                SpreadsheetText.guard(sweep.method().id()),
                SpreadsheetText.guard(trial.message()));
    }
}

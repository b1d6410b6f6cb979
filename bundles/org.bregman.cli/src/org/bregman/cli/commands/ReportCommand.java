package org.bregman.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bregman.base.Folders;
import org.bregman.cli.options.InputOptions;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.figure.export.ItemFigures;
import org.bregman.io.write.reports.Report;
import org.bregman.io.write.reports.ReportLanguage;
import org.bregman.model.Item;
import org.bregman.registry.internal.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code bregman report}. */
@Command(
        description = "Write the points, the figure, the results and their proofs as one HTML or LaTeX file.",
        sortOptions = false)
public final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "REPORT",
            description = "A name that ends in .html or .tex.")
    Path output = Path.of("");

    @Mixin
    InputOptions input = new InputOptions();

    public ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ReportLanguage language =
                ReportLanguage.of(output).orElseThrow(() -> new UsageException("--output must end in .html or .tex."));
        List<Item> items = input.every(terminal);
        ItemFigures figures = new ItemFigures(input.workspaceItems(), language == ReportLanguage.LATEX);
        Report report =
                new Report(language, Registry.shared().version(), ItemFigures::question, figures::of, figures::of);
        List<String> arguments = Objects.requireNonNull(spec)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs();
        String title = items.size() == 1 ? items.getFirst().name() : Folders.stem(output);
        List<String> faults = report.write(title, items, input.isPiped() ? List.of() : arguments, output);
        faults.forEach(terminal::say);
        return faults.isEmpty() ? 0 : Terminal.BAD_INPUT;
    }
}

package org.bregman.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.bregman.cli.terminal.Terminal;
import org.bregman.io.write.TextTable;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Workspace;
import org.bregman.registry.internal.Registry;
import org.bregman.study.ChosenFunction;
import picocli.CommandLine.Command;

/** {@code bregman functions}. */
@Command(description = "List the functions, and where each comes from.")
public final class FunctionsCommand implements Callable<Integer> {
    private final Terminal terminal;

    public FunctionsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("ID", "NAME", "SOURCE", "f(x)", "PARAMETERS")));
        for (FunctionChoice choice : ChosenFunction.available(Workspace.EMPTY)) {
            String parameters = ChosenFunction.descriptor(choice).orElseThrow().parameters().stream()
                    .map(p -> p.name() + " = " + p.defaultValue() + (p.matrix() ? "" : " in " + p.range()))
                    .collect(Collectors.joining("; "));
            rows.add(List.of(
                    choice.id(),
                    ChosenFunction.nameOf(choice),
                    ChosenFunction.sourceOf(choice),
                    ChosenFunction.formulaOf(choice),
                    parameters));
        }
        terminal.out().write(TextTable.align(rows));
        Registry.shared().contents().faults().forEach(terminal::say);
        return 0;
    }
}

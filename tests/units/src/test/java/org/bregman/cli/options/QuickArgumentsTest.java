package org.bregman.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bregman.cli.commands.BatchCommand;
import org.bregman.cli.commands.SolveCommand;
import org.bregman.cli.terminal.Progress;
import org.bregman.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The quick reading of a command line, held against the full parser. */
class QuickArgumentsTest {
    private static final PrintWriter NOWHERE = new PrintWriter(Writer.nullWriter());
    private static final Terminal TERMINAL =
            new Terminal(InputStream.nullInputStream(), Writer.nullWriter(), NOWHERE, new Progress(NOWHERE, false));
    private static final List<Supplier<Object>> COMMANDS =
            List.of(() -> new SolveCommand(TERMINAL), () -> new BatchCommand(TERMINAL));
    private static final List<String> VALUES = List.of(
            "a.csv",
            "-",
            "--",
            "",
            "-1",
            "12",
            "99999999999",
            "JSON",
            "yes",
            "comma",
            "natural",
            "p=3",
            "a=b=c",
            "=",
            "p=",
            "\"p=3\"",
            "a,b",
            "x y",
            "@a",
            "${user.dir}",
            "true",
            "-h",
            "--file");

    @Test
    void itKnowsJustTheOptionsThatTheHelpLists() {
        for (Supplier<Object> command : COMMANDS) {
            Set<String> listed = CommandSpec.forAnnotatedObject(command.get()).options().stream()
                    .map(option -> option.names()[0])
                    .collect(Collectors.toSet());
            assertEquals(listed, new QuickArguments(command.get()).names());
        }
    }

    @Test
    void whatItAcceptsTheFullParserReadsAlike() {
        Random random = new Random(1);
        int accepted = 0;
        for (int k = 0; k < 6000; k++) {
            Supplier<Object> command = COMMANDS.get(k % 2);
            Object quick = command.get();
            QuickArguments arguments = new QuickArguments(quick);
            List<String> words = words(arguments.names().stream().sorted().toList(), random);
            if (arguments.read(words)) {
                accepted++;
                Object full = command.get();
                new CommandLine(full)
                        .setCaseInsensitiveEnumValuesAllowed(true)
                        .setExpandAtFiles(false)
                        .parseArgs(words.toArray(String[]::new));
                assertEquals(values(full), values(quick), words.toString());
            }
        }
        assertTrue(accepted > 500, "only " + accepted);
    }

    @Test
    void theUsualLinesAreAcceptedAndTheFaultyOnesAreNot() {
        assertTrue(accepts("a.csv --function burg --only forward,forward-ball --format=json --digits 20 --balls"));
        assertTrue(accepts("--param p=3 -"));
        for (String line : List.of("--balls", "a b", "a --balls --balls", "a --format", "a --format xml", "a --help")) {
            assertFalse(accepts(line), line);
        }
    }

    private static boolean accepts(String line) {
        return new QuickArguments(new SolveCommand(TERMINAL)).read(List.of(line.split(" ")));
    }

    private static List<String> words(List<String> names, Random random) {
        List<String> words = new ArrayList<>();
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            String name = names.get(random.nextInt(names.size()));
            String value = VALUES.get(random.nextInt(VALUES.size()));
            words.addAll(List.of(List.of(name), List.of(name, value), List.of(name + "=" + value))
                    .get(random.nextInt(3)));
        }
        words.add(random.nextInt(words.size() + 1), VALUES.get(random.nextInt(3)));
        return words;
    }

    private static List<String> values(Object command) {
        return CommandSpec.forAnnotatedObject(command).args().stream()
                .map(argument -> argument + "=" + argument.<Object>getValue())
                .toList();
    }
}

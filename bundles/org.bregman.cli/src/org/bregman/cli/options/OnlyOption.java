package org.bregman.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.cli.terminal.UsageException;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import picocli.CommandLine.Option;

/** The option that chooses which results are computed. */
public final class OnlyOption {
    @Option(
            names = "--only",
            paramLabel = "LIST",
            description =
                    "Compute and write only these results, such as forward,forward-ball. Each of backward and forward can be followed by -pseudo, -ball, -centroid or -fit.")
    List<String> only = new ArrayList<>();

    /** Empty if the option was not given. */
    public List<ResultKind> kinds() {
        try {
            return ResultRequest.named(
                    only.stream().flatMap(list -> Stream.of(list.split(","))).toList());
        } catch (InputException e) {
            throw new UsageException("--only: " + e.getMessage());
        }
    }
}

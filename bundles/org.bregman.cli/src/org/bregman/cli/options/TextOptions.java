package org.bregman.cli.options;

import java.util.Optional;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.DataChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a file is split into cells. */
public final class TextOptions {
    /** The answer to a question about a file. */
    public enum Answer {
        YES,
        NO
    }

    enum Mark {
        POINT,
        COMMA
    }

    enum Separator {
        COMMA,
        SEMICOLON,
        TAB,
        SPACE
    }

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            description = "comma, semicolon, tab or space. Default: detected.")
    @Nullable
    Separator separator;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark. Default: detected.")
    @Nullable
    Mark decimal;

    @Option(
            names = "--header",
            paramLabel = "yes|no",
            description = "Whether the first row is a header. Default: detected.")
    @Nullable
    Answer header;

    @Option(
            names = "--labels",
            paramLabel = "yes|no",
            description = "Whether the first column holds labels or an index. Default: detected.")
    @Nullable
    Answer labels;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1251. Default: detected.")
    @Nullable
    String encoding;

    @Option(
            names = {"--sheet", "--variable"},
            paramLabel = "NAME",
            description = "The sheet or the variable, in a file that has several.")
    @Nullable
    String sheet;

    public static Optional<Boolean> isYes(@Nullable Answer answer) {
        return Optional.ofNullable(answer).map(Answer.YES::equals);
    }

    /** See {@link ReadOptions} for the parameters. */
    public ReadOptions options(boolean columns, DataChoice choice, boolean asTyped) {
        return new ReadOptions(
                columns,
                Optional.ofNullable(separator).map(which -> ",;\t ".charAt(which.ordinal())),
                Optional.ofNullable(decimal).map(Mark.COMMA::equals),
                isYes(header),
                isYes(labels),
                Optional.ofNullable(encoding),
                Optional.ofNullable(sheet),
                choice,
                false,
                asTyped);
    }
}
